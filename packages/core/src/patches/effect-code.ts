// Questions about the code of an effect, or of a class's componentDidMount.

import { chainOf, mayLeave, writtenBy } from '../source/reads';
import { bindingOf, functionOf, isReference, isSetter, memberNameOf } from '../source/scopes';
import {
  ancestorsOf,
  bare,
  calleeName,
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
} from '../source/syntax';
import { inDoubt } from './doubt';
import { isStatement } from './editor';

export const isDidMount = (code: Node): boolean => memberNameOf(code) === 'componentDidMount';

function isEffect(code: Node): boolean {
  const call = parentOf(code);
  return isCall(call) && call.arguments[0] === code && /^use\w*Effect$/.test(calleeName(call));
}

export const effectAround = (node: Node): FunctionNode | undefined =>
  [node, ...ancestorsOf(node)].filter(isFunction).find((code) => isEffect(code) || isDidMount(code));

export function dependenciesOf(effect: FunctionNode): Node | undefined {
  const call = parentOf(effect);
  return isCall(call) ? call.arguments[1] : undefined;
}

export const statementsOf = ({ body }: FunctionNode): Node[] => (body.type === 'BlockStatement' ? body.body : [body]);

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

/** Whether a node runs after an `await` of its function, or in a promise's callback. */
export function isLate(node: Node, effect: FunctionNode): boolean {
  const code = functionAround(node);
  if (!code || code === effect) return false;
  const given = parentOf(code);
  const hasAwaited = ownNodesOf(code).some(
    (one) => one.type === 'AwaitExpression' && (one.start ?? 0) < (node.end ?? 0),
  );
  return hasAwaited || (isCall(given) && /^(then|catch|finally)$/.test(calleeName(given)));
}

/** Whether the function around a node is called in just one place, by the effect's own code. */
export function isCalledOnce(node: Node, effect: FunctionNode): boolean {
  const code = functionAround(node);
  if (!code || code === effect) return true;
  const isCallee = (one: Node): boolean => Object(parentOf(one)).callee === one && functionAround(one) === effect;
  const uses = [...walk(effect)].filter((one) => isReference(one) && functionOf(one) === code);
  return isCallee(code) || (uses.length === 1 && uses.every(isCallee));
}

export const isInLoop = (node: Node, effect: FunctionNode): boolean =>
  [...ancestorsOf(node)].some((one) => /^(For|While|DoWhile)/.test(one.type) && isInside(one, effect));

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

/** The name of the state that a setter sets. */
function stateOf(setter: Node): Node | undefined {
  const id = isSetter(setter) && setter.type === 'Identifier' ? bindingOf(setter)?.id : undefined;
  const pair = id && parentOf(id);
  return (pair?.type === 'ArrayPattern' && pair.elements[0]) || undefined;
}

/**
 * Whether a run keeps the next one from doing the same, as with a run-once ref, or sets its own dependency. With a
 * cleanup, such an effect would undo its work and never do it again.
 */
export function blocksNextRun(effect: FunctionNode): boolean {
  const nodes = [...walk(effect)].filter((node) => isCalledOnce(node, effect));
  const tests = nodes.flatMap((node) => (node.type === 'IfStatement' ? node.test : []));
  const isOutside = (target: Node): boolean => {
    const { root } = chainOf(target);
    const declared = root.type === 'Identifier' ? bindingOf(root)?.id : undefined;
    return declared ? !isInside(declared, effect) : root.type === 'ThisExpression';
  };
  const mentions = (codes: (Node | undefined)[], target: Node | undefined): boolean =>
    !!target && codes.some((code) => code && [...walk(code)].some((node) => isSameCode(node, target)));
  return nodes.some((node) => {
    const target = writtenBy(node);
    if (target) return /^(\?\?|\|\|)=$/.test(Object(node).operator) || (isOutside(target) && mentions(tests, target));
    return isCall(node) && !isLate(node, effect) && mentions([dependenciesOf(effect)], stateOf(bare(node.callee)));
  });
}
