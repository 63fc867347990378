// Where code keeps a timer's id, a socket or the like, and which code can release it from there.

import { cleanupsOf, isEffectCallback, resultsOf } from './effects';
import { guardsOf } from './guards';
import { chainOf } from './reads';
import { nodesRunBy } from './run-by';
import { bindingOf, codeBehind, isOutside, methodOf } from './scopes';
import {
  ancestorsOf,
  bare,
  type Call,
  calleeName,
  codeOf,
  componentAround,
  functionAround,
  type FunctionNode,
  isCall,
  isFunction,
  isInside,
  nameOf,
  type Node,
  parentOf,
  programOf,
  walk,
} from './syntax';
import { assignmentsIn, callsIn, holderOf, isDropped, isSame, partsOf, receiverOf } from './values';

function holdersOf(value: Node): Node[] {
  const [parent, holder] = [parentOf(value), holderOf(value)];
  if (parent && bare(parent) !== parent) return holdersOf(parent);
  return parent && holder && !/Pattern$/.test(holder.type) ? [holder, ...holdersOf(parent)] : [];
}

/** The variables and fields that hold a value: those that it is put in, and those that it is copied to. */
export function keepersOf(value: Node): Node[] {
  const direct = isCall(bare(value)) ? holdersOf(value) : [value];
  const copies = assignmentsIn(functionAround(value) ?? value).filter((one) =>
    direct.some((holder) => isSame(one.value, holder)),
  );
  return [...direct, ...copies.map(({ target }) => target)];
}

/** Whether the variable behind a name or a field is in scope at the top level of a function. */
export function isVisibleIn(name: Node, code: Node): boolean {
  const { root } = chainOf(name);
  const binding = root.type === 'Identifier' ? bindingOf(root) : undefined;
  const home = binding && functionAround(binding.kind === 'function' ? binding.node : binding.id);
  return !home || home === code || isInside(code, home);
}

/** It is a variable of the module, or a field of one, so all components have the same. */
export const isShared = (name: Node): boolean => isOutside(chainOf(name).root);

/** A plain variable in a component's body. Each render has its own, so a cleanup may see another. */
export function isPerRender(name: Node): boolean {
  const binding = name.type === 'Identifier' ? bindingOf(name) : undefined;
  const isVariable = binding?.kind === 'variable' && !binding.constant;
  return isVariable && functionAround(binding.id) === componentAround(name);
}

function cleanupsIn(component: Node): FunctionNode[] {
  const effects = [...walk(component)].filter(isFunction).filter(isEffectCallback);
  return [...effects.flatMap(cleanupsOf), ...[methodOf(component, 'componentWillUnmount') ?? []].flat()];
}

/** All that the cleanups of the component around a node evaluate, also through the component's functions. */
function runByCleanups(node: Node): Node[] {
  const component = componentAround(node);
  return component ? cleanupsIn(component).flatMap((cleanup) => nodesRunBy(cleanup, component)) : [];
}

const releases = (call: Call, method: string, keepers: Node[]): boolean =>
  calleeName(call) === method &&
  [receiverOf(call), call.arguments[0]].some((handle) => keepers.some((keeper) => isSame(handle, keeper)));

export interface WrittenRelease {
  call: Call;
  keeper: Node;
  /** A condition around the call that tests something other than the keeper. */
  condition: Node | undefined;
}

/** The call with which a cleanup already releases what one of the keepers holds. */
export function releaseInCleanup(method: string, keepers: Node[]): WrittenRelease | undefined {
  for (const keeper of keepers) {
    const call = runByCleanups(keeper)
      .filter(isCall)
      .find((one) => releases(one, method, [keeper]));
    const testsOther = (test: Node): boolean => !partsOf(test).some((part) => isSame(part, keeper));
    if (call) return { call, keeper, condition: guardsOf(call).find(({ test }) => testsOther(test))?.test };
  }
  return undefined;
}

export const isResetByCleanup = (keeper: Node): boolean =>
  runByCleanups(keeper).some((node) => node.type === 'AssignmentExpression' && isSame(node.left, keeper));

/** A function as a message names it: by its name, by the property that it is set as, or by the call that is given it. */
export function describeFunction(code: FunctionNode): string {
  const parent = parentOf(code);
  const given = isCall(parent) && parent.callee !== code ? parent : undefined;
  const holder = 'key' in code ? code.key : parent && 'key' in parent ? parent.key : holderOf(code);
  const kept = given && calleeName(given) === 'useCallback' ? holderOf(given) : holder;
  const name = kept ? codeOf(kept) : nameOf(code);
  if (name) return `\`${name}\``;
  const [event] = given?.arguments ?? [];
  if (event?.type === 'StringLiteral') return `the "${event.value}" handler`;
  return given ? `the \`${calleeName(given)}\` callback` : `the function on line ${code.loc?.start.line}`;
}

/** What a helper outside the component offers for ending what it has started. */
export interface Helper {
  /** The component's call of the helper. */
  call: Call;
  isResultDropped: boolean;
  returns: 'function' | 'handle' | undefined;
  /** Another function of the helper's file that releases the same keeper. */
  stop: FunctionNode | undefined;
}

/** `inner` is the call in the helper that the component's `call` led to. */
export function helperOf(call: Call, inner: Call, value: Node | undefined, method: string): Helper {
  const [code, keepers] = [functionAround(inner), value ? keepersOf(value) : []];
  const results = code ? resultsOf(code) : [];
  const isHandle = (result: Node): boolean => result === value || keepers.some((keeper) => isSame(keeper, result));
  const ending = callsIn(programOf(inner)).find(
    (one) => releases(one, method, keepers) && ![...ancestorsOf(one)].some((around) => around === code),
  );
  return {
    call,
    isResultDropped: isDropped(call),
    returns: results.some(codeBehind) ? 'function' : results.some(isHandle) ? 'handle' : undefined,
    stop: ending && !componentAround(ending) ? functionAround(ending) : undefined,
  };
}
