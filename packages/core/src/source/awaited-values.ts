import { type Literal, literalOf } from './conditions';
import { isMember, mayLeave } from './reads';
import { remembered } from './remember';
import { bindingOf, keyName } from './scopes';
import { bare, type FunctionNode, isCall, isFunction, type Node, ownNodesOf, walk } from './syntax';

/** A variable or a field, and the value that would take a function further. `true` stands for any truthy one. */
export interface AwaitedValue {
  name: string;
  value: Literal;
}

const MAX_DEPTH = 12;

const nameOf = (node: Node): string | undefined =>
  isMember(node) ? keyName(node.property, node.computed) : node.type === 'Identifier' ? node.name : undefined;

function valuesThatMake(outcome: boolean, test: Node, depth = 0): AwaitedValue[] {
  const node = bare(test);
  if (depth > MAX_DEPTH) return [];
  if (node.type === 'UnaryExpression' && node.operator === '!')
    return valuesThatMake(!outcome, node.argument, depth + 1);
  if (node.type === 'LogicalExpression')
    return [node.left, node.right].flatMap((side) => valuesThatMake(outcome, side, depth + 1));
  if (node.type === 'BinaryExpression') {
    const [name, value] = [nameOf(bare(node.left)), literalOf(node.right)];
    const mustBeEqual = node.operator.startsWith(outcome ? '==' : '!=');
    return name !== undefined && value !== undefined && mustBeEqual ? [{ name, value }] : [];
  }
  const [name, binding] = [nameOf(node), node.type === 'Identifier' ? bindingOf(node) : undefined];
  const init = binding?.kind === 'variable' && binding.path.length === 0 ? binding.init : undefined;
  return [
    ...(name === undefined ? [] : [{ name, value: outcome }]),
    ...(init ? valuesThatMake(outcome, init, depth + 1) : []),
  ];
}

/** A callback, or a call that takes one by name, as `addEventListener(type, handler)` does. */
const mayStart = (node: Node): boolean =>
  isCall(node) && (node.arguments.length > 1 || node.arguments.some((argument) => isFunction(argument)));

/** It may reset a state on its way out, which starts nothing. */
const onlyLeaves = (branch: Node): boolean => mayLeave(branch) && ![...walk(branch)].some(mayStart);

/** What takes a function past its early returns, and into its other branches. */
export const valuesAwaitedBy = remembered((code: FunctionNode): AwaitedValue[] =>
  ownNodesOf(code).flatMap((node) => {
    if (node.type === 'IfStatement') return valuesThatMake(!onlyLeaves(node.consequent), node.test);
    const value =
      node.type === 'ExpressionStatement' ? node.expression : node.type === 'VariableDeclarator' ? node.init : null;
    if (value?.type === 'ConditionalExpression') return valuesThatMake(true, value.test);
    return value?.type === 'LogicalExpression' && value.operator === '&&' ? valuesThatMake(true, value.left) : [];
  }),
);
