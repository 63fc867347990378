// Whose a callback is, and what it does when it is called.

import type { Frame } from '../source/frames';
import { chainOf } from './reads';
import { type Binding, bindingOf, codeBehind, isOutside, isSetter } from './scopes';
import {
  ancestorsOf,
  bare,
  type Call,
  callAt,
  calleeName,
  componentAround,
  functionAround,
  type FunctionNode,
  isCall,
  isHookCall,
  isInside,
  type Node,
  ownNodesOf,
  parentOf,
  walk,
} from './syntax';
import { callsIn, isSame, receiverOf, valueOf } from './values';

type Parameter = Extract<Binding, { kind: 'parameter' }>;

export const isInComponent = (node: Node): boolean =>
  !!componentAround(node) || [...ancestorsOf(node)].some(isHookCall);

function parameterOf(node: Node): Parameter | undefined {
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  const maker = binding?.kind === 'parameter' ? parentOf(binding.of) : undefined;
  // Nobody hands a promise its `resolve`.
  return binding?.kind === 'parameter' && !(isCall(maker) && calleeName(maker) === 'Promise') ? binding : undefined;
}

/** The parameters that a callback is or calls. `isMethod`: it calls a method of one, which may be plain data. */
function calledParameters(callback: Node, visited = new Set<Node>()): { parameter: Parameter; isMethod: boolean }[] {
  const code = codeBehind(bare(callback));
  if (!code) {
    const { root, path } = chainOf(callback);
    const parameter = parameterOf(root);
    return parameter ? [{ parameter, isMethod: path.some((key) => !/^(call|apply|current)$/.test(key)) }] : [];
  }
  if (visited.has(code)) return [];
  visited.add(code);
  return callsIn(code.body)
    .flatMap((call) =>
      calledParameters(calleeName(call) === 'bind' ? (receiverOf(call) ?? call) : call.callee, visited),
    )
    .filter(({ parameter }) => parameter.of !== code && !isInside(parameter.of, code));
}

const holdsFunction = (given: Node): boolean =>
  [...walk(given)].some((node) => node.type === 'ThisExpression' || !!codeBehind(node) || isSetter(node));

/** Whether a helper's callback is or calls a function that a component handed it, through any number of helpers. */
export async function isHandedIn(stack: Frame[], position = 0, isMethod = false): Promise<boolean> {
  const [call, caller] = [await callAt(stack[0]), await callAt(stack[1])];
  const given = call?.arguments[position];
  if (!call || !given) return false;
  if (isInComponent(call)) return isMethod ? holdsFunction(given) : !isOutside(chainOf(given).root);
  for (const called of calledParameters(given)) {
    const { of, index } = called.parameter;
    // A debounce was given its function earlier.
    const isStored = of !== functionAround(call);
    if (
      isStored
        ? !called.isMethod && caller && isInComponent(caller)
        : await isHandedIn(stack.slice(1), index, isMethod || called.isMethod)
    )
      return true;
  }
  return false;
}

/** `await sleep(500)` in a component is the component's own wait. A promise that it hands on stands for a request. */
export async function isOwnWait(call: Call, stack: Frame[]): Promise<boolean> {
  const [, delay] = call.arguments;
  const helper = delay && parameterOf(delay)?.of;
  for (const frame of helper ? stack : []) {
    const node = await callAt(frame);
    if (node && !isInside(node, helper))
      return isInComponent(node) && /^(Await|Member)Expression$/.test(parentOf(node)?.type ?? '');
  }
  return false;
}

const callsTo = (name: string, calls: readonly Call[]): Call[] => calls.filter((call) => calleeName(call) === name);

/** The functions that a call is given. */
export const callbacksGivenTo = (call: Call | undefined): FunctionNode[] =>
  call?.arguments.flatMap((given) => codeBehind(given) ?? []) ?? [];

/** A helper adds a listener, and one of the listeners that it adds removes that again. */
export function removesItself(call: Call): boolean {
  const helper = isInComponent(call) ? undefined : functionAround(call);
  const isOfSameListener = (removal: Call): boolean =>
    [0, 1].every((at) => isSame(removal.arguments[at], call.arguments[at]));
  return callsTo('addEventListener', helper ? ownNodesOf(helper).filter(isCall) : [])
    .flatMap(callbacksGivenTo)
    .some((handler) => callsTo('removeEventListener', callsIn(handler)).some(isOfSameListener));
}

/** The listener takes the element that it is on off the page, as that of a file input which was made for one choice. */
export function removesItsElement(call: Call): boolean {
  const [element, calls] = [receiverOf(call), callbacksGivenTo(call).flatMap(callsIn)];
  const removed = [
    ...callsTo('removeChild', calls).map((one) => one.arguments[0]),
    ...callsTo('remove', calls).map(receiverOf),
  ];
  return !!element && removed.some((node) => isSame(node, element));
}

function isImport(expression: Node): boolean {
  const node = valueOf(expression);
  return node.type === 'ImportExpression' || (isCall(node) && node.callee.type === 'Import');
}

/** All that the code around a node has waited for is `import()`, which cannot be aborted and has no order to get wrong. */
export function onlyLoadsCode(node: Node): boolean {
  const code = functionAround(node);
  const then = code && parentOf(code);
  const chained = isCall(then) && calleeName(then) === 'then' ? receiverOf(then) : undefined;
  const awaited = (code ? ownNodesOf(code) : []).flatMap((one) => (one.type === 'AwaitExpression' ? one.argument : []));
  const waits = chained ? [chained, ...awaited] : awaited;
  const startOf = (wait: Node): Node => {
    const before = isCall(wait) && !isImport(wait) ? receiverOf(wait) : undefined;
    return before ? startOf(before) : wait;
  };
  return waits.length > 0 && waits.map(startOf).every(isImport);
}

/** The calls of `then` in a component that are given this very function. */
export const thensGiven = (component: Node, given: Node): Call[] =>
  callsTo('then', callsIn(component)).filter((call) => call.arguments.some((argument) => isSame(argument, given)));
