// The questions about a resource that only the source can answer. None goes by a name of the app's.

import type { Instance } from '../../ownership/model';
import type { Frame, Frames } from '../../source/frames';
import { chainOf, isUnconditional, mayLeave, writtenBy } from '../../source/reads';
import { remembered } from '../../source/remember';
import { type Binding, bindingOf, codeBehind, functionOf, isOutside, isReference, isSetter } from '../../source/scopes';
import {
  ancestorsOf,
  bare,
  type Call,
  callAt,
  calleeName,
  codeOf,
  componentAround,
  functionAround,
  type FunctionNode,
  isCall,
  isHookCall,
  isInside,
  nameOf,
  type Node,
  nodeAt,
  ownNodesOf,
  parentOf,
  walk,
} from '../../source/syntax';
import { isInCleanup, receiverOf } from '../endings';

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
  return [...walk(code.body)]
    .filter(isCall)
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

const setByCleanups = remembered((scope: Node): string[] =>
  [...walk(scope)].flatMap((node) =>
    node.type === 'AssignmentExpression' && isInCleanup(node) ? codeOf(node.left) : [],
  ),
);

/** It first tests a flag that a cleanup sets. */
export function isGuardedByFlag(callback: FunctionNode): boolean {
  const [first, ...rest] = callback.body.type === 'BlockStatement' ? callback.body.body : [callback.body];
  const check = first?.type === 'ExpressionStatement' ? first.expression : first;
  const coversAll = rest.length === 0 || (check !== undefined && mayLeave(check));
  const test =
    check?.type === 'IfStatement' ? check.test : check?.type === 'LogicalExpression' ? check.left : undefined;
  const scope = componentAround(callback);
  if (!test || !coversAll || !scope) return false;
  const flags = setByCleanups(scope);
  // The test may be a function of the component's, such as `isCurrent()`.
  const helpers = [...walk(test)].filter(isCall).flatMap(({ callee }) => functionOf(callee) ?? []);
  return [test, ...helpers].some((code) => [...walk(code)].some((node) => flags.includes(codeOf(node))));
}

/** It only calls methods through `ref.current?.`, and React empties a ref on unmount. */
export function isGuardedByRef(callback: FunctionNode): boolean {
  const calls = [...walk(callback.body)].filter(isCall);
  return calls.length > 0 && calls.every(({ callee }) => /\.current\?\.\w/.test(codeOf(callee, Infinity)));
}

/** A helper adds a listener, and one of the listeners that it adds removes that again. */
export function removesItself(call: Call): boolean {
  const helper = isInComponent(call) ? undefined : functionAround(call);
  const callsTo = (name: string, nodes: Iterable<Node>): Call[] =>
    [...nodes].filter(isCall).filter((one) => calleeName(one) === name);
  const listenerOf = (one: Call): string =>
    one.arguments
      .slice(0, 2)
      .map((given) => codeOf(given))
      .join();
  return callsTo('addEventListener', helper ? ownNodesOf(helper) : [])
    .flatMap((added) => codeBehind(added.arguments[1]) ?? [])
    .some((handler) => callsTo('removeEventListener', walk(handler)).map(listenerOf).includes(listenerOf(call)));
}

/** The listener takes the element that it is on off the page, as that of a file input which was made for one choice. */
export function removesItsElement(call: Call): boolean {
  const [element, handler] = [receiverOf(call), codeBehind(call.arguments[1])];
  const removedBy = (one: Call): Node | undefined =>
    calleeName(one) === 'removeChild' ? one.arguments[0] : calleeName(one) === 'remove' ? receiverOf(one) : undefined;
  const removed = [...(handler ? walk(handler) : [])].filter(isCall).flatMap((one) => removedBy(one) ?? []);
  return !!element && removed.some((node) => codeOf(node) === codeOf(element));
}

/** What the function around a call writes to, of all that is declared outside `scope`. */
function writesOutside(call: Call, scope: Node | undefined): Node[] {
  const code = functionAround(call);
  return (code ? ownNodesOf(code) : []).flatMap((node) => {
    const target = writtenBy(node);
    const root = target && chainOf(target).root;
    const declared = root?.type === 'Identifier' ? bindingOf(root)?.id : root;
    return target && !(declared && isInside(declared, scope)) ? target : [];
  });
}

/** It starts only if something outside the component allows it, and the same function writes that. */
export function startsOnce(call: Call): boolean {
  const code = functionAround(call);
  if (!code || isUnconditional(call)) return false;
  const tests = ownNodesOf(code).flatMap((node) =>
    node.type === 'IfStatement'
      ? node.test
      : 'operator' in node && /^(\?\?|\|\||&&)=?$/.test(node.operator) && 'left' in node
        ? node.left
        : [],
  );
  const tested = tests.flatMap((test) => [...walk(test)].map((part) => codeOf(part)));
  return writesOutside(call, componentAround(call)).some((target) => tested.includes(codeOf(target)));
}

/** What lets it start only once is looked up by a value of the component's, so there is one for each value. */
export function isOncePerValue(call: Call): boolean {
  const code = functionAround(call);
  const lookUps = (code ? ownNodesOf(code) : []).filter(isCall).filter((one) => calleeName(one) === 'has');
  return lookUps.some(
    ({ arguments: [key] }) => key && [...walk(key)].some((node) => isReference(node) && !isOutside(node)),
  );
}

/** Whether other code could get hold of what a call started, in order to release it later. */
export const keepsHandle = (call: Call): boolean =>
  isCall(parentOf(call)) || writesOutside(call, functionAround(call)).length > 0;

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
