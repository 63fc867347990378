import { kindOf } from '../../ownership/kinds';
import { idleSiblings, isOneShot } from '../../ownership/owners';
import type { ResourceKind, Severity } from '../../types';
import type { Suspect } from './suspect';
import { LIBRARY_TIMEOUT_MS, startedBySetUp } from './timers';

/** A suspect, with the others from its line that hang on the same target. */
export interface Case extends Suspect {
  pile: Pile;
  isMounted(component: string): boolean;
}

export interface Pile {
  size: number;
  /** How many StrictMode's replay did not add. */
  withoutReplays: number;
  /** How many runs or events left one. One call into a library may start several. */
  owners: number;
  /** How many unmounted instances left one, and how many left one that counts against a library. */
  instances: number;
  instancesInLibrary: number;
}

export interface Reason {
  name: string;
  applies(suspect: Case): boolean;
  /** `wait`: let off until more components have unmounted. `none`: let off. */
  grade: Severity | 'wait' | 'none';
}

function countsInLibrary({ held, isChain, isServices, standing }: Suspect): boolean {
  if (isServices && !isChain) return false;
  if (held.kind === 'request' || (held.api === 'MutationObserver' && standing === 'detached')) return false;
  return isChain || !isOneShot(held) || (startedBySetUp(held) && held.delay >= LIBRARY_TIMEOUT_MS);
}

export function pileOf(suspects: Suspect[]): Pile {
  const unmounted = (some: Suspect[]): number =>
    new Set(some.filter(({ ended }) => ended !== 'rerun').map(({ held }) => held.owner.instance)).size;
  return {
    size: suspects.length,
    withoutReplays: suspects.filter(({ held }) => !held.owner.replay).length,
    owners: new Set(suspects.map(({ held }) => held.work.turn)).size,
    instances: unmounted(suspects),
    instancesInLibrary: unmounted(suspects.filter(countsInLibrary)),
  };
}

const MAKE_NO_TRAFFIC = new Set<ResourceKind>(['interval', 'listener', 'observer']);
const ON_LOAD = /^"(load|error)" on <(script|link)\b/;

const isSurelyOwn = ({ held, pile }: Case): boolean =>
  !!held.owner.effect && held.work.basis === 'exact' && pile.instances > 1;

/** The source cannot tell an emitter of the component's own from a shared one, so a replay's second handler proves nothing. */
function isAlone({ held, ended, byStrictMode, pile }: Case): boolean {
  if (held.kind !== 'subscription') return ended === 'unmount' && pile.size < 2;
  return ended === 'unmount' ? pile.withoutReplays < 2 : byStrictMode;
}

/** Nothing could clear it, and the cleanup may well have disarmed what it calls. So it counts only once it acts. */
const isIdleRetry = ({ isOutOfReach, followsFailure, isSleep, held: { work, owner, act } }: Suspect): boolean =>
  isOutOfReach && !isSleep && (work.awaited || followsFailure) && (owner.hasCleanup || !owner.effect) && !act;

/** There is one for all its callers, and to cancel it may lose what it was going to save. */
const isIdleDebounce = ({ isSharedDebounce, held }: Suspect): boolean => isSharedDebounce && !held.act;

/** The app called a library, which started one thing and may mean to keep it. */
export const mayBeLibrarys = ({ tier, held, pile }: Case): boolean =>
  tier === 'through' && pile.owners < 2 && !kindOf(held).isNoticed;

/** The app has done its part, and the library has not. */
export const wasToldToEnd = ({ tier, ending, held }: Case): boolean =>
  tier === 'through' && !!ending && held.owner.hasCleanup && held.owner.endedAt > 0;

