// Whether a component's code ends what one of its calls has begun.

import { cleanupsOf, isCleanup, isEffectCallback, isInCleanup } from './effects';
import { chainOf, isMember, isUnconditional } from './reads';
import { bindingOf, codeBehind, isOutside, isReference } from './scopes';
import {
  ancestorsOf,
  bare,
  type Call,
  calleeName,
  functionAround,
  isCall,
  isFunction,
  isInside,
  type Node,
  ownNodesOf,
  parentOf,
  walk,
} from './syntax';
import { callsIn, holderOf, isDropped, isReturned, isSame, literalOf, receiverOf } from './values';
import { isEndingName, isSubscribeName, oppositeOf, returnsReceiver } from './words';

export const isNewFunction = (node: Node | undefined): boolean =>
  isFunction(node) || (isCall(node) && calleeName(node) === 'bind');

/** The call makes this argument, or its own function does, so no earlier call can have been given the same function. */
function isMadeFor(call: Call, argument: Node): boolean {
  const code = codeBehind(argument);
  return isNewFunction(argument) || (!!code && isCleanup(functionAround(call)) && isInside(code, functionAround(call)));
}

const missesWith = (call: Call): boolean =>
  isEndingName(calleeName(call)) && call.arguments.some((argument) => isMadeFor(call, argument));

/** The name of a removal that is given a function of its own making, and so removes nothing. */
export function missOf(subscription: Call, scope: Node): string | undefined {
  const miss = callsIn(scope).find((call) => missesWith(call) && isSame(receiverOf(call), receiverOf(subscription)));
  return miss && calleeName(miss);
}

/** The cleanup's call that ends what an effect's own call returned, where it is sure to be made. */
export function endingOf(call: Call): Call | undefined {
  const [effect, holder] = [functionAround(call), holderOf(call)];
  const cleanups = effect && holder && isEffectCallback(effect) ? cleanupsOf(effect) : [];
  const isEnding = (other: Call): boolean =>
    isSame(receiverOf(other) ?? other.callee, holder) && isUnconditional(other);
  return cleanups.length === 1 ? cleanups.flatMap(ownNodesOf).filter(isCall).find(isEnding) : undefined;
}

/** The whole expression whose value is the call's result. */
function resultOf(node: Node): Node {
  const parent = parentOf(node);
  const next = parent && parentOf(parent);
  if (isMember(parent) && isCall(next) && returnsReceiver(calleeName(next))) return resultOf(next);
  const isPassedOn =
    parent &&
    (bare(parent) !== parent ||
      parent.type === 'AwaitExpression' ||
      (parent.type === 'LogicalExpression' && parent.right === node));
  return isPassedOn ? resultOf(parent) : node;
}

const isReturnedByEffect = (node: Node): boolean => isReturned(node) && isEffectCallback(functionAround(node));

/** As in `return () => unsubscribe`, which forgets to call it. */
const isOnlyNamed = (node: Node): boolean => isDropped(node) || (isReturned(node) && isCleanup(functionAround(node)));

function mayUseResult(subscription: Call, scope: Node, hasCleanup: boolean): boolean {
  const result = resultOf(subscription);
  if (isDropped(result)) return false;
  if (isReturned(result)) return hasCleanup || !isReturnedByEffect(result);
  const holder = holderOf(result);
  if (!holder || /Pattern$/.test(holder.type) || isOutside(chainOf(holder).root)) return true;
  // What an async function returns never reaches React.
  const subscriber = functionAround(subscription);
  const isLost = (node: Node): boolean =>
    !hasCleanup &&
    !!subscriber?.async &&
    [node, ...ancestorsOf(node)].some((around) => isReturned(around) && functionAround(around) === subscriber);
  const isUse = (node: Node): boolean =>
    node !== holder &&
    (isReference(node) || isMember(node)) &&
    isSame(node, holder) &&
    !isLost(node) &&
    !isOnlyNamed(node);
  return [...walk(scope)].some(isUse);
}

/** A name with a dot may be in the namespace that the other names, and a star stands for all. */
function namesOtherEvent(call: Call, subscription: Call): boolean {
  const [ended, begun] = [literalOf(call.arguments[0]), literalOf(subscription.arguments[0])];
  return (
    typeof ended === 'string' && typeof begun === 'string' && ![begun, '*'].includes(ended) && !begun.includes('.')
  );
}

