import type { Held } from '../../ownership/model';
import { idleSiblings, isOneShot } from '../../ownership/owners';
import type { Severity } from '../../types';
import type { Suspect } from './suspect';

/** A suspect, with the others from its line that hang on the same target. */
export interface Case extends Suspect {
  pile: Pile;
  isMounted(component: string): boolean;
}

export interface Pile {
  size: number;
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

const LIBRARY_TIMEOUT_MS = 10_000;

const startedBySetUp = ({ owner, work }: Held): boolean => !!owner.effect && work.step === 'set-up' && !work.awaited;

function countsInLibrary({ held, isChain, standing }: Suspect): boolean {
  if (held.kind === 'request' || (held.api === 'MutationObserver' && standing === 'detached')) return false;
  return isChain || !isOneShot(held) || (startedBySetUp(held) && held.delay >= LIBRARY_TIMEOUT_MS);
}

export function pileOf(suspects: Suspect[]): Pile {
  const unmounted = (some: Suspect[]): number =>
    new Set(some.filter(({ ended }) => ended === 'unmount').map(({ held }) => held.owner.instance)).size;
  return {
    size: suspects.length,
    instances: unmounted(suspects),
    instancesInLibrary: unmounted(suspects.filter(countsInLibrary)),
  };
}

const isSurelyOwn = ({ held, pile }: Case): boolean =>
  !!held.owner.effect && held.work.basis === 'exact' && pile.instances > 1;

/** The first that applies decides. With none, the grade is that of the resource's kind. */
export const REASONS: Reason[] = [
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
    applies: ({ ended, standing, pile }) => ended === 'unmount' && standing === 'object' && pile.size < 2,
  },
  {
    name: "perhaps someone else's",
    grade: 'none',
    applies: ({ held, unsure, ended, author, pile }) =>
      (unsure && pile.instances < 2) || (ended === 'rerun' && !!author && held.work.basis !== 'exact'),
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
      suspect.tier === 'through' &&
      suspect.pile.size < 2 &&
      (!countsInLibrary(suspect) || (suspect.isChain && suspect.held.owner.hasCleanup)),
  },
  { name: "a library's singleton", grade: 'warning', applies: ({ tier, pile }) => tier === 'through' && pile.size < 2 },
  { name: 'a chain that keeps re-arming', grade: 'error', applies: ({ isChain }) => isChain },
  { name: 'standing in for a request', grade: 'info', applies: ({ isRequestLike }) => isRequestLike },
  { name: "a handler's timeout", grade: 'warning', applies: ({ held }) => isOneShot(held) && !held.owner.effect },
  { name: 'on something that may go away', grade: 'warning', applies: ({ standing }) => standing !== 'stays' },
];

export const reasonFor = (suspect: Case): Reason | undefined => REASONS.find(({ applies }) => applies(suspect));

/** Once it has fired, only an app effect's timeout or chain is still a fault. */
export const outlastsFiring = ({ tier, held, isChain, isRequestLike }: Suspect): boolean =>
  tier === 'app' && isOneShot(held) && (isChain || (!isRequestLike && held.owner.effect !== undefined));