/** The first that applies decides. With none, the grade is that of the resource's kind. */
export const REASONS: Reason[] = [
  {
    name: 'called back by what it subscribed to',
    grade: 'error',
    applies: ({ held }) => held.kind === 'subscription' && !!held.act,
  },
  {
    name: 'going on in a root that was thrown away',
    grade: 'warning',
    applies: ({ ended, tier, held, pile }) =>
      ended === 'abandoned' && tier !== 'library' && (!!held.act || pile.instances > 1),
  },
  { name: 'quiet in a root that may come back', grade: 'none', applies: ({ ended }) => ended === 'abandoned' },
  {
    name: 'the only one of a kind that must pile up',
    grade: 'none',
    applies: ({ held, ended, pile, tier }) =>
      kindOf(held).onlyPiles && (tier === 'library' || (ended === 'unmount' && pile.size < 2)),
  },
  {
    name: 'shared with a mounted sibling',
    grade: 'wait',
    applies: ({ held, ended, pile }) =>
      ended === 'unmount' &&
      (held.sharers?.some(({ status }) => status === 'mounted') || idleSiblings(held) >= pile.instances),
  },
  {
    name: 'looked after by a mounted giver',
    grade: 'wait',
    applies: (suspect) =>
      suspect.ended === 'unmount' && !!suspect.author && suspect.isMounted(suspect.author) && !isSurelyOwn(suspect),
  },
  {
    name: 'alone on an object that may be garbage',
    grade: 'none',
    applies: (suspect) => suspect.standing === 'object' && isAlone(suspect),
  },
  {
    name: "perhaps someone else's",
    grade: 'none',
    applies: ({ held, unsure, ended, author, pile }) =>
      (unsure && pile.instances < 2) || (ended === 'rerun' && !!author && held.work.basis !== 'exact'),
  },
  {
    name: 'piling up in a bundle with no map',
    grade: 'warning',
    applies: (suspect) =>
      !!suspect.at?.isUnmapped && countsInLibrary(suspect) && (suspect.pile.size > 1 || suspect.ended === 'rerun'),
  },
  { name: 'alone in a bundle with no map', grade: 'info', applies: ({ at }) => !!at?.isUnmapped },
  {
    name: "a library's cache",
    grade: 'none',
    applies: ({ tier, isServices, isChain }) => tier === 'library' && isServices && !isChain,
  },
  {
    name: 'piling up in a library',
    grade: 'warning',
    applies: (suspect) => suspect.tier === 'library' && suspect.pile.instancesInLibrary > 1 && countsInLibrary(suspect),
  },
  { name: "a library's own", grade: 'info', applies: ({ tier }) => tier === 'library' },
  {
    // An animation library's one ticker runs on for a while after a cleanup has stopped the animation.
    name: "a library's ticker",
    grade: 'info',
    applies: (suspect) =>
      mayBeLibrarys(suspect) &&
      (!countsInLibrary(suspect) || (suspect.isChain && (suspect.held.owner.hasCleanup || suspect.returnsCleanup))),
  },
  {
    name: 'a library setting itself up',
    grade: 'info',
    applies: (suspect) => mayBeLibrarys(suspect) && suspect.isConfiguring && MAKE_NO_TRAFFIC.has(suspect.held.kind),
  },
  { name: "a library's singleton", grade: 'warning', applies: (suspect) => mayBeLibrarys(suspect) },
  { name: 'left by a library that was told to end', grade: 'warning', applies: wasToldToEnd },
  { name: 'a chain that keeps re-arming', grade: 'error', applies: ({ isChain }) => isChain },
  { name: "a service's timeout", grade: 'info', applies: ({ isServices }) => isServices },
  { name: 'standing in for a request', grade: 'info', applies: ({ isRequestLike }) => isRequestLike },
  {
    name: 'a callback that cannot act',
    grade: 'info',
    applies: ({ held, isGated, isInert }) => (isGated || isInert) && !held.act,
  },
  { name: "a helper's retry that has not acted", grade: 'info', applies: isIdleRetry },
  { name: "a service's debounce that has not acted", grade: 'info', applies: isIdleDebounce },
  {
    name: 'waiting for a load that comes once',
    grade: 'info',
    applies: ({ held }) => ON_LOAD.test(held.detail) && held.owner.hasCleanup && !held.nearMiss,
  },
  {
    name: "the app's singleton",
    grade: 'warning',
    applies: ({ held, isSingleton, pile }) => isSingleton && pile.size < 2 && !kindOf(held).isNoticed,
  },
  { name: "a handler's timeout", grade: 'warning', applies: ({ held }) => isOneShot(held) && !held.owner.effect },
  {
    name: 'gone with its node',
    grade: 'info',
    applies: ({ held, standing }) =>
      held.api === 'MutationObserver' && standing === 'detached' && held.owner.kind === 'ref callback',
  },
  { name: 'on something that may go away', grade: 'warning', applies: ({ standing }) => standing !== 'stays' },
];

export const reasonFor = (suspect: Case): Reason | undefined => REASONS.find(({ applies }) => applies(suspect));

/** Once it has fired, only the app's chain, its effect's timeout, or a timeout that acted is still a fault. */
export function outlastsFiring(suspect: Suspect): boolean {
  const { tier, held, isChain, isRequestLike, isServices, isGated, isInert } = suspect;
  if (tier !== 'app' || !isOneShot(held)) return false;
  if (isChain || isRequestLike || isServices) return isChain;
  const isLetOff = isGated || isInert || isIdleRetry(suspect) || isIdleDebounce(suspect);
  return held.act !== undefined || (held.owner.effect !== undefined && !isLetOff);
}
