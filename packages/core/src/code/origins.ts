import type { Identifier } from '@babel/types';
import type { Frame } from '../source/frames';
import { keyOf } from '../source/frames';
import { bindingOf, keyName } from './scopes';
import {
  bare,
  type Call,
  callAt,
  calleeName,
  functionAround,
  isCall,
  isFunction,
  isHookCall,
  type Node,
  parentOf,
  walk,
} from './syntax';

/** Where a value in a component or a custom hook comes from. `level` counts custom hooks up from the first frame. */
export type Origin = { level: number; path: string[] } & (
  { kind: 'props' } | { kind: 'call'; call: Call } | { kind: 'written'; node: Node }
);

const MAX_STEPS = 40;

/**
 * Follows `expression`, then `path` into it, through variables, destructuring and the parameters of custom hooks.
 * `frames` are those of a hook, from its call down to the component.
 */
export async function originOf(
  expression: Node,
  path: string[],
  frames: Frame[],
  level = 0,
): Promise<Origin | undefined> {
  let next: Node | null | undefined = expression;
  for (let step = 0; next && step < MAX_STEPS; step++) {
    const node: Node = bare(next);
    const [first, ...rest] = path;
    if (isCall(node) && node.type !== 'NewExpression') return { kind: 'call', call: node, path, level };
    if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') {
      const key = keyName(node.property, node.computed);
      if (key === undefined) return undefined;
      [next, path] = [node.object, [key, ...path]];
    } else if (node.type === 'ArrayExpression' && first !== undefined) {
      [next, path] = [node.elements[Number(first)], rest];
    } else if (node.type === 'ObjectExpression' && first !== undefined) {
      const entry = node.properties.findLast(
        (one) => one.type === 'SpreadElement' || keyName(one.key, one.computed) === first,
      );
      [next, path] = [entry?.type === 'ObjectProperty' ? entry.value : undefined, rest];
    } else if (node.type === 'Identifier') {
      const binding = bindingOf(node);
      path = [...(binding?.path ?? []), ...path];
      if (binding?.kind === 'function') next = binding.node;
      else if (binding?.kind === 'variable') next = binding.constant ? binding.init : undefined;
      else if (binding?.kind === 'parameter') {
        const hookCall = await callAt(frames[level]);
        if (!hookCall || functionAround(hookCall) !== binding.of) return undefined;
        if (level === frames.length - 1) return binding.index === 0 ? { kind: 'props', path, level } : undefined;
        next = (await callAt(frames[++level]))?.arguments[binding.index];
      } else return undefined;
    } else return { kind: 'written', node, path, level };
  }
  return undefined;
}

async function pathThroughHooks(stateFrames: Frame[], depth: number, path: string[]): Promise<string[] | undefined> {
  const call = await callAt(stateFrames[depth]);
  if (!call) return undefined;
  if (depth === 0)
    return calleeName(call) === 'useSyncExternalStore' ? path : path[0] === '0' ? path.slice(1) : undefined;
  const inner = await callAt(stateFrames[depth - 1]);
  const body = inner && functionAround(inner)?.body;
  if (!body) return undefined;
  const returns = [...walk(body, (node) => !isFunction(node))].filter((node) => node.type === 'ReturnStatement');
  const result = body.type !== 'BlockStatement' ? body : returns.length === 1 ? returns[0]?.argument : undefined;
  const origin = result && (await originOf(result, path, stateFrames, depth - 1));
  return origin?.kind === 'call' && origin.call === inner
    ? pathThroughHooks(stateFrames, depth - 1, origin.path)
    : undefined;
}

/** If a value comes from the state whose hook has these frames, the path from the state to it. */
export async function pathInState(
  origin: Origin,
  frames: Frame[],
  stateFrames: Frame[],
): Promise<string[] | undefined> {
  // The same custom hook may be used twice, so the callers must be the same too.
  const callers = frames.slice(origin.level + 1).map(keyOf);
  const depth = stateFrames.length - callers.length - 1;
  if (
    origin.kind !== 'call' ||
    depth < 0 ||
    stateFrames
      .slice(depth + 1)
      .map(keyOf)
      .join() !== callers.join()
  )
    return undefined;
  return (await callAt(stateFrames[depth])) === origin.call
    ? pathThroughHooks(stateFrames, depth, origin.path)
    : undefined;
}

/** The variables for a state and its setter, in the call of its hook. */
export function variablesOfState(call: Call | undefined): { value?: Identifier; setter?: Identifier } {
  const holder = call && parentOf(call);
  if (holder?.type !== 'VariableDeclarator') return {};
  const ids = holder.id.type === 'ArrayPattern' ? holder.id.elements : [holder.id];
  const [value, setter] = ids.map((id) => (id?.type === 'Identifier' ? id : undefined));
  return { value, setter };
}

/** A helper that merges options hands on what was written in its argument. Any other value is the helper's own. */
export async function pastHelpers(origin: Origin | undefined, stack: Frame[]): Promise<Origin | undefined> {
  if (origin?.kind !== 'call' || origin.path.length === 0 || isHookCall(origin.call)) return origin;
  for (const argument of origin.call.arguments.toReversed()) {
    const inner = await originOf(argument, origin.path, stack, origin.level);
    const maker = await pastHelpers(inner, stack);
    // Where the path is not used up, nothing shows that the argument has such a field.
    const isGivenWhole = maker?.kind === 'props' || (maker?.kind === 'call' && isHookCall(maker.call));
    if (maker && maker.path.length <= (isGivenWhole ? origin.path.length : 0)) return maker;
  }
  return origin;
}

export const isSetterOrigin = (origin: Origin): boolean =>
  origin.kind === 'call' && /^use(State|Reducer)$/.test(calleeName(origin.call)) && origin.path.join() === '1';
