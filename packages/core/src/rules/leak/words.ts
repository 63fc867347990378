import { kindOf } from '../../ownership/kinds';
import type { Held, OwnerKind } from '../../ownership/model';
import { isTimer } from '../../ownership/owners';
import { now } from '../../platform';
import type { Severity } from '../../types';
import { libraryFix, type Verdict } from '../verdict';
import type { Suspect } from './suspect';

const STARTED_BY: Record<OwnerKind, string> = {
  effect: 'The effect',
  lifecycle: 'A lifecycle method',
  handler: 'An event handler',
  'ref callback': 'A ref callback',
  initializer: 'An initializer',
  render: 'The render',
};

function releaseOf({ kind, api, family, detail }: Held): string {
  if (kind !== 'listener') return kindOf({ kind }).release;
  if (api === 'addListener') return 'query.removeListener(handler)';
  return `${/ on (window|document)$/.exec(detail)?.[1] ?? 'target'}.removeEventListener('${family}', handler)`;
}

function explainNearMiss({ nearMiss, family, detail }: Held): [cause: string, fix: string] | undefined {
  switch (nearMiss?.how) {
    case 'function':
      return [
        'The cleanup passed a different function to removeEventListener, so nothing was removed.',
        'keep the handler in one variable and pass it to both calls.',
      ];
    case 'capture':
      return nearMiss.instead === 'false'
        ? [
            'It was added with capture, but the cleanup removed it without capture, so nothing was removed.',
            'pass { capture: true } to removeEventListener too.',
          ]
        : [
            'It was added without capture, but the cleanup removed it with capture, so nothing was removed.',
            'pass the same capture option to both calls.',
          ];
    case 'event':
      return [
        `The cleanup removed it under another event name, "${nearMiss.instead}", so nothing was removed.`,
        `remove it under "${family}".`,
      ];
    case 'target':
      return [
        `The cleanup removed it from another target, ${nearMiss.instead}, so nothing was removed.`,
        `remove it from ${detail.slice(family.length + 6)}, where it was added.`,
      ];
    default:
      return undefined;
  }
}

function explain(
  { held, isChain, isSleep, standing, tier, library }: Suspect,
  piled: boolean,
): [cause: string, fix: string] {
  const { owner, kind } = held;
  const release = releaseOf(held);

  const missed = explainNearMiss(held);
  const staleId =
    isTimer(held) &&
    (owner.clearedStaleId ||
      (owner.kind !== 'effect' && owner.instance.effects.some((effect) => effect.latest?.clearedStaleId)));

  if (tier === 'library' && library) {
    const why = piled ? 'Each instance leaves another one behind.' : 'Libraries keep some things alive on purpose.';
    return [missed?.[0] ?? why, libraryFix(library)];
  }
  if (tier === 'through') {
    return [
      `This call into ${library} started it${piled ? ', and each one leaves another behind' : '; it may be a singleton of the library'}.`,
      `end what the call returns (unsubscribe, close or stop it) in a cleanup${piled ? '' : ', or wrap the call in unowned() if it is meant to stay'}.`,
    ];
  }
  if (missed) return missed;
  if (kind === 'request')
    return [
      'That does no harm if its answer is ignored.',
      'to save the traffic too, pass it the signal of an AbortController and abort in the cleanup.',
    ];
  if (isSleep && !isChain)
    return [
      'Code is waiting for it, and will go on when it fires.',
      'clear it in the cleanup, or set a flag there and check it after the await.',
    ];
  if (
    held.work.awaited &&
    !owner.hasCleanup &&
    /\breturn\s*(\(\)\s*=>|function)/.test(owner.effect?.site.code.text ?? '')
  ) {
    return [
      'The cleanup is returned by an inner async function, so React never gets it.',
      'return the cleanup from the effect itself, and share the handle with it through a variable.',
    ];
  }
  if (owner.endedAt > 0 && held.startedAt > owner.endedAt && held.work.step !== 'cleanup') {
    const stale = staleId ? ' The id that the cleanup cleared was stale.' : '';
    return isChain && !held.work.awaited
      ? [
          `Each callback starts the next, and the cleanup did not stop the latest.${stale}`,
          `store the id every time that it re-arms, and call ${release} on the latest.`,
        ]
      : [
          `It was started after the cleanup had already run, by ${held.work.awaited ? 'code that was still waiting' : 'a callback'}.${stale}`,
          'set a flag in the cleanup, and check it before starting anything new.',
        ];
  }
  if (staleId)
    return [
      'The cleanup cleared an id that was stale, not the one of this timer.',
      `keep the latest id in a ref or a local variable, and call ${release} on that.`,
    ];

  const who = STARTED_BY[owner.kind];
  const note =
    standing === 'detached'
      ? ' Its nodes have left the page.'
      : standing === 'object'
        ? ' They pile up on the same object.'
        : '';
  if (owner.kind === 'effect') {
    return owner.hasCleanup
      ? [`The effect's cleanup does not release it.${note}`, `call ${release} in the cleanup.`]
      : [`The effect returns no cleanup.${note}`, `return one from the effect: () => ${release}.`];
  }
  const cause = `${who} started it, and nothing releases it on unmount.${note}`;
  if (owner.kind === 'lifecycle')
    return [cause, `keep it on the instance, and call ${release} in componentWillUnmount.`];
  if (owner.kind === 'handler') return [cause, `keep it in a ref, and call ${release} in the cleanup of an effect.`];
  return [cause, `start it in an effect instead, and call ${release} in its cleanup.`];
}

export function wordLeak(suspect: Suspect, component: string, severity: Severity, piled: boolean): Verdict {
  const { held, ended, firedAt, isChain, tier, at, stack } = suspect;
  const { instance, endedAt } = held.owner;
  const when =
    ended === 'unmount'
      ? 'after it unmounted'
      : suspect.byStrictMode
        ? 'after StrictMode ran its effect again'
        : 'after its effect ran again';
  const what = !isChain
    ? kindOf(held).words(held.detail)
    : held.kind === 'timeout'
      ? `a timeout (${held.detail}) re-arming itself`
      : 'a frame loop running';
  const [cause, fix] = explain(suspect, piled);
  return {
    severity,
    at,
    stack,
    component,
    headline:
      ended === 'unmount' && instance.status === 'mounted'
        ? `<${component}> will leave ${what} when it unmounts`
        : firedAt && !isChain
          ? `<${component}> had a timeout (${held.detail}) fire ${when}`
          : `<${component}> left ${what} ${when}`,
    cause,
    fix,
    library: tier === 'library' || (tier === 'through' && !piled) ? suspect.library : undefined,
    resource: { kind: held.kind, detail: held.detail },
    evidence: {
      leak: {
        mountedAt: instance.mountedAt,
        startedAt: held.startedAt,
        endedAt: ended === 'unmount' ? instance.unmountedAt || now() : endedAt,
        endedBy: ended,
        firedAt,
      },
    },
  };
}
