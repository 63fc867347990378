import type { Resource } from '../../ownership/model';
import { isForgotten, isOneShot } from '../../ownership/owners';
import { appFramesOf, isLibrarysCall, rawPlacesOf, rawTextOf } from '../../stack';
import type { Outlived } from './accusations';
import { isWithin, linesOf } from './lines';
import { keepsRearming, LIBRARY_TIMEOUT_MS, startedBySetUp } from './timers';

// The effect, and a helper or two such as a debounce. A cache's timer lies deeper.
const MAX_DIRECT_FRAMES = 4;
const MAX_LINES = 2000;

/** Whether the effect's own code is among the first few frames. A class's is not known, so it may be. */
function isStartedDirectly({ stack, owner: { effect } }: Resource): boolean {
  if (effect?.site.code.text.includes('setTimeout')) return true;
  const code = effect && linesOf(effect.site);
  return (
    !code ||
    rawPlacesOf(stack)
      .slice(0, MAX_DIRECT_FRAMES)
      .some((place) => isWithin(place, code))
  );
}

const isMinor = (resource: Resource): boolean =>
  resource.kind === 'request' ||
  (isOneShot(resource) &&
    !keepsRearming(resource) &&
    !(startedBySetUp(resource) && resource.delay >= LIBRARY_TIMEOUT_MS && isStartedDirectly(resource)));

const isLibrarysAlone = ({ kind, stack, origin }: Resource): boolean =>
  kind !== 'subscription' && isLibrarysCall(stack) && ![stack, origin].some((one) => appFramesOf(one).includes(true));

const callOf = ({ stack, code }: Resource): string => `${rawTextOf(stack).split('\n', 2)} ${code}`;

export interface Urgency {
  /** The candidates that are to be judged now: none, this one, or also the one that it has piled up on. */
  pressing(facts: Outlived): Outlived[];
  isOnlyHint(resource: Resource): boolean;
  /** The analysis has found a timeout to be harmless until it acts, as are all with the same stack or from the same call. */
  noteHarmless(resource: Resource, by: 'stack' | 'call'): void;
}

/** An analysis costs source maps, and what a library leaves is a hint until it piles up. */
export function createUrgency(wantsHints: () => boolean): Urgency {
  const harmless = new Set<string>();
  const pressed = new WeakSet<Resource>();
  const firstByLine = new Map<string, Outlived | 'piled'>();

  function piledUp(facts: Outlived): Outlived[] {
    const [top] = rawPlacesOf(facts.resource.stack);
    const line = `${top?.file}:${top?.line}`;
    const first = firstByLine.get(line);
    if (first === 'piled' || firstByLine.size >= MAX_LINES) return [facts];
    const isStillThere =
      first && first.resource.status !== 'released' && !first.resource.excused && !isForgotten(first.resource.owner);
    const hasPiled = isStillThere && first.resource.owner.instance !== facts.resource.owner.instance;
    firstByLine.set(line, hasPiled ? 'piled' : facts);
    return hasPiled ? [first, facts] : [];
  }

  function isKnownHarmless(resource: Resource): boolean {
    if (harmless.size === 0 || wantsHints() || resource.kind !== 'timeout' || resource.act || keepsRearming(resource))
      return false;
    return harmless.has(callOf(resource)) || harmless.has(rawTextOf(resource.stack));
  }

  const isOnlyHint = (resource: Resource): boolean =>
    isKnownHarmless(resource) || (isMinor(resource) && isLibrarysCall(resource.stack));

  function urgentOf(facts: Outlived): Outlived[] {
    const { resource, ended } = facts;
    if (pressed.has(resource)) return [facts];
    if (isOnlyHint(resource)) return [];
    if (!isLibrarysAlone(resource)) return [facts];
    return ended === 'unmount' ? piledUp(facts) : [];
  }

  return {
    isOnlyHint,
    noteHarmless(resource, by) {
      if (harmless.size < MAX_LINES) harmless.add(by === 'call' ? callOf(resource) : rawTextOf(resource.stack));
    },
    pressing(facts) {
      const urgent = urgentOf(facts);
      for (const { resource } of urgent) pressed.add(resource);
      return urgent;
    },
  };
}
