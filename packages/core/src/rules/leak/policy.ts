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

function countsInLibrary({ resource, isChain, isServices, standing }: Suspect): boolean {
  if (isServices && !isChain) return false;
  if (resource.kind === 'request' || (resource.api === 'MutationObserver' && standing === 'detached')) return false;
  return isChain || !isOneShot(resource) || (startedBySetUp(resource) && resource.delay >= LIBRARY_TIMEOUT_MS);
}

export function pileOf(suspects: Suspect[]): Pile {
  const unmounted = (some: Suspect[]): number =>
    new Set(some.filter(({ ended }) => ended !== 'rerun').map(({ resource }) => resource.owner.instance)).size;
  return {
    size: suspects.length,
    withoutReplays: suspects.filter(({ resource }) => !resource.owner.replay).length,
    owners: new Set(suspects.map(({ resource }) => resource.work.turn)).size,
    instances: unmounted(suspects),
    instancesInLibrary: unmounted(suspects.filter(countsInLibrary)),
  };
}

const MAKE_NO_TRAFFIC = new Set<ResourceKind>(['interval', 'listener', 'observer']);
const ON_LOAD = /^"(load|error)" on <(script|link)\b/;

const isSurelyOwn = ({ resource, pile }: Case): boolean =>
  !!resource.owner.effect && resource.work.basis === 'exact' && pile.instances > 1;

/** The source cannot tell an emitter of the component's own from a shared one, so a replay's second handler proves nothing. */
function isAlone({ resource, ended, byStrictMode, pile }: Case): boolean {
  if (resource.kind !== 'subscription') return ended === 'unmount' && pile.size < 2;
  return ended === 'unmount' ? pile.withoutReplays < 2 : byStrictMode;
}

/** Nothing could clear it, and the cleanup may well have disarmed what it calls. So it counts only once it acts. */
const isIdleRetry = ({ isOutOfReach, followsFailure, isSleep, resource: { work, owner, act } }: Suspect): boolean =>
  isOutOfReach && !isSleep && (work.awaited || followsFailure) && (owner.hasCleanup || !owner.effect) && !act;

/** There is one for all its callers, and to cancel it may lose what it was going to save. */
const isIdleDebounce = ({ isSharedDebounce, resource }: Suspect): boolean => isSharedDebounce && !resource.act;

/** The app called a library, which started one thing and may mean to keep it. */
export const mayBeLibrarys = ({ tier, resource, pile }: Case): boolean =>
  tier === 'through' && pile.owners < 2 && !kindOf(resource).isNoticed;

/** The app has done its part, and the library has not. */
export const wasToldToEnd = ({ tier, ending, resource }: Case): boolean =>
  tier === 'through' && !!ending && resource.owner.hasCleanup && resource.owner.endedAt > 0;

/** The first that applies decides. With none, the grade is that of the resource's kind. */
export const REASONS: Reason[] = [
  {
    name: 'called back by what it subscribed to',
    grade: 'error',
    applies: ({ resource }) => resource.kind === 'subscription' && !!resource.act,
  },
  {
    name: 'going on in a root that was thrown away',
    grade: 'warning',
    applies: ({ ended, tier, resource, pile }) =>
      ended === 'abandoned' && tier !== 'library' && (!!resource.act || pile.instances > 1),
  },
  { name: 'quiet in a root that may come back', grade: 'none', applies: ({ ended }) => ended === 'abandoned' },
  {
    name: 'the only one of a kind that must pile up',
    grade: 'none',
    applies: ({ resource, ended, pile, tier }) =>
      kindOf(resource).onlyPiles && (tier === 'library' || (ended === 'unmount' && pile.size < 2)),
  },
  {
    name: 'shared with a mounted sibling',
    grade: 'wait',
    applies: ({ resource, ended, pile }) =>
      ended === 'unmount' &&
      (resource.sharers?.some(({ status }) => status === 'mounted') || idleSiblings(resource) >= pile.instances),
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
    applies: ({ resource, unsure, ended, author, pile }) =>
      (unsure && pile.instances < 2) || (ended === 'rerun' && !!author && resource.work.basis !== 'exact'),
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
      (!countsInLibrary(suspect) || (suspect.isChain && (suspect.resource.owner.hasCleanup || suspect.returnsCleanup))),
  },
  {
    name: 'a library setting itself up',
    grade: 'info',
    applies: (suspect) => mayBeLibrarys(suspect) && suspect.isConfiguring && MAKE_NO_TRAFFIC.has(suspect.resource.kind),
  },
  { name: "a library's singleton", grade: 'warning', applies: (suspect) => mayBeLibrarys(suspect) },
  { name: 'left by a library that was told to end', grade: 'warning', applies: wasToldToEnd },
  { name: 'a chain that keeps re-arming', grade: 'error', applies: ({ isChain }) => isChain },
  { name: "a service's timeout", grade: 'info', applies: ({ isServices }) => isServices },
  { name: 'standing in for a request', grade: 'info', applies: ({ isRequestLike }) => isRequestLike },
  {
    name: 'a callback that cannot act',
    grade: 'info',
    applies: ({ resource, isGated, isInert }) => (isGated || isInert) && !resource.act,
  },
  { name: "a helper's retry that has not acted", grade: 'info', applies: isIdleRetry },
  { name: "a service's debounce that has not acted", grade: 'info', applies: isIdleDebounce },
  {
    name: 'waiting for a load that comes once',
    grade: 'info',
    applies: ({ resource }) => ON_LOAD.test(resource.detail) && resource.owner.hasCleanup && !resource.nearMiss,
  },
  {
    name: "the app's singleton",
    grade: 'warning',
    applies: ({ resource, isSingleton, pile }) => isSingleton && pile.size < 2 && !kindOf(resource).isNoticed,
  },
  {
    name: "a handler's timeout",
    grade: 'warning',
    applies: ({ resource }) => isOneShot(resource) && !resource.owner.effect,
  },
  {
    name: 'gone with its node',
    grade: 'info',
    applies: ({ resource, standing }) =>
      resource.api === 'MutationObserver' && standing === 'detached' && resource.owner.kind === 'ref callback',
  },
  { name: 'on something that may go away', grade: 'warning', applies: ({ standing }) => standing !== 'stays' },
];

export const reasonFor = (suspect: Case): Reason | undefined => REASONS.find(({ applies }) => applies(suspect));

/** Once it has fired, only the app's chain, its effect's timeout, or a timeout that acted is still a fault. */
export function outlastsFiring(suspect: Suspect): boolean {
  const { tier, resource, isChain, isRequestLike, isServices, isGated, isInert } = suspect;
  if (tier !== 'app' || !isOneShot(resource)) return false;
  if (isChain || isRequestLike || isServices) return isChain;
  const isLetOff = isGated || isInert || isIdleRetry(suspect) || isIdleDebounce(suspect);
  return resource.act !== undefined || (resource.owner.effect !== undefined && !isLetOff);
}
