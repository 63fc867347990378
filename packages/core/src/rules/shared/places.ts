// From what is running to where it is written.

import {
  type Call,
  callAt,
  componentAround,
  isInside,
  nameOf,
  type Node,
  nodeAt,
  pastWrappers,
  variablesOfState,
} from '../../code';
import type { Effect, Instance, Owner, State } from '../../ownership/model';
import type { Frame, Frames } from '../../source/frames';
import type { Place } from '../draft';

export const framesOf = async ({ site }: Effect, frames: Frames): Promise<Frame[]> =>
  site.built ? frames.ofHook(site.built) : pastWrappers(await frames.ofHook(site.stack));

/** The place of an effect's own call. A class has none. */
export async function placeOf(effect: Effect, frames: Frames): Promise<Place> {
  const stack = effect.site.built ? [] : await framesOf(effect, frames);
  return { at: stack[0], stack, library: stack[0]?.library };
}

export const firstOfApp = (stack: Frame[]): Frame | undefined => stack.find(({ library }) => !library);

/** Where the app calls the hook of an owner's effect. Null for a class, a handler and the like. */
export async function hookOf({ effect }: Owner, frames: Frames): Promise<Frame | null> {
  const { stack = [] } = effect ? await placeOf(effect, frames) : {};
  return firstOfApp(stack) ?? stack[0] ?? null;
}

export interface WrittenState extends ReturnType<typeof variablesOfState> {
  /** The frames of its hook, the app's call among them, and that call's frame. */
  stack: Frame[];
  call: Call | undefined;
  at: Frame | undefined;
}

export async function writtenState(state: Pick<State, 'stack'>, frames: Frames): Promise<WrittenState> {
  const stack = state.stack ? await frames.ofHook(state.stack) : [];
  const at = firstOfApp(stack);
  const call = await callAt(at);
  return { stack, at, call, ...variablesOfState(call) };
}

/** Whether a node is written in the instance's own component, or in a hook that it has used. */
export async function belongsTo(node: Node, { effects, states, path }: Instance, frames: Frames): Promise<boolean> {
  const component = componentAround(node);
  if (!component || nameOf(component) === path.name) return !!component;
  const stacks = [
    ...states.map(({ stack }) => stack),
    ...effects.map((effect) => effect?.site.built ?? effect?.site.stack),
  ];
  for (const stack of stacks) {
    for (const frame of stack ? await frames.ofHook(stack) : []) {
      const hook = frame.library ? undefined : await nodeAt(frame);
      if (hook && (hook === component || isInside(hook, component))) return true;
    }
  }
  return false;
}
