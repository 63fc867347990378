import type { State } from '../ownership/model';
import { guarded } from '../platform/guard';
import { appFramesOf } from '../stack';

const WATCHED_WRITES = 100;

const isLibrarys = guarded(({ stack, instance }: State): boolean => {
  if (!stack || instance.path.isApps) return false;
  // The bundle may have been read since.
  stack.appFrames = undefined;
  return !appFramesOf(stack).includes(true);
});

/** A library's component that mirrors a store is set to the value that it has for each change in that store. */
export function isIdleWrite(state: State, value: unknown): boolean {
  const changesNothing =
    !state.queue && typeof value !== 'function' && Object.is(value, state.latest) && Object.is(value, state.value);
  if (!changesNothing || state.instance.status !== 'mounted') return false;
  if (++state.idleWrites === WATCHED_WRITES) state.idleWrites = isLibrarys(state) ? Infinity : 0;
  return state.idleWrites === Infinity;
}
