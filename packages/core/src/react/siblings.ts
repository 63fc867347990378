import type { Effect, Owner } from '../ownership/model';
import type { AnyFunction } from '../platform';
import { isRunning } from '../stack';
import { valueAt } from '../values/look';
import type { Fiber } from './fiber';
import type { Instances } from './instances';

const MAX_SIBLINGS = 16;

/** What its `useCallback` and `useMemo` hooks hold, as far as that is a function. */
function callbacksOf(fiber: Fiber | null | undefined): AnyFunction[] {
  const found: AnyFunction[] = [];
  for (let slot = fiber?.memoizedState; slot; slot = slot.next) {
    const value = !slot.queue && Array.isArray(slot.memoizedState) && valueAt(slot.memoizedState, '0');
    if (typeof value === 'function') found.push(value as AnyFunction);
  }
  return found;
}

/** The latest run of the same effect in a mounted instance, one of whose memoized callbacks is running. */
export function runningSibling({ site }: Effect, instances: Instances): Owner | undefined {
  const siblings = instances.mounted().flatMap(({ effects, fiber }) => {
    const run = effects.find((effect) => effect?.site.code === site.code)?.latest;
    return run?.kind === 'effect' && !run.endedAt ? { run, fiber } : [];
  });
  return siblings
    .slice(0, MAX_SIBLINGS)
    .find(({ fiber }) => [...new Set([...callbacksOf(fiber), ...callbacksOf(fiber?.alternate)])].some(isRunning))?.run;
}
