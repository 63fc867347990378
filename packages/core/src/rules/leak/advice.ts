import { kindOf } from '../../ownership/kinds';
import type { OwnerKind, Path, Resource } from '../../ownership/model';
import { isTimer } from '../../ownership/owners';
import { namedRelease, stopTracks } from '../../patches';
import { codeOf } from '../../code';
import { libraryFix } from '../shared/words';
import type { LibraryInstance } from './instances/analyze';
import type { Leak } from './investigate';
import type { LeakFacts } from './causes';
import { keepsRearming } from '../shared/timers';

type Advice = [explanation: string, fix: string];

const STARTED_BY: Record<OwnerKind, string> = {
  effect: 'The effect',
  lifecycle: 'A lifecycle method',
  handler: 'An event handler',
  'ref callback': 'A ref callback',
  initializer: 'An initializer',
  render: 'The render',
};

function releaseOf({ resource, started }: Leak): string {
  const { kind, api, family, target, release } = resource;
  const named = started && namedRelease(started);
  const known = named ?? release;
  if (known) return known;
  if (kind !== 'listener') return kindOf({ kind }).release;
  return api === 'addListener'
    ? 'query.removeListener(handler)'
    : `${target?.code ?? 'target'}.removeEventListener('${family}', handler)`;
}

/** What the release names, and the source has no name for yet. */
function namingOf({ resource: { kind }, started }: Leak, release: string): string {
  const isNamed = !started || namedRelease(started);
  if (/\bhandler\)$/.test(release) && !(started && codeOf(started.node, Infinity).includes(', handler')))
    return 'keep the function in a variable, `handler`, and ';
  const [, id, object] = /^\w[\w.]*\((\w+)\)$|^(\w+)\./.exec(release) ?? [];
  const name = isNamed || kind === 'scroll-lock' || kind === 'subscription' ? undefined : (id ?? object);
  return name ? `keep it in a variable, \`${name}\`, and ` : '';
}

// A state or a variable for the stream is still empty in a cleanup that runs before it arrives.
const STOP_STREAM = `keep the promise that the call returns in a variable, \`request\`, and stop the stream in the cleanup, whenever it arrives: request.then((granted) => ${stopTracks('granted')}, () => {}).`;

function adviceOnMiss({ nearMiss, family, target, owner }: Resource, release: string): Advice | undefined {
  if (!nearMiss) return undefined;
  const { how, instead } = nearMiss;
  const missed = (what: string): string => `${what}, so nothing was removed.`;
  if (how === 'function' && owner.kind === 'effect' && !owner.hasCleanup && nearMiss.isOwnEffects)
    return [
      missed('A later run tried to remove it, but each run makes a different function'),
      `return a cleanup from the run that adds it: () => ${release}.`,
    ];
  if (how === 'function')
    return [
      missed(`The cleanup passed a different function to ${instead || 'removeEventListener'}`),
      'keep the handler in one variable and pass it to both calls.',
    ];
  if (how === 'event')
    return [missed(`The cleanup removed it under another event name, "${instead}"`), `remove it under "${family}".`];
  if (how === 'target')
    return [
      missed(`The cleanup removed it from another target, ${instead}`),
      `remove it from ${target?.name}, where it was added.`,
    ];
  return instead === 'false'
    ? [
        missed('It was added with capture, but the cleanup removed it without capture'),
        'pass { capture: true } to removeEventListener too.',
      ]
    : [
        missed('It was added without capture, but the cleanup removed it with capture'),
        'pass the same capture option to both calls.',
      ];
}

/** A cleanup may rightly clear a timer that has already fired, so the id counts only where it can be no other's. */
function wasMissedByStaleId({ owner, work }: Resource, component: string): boolean {
  const isOneOfSeveral = work.step === 'set-up' && !work.awaited && owner.started > 1;
  if (owner.clearedStaleId) return !isOneOfSeveral;
  let path: Path | undefined = owner.instance.path;
  while (path && path.name !== component) path = path.parent;
  return !!path?.clearedStaleId && (owner.kind !== 'effect' || path !== owner.instance.path);
}

