import type { Held } from '../../ownership/model';
import { isForgotten, isOneShot } from '../../ownership/owners';
import { appFramesOf, rawPlacesOf } from '../../stack';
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
  kind !== 'subscription' &&
  appFramesOf(stack)[0] === false &&
  ![stack, origin].some((one) => appFramesOf(one).includes(true));

/**
 * A verdict costs source maps, and what a library leaves is a hint until it piles up. The returned function gives the
 * suspicions that are to be judged now: none, this one, or also the one that it has piled up on.
 */
export function createUrgency(): (facts: Outlived) => Outlived[] {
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

  function urgentOf(facts: Outlived): Outlived[] {
    const { held, ended } = facts;
    if (pressed.has(held)) return [facts];
    if (isMinor(held) && appFramesOf(held.stack)[0] === false) return [];
    if (!isLibrarysAlone(held)) return [facts];
    return ended === 'unmount' ? piledUp(facts) : [];
  }

  return (facts) => {
    const urgent = urgentOf(facts);
    for (const { held } of urgent) pressed.add(held);
    return urgent;
  };
}
