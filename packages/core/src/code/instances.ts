// An object that a component has a library make, and whether the component destroys it.

import type { Frame } from '../source/frames';
import { isInCleanup } from './effects';
import { endingOf } from './endings';
import { chainOf, isMember, isUnconditional } from './reads';
import { bindingOf, isImported, isOutside, isSetter } from './scopes';
import {
  bare,
  type Call,
  callAt,
  calleeName,
  codeOf,
  componentAround,
  functionAround,
  type FunctionNode,
  isCall,
  isFunction,
  isInside,
  type Node,
  ownNodesOf,
  parentOf,
  walk,
} from './syntax';
import { callsIn, holderOf, isDropped, isSame, partsOf, plainCodeOf, receiverOf } from './values';
import { DESTROYING } from './words';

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
    return target && value && isSame(target, holder) ? withoutAwait(value) : [];
  });
}

const loadsModule = (code: Node): boolean =>
  [...walk(code)].some((node) => /^Import/.test(node.type) || (isCall(node) && calleeName(node) === 'require'));

/** An import, a global, or what `await import()` gave. */
function isModule(node: Node): boolean {
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  const then = binding?.kind === 'parameter' ? parentOf(binding.of) : undefined;
  if (binding?.kind === 'parameter') return isCall(then) && loadsModule(then.callee);
  if (binding?.kind !== 'variable' || !binding.init) return isOutside(node);
  const { root, path } = chainOf(binding.init);
  return loadsModule(binding.init) || (path.length > 0 && isOutside(root));
}

/** The call that made the object which a call is, or is a method of. */
function creationOf(call: Call, scope: Node, depth = 0): Call | undefined {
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

const keeperOf = (creation: Call): Node | undefined => holderOf(resultOf(creation));

/** The name under which the component keeps it, if any. */
export const nameOfInstance = (creation: Call): string | undefined => {
  const holder = keeperOf(creation);
  return holder && !/Pattern$/.test(holder.type) ? plainCodeOf(holder) : undefined;
};

/** The creation, and each place where the variable that holds it is used as a whole. */
function usesOf(creation: Call, scope: Node): Node[] {
  const keeper = keeperOf(creation);
  const isUse = (node: Node): boolean =>
    (node.type === 'Identifier' || isMember(node)) &&
    node !== keeper &&
    !isMember(parentOf(node)) &&
    isSame(node, keeper);
  return [resultOf(creation), ...[...walk(scope)].filter(isUse)];
}

const isReturned = (creation: Call, scope: Node): boolean =>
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

/** Whether anything in the component could end the instance. In doubt, it could. */
function mayBeDestroyed(creation: Call, scope: Node): boolean {
  const keeper = keeperOf(creation);
  const mayEnd = (call: Call): boolean =>
    DESTROYING.includes(calleeName(call))
      ? chainOf(call.callee).path.at(-2) !== 'classList'
      : call !== creation &&
        isInCleanup(call) &&
        (rootName(call) === rootName(creation) || isSame(call.callee, keeper));
  const isOnce = !functionAround(creation) || isOutside(chainOf(keeper ?? creation).root);
  return (
    isOnce || callsIn(scope).some(mayEnd) || usesOf(creation, scope).some((use) => isHandedOn(use, creation, scope))
  );
}

export function isOfPage(node: Node): boolean {
  const { root, path } = chainOf(node);
  return path.includes('current') || (path.length > 0 && root.type === 'Identifier' && root.name === 'document');
}

/** As in `tracker.init(key)`: its result is dropped, and it is given no element. */
const isSetUpOnly = (call: Call): boolean =>
  call.type !== 'NewExpression' && isDropped(call) && !partsOf(call).some(isOfPage);

export interface Creation {
  call: Call;
  frame: Frame;
  /** The stack enters the library through a function that is to return the instance, not through the instance. */
  isFactory: boolean;
}

/** The component's call that made an instance which nothing destroys: the innermost of the app's, or that of a helper which returns it. */
export async function undestroyedOn(appFrames: Frame[]): Promise<Creation | undefined> {
  let isHelpers = false;
  let isFactory = false;
  for (const frame of appFrames) {
    const found = await callAt(frame);
    const component = found && componentAround(found);
    const scope = component ?? (found && functionAround(found));
    const call = found && scope && (isHelpers ? found : creationOf(found, scope));
    if (!call) return undefined;
    if (!isHelpers) isFactory = call === found && call.type !== 'NewExpression';
    if (component) return isSetUpOnly(call) || mayBeDestroyed(call, component) ? undefined : { call, frame, isFactory };
    if (!isReturned(call, scope)) return undefined;
    isHelpers = true;
  }
  return undefined;
}

export const nameOfCreation = (call: Call): string =>
  `${call.type === 'NewExpression' ? 'new ' : ''}${codeOf(call.callee, 40)}`;

/** The instance of an imported class that each run of an effect makes, and each cleanup ends. */
export const rebuiltIn = (effect: FunctionNode): Call | undefined =>
  ownNodesOf(effect)
    .filter(isCall)
    .find(
      (call) =>
        call.type === 'NewExpression' &&
        isImported(chainOf(call.callee).root) &&
        isUnconditional(call) &&
        endingOf(call),
    );
