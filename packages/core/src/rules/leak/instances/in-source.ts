import { chainOf, isMember } from '../../../source/reads';
import { bindingOf, isOutside, isSetter } from '../../../source/scopes';
import {
  bare,
  type Call,
  calleeName,
  codeOf,
  functionAround,
  isCall,
  isFunction,
  isInside,
  type Node,
  parentOf,
  walk,
} from '../../../source/syntax';
import { isInCleanup, receiverOf } from '../../endings';
import { DESTROYING } from './methods';

const plain = (node: Node): string => codeOf(node, Infinity).replace(/\?(?=\.)|!/g, '');

const withoutAwait = (node: Node): Node => (node.type === 'AwaitExpression' ? bare(node.argument) : bare(node));

/** What is assigned to a variable, a ref or a field in a component. */
function valuesOf(holder: Node, scope: Node): Node[] {
  return [...walk(scope)].flatMap((node) => {
    const [target, value] =
      node.type === 'VariableDeclarator'
        ? [node.id, node.init]
        : node.type === 'AssignmentExpression'
          ? [node.left, node.right]
          : [];
    return target && value && plain(target) === plain(holder) ? withoutAwait(value) : [];
  });
}

/** An import, a global, or what `await import()` gave. */
function isModule(node: Node): boolean {
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  if (binding?.kind === 'parameter')
    return /\bimport\(/.test(codeOf(parentOf(binding.of) ?? node, Infinity).split('.then')[0] ?? '');
  if (binding?.kind === 'variable' && binding.init)
    return /\b(import|require)\(|^window\./.test(codeOf(binding.init, Infinity));
  return isOutside(node);
}

/** The call that made the object which a call is, or is a method of. */
export function creationOf(call: Call, scope: Node, depth = 0): Call | undefined {
  const receiver = receiverOf(call);
  if (call.type === 'NewExpression' || isModule(chainOf(call.callee).root)) return call;
  const values = !receiver || depth > 3 ? [] : isCall(receiver) ? [receiver] : valuesOf(receiver, scope);
  return values
    .filter(isCall)
    .map((value) => creationOf(value, scope, depth + 1))
    .find(Boolean);
}

/** Past `await`, types, and the methods that are chained onto it. */
function resultOf(node: Node): Node {
  const parent = parentOf(node);
  const next = parent && parentOf(parent);
  if (isMember(parent) && isCall(next) && next.callee === parent) return resultOf(next);
  return parent && (parent.type === 'AwaitExpression' || bare(parent) !== parent) ? resultOf(parent) : node;
}

function holderOf(value: Node): Node | undefined {
  const parent = parentOf(resultOf(value));
  return parent?.type === 'VariableDeclarator'
    ? parent.id
    : parent?.type === 'AssignmentExpression'
      ? parent.left
      : undefined;
}

/** The name under which the component keeps it, if any. */
export const nameOfInstance = (creation: Call): string | undefined => {
  const holder = holderOf(creation);
  return holder && !/Pattern$/.test(holder.type) ? plain(holder) : undefined;
};

/** The creation, and each place where the variable that holds it is used as a whole. */
function usesOf(creation: Call, scope: Node): Node[] {
  const name = nameOfInstance(creation);
  const isUse = (node: Node): boolean =>
    (node.type === 'Identifier' || isMember(node)) &&
    plain(node) === name &&
    node !== holderOf(creation) &&
    !isMember(parentOf(node));
  return [resultOf(creation), ...[...walk(scope)].filter(isUse)];
}

export const isReturned = (creation: Call, scope: Node): boolean =>
  usesOf(creation, scope).some((use) => parentOf(use)?.type === 'ReturnStatement' || isFunction(parentOf(use)));

/** Code that cannot be read here gets hold of it, and may be the one to destroy it. */
function isHandedOn(use: Node, creation: Call, scope: Node): boolean {
  const parent = parentOf(use);
  if (parent?.type === 'AssignmentExpression' && parent.right === use) {
    const { root } = chainOf(parent.left);
    const binding = root.type === 'Identifier' ? bindingOf(root) : undefined;
    return root.type !== 'ThisExpression' && (binding?.kind !== 'variable' || !isInside(binding.id, scope));
  }
  if (!isCall(parent))
    return (
      /^(ObjectProperty|ArrayExpression|ReturnStatement|JSXExpressionContainer)$/.test(parent?.type ?? '') &&
      !isLibrarysArgument(use, creation, scope)
    );
  return !isSetter(parent.callee) && !isLibrarysArgument(use, creation, scope);
}

const rootName = (call: Call): string => codeOf(chainOf(call.callee).root);

/** As the map in `L.marker(place).addTo(map)` is. */
function isLibrarysArgument(use: Node, creation: Call, scope: Node): boolean {
  for (let node = parentOf(use); node && !isFunction(node); node = parentOf(node)) {
    const made = isCall(node) && creationOf(node, scope);
    if (isCall(node)) return !!made && (made.type === 'NewExpression' || rootName(made) === rootName(creation));
  }
  return false;
}

/** Whether anything in the component could end it. In doubt, it could. */
export function mayBeDestroyed(creation: Call, scope: Node): boolean {
  const name = nameOfInstance(creation);
  const mayEnd = (call: Call): boolean =>
    DESTROYING.includes(calleeName(call))
      ? !/\.classList\.remove$/.test(plain(call.callee))
      : call !== creation &&
        isInCleanup(call) &&
        (rootName(call) === rootName(creation) || plain(call.callee) === name);
  const isOnce = !functionAround(creation) || isOutside(chainOf(holderOf(creation) ?? creation).root);
  return (
    isOnce ||
    [...walk(scope)].filter(isCall).some(mayEnd) ||
    usesOf(creation, scope).some((use) => isHandedOn(use, creation, scope))
  );
}

/** As in `tracker.init(key)`: its result is dropped, and it is given no element. */
export const isSetUpOnly = (call: Call): boolean =>
  call.type !== 'NewExpression' &&
  parentOf(call)?.type === 'ExpressionStatement' &&
  !/\.current\b|\bdocument\./.test(codeOf(call, Infinity));