function adviceOnLibrary(leak: Leak, { pilesUp, didHarm }: LeakFacts, library: string): Advice {
  const { resource, code, ending } = leak;
  if (code === 'library') {
    const why = pilesUp
      ? 'Each instance leaves another one behind.'
      : didHarm
        ? 'Nothing stops it.'
        : 'Libraries keep some things alive on purpose.';
    // The cleanup may be missing in the package that wraps it for React.
    const caller = leak.stack.find((frame) => frame.library && frame.library !== library)?.library;
    return [adviceOnMiss(resource, '')?.[0] ?? why, libraryFix(caller ? `${caller}, which calls ${library}` : library)];
  }
  const started = `This call into ${library} started it`;
  if (ending)
    return [
      `${started}. The cleanup calls \`${ending}\`, which does not release it.`,
      `if the library has a call that ends more, such as destroy(), make that one. Otherwise, ${libraryFix(library)}`,
    ];
  const fix = 'end what the call started (unsubscribe, cancel, close or stop it) in a cleanup';
  if (kindOf(resource).isNoticed)
    return [`${started}, and nothing stops it.`, `${fix}. In the end, that has to do ${releaseOf(leak)}.`];
  if (pilesUp || didHarm)
    return [`${started}, and ${pilesUp ? 'each one leaves another behind' : 'nothing stops it'}.`, `${fix}.`];
  return [
    `${started}; it may be a singleton of the library.`,
    `${fix}, or wrap the call in unowned() if it is meant to stay.`,
  ];
}

function adviceOnInstance(
  { resource: { owner, kind } }: Leak,
  { library, release, isMadeLate }: LibraryInstance,
): Advice {
  const what =
    kind === 'instance' ? `This call made an instance of ${library}` : `It is part of an instance of ${library}`;
  const where =
    owner.kind === 'lifecycle'
      ? 'componentWillUnmount'
      : owner.kind === 'effect'
        ? "the effect's cleanup"
        : 'a cleanup';
  const keep = release.startsWith('instance.') ? 'keep what the call returns, and ' : '';
  const late = isMadeLate
    ? ' It is made later, so also set a flag in the cleanup, and do not make it once that is set.'
    : '';
  return [`${what}, and nothing destroys that.`, `${keep}call ${release} in ${where}.${late}`];
}

/** For what the cleanup could not know of, because it began later or elsewhere. */
function adviceOnTiming(
  { resource, isSleep, returnsCleanupTooLate }: Leak,
  release: string,
  stale: string,
): Advice | undefined {
  const { owner, work, kind, status } = resource;
  const isAfterCleanup = owner.endedAt > 0 && resource.startedAt > owner.endedAt && work.step !== 'cleanup';
  const isChain = keepsRearming(resource);
  if (kind === 'media-stream' && isAfterCleanup)
    return [
      'The stream arrived after the cleanup had run.',
      `${STOP_STREAM} Ignoring the stream leaves the device on.`,
    ];
  if (kind === 'request')
    return status === 'fired'
      ? [
          'Nothing told its code to stop.',
          'abort it in the cleanup, or set an ignore flag there and check it after the response.',
        ]
      : [
          'That does no harm if its response is ignored.',
          'to save the traffic too, pass it the signal of an AbortController and abort in the cleanup.',
        ];
  if (isSleep && !isChain)
    return [
      status === 'fired'
        ? 'Code was waiting for it, and went on.'
        : 'Code is waiting for it, and will go on when it fires.',
      'clear it in the cleanup, or set a flag there and check it after the await.',
    ];
  if (returnsCleanupTooLate)
    return [
      'The cleanup is returned by an inner async function, so React never gets it.',
      'return the cleanup from the effect itself, and share the handle with it through a variable.',
    ];
  if (!isAfterCleanup) return undefined;
  if (isChain && !work.awaited)
    return [
      `Each callback starts the next, and ${owner.hasCleanup ? 'the cleanup did not stop the latest' : 'there is no cleanup to stop it'}.${stale}`,
      `store the id every time that it re-arms, and call ${release} on the latest.`,
    ];
  if (owner.lastTimer?.kind === 'timeout' && !work.awaited && !resource.parent)
    return [
      `It was started after the effect had ended, by a timeout that the effect had set.${stale}`,
      'keep the id of that timeout, and call clearTimeout on it in the cleanup.',
    ];
  return [
    `It was started after the effect had ended, by ${work.awaited ? 'code that was still waiting' : 'a callback'}.${stale}`,
    `${owner.hasCleanup ? 'set a flag in the cleanup' : 'return a cleanup that sets a flag'}, and check it before starting anything new.`,
  ];
}

