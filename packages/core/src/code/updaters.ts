// What a state's updater function does with the old state.

import { sourceOf } from '../values/look';
import type { Updater } from '../values/losses';
import { resultsOf } from './effects';
import { chainOf, isMember } from './reads';
import { bindingOf, isReference, keyName } from './scopes';
import { bare, calleeName, functionIn, type FunctionNode, isCall, type Node, walk } from './syntax';
import { assignmentsIn, fullChainOf, isSame, literalOf, partsOf, valueOf } from './values';

function branchesOf(expression: Node): Node[] {
  const node = valueOf(expression);
  if (node.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(branchesOf);
  if (node.type === 'SequenceExpression') return node.expressions.slice(-1).flatMap(branchesOf);
  return node.type === 'LogicalExpression' ? [node.left, node.right].flatMap(branchesOf) : [node];
}

/** The expressions that may give an object's field its value. A compiler writes a spread as a call with the literals in it. */
function fieldsIn(node: Node, key: string): Node[] {
  if (isCall(node)) return node.arguments.flatMap((given) => fieldsIn(bare(given), key));
  const entries = node.type === 'ObjectExpression' ? node.properties : [];
  return entries.flatMap((entry) =>
    entry.type === 'ObjectProperty' && keyName(entry.key, entry.computed) === key ? entry.value : [],
  );
}

/** The expressions that may end up at this path of the result. Where the code does not tell, it is the whole object. */
function sourcesAt(expression: Node, [key, ...rest]: string[], code: FunctionNode): Node[] {
  if (key === undefined) return branchesOf(expression);
  const assigned = assignmentsIn(code)
    .filter(
      ({ target }) => isMember(target) && isSame(target.object, expression) && chainOf(target).path.at(-1) === key,
    )
    .map(({ node, value }) => (node.type === 'AssignmentExpression' && node.operator === '=' ? value : node));
  return branchesOf(expression).flatMap((node) => {
    const fields = [...assigned, ...fieldsIn(node, key)];
    const spreads = node.type === 'ObjectExpression' ? node.properties : undefined;
    const parts = spreads?.flatMap((entry) => (entry.type === 'SpreadElement' ? entry.argument : []));
    if (fields.length > 0) return fields.flatMap((field) => sourcesAt(field, rest, code));
    return parts ? parts.flatMap((part) => sourcesAt(part, [key, ...rest], code)) : node;
  });
}

function isKeyedWrite(node: Node): boolean {
  if (node.type === 'ObjectProperty') return node.computed && literalOf(node.key) === undefined;
  if (node.type === 'AssignmentExpression') return isMember(node.left) && node.left.computed;
  return isCall(node) && calleeName(node) === 'set';
}

/** Undefined where the function's code cannot be read, as that of a bound one. */
export async function readUpdater(updater: unknown): Promise<Updater | undefined> {
  const code = await functionIn(sourceOf(updater));
  if (!code) return undefined;
  const isOld = (node: Node): boolean => {
    const binding = isReference(node) ? bindingOf(node) : undefined;
    return binding?.kind === 'parameter' && binding.of === code && binding.index === 0;
  };
  // To hand a part of the old state back is to leave that part as it is.
  const combinesOld = (source: Node): boolean => !isOld(fullChainOf(source).root) && partsOf(source).some(isOld);
  return {
    usesOldState: (path) => resultsOf(code).some((result) => sourcesAt(result, path, code).some(combinesOld)),
    writesOwnKey: [...walk(code)].some(isKeyedWrite),
  };
}
