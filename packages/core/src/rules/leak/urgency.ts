import { kindOf } from '../../ownership/kinds';
import type { Resource } from '../../ownership/model';
import { isForgotten } from '../../ownership/owners';
import { appFramesOf, isLibrarysCall, rawPlacesOf } from '../../stack';
import type { WatchContext } from '../rule';
import { isWithin, linesOf } from '../../ownership/effect-lines';
import type { Outlived } from './outlived';
import { isLasting, isLongFromSetUp } from '../shared/timers';

// The effect, and a helper or two such as a debounce. A cache's timer lies deeper.
const MAX_DIRECT_FRAMES = 4;
const MAX_LINES = 2000;

/** Whether the effect's own code is among the first few frames. A class's is not known, so it may be. */
function isStartedDirectly({ stack, owner: { effect } }: Resource): boolean {
  if (effect?.site.code.text.includes('setTimeout')) return true;
  const code = effect ? linesOf(effect.site) : [];
  const places = rawPlacesOf(stack).slice(0, MAX_DIRECT_FRAMES);
  return code.length === 0 || places.some((place) => isWithin(place, code));
}

/** A library's timer or request that will end. It is a hint unless it acts. */
export const isLibrarysPending = (resource: Resource): boolean =>
  !isLasting(resource) && isLibrarysCall(resource.stack) && !(isLongFromSetUp(resource) && isStartedDirectly(resource));

const hasNoFrameOfApp = ({ kind, stack, origin }: Resource): boolean =>
  kind !== 'subscription' && isLibrarysCall(stack) && ![stack, origin].some((one) => appFramesOf(one).includes(true));

/** An analysis costs source maps, so what can only be a hint waits until someone wants it. */
export function createUrgency({ raise, mention, hint }: WatchContext<Outlived>): (candidate: Outlived) => void {
  const raised = new WeakSet<Resource>();
  const firstByLine = new Map<string, Outlived | 'piled'>();

  function raiseNow(candidate: Outlived): void {
    raised.add(candidate.resource);
    raise(candidate.resource.owner.instance, candidate);
  }

  /** Raises the first from its line too, if this is the second. */
  function hasPiledUp(candidate: Outlived): boolean {
    const [top] = rawPlacesOf(candidate.resource.stack);
    const line = `${top?.file}:${top?.line}`;
    const first = firstByLine.get(line);
    if (first === 'piled' || firstByLine.size >= MAX_LINES) return true;
    const { status, isDismissed, owner } = (first ?? candidate).resource;
    const isStillThere = status !== 'released' && !isDismissed && !isForgotten(owner);
    const isSecond = !!first && isStillThere && owner.instance !== candidate.resource.owner.instance;
    firstByLine.set(line, isSecond ? 'piled' : candidate);
    if (isSecond) raiseNow(first);
    return isSecond;
  }

  return (candidate) => {
    const { resource, ended, acts } = candidate;
    const { instance } = resource.owner;
    const mayHaveHarmed = acts.some(({ kind, stack }) =>
      kind === 'called' && isLasting(resource) ? true : appFramesOf(stack ?? resource.stack).includes(true),
    );
    if (raised.has(resource) || mayHaveHarmed) return raiseNow(candidate);
    if (isLibrarysPending(resource)) return mention(instance, candidate);
    if (hasNoFrameOfApp(resource) && !kindOf(resource).isNoticed)
      return ended === 'unmount' && hasPiledUp(candidate) ? raiseNow(candidate) : mention(instance, candidate);
    const isHarmless = resource.kind === 'request' || (resource.status === 'fired' && !isLasting(resource));
    return isHarmless ? hint(instance, candidate) : raiseNow(candidate);
  };
}
