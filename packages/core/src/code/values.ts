// Which value an expression stands for, however it is spelled: directly, through a constant, with `?.` or with a cast.

import { chainOf, isMember } from './reads';
import { remembered } from '../source/remember';
import { bindingOf, isOutside } from './scopes';
import { bare, type Call, calleeName, codeOf, isCall, isFunction, isInside, type Node, parentOf, walk } from './syntax';
import { returnsReceiver } from './words';

export interface Assignment {
  node: Node;
  target: Node;
  value: Node;
}

/** What a name was given where it is declared, if it keeps that. */
function constantBehind(node: Node): Node | undefined {
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  const isPlain = binding?.kind === 'variable' && binding.constant && binding.path.length === 0;
  return isPlain && binding.init && binding.id !== node && !isInside(node, binding.init) ? binding.init : undefined;
}

const MAX_STEPS = 8;

/** The expression itself, or the one that its constant holds. With `within`, only constants of that code are followed. */
export function valueOf(expression: Node, within?: Node, steps = 0): Node {
  const node = bare(expression);
  const init = steps < MAX_STEPS ? constantBehind(node) : undefined;
  return init && (!within || isInside(init, within)) ? valueOf(init, within, steps + 1) : node;
}

/** Like `chainOf`, and also through `const element = ref.current`. */
export function fullChainOf(expression: Node, within?: Node, steps = 0): { root: Node; path: string[] } {
  const { root, path } = chainOf(expression);
  const aliased = valueOf(root, within);
  const isAlias = aliased !== root && (isMember(aliased) || aliased.type === 'Identifier') && steps < MAX_STEPS;
  const start = isAlias ? fullChainOf(aliased, within, steps + 1) : { root, path: [] };
  return { root: start.root, path: [...start.path, ...path] };
}

export function literalOf(expression: Node | null | undefined): string | number | boolean | undefined {
  const node = expression && valueOf(expression);
  if (node?.type === 'TemplateLiteral' && node.expressions.length === 0)
    return node.quasis[0]?.value.cooked ?? undefined;
  const isLiteral =
    node?.type === 'StringLiteral' || node?.type === 'NumericLiteral' || node?.type === 'BooleanLiteral';
  return isLiteral ? node.value : undefined;
}

/** The code of an expression, without the marks that only check it. */
export const plainCodeOf = (node: Node): string => codeOf(node, Infinity).replace(/\?(?=\.)|!(?!=)/g, '');

const identityOf = remembered((node: Node): string => {
  const literal = literalOf(node);
  if (literal !== undefined) return JSON.stringify(literal);
  const { root, path } = fullChainOf(node);
  const declared = root.type === 'Identifier' ? bindingOf(root)?.id.start : undefined;
  return [plainCodeOf(root), declared, ...path].join('.');
});

/** Whether two expressions name the same variable, the same field of it, or the same literal. */
export const isSame = (one: Node | undefined, other: Node | undefined): boolean =>
  one === other || (!!one && !!other && identityOf(one) === identityOf(other));

/** Whether the first expression is the second, or a field of it. */
export const isPartOf = (part: Node, whole: Node): boolean =>
  `${identityOf(part)}.`.startsWith(`${identityOf(whole)}.`);

/** All that goes into an expression: its own nodes, and those of the local constants that it uses. */
export function partsOf(expression: Node, seen = new Set<Node>()): Node[] {
  return [...walk(expression)].flatMap((node) => {
    const init = isOutside(node) ? undefined : constantBehind(node);
    const isNew = init && !seen.has(init) && seen.add(init);
    return isNew ? [node, ...partsOf(init, seen)] : node;
  });
}

export const callsIn = remembered((code: Node): readonly Call[] => [...walk(code)].filter(isCall));

export const assignmentsIn = remembered((code: Node): readonly Assignment[] =>
  [...walk(code)].flatMap((node) =>
    node.type === 'AssignmentExpression' ? { node, target: node.left, value: node.right } : [],
  ),
);

/** What a method is called on. In `bus.on(…).on(…)`, that is `bus` for both. */
export function receiverOf(call: Call): Node | undefined {
  const callee = bare(call.callee);
  const object = isMember(callee) ? bare(callee.object) : undefined;
  return isCall(object) && returnsReceiver(calleeName(object)) ? receiverOf(object) : object;
}

/** The variable, field or pattern that an expression's value is put into. */
export function holderOf(value: Node): Node | undefined {
  const parent = parentOf(value);
  if (parent?.type === 'VariableDeclarator') return parent.id;
  return parent?.type === 'AssignmentExpression' && parent.right === value ? parent.left : undefined;
}

export function isReturned(node: Node): boolean {
  const parent = parentOf(node);
  const isArrowsBody = isFunction(parent) && parent.body === node && node.type !== 'BlockStatement';
  return parent?.type === 'ReturnStatement' || isArrowsBody;
}

/** Nothing takes the value of this expression. */
export function isDropped(node: Node): boolean {
  const parent = parentOf(node);
  if (parent?.type === 'LogicalExpression') return parent.right === node && isDropped(parent);
  return parent?.type === 'ExpressionStatement' || (parent?.type === 'UnaryExpression' && parent.operator === 'void');
}
