import type { Identifier } from '@babel/types';
import { remembered } from '../source/remember';
import { functionOf, isReference, isSetter, keyName } from './scopes';
import {
  ancestorsOf,
  bare,
  calleeName,
  type FunctionNode,
  isCall,
  isFunction,
  type Node,
  ownNodesOf,
  parentOf,
  walk,
} from './syntax';

/** A use of `name.a.b`, as the name and the path after it. */
export interface Read {
  identifier: Identifier;
  path: string[];
  node: Node;
}

export const isMember = (node: Node | undefined): node is Node & { object: Node; property: Node; computed: boolean } =>
  node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';

export const mayLeave = (statement: Node): boolean =>
  !isFunction(statement) &&
  [...walk(statement, (node) => !isFunction(node))].some(({ type }) => /^(Return|Throw)Statement$/.test(type));

/** Whether `child` is evaluated every time that its parent is. */
export function alwaysRuns(parent: Node, child: Node): boolean {
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
    case 'WhileStatement':
      return parent.test === child;
    case 'LogicalExpression':
      return parent.left === child;
    case 'AssignmentExpression':
      return !/^(\|\||&&|\?\?)=$/.test(parent.operator) || parent.left === child;
    case 'SwitchStatement':
      return parent.discriminant === child;
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.body !== child;
    case 'TryStatement':
      return parent.handler !== child;
    case 'OptionalCallExpression':
      return parent.callee === child;
    case 'BlockStatement':
      return !parent.body
        .slice(
          0,
          parent.body.findIndex((statement) => statement === child),
        )
        .some(mayLeave);
    default:
      return true;
  }
}

/** Whether a node is evaluated on every call of the function around it. */
export function isUnconditional(node: Node): boolean {
  let child = node;
  for (const parent of ancestorsOf(node)) {
    if (isFunction(parent)) return true;
    if (!alwaysRuns(parent, child)) return false;
    child = parent;
  }
  return true;
}

export function readOf(identifier: Identifier): Read {
  const read: Read = { identifier, path: [], node: identifier };
  for (let parent = parentOf(read.node); parent; parent = parentOf(parent)) {
    if (bare(parent) !== parent) continue;
    if (!isMember(parent) || bare(parent.object) !== read.node) break;
    const key = keyName(parent.property, parent.computed);
    const call = parentOf(parent);
    // In `items.map(…)`, what is read is `items`. In `props.onTick()`, it is the prop.
    if (key === undefined || (isCall(call) && call.callee === parent && identifier.name !== 'props')) break;
    read.path.push(key);
    read.node = parent;
  }
  return read;
}

function findReads(callback: FunctionNode, inBranches: boolean, visited = new Set<Node>()): Read[] {
  if (visited.has(callback)) return [];
  visited.add(callback);
  const nodes = inBranches ? [...walk(callback.body)] : ownNodesOf(callback).filter(isUnconditional);
  const called = nodes
    .filter(isCall)
    .flatMap((call) => functionOf(isSetter(call.callee) ? call.arguments[0] : call.callee) ?? []);
  return [
    ...nodes.filter(isReference).map(readOf),
    ...called.flatMap((inner) => findReads(inner, inBranches, visited)),
  ];
}

const allReads = remembered((callback: FunctionNode) => findReads(callback, true));
const certainReads = remembered((callback: FunctionNode) => findReads(callback, false));

/**
 * What a function reads, itself or through the local functions and updaters that it calls. Without `inBranches`, only
 * what it reads on every call.
 */
export const readsIn = (callback: FunctionNode, inBranches: boolean): readonly Read[] =>
  (inBranches ? allReads : certainReads)(callback);

/** `a.b.c` as its first node and the names after it. */
export function chainOf(expression: Node): { root: Node; path: string[] } {
  const node = bare(expression);
  const key = isMember(node) ? keyName(node.property, node.computed) : undefined;
  if (!isMember(node) || key === undefined) return { root: node, path: [] };
  const { root, path } = chainOf(node.object);
  return { root, path: [...path, key] };
}

/** What an assignment, an update or a collection's method writes to. */
export function writtenBy(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression') return node.left;
  if (node.type === 'UpdateExpression') return node.argument;
  const callee = isCall(node) && /^(add|set|push)$/.test(calleeName(node)) ? bare(node.callee) : undefined;
  return isMember(callee) ? bare(callee.object) : undefined;
}
