import type { SourceFile } from '../source/files';
import type { Frame } from '../source/frames';
import { isMember } from './reads';
import { remembered } from '../source/remember';
import { codeBehind, isSetter } from './scopes';
import {
  bare,
  type Call,
  callAt,
  calleeName,
  componentAround,
  functionAround,
  type FunctionNode,
  isCall,
  nameOf,
  type Node,
  nodeAt,
} from './syntax';
import { callsIn, valueOf } from './values';

/** A call that gives a function to something that may call it later. */
export interface Handover {
  call: Call;
  handler: Node;
  /** The frame of the handler. */
  frame: Frame;
}

// These call their function at once, or once, or are resources that the probes follow.
const NO_REGISTRY =
  /^(then|catch|finally|forEach|map|flatMap|filter|find\w*|some|every|reduce|sort|bind|call|apply|set(Timeout|Interval|Immediate|State)|request\w+|queueMicrotask|nextTick|addEventListener|debounce|throttle|startTransition|flushSync|batch|once|use[A-Z]\w*)$/;

/** Whether an argument is this function: itself, its name, its `bind`, or an object of callbacks that has it. */
function standsFor(argument: Node, code: FunctionNode): boolean {
  const node = valueOf(argument);
  if (codeBehind(node) === code) return true;
  if (isCall(node)) return calleeName(node) === 'bind' && isMember(node.callee) && standsFor(node.callee.object, code);
  if (node.type === 'ObjectExpression')
    return node.properties.some(
      (entry) => entry === code || (entry.type === 'ObjectProperty' && standsFor(entry.value, code)),
    );

  return false;
}

const mayRegister = (call: Call): boolean =>
  call.type !== 'NewExpression' && !NO_REGISTRY.test(calleeName(call)) && !isSetter(call.callee);

const possibleRegistrationsIn = remembered((component: Node): readonly Call[] =>
  callsIn(component).filter(mayRegister),
);

/** The calls in a component that hand something over. */
export const registrationsIn = (component: Node, isGiven: (argument: Node) => boolean): Call[] =>
  possibleRegistrationsIn(component).filter((call) => call.arguments.some(isGiven));

const registrationsOf = remembered((handler: FunctionNode): readonly Call[] => {
  const component = componentAround(handler);
  return component ? registrationsIn(component, (argument) => standsFor(argument, handler)) : [];
});

/**
 * For a stack: the function on it that a component handed to something else, which is what has called it. With
 * `within`, no other file is read.
 */
export async function handoverOn(stack: Frame[], within?: SourceFile): Promise<Handover | undefined> {
  // With nothing below it, the platform or a promise called it.
  for (const frame of stack.slice(0, -1)) {
    const { path } = frame.source;
    const node = frame.library || (within && within.path !== path) ? undefined : await nodeAt(frame);
    const handler = node && functionAround(node);
    if (!handler || registrationsOf(handler).length === 0) continue;
    const onStack = await Promise.all(stack.filter(({ source }) => source.path === path).map(callAt));
    const call = registrationsOf(handler).find((one) => !onStack.includes(one));
    if (call) return { call, handler, frame };
  }
  return undefined;
}

/** A frame for a call that no stack shows, in the file of another frame. */
export function frameOfCall(call: Call, { source, library }: Frame): Frame {
  const callee = bare(call.callee);
  const { line = 1, column = 0 } = (isMember(callee) ? callee.property : callee).loc?.start ?? {};
  return { source, library, line, column: column + 1, name: nameOf(componentAround(call)) };
}
