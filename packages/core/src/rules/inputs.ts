// Names for what a component works with. A finding stores them, so that a recheck can wait for the same change.

import type { State } from '../ownership/model';
import type { Frames } from '../source/frames';
import { calleeName, parentOf } from '../source/syntax';
import { namesOfState, type Origin } from '../source/value-origins';

/** A context, or a state inside a custom hook. */
export const FROM_HOOK = 'hook';

export const propInput = (key: string): string => `prop ${key}`;

export function inputOf(origin: Origin): string[] {
  if (origin.kind !== 'call') return origin.kind === 'props' && origin.path[0] ? [propInput(origin.path[0])] : [];
  const holder = /^use(State|Reducer)$/.test(calleeName(origin.call)) ? parentOf(origin.call) : undefined;
  const [value] = holder?.type === 'VariableDeclarator' && holder.id.type === 'ArrayPattern' ? holder.id.elements : [];
  return [value?.type === 'Identifier' ? `state ${value.name}` : FROM_HOOK];
}

export async function inputsOfState({ stack }: State, frames: Frames): Promise<string[]> {
  const stateFrames = stack ? await frames.ofHook(stack) : [];
  const { value, setter } = await namesOfState(stateFrames);
  const isPlain = stateFrames.length === 1 && setter;
  return [...(value ? [`state ${value}`] : []), ...(isPlain ? [] : [FROM_HOOK])];
}
