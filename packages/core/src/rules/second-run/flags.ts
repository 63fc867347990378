import { chainOf, isMember, isUnconditional } from '../../source/reads';
import { bindingOf, isReference, memberNameOf } from '../../source/scopes';
import { calleeName, codeOf, isCall, isInside, type Node, parentOf, walk } from '../../source/syntax';
import { isInCleanup } from '../endings';

interface Assignment {
  node: Node;
  target: Node;
  /** Where it is `true` or `false`. */
  value: boolean | undefined;
}

const booleanOf = (node: Node | null | undefined): boolean | undefined =>
  node?.type === 'BooleanLiteral' ? node.value : undefined;

const assignmentsIn = (scope: Node): Assignment[] =>
  [...walk(scope)].flatMap((node) =>
    node.type === 'AssignmentExpression' ? { node, target: node.left, value: booleanOf(node.right) } : [],
  );

const isWritten = (node: Node): boolean => {
  const parent = parentOf(node);
  return parent?.type === 'AssignmentExpression' && parent.left === node;
};

/** The truth of a ref or a class's field before anything is assigned to it. Undefined for anything else. */
function firstValueOf(target: Node, scope: Node): boolean | undefined {
  const { root, path } = chainOf(target);
  if (root.type === 'ThisExpression') {
    const field = [...walk(scope)].find((node) => node.type === 'ClassProperty' && memberNameOf(node) === path[0]);
    return field?.type === 'ClassProperty' ? booleanOf(field.value) : false;
  }
  const binding = root.type === 'Identifier' ? bindingOf(root) : undefined;
  const made = binding?.kind === 'variable' ? binding.init : undefined;
  if (!isCall(made) || calleeName(made) !== 'useRef' || path.join() !== 'current') return undefined;
  return made.arguments.length === 0 ? false : booleanOf(made.arguments[0]);
}

/** A hook may hand the ref out, to be read. Code that is given it as an argument may write it too. */
function isRead(target: Node, scope: Node): boolean {
  const { root } = chainOf(target);
  const nodes = [...walk(scope)];
  const wholes = nodes.filter(
    (node) => isReference(node) && codeOf(node) === codeOf(root) && !isMember(parentOf(node)),
  );
  if (wholes.some((node) => isCall(parentOf(node)))) return false;
  return (
    wholes.some((node) => parentOf(node)?.type === 'ReturnStatement') ||
    nodes.some((node) => isMember(node) && codeOf(node) === codeOf(target) && !isWritten(node))
  );
}

/** A flag that the cleanup of `code` turns over, and that nothing turns back. */
export function stuckFlagOf(code: Node, scope: Node): (Assignment & { value: boolean }) | undefined {
  const all = assignmentsIn(scope);
  for (const { node, target, value } of all) {
    if (value === undefined || !isInside(node, code) || !isInCleanup(node) || !isUnconditional(node)) continue;
    const others = all.filter((other) => codeOf(other.target) === codeOf(target) && other.value !== value);
    const inConstructor = others.find((other) =>
      [...walk(scope)].some((one) => memberNameOf(one) === 'constructor' && isInside(other.node, one)),
    );
    const first = inConstructor ? inConstructor.value : firstValueOf(target, scope);
    if (first === !value && others.every((other) => other === inConstructor) && isRead(target, scope))
      return { node, target, value };
  }
  return undefined;
}

/** The ref that lets an effect do its work only once: it tests it, sets it, and its cleanup leaves it alone. */
export function onceFlagOf(code: Node): Node | undefined {
  const all = assignmentsIn(code).filter(({ target }) => chainOf(target).path.at(-1) === 'current');
  const tested = [...walk(code)].flatMap((node) =>
    node.type === 'IfStatement' && !isInCleanup(node) ? [...walk(node.test)].map((part) => codeOf(part)) : [],
  );
  const isReset = (target: Node): boolean =>
    all.some((one) => codeOf(one.target) === codeOf(target) && isInCleanup(one.node));
  return all.find(({ target }) => tested.includes(codeOf(target)) && !isReset(target))?.target;
}
