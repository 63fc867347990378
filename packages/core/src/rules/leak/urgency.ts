import type { Held } from '../../ownership/model';
import { isForgotten, isOneShot } from '../../ownership/owners';
import { appFramesOf, isLibrarysCall, rawPlacesOf, rawTextOf } from '../../stack';
import type { Outlived } from './accusations';
import { isWithin, linesOf } from './lines';
import { keepsRearming, LIBRARY_TIMEOUT_MS, startedBySetUp } from './timers';

// The effect, and a helper or two such as a debounce. A cache's timer lies deeper.
const MAX_DIRECT_FRAMES = 4;
const MAX_LINES = 2000;

/** Whether the effect's own code is among the first few frames. A class's is not known, so it may be. */
function isStartedDirectly({ stack, owner: { effect } }: Held): boolean {
  if (effect?.site.code.text.includes('setTimeout')) return true;
  const code = effect && linesOf(effect.site);
  return (
    !code ||
    rawPlacesOf(stack)
      .slice(0, MAX_DIRECT_FRAMES)
      .some((place) => isWithin(place, code))
  );
}

const isMinor = (held: Held): boolean =>
  held.kind === 'request' ||
  (isOneShot(held) &&
    !keepsRearming(held) &&
    !(startedBySetUp(held) && held.delay >= LIBRARY_TIMEOUT_MS && isStartedDirectly(held)));

const isLibrarysAlone = ({ kind, stack, origin }: Held): boolean =>
  kind !== 'subscription' && isLibrarysCall(stack) && ![stack, origin].some((one) => appFramesOf(one).includes(true));

const callOf = ({ stack, code }: Held): string => `${rawTextOf(stack).split('\n', 2)} ${code}`;

export interface Urgency {
  /** The suspicions that are to be judged now: none, this one, or also the one that it has piled up on. */
  pressing(facts: Outlived): Outlived[];
  isOnlyHint(held: Held): boolean;
  /** The verdict has found a timeout to be harmless until it acts, as are all with the same stack or from the same call. */
  noteHarmless(held: Held, by: 'stack' | 'call'): void;
}

/** A verdict costs source maps, and what a library leaves is a hint until it piles up. */
export function createUrgency(wantsHints: () => boolean): Urgency {
  const harmless = new Set<string>();
  const pressed = new WeakSet<Held>();
  const firstByLine = new Map<string, Outlived | 'piled'>();

  function piledUp(facts: Outlived): Outlived[] {
    const [top] = rawPlacesOf(facts.held.stack);
    const line = `${top?.file}:${top?.line}`;
    const first = firstByLine.get(line);
    if (first === 'piled' || firstByLine.size >= MAX_LINES) return [facts];
    const isStillThere =
      first && first.held.status !== 'released' && !first.held.excused && !isForgotten(first.held.owner);
    const hasPiled = isStillThere && first.held.owner.instance !== facts.held.owner.instance;
    firstByLine.set(line, hasPiled ? 'piled' : facts);
    return hasPiled ? [first, facts] : [];
  }

  function isKnownHarmless(held: Held): boolean {
    if (harmless.size === 0 || wantsHints() || held.kind !== 'timeout' || held.act || keepsRearming(held)) return false;
    return harmless.has(callOf(held)) || harmless.has(rawTextOf(held.stack));
  }

  const isOnlyHint = (held: Held): boolean => isKnownHarmless(held) || (isMinor(held) && isLibrarysCall(held.stack));

  function urgentOf(facts: Outlived): Outlived[] {
    const { held, ended } = facts;
    if (pressed.has(held)) return [facts];
    if (isOnlyHint(held)) return [];
    if (!isLibrarysAlone(held)) return [facts];
    return ended === 'unmount' ? piledUp(facts) : [];
  }

  return {
    isOnlyHint,
    noteHarmless(held, by) {
      if (harmless.size < MAX_LINES) harmless.add(by === 'call' ? callOf(held) : rawTextOf(held.stack));
    },
    pressing(facts) {
      const urgent = urgentOf(facts);
      for (const { held } of urgent) pressed.add(held);
      return urgent;
    },
  };
}
