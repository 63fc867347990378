// Questions about the code of an effect, or of a class's componentDidMount.

import { alwaysRuns, chainOf, mayLeave } from '../code/reads';
import { bindingOf, functionOf, isReference, keyName, memberNameOf } from '../code/scopes';
import {
  ancestorsOf,
  codeOf,
  functionAround,
  type FunctionNode,
  isCall,
  isFunction,
  isInside,
  type Node,
  ownNodesOf,
  parentOf,
  walk,
} from '../code/syntax';
import { inDoubt } from './doubt';
import { isStatement } from './editor';

export const isDidMount = (code: Node): boolean => memberNameOf(code) === 'componentDidMount';

export const endsBefore = (one: Node, other: Node): boolean => (one.end ?? 0) <= (other.start ?? 0);

/** The name under which React exports what an expression stands for. Undefined for anything that is not React's. */
export function reactNameOf(expression: Node): string | undefined {
  const { root, path } = chainOf(expression);
  if (root.type === 'ConditionalExpression') return reactNameOf(root.alternate) && reactNameOf(root.consequent);
  if (isCall(root)) return /^require\(['"]react['"]\)$/.test(codeOf(root)) ? (path.at(-1) ?? 'default') : undefined;
  if (root.type !== 'Identifier') return undefined;
  const binding = bindingOf(root);
  if (!binding) return path.at(-1) ?? root.name;
  if (binding.kind === 'variable') {
    const whole =
      binding.init && binding.constant && endsBefore(binding.init, root) ? reactNameOf(binding.init) : undefined;
    return whole && (path.at(-1) ?? binding.path.at(-1) ?? whole);
  }
  const specifier = parentOf(binding.id);
  const declaration = specifier && parentOf(specifier);
  if (declaration?.type !== 'ImportDeclaration' || declaration.source.value !== 'react') return undefined;
  return path.at(-1) ?? (specifier?.type === 'ImportSpecifier' ? keyName(specifier.imported, false) : 'default');
}

/** A home-made hook may ignore a cleanup, or wait for a promise. */
function isEffect(code: Node): boolean {
  const call = parentOf(code);
  return isCall(call) && call.arguments[0] === code && /^use(Layout)?Effect$/.test(reactNameOf(call.callee) ?? '');
}

export const effectsIn = (code: Node): FunctionNode[] =>
  [...walk(code)].filter(isFunction).filter((one) => isEffect(one) || isDidMount(one));

export const effectAround = (node: Node): FunctionNode | undefined =>
  [node, ...ancestorsOf(node)].filter(isFunction).find((code) => isEffect(code) || isDidMount(code));

export function dependenciesOf(effect: FunctionNode): Node | undefined {
  const call = parentOf(effect);
  return isCall(call) ? call.arguments[1] : undefined;
}

export const statementsOf = ({ body }: FunctionNode): Node[] =>
  body.type === 'BlockStatement' ? body.body.filter(({ type }) => type !== 'EmptyStatement') : [body];

/** An arrow function's expression counts as one. */
export const statementOf = (node: Node): Node =>
  [node, ...ancestorsOf(node)].find((one) => isStatement(one) || isFunction(parentOf(one))) ?? inDoubt();

/** Whether nothing uses the value of an expression. */
export function isDiscarded(node: Node): boolean {
  const parent = parentOf(node);
  return parent?.type === 'ExpressionStatement' || (parent?.type === 'UnaryExpression' && parent.operator === 'void');
}

export const isSameCode = (one: Node | undefined, other: Node | undefined): boolean => {
  const plain = (node: Node | undefined): string => (node ? codeOf(node, Infinity).replace(/[?!](?=\.|$)| /g, '') : '');
  return plain(one).replaceAll('"', "'") === plain(other).replaceAll('"', "'");
};

function idOf(code: FunctionNode): Node | undefined {
  const holder = parentOf(code);
  return holder?.type === 'VariableDeclarator' ? holder.id : 'id' in code ? (code.id ?? undefined) : undefined;
}

/** Where the effect's own code sets a node off: the node itself, or the first use of the function around it. */
export function anchorOf(node: Node, effect: FunctionNode): Node {
  const outermost = [...ancestorsOf(node)].filter(isFunction).find((code) => functionAround(code) === effect);
  const id = outermost && idOf(outermost);
  const uses = ownNodesOf(effect).filter((one) => isReference(one) && bindingOf(one)?.id === id);
  return (id && uses[0]) ?? outermost ?? node;
}

/** Whether its function has waited by the time that a node is evaluated. */
export function followsAwait(node: Node): boolean {
  const code = functionAround(node);
  const isWait = (one: Node): boolean => one.type === 'AwaitExpression' || (one.type === 'ForOfStatement' && one.await);
  return !!code && ownNodesOf(code).some((one) => isWait(one) && (one.start ?? 0) < (node.end ?? 0));
}

/** The only call of a function that is written in the effect. Undefined for a callback. */
export function onlyCallOf(code: FunctionNode, effect: FunctionNode): Node | undefined {
  const names = [...walk(effect)].filter((one) => isReference(one) && functionOf(one) === code);
  const [use = code, second] = names.filter((name) => !isInside(name, code));
  const call = parentOf(use);
  return !second && isCall(call) && call.callee === use ? call : undefined;
}

/** Whether a node can only run while React is calling the effect. */
export function isEarly(node: Node, effect: FunctionNode): boolean {
  const code = functionAround(node);
  if (!code || code === effect) return true;
  const call = onlyCallOf(code, effect);
  return !!call && functionAround(call) === effect && !followsAwait(node);
}

export const isInLoop = (node: Node, effect: FunctionNode): boolean =>
  [...ancestorsOf(node), ...ancestorsOf(anchorOf(node, effect))].some(
    (one) => /^(For|While|DoWhile)/.test(one.type) && isInside(one, effect),
  );

/** The branches and early returns that decide whether a node's function comes to the node. */
export function conditionsOf(node: Node): Node[] {
  const parent = parentOf(node);
  if (!parent || isFunction(parent)) return [];
  const earlier = parent.type === 'BlockStatement' && parent.body.filter((one) => endsBefore(one, node));
  return [...conditionsOf(parent), ...(earlier ? earlier.filter(mayLeave) : alwaysRuns(parent, node) ? [] : [parent])];
}

export function testOf(condition: Node): Node | undefined {
  if (condition.type === 'IfStatement' || condition.type === 'ConditionalExpression') return condition.test;
  return condition.type === 'LogicalExpression' ? condition.left : undefined;
}

/** The conditions that decide, while React calls the effect, whether the run sets a node off. */
export function conditionsOfStart(start: Node, effect: FunctionNode): Node[] {
  const functions = [...ancestorsOf(start)].filter((code) => isFunction(code) && isInside(code, effect));
  const conditions = new Set([start, ...functions, anchorOf(start, effect)].flatMap(conditionsOf));
  return [...conditions].filter((condition) => isEarly(testOf(condition) ?? condition, effect));
}

/** Those of the conditions that are early returns. */
export const exitsBefore = (start: Node, effect: FunctionNode): Node[] =>
  conditionsOfStart(start, effect).filter((one) => !isInside(start, one) && !isInside(anchorOf(start, effect), one));

const withoutBraces = (statement: Node): Node[] =>
  statement.type === 'BlockStatement' ? statement.body.flatMap(withoutBraces) : [statement];

/** The statement that ends the effect's way through a node: a `return`, or else the last one that runs. */
export function endAfter(node: Node, effect: FunctionNode): Node {
  let [child, last] = [statementOf(node), statementOf(node)];
  for (const parent of child === effect.body ? [] : ancestorsOf(child)) {
    if (parent === effect) break;
    if (parent.type === 'BlockStatement') {
      const later = parent.body.slice(parent.body.findIndex((one) => one === child) + 1);
      const exit = later.flatMap(withoutBraces).find(mayLeave);
      if (exit) return exit.type === 'ReturnStatement' ? exit : inDoubt();
      last = later.at(-1) ?? last;
    } else if (parent.type === 'TryStatement') last = parent;
    else if (parent.type !== 'IfStatement') inDoubt();
    child = parent;
  }
  return last;
}