/** The import or the declaration that a callee comes from, through any aliases. A global stands for itself by its name. */
function homeOf(expression: Node): Node | string | undefined {
  const { root } = chainOf(expression);
  if (isCall(root)) return homeOf(root.callee);
  if (root.type !== 'Identifier') return undefined;
  const binding = bindingOf(root);
  if (!binding || binding.kind === 'parameter') return binding?.id ?? root.name;
  const isAlias = binding.kind === 'variable' && binding.init && !isCall(binding.init) && !isInside(root, binding.init);
  const aliased = isAlias && binding.init ? homeOf(binding.init) : undefined;
  return aliased ?? [...ancestorsOf(binding.id)].find(({ type }) => /Declaration$/.test(type));
}

/** Whether a call can reach what was subscribed to: it comes from the same place, or its function names that. */
function isRelated(call: Call, subscription: Call): boolean {
  const home = homeOf(subscription.callee);
  const code = codeBehind(bare(call.callee));
  if (!code) return homeOf(call.callee) === home;
  const shared = codeBehind(bare(subscription.callee));
  const homesIn = (helper: Node): unknown[] =>
    [...walk(helper)]
      .filter(isReference)
      .map(homeOf)
      .filter((one) => (typeof one === 'string' ? one === home : one && !isInside(one, helper)));
  const reachable = [home, ...(shared ? homesIn(shared) : [])];
  return (
    homesIn(code).some((one) => reachable.includes(one)) ||
    [...walk(code)].some(({ type }) => type === 'ThisExpression')
  );
}

function mayEnd(call: Call, subscription: Call): boolean {
  const [name, receiver] = [calleeName(call), receiverOf(subscription)];
  const endsProbed = name === 'removeEventListener' && name !== oppositeOf(calleeName(subscription));
  const isOtherEvents = name === oppositeOf(calleeName(subscription)) && namesOtherEvent(call, subscription);
  if (endsProbed || isSubscribeName(name) || missesWith(call) || isOtherEvents) return false;

  const handles = [receiver, ...subscription.arguments.filter((node) => literalOf(node) === undefined)];
  const getsHandle = call.arguments.some((node) => handles.some((handle) => isSame(node, handle)));
  const isOnReceiver = !!receiver && isSame(receiverOf(call), receiver);
  // A `dispose()` in other code of the component does not follow each run.
  const mayFollowEachRun = call.arguments.length > 0 || isInside(call, functionAround(subscription));
  if (!isInCleanup(call)) return isEndingName(name) && mayFollowEachRun && (isOnReceiver || getsHandle);
  if (!isOnReceiver) return getsHandle || isRelated(call, subscription);
  // A call that is given something else sends that, and a call whose result is used reads.
  const [first] = call.arguments;
  const mayMeanIt = first ? isSame(first, subscription.arguments[0]) : isOnlyNamed(call);
  return isEndingName(name) || getsHandle || mayMeanIt;
}

/** Whether anything in a component or a hook could end a subscription. In doubt, it could. */
export const mayBeEnded = (subscription: Call, scope: Node, hasCleanup: boolean): boolean =>
  mayUseResult(subscription, scope, hasCleanup) ||
  callsIn(scope).some((call) => call !== subscription && mayEnd(call, subscription));

/** Whether the cleanup is sure to end a subscription: it is the subscription's result, uses that, or undoes the call. */
export function isSurelyEnded(subscription: Call, scope: Node): boolean {
  const result = resultOf(subscription);
  const holder = holderOf(result);
  const isResult = (node: Node | undefined): boolean => node === result || (!!holder && isSame(node, holder));
  const isGiven = (node: Node): boolean =>
    !isNewFunction(node) && subscription.arguments.some((one) => isSame(one, node));
  const undoes = (call: Call): boolean =>
    isEndingName(calleeName(call)) &&
    isSame(receiverOf(call), receiverOf(subscription)) &&
    call.arguments.every((node) => isResult(node) || isGiven(node)) &&
    (!!receiverOf(call) || call.arguments.length > 0);
  const ends = (call: Call): boolean => isResult(receiverOf(call)) || isResult(call.callee) || undoes(call);
  return [...walk(scope)].some(
    (node) =>
      (isReturnedByEffect(node) && isResult(node)) ||
      (isCall(node) && isCleanup(functionAround(node)) && isUnconditional(node) && ends(node)),
  );
}

/** As `socket.connected` is, where the effect's cleanup calls `socket.disconnect()`. */
export function isFieldOfWhatEnds(dependency: Node, effect: Node): boolean {
  const { root, path } = chainOf(dependency);
  const receivers = callsIn(effect).flatMap((call) => (isInCleanup(call) && receiverOf(call)) || []);
  return path.length > 0 && receivers.some((receiver) => isSame(chainOf(receiver).root, root));
}
