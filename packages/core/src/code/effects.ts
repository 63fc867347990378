// An effect as it is written: its callback, its dependencies and its cleanup.

import type { Frame } from '../source/frames';
import { remembered } from '../source/remember';
import { bindingOf, functionOf, memberNameOf, methodOf } from './scopes';
import {
  ancestorsOf,
  bare,
  type Call,
  callAt,
  calleeName,
  classAt,
  componentAround,
  functionAround,
  type FunctionNode,
  isCall,
  isFunction,
  isHookCall,
  type Node,
  ownNodesOf,
} from './syntax';
import { callsIn, isDropped, isReturned, valueOf } from './values';

export interface WrittenEffect {
  call: Call;
  callback: FunctionNode;
  /** The component or the custom hook that has the effect. */
  scope: Node | undefined;
}

const REACTS_HOOKS = {
  effect: /^use(Layout|Insertion)?Effect$/,
  store: /^useSyncExternalStore$/,
  state: /^use(State|Reducer)$/,
  memo: /^useMemo$/,
  callback: /^useCallback$/,
  ref: /^useRef$/,
  stable: /^use(EffectEvent|Id)$/,
  deferring: /^use(Transition|DeferredValue)$/,
};

/** Which of React's hooks a call is. `custom` is any other, and also `use` and `useContext`, whose result comes from elsewhere too. */
export function hookKindOf(node: Node | undefined): keyof typeof REACTS_HOOKS | 'custom' | undefined {
  if (!isCall(node) || !(isHookCall(node) || calleeName(node) === 'use')) return undefined;
  const kinds = ['effect', 'store', 'state', 'memo', 'callback', 'ref', 'stable', 'deferring'] as const;
  return kinds.find((kind) => REACTS_HOOKS[kind].test(calleeName(node))) ?? 'custom';
}

function parameterIndexOf(argument: Node | undefined, call: Call): number | undefined {
  const node = argument && valueOf(argument);
  const binding = node?.type === 'Identifier' ? bindingOf(node) : undefined;
  const isOwn = binding?.kind === 'parameter' && binding.of === functionAround(call) && binding.path.length === 0;
  return isOwn ? binding.index : undefined;
}

/** As in `const useMount = (effect) => useEffect(effect, [])`. */
function onlyPassesEffectOn(call: Call): boolean {
  const [callback, list] = call.arguments;
  const keepsList = !list || listIn(call)?.length === 0 || parameterIndexOf(list, call) === 1;
  return parameterIndexOf(callback, call) === 0 && keepsList;
}

/** The frames of an effect's hook, from the call that has the effect's code. That may be the caller of the app's own wrapper. */
export async function pastWrappers(stack: Frame[]): Promise<Frame[]> {
  const [at, caller] = stack;
  const call = at && caller && !at.library && !caller.library ? await callAt(at) : undefined;
  return call && onlyPassesEffectOn(call) ? pastWrappers(stack.slice(1)) : stack;
}

/** Undefined for a library's effect, and where the source does not show the callback. */
export async function effectAt(at: Frame | undefined): Promise<WrittenEffect | undefined> {
  const call = at?.library ? undefined : await callAt(at);
  const callback = functionOf(call?.arguments[0]);
  return call && callback && { call, callback, scope: componentAround(callback) };
}

/** The dependencies of a hook's call, where its array is written out. */
export function listIn(call: Call): (Node | null)[] | undefined {
  if (hookKindOf(call) === 'store') return call.arguments.slice(0, 1);
  const list = call.arguments[1] && valueOf(call.arguments[1]);
  const isPlain = list?.type === 'ArrayExpression' && !list.elements.some((node) => node?.type === 'SpreadElement');
  return isPlain ? list.elements : undefined;
}

export async function dependenciesAt(at: Frame | undefined): Promise<(Node | null)[]> {
  const call = at?.library ? undefined : await callAt(at);
  return (call && listIn(call)) ?? [];
}

/** A custom hook that is called only for what it does takes its function as an effect, whatever the hook is called. */
const takesEffect = (call: Call): boolean =>
  ['effect', 'store'].includes(hookKindOf(call) ?? '') || (hookKindOf(call) === 'custom' && isDropped(call));

const effectCallbacksIn = remembered((component: FunctionNode): FunctionNode[] =>
  ownNodesOf(component)
    .filter(isCall)
    .filter(takesEffect)
    .flatMap((call) => functionOf(call.arguments[0]) ?? []),
);

export function isEffectCallback(code: Node | undefined): boolean {
  const component = code && functionAround(code);
  return !!component && effectCallbacksIn(component).some((callback) => callback === code);
}

/** What a function returns, in each of its branches. */
export function resultsOf(code: FunctionNode): Node[] {
  const branchesOf = (node: Node): Node[] =>
    node.type === 'ConditionalExpression' ? [node.consequent, node.alternate].map(bare).flatMap(branchesOf) : [node];
  const own = code.body.type === 'BlockStatement' ? ownNodesOf(code).filter(isReturned) : [code.body];
  return own.map(bare).flatMap(branchesOf);
}

export const cleanupsOf = remembered((effect: FunctionNode): FunctionNode[] =>
  resultsOf(effect).flatMap((result) => functionOf(result) ?? []),
);

export function isCleanup(code: Node | undefined): boolean {
  if (memberNameOf(code) === 'componentWillUnmount') return true;
  const effect = isFunction(code) ? functionAround(code) : undefined;
  return !!effect && isEffectCallback(effect) && cleanupsOf(effect).some((cleanup) => cleanup === code);
}

export const isInCleanup = (node: Node): boolean => [...ancestorsOf(node)].some(isCleanup);

/** An async function inside the effect returns a function, which React never gets. */
export const returnsCleanupTooLate = (effect: FunctionNode): boolean =>
  callsIn(effect)
    .flatMap((call) => [call.callee, ...call.arguments].flatMap((node) => functionOf(node) ?? []))
    .some((inner) => cleanupsOf(inner).length > 0);

export interface WrittenClass {
  scope: Node;
  /** The frame of the class's construction. */
  at: Frame;
  didMount: FunctionNode | undefined;
  /** A lifecycle does something when the props change. */
  handlesUpdates: boolean;
}

const UPDATES = ['componentDidUpdate', 'componentWillReceiveProps', 'UNSAFE_componentWillReceiveProps'];

export const isUpdateLifecycle = (node: Node): boolean => UPDATES.includes(memberNameOf(node) ?? '');

/** For the stack of a class's construction. Undefined for a library's class. */
export async function classComponentAt(stack: Frame[]): Promise<WrittenClass | undefined> {
  const [scope, at] = [await classAt(stack), stack.at(-1)];
  if (!scope || !at || at.library) return undefined;
  const handlesUpdates = UPDATES.flatMap((name) => methodOf(scope, name) ?? []).some(
    (code) => callsIn(code).length > 0,
  );
  return { scope, at, didMount: methodOf(scope, 'componentDidMount'), handlesUpdates };
}

/** A frame for a node that no stack shows, in the file of another frame. */
export function frameOf(node: Node, inFile: Frame, name: string): Frame {
  const { line = 1, column = 0 } = node.loc?.start ?? {};
  return { ...inFile, name, line, column: column + 1 };
}
