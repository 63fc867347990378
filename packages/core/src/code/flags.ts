// A flag in a ref or a class's field, which says whether the component is mounted.

import { hookKindOf, isInCleanup } from './effects';
import { chainOf, isMember, isUnconditional } from './reads';
import { isReference, memberNameOf } from './scopes';
import { ancestorsOf, isCall, isInside, type Node, parentOf, walk } from './syntax';
import { type Assignment, assignmentsIn, isSame, literalOf, valueOf } from './values';

/** The truth of a ref or a class's field before anything is assigned to it. Undefined for anything else. */
function firstValueOf(target: Node, scope: Node): unknown {
  const { root, path } = chainOf(target);
  if (root.type === 'ThisExpression') {
    const field = [...walk(scope)].find((node) => node.type === 'ClassProperty' && memberNameOf(node) === path[0]);
    return field?.type === 'ClassProperty' ? literalOf(field.value) : false;
  }
  const made = valueOf(root);
  if (!isCall(made) || hookKindOf(made) !== 'ref' || path.join() !== 'current') return undefined;
  return made.arguments.length === 0 ? false : literalOf(made.arguments[0]);
}

/** A hook may hand the ref out, to be read. Code that is given it as an argument may write it too. */
function isRead(target: Node, scope: Node): boolean {
  const nodes = [...walk(scope)];
  const wholes = nodes.filter(
    (node) => isReference(node) && isSame(node, chainOf(target).root) && !isMember(parentOf(node)),
  );
  if (wholes.some((node) => isCall(parentOf(node)))) return false;
  const targets = assignmentsIn(scope).map((assignment) => assignment.target);
  return (
    wholes.some((node) => parentOf(node)?.type === 'ReturnStatement') ||
    nodes.some((node) => isMember(node) && isSame(node, target) && !targets.includes(node))
  );
}

const isInConstructor = ({ node }: Assignment): boolean =>
  [...ancestorsOf(node)].some((around) => memberNameOf(around) === 'constructor');

/** A flag that the cleanup of `code` turns over, and that nothing turns back. */
export function stuckFlagOf(code: Node, scope: Node): { node: Node; target: Node; value: boolean } | undefined {
  const all = assignmentsIn(scope);
  for (const { node, target, value: written } of all) {
    const value = literalOf(written);
    if (typeof value !== 'boolean' || !isInside(node, code) || !isInCleanup(node) || !isUnconditional(node)) continue;
    const others = all.filter((other) => isSame(other.target, target) && literalOf(other.value) !== value);
    const initial = others.find(isInConstructor);
    const first = initial ? literalOf(initial.value) : firstValueOf(target, scope);
    if (first === !value && others.every((other) => other === initial) && isRead(target, scope))
      return { node, target, value };
  }
  return undefined;
}
