import { kindOf } from '../../ownership/kinds';
import type { Resource, OwnerKind } from '../../ownership/model';
import { isTimer } from '../../ownership/owners';
import { libraryFix } from '../draft';
import { type Case, wasToldToEnd } from './policy';

const STARTED_BY: Record<OwnerKind, string> = {
  effect: 'The effect',
  lifecycle: 'A lifecycle method',
  handler: 'An event handler',
  'ref callback': 'A ref callback',
  initializer: 'An initializer',
  render: 'The render',
};

function releaseOf({ kind, api, family, detail, release }: Resource): string {
  if (release) return release;
  if (kind !== 'listener') return kindOf({ kind }).release;
  if (api === 'addListener') return 'query.removeListener(handler)';
  return `${/ on (window|document)$/.exec(detail)?.[1] ?? 'target'}.removeEventListener('${family}', handler)`;
}

function explainNearMiss({ nearMiss, family, detail }: Resource): [cause: string, fix: string] | undefined {
  switch (nearMiss?.how) {
    case 'function':
      return [
        `The cleanup passed a different function to ${nearMiss.instead || 'removeEventListener'}, so nothing was removed.`,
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

/** A cleanup may rightly clear a timer that has already fired, so the id counts only where it can be no other's. */
function wasMissedByStaleId({ owner, work }: Resource): boolean {
  const isOneOfSeveral = work.step === 'set-up' && !work.awaited && owner.started > 1;
  if (owner.clearedStaleId) return !isOneOfSeveral;
  return (
    owner.kind !== 'effect' &&
    owner.instance.effects.some(
      (effect) => effect?.latest?.clearedStaleId && (effect === owner.effect || !effect.families),
    )
  );
}

/** The line to edit, where the finding's own is a helper's. After an `await`, the stack may hold no caller. */
function wayFromHelper({ calledAt, distantEffect }: Case): string {
  if (calledAt) return ` The helper is called at ${calledAt.source.path}:${calledAt.line}.`;
  return distantEffect ? ` The effect that waits for it is at ${distantEffect.source.path}:${distantEffect.line}.` : '';
}

/** Why it was left, and what to change. */
export function explain(suspect: Case): [cause: string, fix: string] {
  const { resource, ended, tier, isSingleton, isServices, isGated, isInert, isChain, pile } = suspect;
  if (ended === 'abandoned')
    return [
      "The root's container was removed with no unmount(), so React ran no cleanup.",
      'call root.unmount() before the container is removed.',
    ];
  if (resource.kind === 'subscription' && isGated && !resource.act)
    return [
      'A flag keeps its handler from acting, but the handler stays in memory.',
      'unsubscribe in the cleanup too.',
    ];
  if (tier !== 'library' && !isChain && (isServices || ((isGated || isInert) && !resource.act))) {
    return [
      isServices
        ? 'It belongs to code outside the component, and does not call the component back.'
        : 'Its callback has nothing to do once the component has left.',
      'nothing needs to change. Wrap the call in unowned() to say that it is meant to stay.',
    ];
  }
  if (suspect.isSharedDebounce && !isChain && !resource.act)
    return [
      'It is the debounce of code outside the component, and has not acted on it.',
      'if what it calls needs the component, flush or cancel it in a cleanup.',
    ];
  const [why, fix] = causeOf(suspect);
  const cause = why + wayFromHelper(suspect);
  const mayBeMeant = tier === 'app' && pile.size < 2 && (isSingleton || resource.kind === 'sound');
  return [cause, mayBeMeant ? `${fix} If it is meant to stay, wrap the call in unowned().` : fix];
}

function causeOf(suspect: Case): [cause: string, fix: string] {
  const { resource, isChain, isSleep, standing, tier, library } = suspect;
  const piled = (tier === 'through' ? suspect.pile.owners : suspect.pile.size) > 1;
  const { owner, kind } = resource;
  const release = releaseOf(resource);

  const missed = explainNearMiss(resource);
  const staleId = isTimer(resource) && wasMissedByStaleId(resource);

  if (tier === 'library' && library) {
    const why = piled ? 'Each instance leaves another one behind.' : 'Libraries keep some things alive on purpose.';
    return [missed?.[0] ?? why, libraryFix(library)];
  }
  if (library && wasToldToEnd(suspect)) {
    return [
      `This call into ${library} started it. The cleanup calls \`${suspect.ending}\`, which does not release it.`,
      `if the library has a call that ends more, such as destroy(), make that one. Otherwise, ${libraryFix(library)}`,
    ];
  }
  if (tier === 'through' && kindOf(resource).isNoticed) {
    return [
      `This call into ${library} started it, and nothing stops it.`,
      `call the library's way to stop it in a cleanup. In the end, that has to do ${release}.`,
    ];
  }
  if (tier === 'through') {
    return [
      `This call into ${library} started it${piled ? ', and each one leaves another behind' : '; it may be a singleton of the library'}.`,
      `end what the call returns (unsubscribe, close or stop it) in a cleanup${piled ? '' : ', or wrap the call in unowned() if it is meant to stay'}.`,
    ];
  }
  if (missed) return missed;
  if (kind === 'media-stream' && owner.endedAt > 0 && resource.startedAt > owner.endedAt) {
    return [
      'The stream arrived after the cleanup had run.',
      `set a flag in the cleanup, and if it is set when the stream arrives, call ${release}. Ignoring the stream leaves the device on.`,
    ];
  }
  if (kind === 'request')
    return [
      'That does no harm if its response is ignored.',
      'to save the traffic too, pass it the signal of an AbortController and abort in the cleanup.',
    ];
  if (isSleep && !isChain)
    return [
      suspect.firedAt
        ? 'Code was waiting for it, and went on.'
        : 'Code is waiting for it, and will go on when it fires.',
      'clear it in the cleanup, or set a flag there and check it after the await.',
    ];
  if (
    resource.work.awaited &&
    !owner.hasCleanup &&
    /\breturn\s*(\(\)\s*=>|function)/.test(owner.effect?.site.code.text ?? '')
  ) {
    return [
      'The cleanup is returned by an inner async function, so React never gets it.',
      'return the cleanup from the effect itself, and share the handle with it through a variable.',
    ];
  }
  if (owner.endedAt > 0 && resource.startedAt > owner.endedAt && resource.work.step !== 'cleanup') {
    const stale = staleId ? ' The id that the cleanup cleared was stale.' : '';
    return isChain && !resource.work.awaited
      ? [
          `Each callback starts the next, and ${owner.hasCleanup ? 'the cleanup did not stop the latest' : 'there is no cleanup to stop it'}.${stale}`,
          `store the id every time that it re-arms, and call ${release} on the latest.`,
        ]
      : [
          `It was started after the cleanup had already run, by ${resource.work.awaited ? 'code that was still waiting' : 'a callback'}.${stale}`,
          'set a flag in the cleanup, and check it before starting anything new.',
        ];
  }
  if (staleId)
    return [
      'The cleanup cleared an id that was stale, not the one of this timer.',
      `keep the latest id in a ref or a local variable, and call ${release} on that.`,
    ];

  const who = STARTED_BY[owner.kind];
  if (kind === 'subscription' && !resource.release) {
    const where =
      owner.kind === 'lifecycle'
        ? 'in componentWillUnmount'
        : owner.kind === 'effect'
          ? "in the effect's cleanup"
          : 'in the cleanup of an effect that makes it';
    return [
      `${who} hands a function to \`${resource.api}\`, and nothing takes it back.`,
      `unsubscribe ${where}: keep what the call returns, and call that or its unsubscribe().`,
    ];
  }
  const note =
    standing === 'detached'
      ? ' Its nodes have left the page.'
      : standing === 'object'
        ? ' They pile up on the same object.'
        : '';
  if (owner.kind === 'effect') {
    return owner.hasCleanup
      ? [
          `The effect's cleanup does not release it.${note}`,
          `${release.includes(' = ') ? 'set' : 'call'} ${release} in the cleanup.`,
        ]
      : [`The effect returns no cleanup.${note}`, `return one from the effect: () => ${release}.`];
  }
  const cause = `${who} started it, and nothing releases it on unmount.${note}`;
  if (owner.kind === 'lifecycle')
    return [cause, `keep it on the instance, and call ${release} in componentWillUnmount.`];
  if (owner.kind === 'handler') return [cause, `keep it in a ref, and call ${release} in the cleanup of an effect.`];
  return [cause, `start it in an effect instead, and call ${release} in its cleanup.`];
}
