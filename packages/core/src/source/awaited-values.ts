import { type Literal, literalOf, nameOf } from './conditions';
import { isMember, mayLeave } from './reads';
import { remembered } from './remember';
import { bindingOf } from './scopes';
import { bare, type FunctionNode, isCall, isFunction, type Node, ownNodesOf, walk } from './syntax';

export type FlagValue = Literal | Record<string, Literal>;

/** A variable or a field, and the value that would take a function further. `true` stands for any truthy one. */
export interface AwaitedValue {
  name: string;
  value: FlagValue;
}

const MAX_DEPTH = 12;

/** For `drag?.isActive` to have a value, `drag` must first be an object. */
function awaiting(node: Node, value: Literal): AwaitedValue[] {
  const [name, holder] = [nameOf(node), isMember(node) && value ? nameOf(bare(node.object)) : undefined];
  if (name === undefined) return [];
  return [{ name, value }, ...(holder === undefined ? [] : [{ name: holder, value: { [name]: value } }])];
}

function valuesThatMake(outcome: boolean, test: Node, depth = 0): AwaitedValue[] {
  const node = bare(test);
  if (depth > MAX_DEPTH) return [];
  if (node.type === 'UnaryExpression' && node.operator === '!')
    return valuesThatMake(!outcome, node.argument, depth + 1);
  if (node.type === 'LogicalExpression')
    return [node.left, node.right].flatMap((side) => valuesThatMake(outcome, side, depth + 1));
  if (node.type === 'BinaryExpression') {
    const value = literalOf(node.right);
    const mustBeEqual = node.operator.startsWith(outcome ? '==' : '!=');
    return value !== undefined && mustBeEqual ? awaiting(bare(node.left), value) : [];
  }
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  const init = binding?.kind === 'variable' && binding.path.length === 0 ? binding.init : undefined;
  return [...awaiting(node, outcome), ...(init ? valuesThatMake(outcome, init, depth + 1) : [])];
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
