// What an effect is for, where it does only one kind of thing.

import type { WrittenEffect } from './effects';
import { deedsOf, isGuardedBy } from './guards';
import { chainOf } from './reads';
import { bindingOf, functionOf, isOutside, isReference, isSetter } from './scopes';
import { type Call, functionAround, type FunctionNode, isCall, isInside, type Node, ownNodesOf, walk } from './syntax';
import { callsIn, isDropped, isReturned, isSame, literalOf } from './values';

// The language's own, which read nothing of the page.
const PURE_GLOBALS =
  /^(undefined|NaN|Infinity|Math|Number|String|Boolean|Array|Object|JSON|Set|Map|Intl|parseInt|parseFloat|isNaN)$/;

const usesField = (code: Node, key: string): boolean =>
  [...walk(code)].some((node) => chainOf(node).path.at(-1) === key);

/** Whether code uses nothing but its own variables, the component's, and helpers of which the same is true. */
function isPure(code: FunctionNode, component: Node, visited = new Set<Node>([code])): boolean {
  if (usesField(code, 'current') || usesField(code, 'random')) return false;
  return [...walk(code)].filter(isReference).every((identifier) => {
    const binding = bindingOf(identifier);
    if (!binding) return PURE_GLOBALS.test(identifier.name);
    const helper = functionOf(identifier);
    if (helper) return visited.has(helper) || isPure(helper, component, visited.add(helper));
    return isInside(binding.id, code) || isInside(binding.id, component) || literalOf(identifier) !== undefined;
  });
}

const isFixed = (value: Node): boolean =>
  [...walk(value)].filter(isReference).every((name) => isOutside(name) || literalOf(name) !== undefined);

export interface Copy {
  setters: Call[];
  /** The names of the component's values that go into the states. */
  inputs: string[];
  isAlsoSetElsewhere: boolean;
}

/** For an effect that does nothing but set states to what it computes from the component's values. */
export function copyIn({ call, callback }: WrittenEffect): Copy | undefined {
  const component = functionAround(call);
  const deeds = deedsOf(callback).filter((deed) => isDropped(deed) || isReturned(deed));
  const writes = deeds.filter(isCall).filter(({ callee }) => isSetter(callee));
  const hasLoop = ownNodesOf(callback).some(({ type }) => /^(For|While|DoWhile|Try)/.test(type));
  // An updater builds on what came before, which a render cannot do.
  const onlySets = writes.length === deeds.length && !writes.some(({ arguments: [value] }) => functionOf(value));
  if (!component || !onlySets || hasLoop || !isPure(callback, component)) return undefined;
  // A fixed value is a reset, unless the effect alone chooses between several values for that state.
  const isChosen = ({ callee }: Call): boolean =>
    writes.filter((other) => isSame(other.callee, callee)).length > 1 && !isUsedOutside(callee, callback, component);
  const setters = writes.filter((write) => !write.arguments.every(isFixed) || isChosen(write));
  const inputs = [...walk(callback)].filter(isReference).filter((identifier) => {
    const id = bindingOf(identifier)?.id;
    return id && !isSetter(identifier) && !functionOf(identifier) && isInside(id, component) && !isInside(id, callback);
  });
  const isAlsoSetElsewhere = setters.some(({ callee }) => isUsedOutside(callee, callback, component));
  return setters.length > 0 && inputs.length > 0
    ? { setters, inputs: [...new Set(inputs.map(({ name }) => name))], isAlsoSetElsewhere }
    : undefined;
}

const isUsedOutside = (variable: Node, part: Node, component: Node): boolean =>
  [...walk(component)].some((node) => isReference(node) && isSame(node, variable) && !isInside(node, part));

export interface FlagUse {
  /** The effect does nothing unless a test of the flag lets it. */
  isGate: boolean;
  /** Work on the DOM has to wait for the render. */
  usesRef: boolean;
  isRendered: boolean;
  isReset: boolean;
}

export const useOfFlag = ({ call, callback, scope }: WrittenEffect, flag: Node, setter: Node | undefined): FlagUse => ({
  isGate: isGuardedBy(callback, (part) => isReference(part) && isSame(part, flag)),
  usesRef: usesField(callback, 'current'),
  isRendered:
    !!scope &&
    [...walk(scope)].some(
      (node) => isReference(node) && isSame(node, flag) && !isInside(node, call) && !isInside(node, callback),
    ),
  isReset: callsIn(callback).some(({ callee }) => isSame(callee, setter)),
});

/** The effect only stores values in refs, which is meant to happen after every render. */
export function onlyStoresInRefs(effect: FunctionNode): boolean {
  const isRefWrite = (node: Node): boolean => {
    const target =
      node.type === 'AssignmentExpression' ? node.left : node.type === 'UpdateExpression' ? node.argument : undefined;
    const [field, ...rest] = target ? chainOf(target).path.toReversed() : [];
    // `box.current.scrollTop = 0` changes the page.
    return (
      field === 'current' ||
      (rest[0] === 'current' && !(globalThis.HTMLElement && (field ?? '') in HTMLElement.prototype))
    );
  };
  const deeds = [...walk(effect)].filter(
    (node) => /^(Assignment|Update)Expression$/.test(node.type) || (isCall(node) && isDropped(node)),
  );
  return deeds.length > 0 && deeds.every(isRefWrite);
}
