// Under which conditions code runs. `if`, an early `return`, `&&`, `?:` and `?.` are all one thing here.

import { alwaysRuns, isMember, mayLeave, writtenBy } from './reads';
import { isInCleanup } from './effects';
import { bindingOf, functionOf, isOutside, isReference } from './scopes';
import {
  ancestorsOf,
  bare,
  type Call,
  calleeName,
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
import { assignmentsIn, fullChainOf, isDropped, isSame, partsOf } from './values';

/** The code runs only if the truth of `test` is `holds`. `holds` is undefined where the condition is more than that. */
export interface Guard {
  test: Node;
  holds: boolean | undefined;
}

/** What has to exist for the `?.` in a chain to go on. */
function guardsInChain(node: Node): Guard[] {
  const before = isMember(node) ? node.object : isCall(node) ? node.callee : undefined;
  if (!before) return [];
  const isChecked = 'optional' in node && node.optional === true;
  return [...(isChecked ? [{ test: before, holds: true }] : []), ...guardsInChain(bare(before))];
}

function guardOfExit(exit: Node): Guard {
  if (exit.type !== 'IfStatement') return { test: exit, holds: undefined };
  const leavesIn = (branch: Node | null | undefined): boolean => !!branch && mayLeave(branch);
  return { test: exit.test, holds: leavesIn(exit.alternate) ? undefined : false };
}

function guardsBetween(parent: Node, child: Node): Guard[] {
  if (alwaysRuns(parent, child)) return [];
  if (parent.type === 'IfStatement' || parent.type === 'ConditionalExpression')
    return [{ test: parent.test, holds: parent.consequent === child }];
  if (parent.type === 'LogicalExpression' || parent.type === 'AssignmentExpression')
    return [{ test: parent.left, holds: parent.operator.startsWith('&&') }];
  if (isCall(parent)) return guardsInChain(parent);
  if (parent.type !== 'BlockStatement') return [{ test: parent, holds: undefined }];
  const position = parent.body.findIndex((statement) => statement === child);
  return parent.body.slice(0, position).filter(mayLeave).map(guardOfExit);
}

/** The conditions for a node to be evaluated, once the function around it has been called. */
export function guardsOf(node: Node): Guard[] {
  const parent = parentOf(node);
  return !parent || isFunction(parent) ? [] : [...guardsBetween(parent, node), ...guardsOf(parent)];
}

/** All that the conditions for a node read, also through constants and the component's own functions. */
function testedFor(node: Node): Node[] {
  const tests = [...guardsInChain(node), ...guardsOf(node)].flatMap(({ test }) =>
    /Statement$/.test(test.type) ? [] : test,
  );
  const parts = tests.flatMap((test) => partsOf(test));
  const helpers = parts.filter(isCall).flatMap(({ callee }) => functionOf(callee) ?? []);
  return [...parts, ...helpers.flatMap((helper) => [...walk(helper)])];
}

/** What a function does: its calls and assignments, but for those that only work out one of its conditions. */
export function deedsOf(code: FunctionNode): Node[] {
  const all = ownNodesOf(code).filter((node) => isCall(node) || node.type === 'AssignmentExpression');
  const tested = new Set(all.flatMap((deed) => testedFor(deed).filter((part) => !isInside(part, deed))));
  return all.filter((deed) => !tested.has(deed));
}

/** Whether a function does something, and nothing without a condition that reads a part which `isWanted`. */
export function isGuardedBy(code: FunctionNode, isWanted: (part: Node, deed: Node) => boolean): boolean {
  const deeds = deedsOf(code);
  return deeds.length > 0 && deeds.every((deed) => testedFor(deed).some((part) => isWanted(part, deed)));
}

/** The callback does nothing without testing a flag that a cleanup sets. */
export function isGuardedByFlag(callback: FunctionNode): boolean {
  const scope = componentAround(callback);
  const flags = (scope ? assignmentsIn(scope) : []).filter(({ node }) => isInCleanup(node));
  return isGuardedBy(callback, (part) => flags.some(({ target }) => isSame(target, part)));
}

/** The callback only uses the members of a ref's value once it has tested that. React empties a ref on unmount. */
export function isGuardedByRef(callback: FunctionNode): boolean {
  function isRefOfDeed(part: Node, deed: Node): boolean {
    const subjects = [deed, ...ancestorsOf(deed)].filter((one) => one === deed || isInside(one, callback));
    const ref = fullChainOf(part, callback);
    const isThroughRef = (one: Node): boolean => {
      const used = isCall(one) ? one.callee : one.type === 'AssignmentExpression' ? one.left : undefined;
      const { root, path } = fullChainOf(used ?? one, callback);
      return isSame(root, ref.root) && path.length > ref.path.length && ref.path.every((key, at) => key === path[at]);
    };
    return ref.path.at(-1) === 'current' && subjects.some(isThroughRef);
  }
  return isGuardedBy(callback, isRefOfDeed);
}

/** What the function around a call writes to, of all that is declared outside `scope`. */
function writesOutside(call: Call, scope: Node | undefined): Node[] {
  const code = functionAround(call);
  return (code ? ownNodesOf(code) : []).flatMap((node) => {
    const target = writtenBy(node);
    const root = target && fullChainOf(target, code).root;
    const declared = root?.type === 'Identifier' ? bindingOf(root)?.id : root;
    return target && !(declared && isInside(declared, scope)) ? target : [];
  });
}

/** The call is made only if something outside the component allows it, and the same function writes that. */
export function startsOnce(call: Call): boolean {
  const tested = testedFor(call);
  return writesOutside(call, componentAround(call)).some((target) => tested.some((part) => isSame(part, target)));
}

/** The call's result is dropped, and its run-once guard is keyed by a value of the component's, as in `seen.has(id)`. */
export function isDroppedForEachValue(call: Call): boolean {
  const lookUps = testedFor(call)
    .filter(isCall)
    .filter((one) => calleeName(one) === 'has');
  const isComponents = (node: Node): boolean => isReference(node) && !isOutside(node);
  return isDropped(call) && lookUps.some(({ arguments: [key] }) => key && [...walk(key)].some(isComponents));
}

/** Whether other code could get hold of what a call started, in order to release it later. */
export const keepsHandle = (call: Call): boolean =>
  isCall(parentOf(call)) || writesOutside(call, functionAround(call)).length > 0;

/** The ref that lets an effect do its work only once: the effect tests it and sets it, and its cleanup leaves it alone. */
export function onceFlagOf(code: Node): Node | undefined {
  const written = assignmentsIn(code).filter(({ target }) => fullChainOf(target).path.at(-1) === 'current');
  const tested = [...walk(code)].filter((node) => isCall(node) && !isInCleanup(node)).flatMap(testedFor);
  const isReset = (flag: Node): boolean =>
    written.some(({ node, target }) => isSame(target, flag) && isInCleanup(node));
  return written.find(({ target }) => tested.some((part) => isSame(part, target)) && !isReset(target))?.target;
}

/** Whether all that counts of a value here is whether it is truthy. */
export function isOnlyTested(node: Node): boolean {
  const parent = parentOf(node);
  if (parent?.type === 'UnaryExpression') return parent.operator === '!';
  if (parent?.type === 'LogicalExpression')
    return (parent.operator === '&&' && parent.left === node) || (parent.operator !== '??' && isOnlyTested(parent));
  const isKept = parent?.type === 'VariableDeclarator' && parent.init === node && parent.id.type === 'Identifier';
  if (!isKept) return !!parent && 'test' in parent && parent.test === node && parent.type !== 'SwitchCase';
  const uses = [...walk(functionAround(node) ?? parent)]
    .filter(isReference)
    .filter((use) => bindingOf(use)?.id === parent.id);
  return uses.length > 0 && uses.every(isOnlyTested);
}
