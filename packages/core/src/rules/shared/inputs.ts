// Names for what a component works with. A finding stores them, so that a recheck can wait for the same change.

import { hookKindOf, type Origin, variablesOfState } from '../../code';
import type { State } from '../../ownership/model';
import type { Frames } from '../../source/frames';
import { writtenState } from './places';

/** A context, or a state inside a custom hook. */
export const FROM_HOOK = 'hook';

export const propInput = (key: string): string => `prop ${key}`;

export function inputOf(origin: Origin): string[] {
  if (origin.kind !== 'call') return origin.kind === 'props' && origin.path[0] ? [propInput(origin.path[0])] : [];
  const { value } = hookKindOf(origin.call) === 'state' ? variablesOfState(origin.call) : {};
  return [value ? `state ${value.name}` : FROM_HOOK];
}

export async function inputsOfState(state: State, frames: Frames): Promise<string[]> {
  const { stack, value, setter } = await writtenState(state, frames);
  const isPlain = stack.length === 1 && setter;
  return [...(value ? [`state ${value.name}`] : []), ...(isPlain ? [] : [FROM_HOOK])];
}
