// The line to show for a late write.

import {
  authorOf,
  callAt,
  componentAround,
  effectAt,
  frameOfCall,
  isAwaited,
  isInside,
  nodeAt,
  thensGiven,
} from '../../code';
import type { Owner, State, Turn, Work } from '../../ownership/model';
import type { Frame, Frames } from '../../source/frames';
import type { Stack } from '../../stack';
import { belongsTo, placeOf, writtenState } from './places';

/** Where the work began: at its request, or else at its effect. */
async function framesOfStart(turn: Turn, { effect }: Owner, frames: Frames): Promise<Frame[]> {
  const sent = (turn.request && (await frames.of(turn.request.stack))) ?? [];
  const outermost = sent.findLast(({ library }) => !library);
  return outermost ? [outermost] : effect ? (await placeOf(effect, frames)).stack : sent;
}

/** The one `.then(setValue)` in the state's component, if the work began in another. */
async function thenOfSetter(state: State, start: Frame | undefined, frames: Frames): Promise<Frame | undefined> {
  const { at, setter } = await writtenState(state, frames);
  const component = setter && componentAround(setter);
  if (!at || !component) return undefined;
  const [call, ...others] = thensGiven(component, setter);
  if (!call || others.length > 0) return undefined;
  const began = await nodeAt(start);
  return began && componentAround(began) === component ? undefined : frameOfCall(call, at);
}

/** A setter that is passed straight to `then` has no frame of its own, so another line stands for it. */
export async function placeOfWrite(
  written: Stack,
  { state, turn, owner }: { state: State; turn: Turn; owner: Owner },
  frames: Frames,
): Promise<Frame[]> {
  const own = (await frames.of(written)) ?? [];
  if (own.length > 0) return own;
  const start = await framesOfStart(turn, owner, frames);
  const then = start[0]?.library ? undefined : await thenOfSetter(state, start[0], frames);
  return then ? [then, ...start] : start;
}

/** A store's listeners are a library's, so the line to show is the first of the app's. */
export async function placeOfStoreWrite(stack: Frame[], { turn, owner }: Work, frames: Frames): Promise<Frame[]> {
  const first = stack.findIndex(({ library }) => !library);
  // In a store that the app wrote itself, that is the loop over its listeners. The component's call is the one to guard.
  for (const [index, frame] of first === 0 ? stack.entries() : []) {
    const node = frame.library ? undefined : await nodeAt(frame);
    if (node && authorOf(node)) return stack.slice(index);
  }
  return first >= 0 ? stack.slice(first) : framesOfStart(turn, owner, frames);
}

/** The line to guard is in the code that waited for the response, not in a store's setter or a parent's function that it calls. */
export async function lineToGuard(
  written: Stack,
  stack: Frame[],
  { instance }: Owner,
  hook: Frame | null,
  frames: Frames,
): Promise<Frame | undefined> {
  const scope = (await effectAt(hook ?? undefined))?.scope;
  const hasCallers = !stack[0]?.library && !!(await frames.of(written))?.length;
  for (const frame of hasCallers ? stack : []) {
    const call = frame.library ? undefined : await callAt(frame);
    // A frame that only awaits the write comes too early to guard it.
    if (!call || isAwaited(call)) continue;
    if (scope ? isInside(call, scope) : await belongsTo(call, instance, frames)) return frame;
  }
  return stack[0];
}

/** One guard fixes all the late writes of an effect or of a handler. Code of the same text elsewhere needs its own. */
export function guardOf(
  { owner, turn }: Pick<Work, 'owner' | 'turn'>,
  hook: Frame | null | undefined,
): string | undefined {
  const { typeId } = owner.instance.path;
  if (turn === owner && owner.kind === 'effect')
    return `${hook?.source.path ?? typeId} ${owner.effect?.site.code.text}`;
  const code = owner.kind === 'lifecycle' ? 'lifecycles' : turn.source;
  return code ? `${typeId} ${code}` : undefined;
}
