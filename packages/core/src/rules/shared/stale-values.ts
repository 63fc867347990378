import { callAt, contextIndexOf, type Node, type Origin, pathInState, staleStateIn } from '../../code';
import type { Frame, Frames } from '../../source/frames';
import { sameContent } from '../../values/compare';
import { valueAlong, valueAt } from '../../values/look';
import { writtenState } from './places';
import type { Aged, AgedInputs } from './aged-inputs';

/** A value that a callback reads and that has changed since, with the setter of its state if it has one. */
export interface Stale extends Aged {
  setter?: Node;
  /** For a function from above: the changed state that it reads. */
  through?: string;
}

const along = ({ seen, current }: Aged, path: string[]): Aged => ({
  seen: valueAlong(seen, path),
  current: valueAlong(current, path),
});

/** A library's hook is not read. It hands on a store's snapshot, or names a field of its state. */
async function pathInLibraryState(
  origin: Origin,
  { isStore, seen }: AgedInputs['states'][number],
  stateFrames: Frame[],
): Promise<string[] | undefined> {
  const called = stateFrames.find(({ library }) => !library);
  if (origin.kind !== 'call' || !stateFrames[0]?.library || (await callAt(called)) !== origin.call) return undefined;
  const [key] = origin.path;
  return (key === undefined ? isStore : valueAt(seen, key) !== undefined) ? origin.path : undefined;
}

async function inState(
  origin: Origin,
  { states }: AgedInputs,
  effectFrames: Frame[],
  frames: Frames,
): Promise<Stale | undefined> {
  for (const state of states) {
    const stateFrames = await frames.ofHook(state.stack);
    const path =
      (await pathInState(origin, effectFrames, stateFrames)) ?? (await pathInLibraryState(origin, state, stateFrames));
    if (path) return { ...along(state, path), setter: (await writtenState(state, frames)).setter };
  }
  return undefined;
}

function inContext(origin: Origin, { contexts }: AgedInputs): Stale | undefined {
  const context =
    contexts[
      contextIndexOf(
        origin,
        contexts.map(({ seen }) => seen),
      )
    ];
  return context && along(context, origin.path);
}

/** What a read gives in the callback and what it would give now, if those differ. */
export async function staleValueOf(
  origin: Origin,
  inputs: AgedInputs,
  effectFrames: Frame[],
  frames: Frames,
): Promise<Stale | undefined> {
  const found =
    origin.kind === 'props'
      ? along(inputs.props, origin.path)
      : ((await inState(origin, inputs, effectFrames, frames)) ?? inContext(origin, inputs));
  // A ref is read as it is now, through whichever render's object.
  if (!found || origin.path.includes('current')) return undefined;
  const isFunction = typeof found.seen === 'function';
  if (!sameContent(found.seen, found.current, isFunction ? inputs.origins : undefined)) return found;
  const through =
    isFunction && found.seen !== found.current && (await staleStateIn(found.seen, inputs.changedAbove, frames));
  return through ? { ...found, through } : undefined;
}