function adviceOnCleanup(leak: Leak, release: string, isGivers: boolean): Advice {
  const { resource, standing } = leak;
  const { owner, kind, api } = resource;
  const who = isGivers ? `<${owner.instance.path.name}>` : STARTED_BY[owner.kind];
  if (kind === 'subscription' && !resource.release) {
    const where =
      owner.kind === 'lifecycle'
        ? 'componentWillUnmount'
        : owner.kind === 'effect'
          ? "the effect's cleanup"
          : 'the cleanup of an effect that makes it';
    return [
      `${who} hands a function to \`${api}\`, and nothing takes it back.`,
      `unsubscribe in ${where}: keep what the call returns, and call that or its unsubscribe().`,
    ];
  }
  const note = {
    detached: ' Its nodes have left the page.',
    object: ' The object that it is on is still in use.',
    stays: '',
  }[standing];
  const explanation = `${who} started it, and nothing releases it on unmount.${note}`;
  if (owner.kind === 'handler' || isGivers)
    return [
      explanation,
      `keep it in a ref, and in the cleanup of an effect release what the ref holds, as in ${release}.`,
    ];
  if (owner.kind === 'lifecycle')
    return [explanation, `keep it on the instance, and call ${release} in componentWillUnmount.`];
  if (owner.kind !== 'effect')
    return [explanation, `start it in an effect instead, and call ${release} in its cleanup.`];
  const cause = owner.hasCleanup ? "The effect's cleanup does not release it." : 'The effect returns no cleanup.';
  if (kind === 'media-stream') return [cause, STOP_STREAM];
  const fix = owner.hasCleanup
    ? `${release.includes(' = ') ? 'set' : 'call'} ${release} in the cleanup.`
    : `return a cleanup from the effect: () => ${release}.`;
  return [cause + note, namingOf(leak, release) + fix];
}

/** Why it was left, and what to change. */
export function adviceFor(leak: Leak, facts: LeakFacts, component: string): Advice {
  const { resource, library, caller = leak.beginning.at(-1) } = leak;
  if (leak.ended === 'abandoned')
    return [
      "The root's container was removed with no unmount(), so React ran no cleanup.",
      'call root.unmount() before the container is removed.',
    ];
  if (leak.instance) return adviceOnInstance(leak, leak.instance);
  if (library) return adviceOnLibrary(leak, facts, library);
  if (!facts.didHarm && leak.isGuarded && !leak.isSleep)
    return [
      'A guard keeps its callback from acting once the component has left.',
      `to free it sooner, call ${releaseOf(leak)} in the cleanup too.`,
    ];
  if (!facts.didHarm && leak.purpose !== 'component' && facts.state !== 'stays')
    return [
      'It belongs to code outside the component, and was not handed a function of it.',
      'if it is meant to outlive the component, wrap the call in unowned() to say so.',
    ];

  const release = releaseOf(leak);
  const isStale = isTimer(resource) && wasMissedByStaleId(resource, component);
  const onStaleId: Advice = [
    'The cleanup cleared an id that was stale, not the one of this timer.',
    `keep the latest id in a ref or a local variable, and call ${release} on that.`,
  ];
  const [explanation, fix] =
    adviceOnMiss(resource, release) ??
    adviceOnTiming(leak, release, isStale ? ' The id that the cleanup cleared was stale.' : '') ??
    (isStale
      ? onStaleId
      : adviceOnCleanup(leak, release, component !== resource.owner.instance.path.name && !!resource.owner.effect));
  const where = caller ? ` It is reached from ${caller.source.path}:${caller.line}.` : '';
  const mayBeMeant = !facts.pilesUp && (facts.isAppWide || resource.kind === 'sound');
  return [explanation + where, mayBeMeant ? `${fix} If it is meant to stay, wrap the call in unowned().` : fix];
}
