import type { Frame } from '../../../source/frames';
import { alwaysRuns, chainOf, mayLeave } from '../../../source/reads';
import { ancestorsOf, bare, codeOf, isFunction, type Node } from '../../../source/syntax';
import { originOf } from '../../../source/value-origins';
import { valueAlong } from '../../../values/look';
import { contextIndexOf } from '../../contexts';
import type { Given } from './subscribers';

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
    if (node.type === 'StringLiteral' || node.type === 'NumericLiteral' || node.type === 'BooleanLiteral') return node;
    const { root, path } = chainOf(node);
    if (root.type === 'ThisExpression')
      return path[0] === 'props'
        ? along(props, path.slice(1))
        : path[0] === 'context'
          ? along(contexts[0], path.slice(1))
          : undefined;
    for (const [index, dep] of depNodes.entries()) {
      const start = dep && chainOf(dep);
      const isStart =
        start && codeOf(start.root) === codeOf(root) && start.path.every((key, step) => key === path[step]);
      if (isStart && deps) return along(deps[index], path.slice(start.path.length));
    }
    const origin = await originOf(node, [], frames);
    if (origin?.kind === 'props') return along(props, origin.path);
    const index = origin ? contextIndexOf(origin, contexts) : -1;
    return origin && index >= 0 ? along(contexts[index], origin.path) : undefined;
  };
}

/** Whether a test held in the run. Undefined where that cannot be told. */
async function truthOf(expression: Node, valueOf: ValueOf): Promise<boolean | undefined> {
  const node = bare(expression);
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
  const known = await valueOf(node);
  return known && Boolean(known.value);
}

async function entered(parent: Node, child: Node, valueOf: ValueOf): Promise<boolean> {
  if (alwaysRuns(parent, child)) return true;
  if (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression')
    return (await truthOf(parent.test, valueOf)) === (parent.consequent === child);
  if (parent.type === 'LogicalExpression')
    return parent.operator === '&&' && (await truthOf(parent.left, valueOf)) === true;
  if (parent.type !== 'BlockStatement') return false;
  for (const exit of parent.body
    .slice(
      0,
      parent.body.findIndex((statement) => statement === child),
    )
    .filter(mayLeave)) {
    if (exit.type !== 'IfStatement' || exit.alternate || (await truthOf(exit.test, valueOf)) !== false) return false;
  }
  return true;
}

/** Whether the run is known to have reached a node, once it had entered the function around it. */
export async function wasReached(node: Node, valueOf: ValueOf): Promise<boolean> {
  let child = node;
  for (const parent of ancestorsOf(node)) {
    if (isFunction(parent)) break;
    if (!(await entered(parent, child, valueOf))) return false;
    child = parent;
  }
  return true;
}
