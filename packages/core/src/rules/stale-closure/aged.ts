import { isObject } from '../../platform';
import type { Frame, Frames } from '../../source/frames';
import { functionOf } from '../../source/scopes';
import { type Call, callAt, calleeName, codeOf, isHookCall, ownNodesOf } from '../../source/syntax';
import { namesOfState, type Origin, pathInState } from '../../source/value-origins';
import { sameContent } from '../../values/compare';
import { valueAlong, valueAt } from '../../values/look';
import type { Aged, Facts } from '.';

/** A value that a callback reads and that has changed since, with the setter of its state if it has one. */
export interface Stale extends Aged {
  setter?: string;
}

const along = ({ seen, current }: Aged, path: string[]): Aged => ({
  seen: valueAlong(seen, path),
  current: valueAlong(current, path),
});

/** A library's hook is not read. It hands on a store's snapshot, or names a field of its state. */
async function pathInLibraryState(
  origin: Origin,
  { isStore, seen }: Facts['states'][number],
  stateFrames: Frame[],
): Promise<string[] | undefined> {
  const called = stateFrames.find(({ library }) => !library);
  if (origin.kind !== 'call' || !stateFrames[0]?.library || (await callAt(called)) !== origin.call) return undefined;
  const [key] = origin.path;
  return (key === undefined ? isStore : valueAt(seen, key) !== undefined) ? origin.path : undefined;
}

async function inState(
  origin: Origin,
  { states }: Facts,
  effectFrames: Frame[],
  frames: Frames,
): Promise<Stale | undefined> {
  for (const state of states) {
    const stateFrames = await frames.ofHook(state.stack);
    const path =
      (await pathInState(origin, effectFrames, stateFrames)) ?? (await pathInLibraryState(origin, state, stateFrames));
    if (path) return { ...along(state, path), setter: (await namesOfState(stateFrames)).setter };
  }
  return undefined;
}

/** React does not say which call read which context, so it is the one that has such a field, or the only one. */
function inContext(origin: Origin, { contexts }: Facts): Stale | undefined {
  if (origin.kind !== 'call' || !/^use([A-Z]|$)/.test(calleeName(origin.call))) return undefined;
  const isDirect = /^use(Context)?$/.test(calleeName(origin.call));
  if (!isDirect && REACT_HOOK.test(calleeName(origin.call))) return undefined;
  const [key] = origin.path;
  const candidates = contexts.filter(({ seen }) => key === undefined || (isObject(seen) && Object.hasOwn(seen, key)));
  const [only] = candidates;
  // A custom hook's whole result may be anything, unless its name says that it is the context.
  const isPlausible =
    isDirect || key !== undefined || /Context$/.test(calleeName(origin.call)) || returnsContext(origin.call);
  return only && candidates.length === 1 && isPlausible ? along(only, origin.path) : undefined;
}

const REACT_HOOK = /^use(State|Reducer|Ref|Memo|Callback|Id|Transition|EffectEvent|DeferredValue|SyncExternalStore)$/;

function returnsContext({ callee }: Call): boolean {
  const hook = functionOf(callee);
  const hooks = hook ? ownNodesOf(hook).filter(isHookCall) : [];
  return hooks.length === 1 && /\buseContext\(/.test(codeOf(hooks[0] ?? callee));
}

/** What a read gives in the callback and what it would give now, if those differ. */
export async function staleValueOf(
  origin: Origin,
  facts: Facts,
  effectFrames: Frame[],
  frames: Frames,
): Promise<Stale | undefined> {
  const found =
    origin.kind === 'props'
      ? along(facts.props, origin.path)
      : ((await inState(origin, facts, effectFrames, frames)) ?? inContext(origin, facts));
  // A ref is read as it is now, through whichever render's object.
  if (!found || origin.path.includes('current')) return undefined;
  return sameContent(found.seen, found.current, typeof found.seen === 'function' ? facts.origins : undefined)
    ? undefined
    : found;
}
