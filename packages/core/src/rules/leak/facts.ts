import { kindOf } from '../../ownership/kinds';
import { idleSiblings, isOneShot } from '../../ownership/owners';
import { now } from '../../platform';
import type { Leak } from './investigate';
import type { LeakFacts } from './causes';
import { isLasting, isLongFromSetUp, keepsRearming } from '../shared/timers';

/** The leaks from one line that hang on the same target. */
export interface Pile {
  /** How many StrictMode's replay did not add. */
  withoutReplays: number;
  size: number;
  /** How many runs or events left one. One call into a library may start several. */
  turns: number;
  /** How many unmounted instances left one. */
  instances: number;
}

export const endOf = ({ ended, firedAt, resource: { owner } }: Leak): number =>
  (ended === 'rerun' ? owner.endedAt : owner.instance.unmountedAt) || (firedAt ?? now());

function stateOf({ resource, removesItself }: Leak): LeakFacts['state'] {
  if (removesItself) return 'pending';
  if (keepsRearming(resource)) return resource.chain?.pending ? 'stays' : 'ended';
  // A test that flushes its fake timers does not make up for an effect's missing cleanup.
  if (resource.fake && resource.owner.kind === 'effect' && !resource.owner.hasCleanup && resource.lasts === 'once')
    return 'pending';
  return resource.status === 'fired' ? 'ended' : resource.lasts === 'released' ? 'stays' : 'pending';
}

const isLongInLibrary = ({ code, resource, purpose }: Leak): boolean =>
  code === 'library' && isLongFromSetUp(resource) && purpose === 'component' && resource.status === 'alive';

const mayPileUp = (leak: Leak): boolean => stateOf(leak) === 'stays' || isLongInLibrary(leak);

export function pileOf(leaks: Leak[]): Pile {
  const all = leaks.filter(mayPileUp);
  return {
    size: all.length,
    withoutReplays: all.filter(({ resource }) => !resource.owner.replay).length,
    turns: new Set(all.map(({ resource }) => resource.work.turn)).size,
    instances: new Set(all.filter(({ ended }) => ended !== 'rerun').map(({ resource }) => resource.owner.instance))
      .size,
  };
}

/** In production there would be one, and this one costs nothing while it waits. */
function isIdleReplay({ resource, code, byStrictMode }: Leak): boolean {
  const { onlyPiles, work, hasHandlers } = kindOf(resource);
  const isRunning = work === 'timer' || (hasHandlers && resource.kind !== 'worker');
  return byStrictMode && (onlyPiles || !isLasting(resource) || (code !== 'app' && !isRunning));
}

function pilesUp(leak: Leak, pile: Pile): boolean {
  const { resource, code, ended, hasSecond, byStrictMode, at } = leak;
  if (!mayPileUp(leak) || isIdleReplay(leak)) return false;
  // A library that was destroyed leaves its context to the garbage collector. One that was not is a finding itself.
  if (resource.kind === 'webgl-context' && code !== 'app') return false;
  // The source cannot tell an emitter of the component's own from a shared one, so a replay proves nothing there.
  const ignoresReplays = kindOf(resource).onlyPiles || resource.kind === 'subscription';
  const isLibrarysOwn = code === 'library' && !at?.isUnmapped;
  if (isLibrarysOwn) return pile.instances > 1 && !kindOf(resource).onlyPiles;
  if (leak.isOwnerGuessed || ended === 'abandoned') return pile.instances > 1;
  if (hasSecond) return !(ignoresReplays && byStrictMode);
  return (ignoresReplays ? pile.withoutReplays : code === 'app' ? pile.size : pile.turns) > 1;
}

/** The act that did harm, if any. */
export function harmfulAct(leak: Leak): Leak['acts'][number] | undefined {
  const { resource, code, purpose, startsOnce } = leak;
  const servesOthers = code !== 'app' || startsOnce || resource.lasts === 'response';
  const isOnPurpose = purpose === 'request' || resource.work.step === 'cleanup' || isIdleReplay(leak);
  return leak.acts.findLast(({ kind, isOwnCode, isSave }) => {
    if (kind === 'called' || kind === 'fired') return kind === 'called' && isLasting(resource);
    const isWhatUserAskedFor = resource.owner.kind === 'handler' && (isSave || (leak.isSleep && kind === 'requested'));
    if ((isOnPurpose || isWhatUserAskedFor) && !isLasting(resource)) return false;
    return isOwnCode || (!servesOthers && (isLasting(resource) || purpose === 'component' || kind === 'navigated'));
  });
}

/** `isMounted` tells whether a component of that name is. */
export function factsOf(leak: Leak, pile: Pile, isMounted: (component: string) => boolean): LeakFacts {
  const { resource, ended, author, standing, acts } = leak;
  const { owner, work, kind } = resource;
  const code = leak.ending ? 'library' : leak.code;
  const act = harmfulAct(leak);
  const hasCalled = acts.some((one) => one.kind === 'called');
  // A library may lock the page for several of its components at once.
  const isNoticed = kindOf(resource).isNoticed && !(code === 'library' && kind === 'scroll-lock');

  const isSurelyOwn = !!owner.effect && work.basis === 'exact' && pile.instances > 1;
  const hasIdleSiblings =
    !isOneShot(resource) || keepsRearming(resource) ? idleSiblings(resource) >= Math.max(pile.instances, 1) : false;
  const seemsShared =
    (hasIdleSiblings && !(act && act.kind !== 'wrote')) || (!!author && isMounted(author) && !isSurelyOwn);
  const isShared = resource.sharers?.some(({ status }) => status === 'mounted') || seemsShared;
  const isOthersRun = ended === 'rerun' && !!author && work.basis !== 'exact';

  return {
    code,
    state: stateOf(leak),
    didHarm: (!!act && (hasCalled || !(leak.isOwnerGuessed || isOthersRun))) || isNoticed,
    pilesUp: !isOthersRun && pilesUp(leak, pile),
    isGuess:
      leak.isOwnerGuessed ||
      isOthersRun ||
      (standing === 'object' && !resource.nearMiss?.isOwnEffects) ||
      (ended === 'abandoned' && acts.length === 0),
    isShared: ended === 'unmount' && isShared && !hasCalled,
    reachesComponent: isLasting(resource)
      ? !(leak.isGuarded && kind === 'subscription') && !(leak.removesItself && leak.purpose === 'service')
      : kind === 'timeout' && leak.purpose === 'component' && !leak.isGuarded && !isIdleReplay(leak),
    reactComplains: hasCalled && owner.instance.major < 18 && leak.purpose === 'component',
    onlySetsState: leak.onlySetsState && owner.instance.major >= 18,
    isAppWide: leak.startsOnce || kindOf(resource).onlyPiles,
    ceiling:
      kind === 'subscription'
        ? 'known-from-source'
        : kind === 'instance'
          ? 'never-destroyed'
          : standing !== 'stays' || ended === 'abandoned'
            ? 'may-go-away'
            : undefined,
  };
}
