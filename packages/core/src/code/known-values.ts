// What the expressions of a component were worth in one run, as far as its props, contexts and dependencies tell.

import type { Frame } from '../source/frames';
import { valueAlong } from '../values/look';
import { contextIndexOf } from './contexts';
import { guardsOf } from './guards';
import { originOf } from './origins';
import { codeOf, type Node } from './syntax';
import { fullChainOf, isPartOf, literalOf, valueOf as expressionOf } from './values';

/** The values that some code had to work with. */
export interface Given {
  props: unknown;
  deps: readonly unknown[] | undefined;
  contexts: unknown[];
}

/** What an expression was worth in one run, where that can be told. */
export type ValueOf = (node: Node) => Promise<{ value: unknown } | undefined>;

/** A field behind a getter cannot be read, so only a value that is there counts. */
function along(holder: unknown, path: string[]): { value: unknown } | undefined {
  const value = valueAlong(holder, path);
  return value !== undefined || path.length === 0 ? { value } : undefined;
}

/** Reads values from the dependencies, the props and the contexts that a run had. `frames` are those of its hook. */
export function knownValues({ props, deps, contexts }: Given, depNodes: (Node | null)[], frames: Frame[]): ValueOf {
  return async (node) => {
    const literal = literalOf(node);
    if (literal !== undefined) return { value: literal };
    const { root, path } = fullChainOf(node);
    if (root.type === 'ThisExpression')
      return path[0] === 'props'
        ? along(props, path.slice(1))
        : path[0] === 'context'
          ? along(contexts[0], path.slice(1))
          : undefined;
    for (const [index, dep] of depNodes.entries())
      if (dep && deps && isPartOf(node, dep)) return along(deps[index], path.slice(fullChainOf(dep).path.length));
    const origin = await originOf(node, [], frames);
    if (origin?.kind === 'props') return along(props, origin.path);
    const index = origin ? contextIndexOf(origin, contexts) : -1;
    return origin && index >= 0 ? along(contexts[index], origin.path) : undefined;
  };
}

/** Whether a test held in the run. Undefined where that cannot be told. */
async function truthOf(expression: Node, valueOf: ValueOf): Promise<boolean | undefined> {
  const node = expressionOf(expression);
  if (node.type === 'UnaryExpression' && node.operator === '!') {
    const inner = await truthOf(node.argument, valueOf);
    return inner === undefined ? undefined : !inner;
  }
  if (node.type === 'LogicalExpression' && node.operator !== '??') {
    const decisive = node.operator === '||';
    const sides = [await truthOf(node.left, valueOf), await truthOf(node.right, valueOf)];
    return sides.includes(decisive) ? decisive : sides.includes(undefined) ? undefined : !decisive;
  }
  if (node.type === 'BinaryExpression' && /^[=!]==?$/.test(node.operator)) {
    const isNothing = /^(null|undefined)$/.test(codeOf(node.right));
    const [left, right] = [await valueOf(node.left), isNothing ? { value: null } : await valueOf(node.right)];
    return left && right && ((left.value ?? null) === right.value) === node.operator.startsWith('=');
  }
  const known = await valueOf(expression);
  return known && Boolean(known.value);
}

/** Whether the run is known to have reached a node, once it had entered the function around it. */
export async function wasReached(node: Node, valueOf: ValueOf): Promise<boolean> {
  for (const { test, holds } of guardsOf(node))
    if (holds === undefined || (await truthOf(test, valueOf)) !== holds) return false;
  return true;
}
