import { isSubscribeName } from '../ownership/subscribing';
import { chainOf, isMember, isUnconditional } from '../source/reads';
import { bindingOf, codeBehind, isOutside, isReference, memberNameOf } from '../source/scopes';
import {
  ancestorsOf,
  bare,
  calleeName,
  codeOf,
  functionAround,
  isCall,
  isFunction,
  isInside,
  ownNodesOf,
  parentOf,
  walk,
  type Call,
  type Node,
} from '../source/syntax';

const ENDING =
  /^(off|un[a-z]|(de)register|remove|eject|dispose|destroy|disconnect|close|stop|clean|clear|tear|reset|leave|cancel|detach|release|abort|terminate|complete|end$|kill)/;
const ENDS_SOMETHING_ELSE =
  /^(clear(Timeout|Interval)|cancel(AnimationFrame|IdleCallback)|removeEventListener|removeChild|removeItem|unobserve|unshift)$/;
const ONLY_SENDS = /^(emit|send|publish|dispatch|next|get\w*|log|post\w*)$/;

/** In `bus.on(…).on(…)`, what both are called on. */
export function receiverOf(call: Call): Node | undefined {
  const callee = bare(call.callee);
  const object = isMember(callee) ? bare(callee.object) : undefined;
  return isCall(object) && calleeName(object) === 'on' ? receiverOf(object) : object;
}

const plainCodeOf = (node: Node | undefined): string => (node ? codeOf(node, Infinity).replace(/\?(?=\.)|!/g, '') : '');

export const isNewFunction = (node: Node | undefined): boolean =>
  isFunction(node) || (isCall(node) && calleeName(node) === 'bind');

const isEffectCallback = (code: Node | undefined): boolean => {
  const call = code && parentOf(code);
  return isCall(call) && /^use\w*Effect$|^useSyncExternalStore$/.test(calleeName(call));
};

function isReturned(node: Node): boolean {
  const parent = parentOf(node);
  return (
    parent?.type === 'ReturnStatement' || (isFunction(parent) && parent.body === node && node.type !== 'BlockStatement')
  );
}

const isCleanupCode = (node: Node | undefined): boolean =>
  !!node &&
  ((isReturned(node) && isEffectCallback(functionAround(node))) || memberNameOf(node) === 'componentWillUnmount');

export const isInCleanup = (node: Node): boolean => [...ancestorsOf(node)].some(isCleanupCode);

/** A removal that is given a function of its own making, and so removes nothing. */
export const missOf = (subscription: Call, scope: Node): Call | undefined =>
  [...walk(scope)]
    .filter(isCall)
    .find(
      (call) =>
        ENDING.test(calleeName(call)) &&
        plainCodeOf(receiverOf(call)) === plainCodeOf(receiverOf(subscription)) &&
        call.arguments.some(isNewFunction),
    );

/** The name under which what a call returns is kept. */
function keeperOf(call: Node): Node | undefined {
  const parent = parentOf(call);
  return parent?.type === 'VariableDeclarator'
    ? parent.id
    : parent?.type === 'AssignmentExpression'
      ? parent.left
      : undefined;
}

/** The cleanup's call that ends what an effect's own call returned, where it is sure to be made. */
export function endingOf(call: Call): Call | undefined {
  const [effect, keeper] = [functionAround(call), keeperOf(call)];
  if (!effect || !keeper || !isEffectCallback(effect)) return undefined;
  const cleanups = ownNodesOf(effect).flatMap((node) =>
    node.type === 'ReturnStatement' && node.argument && isFunction(node.argument) ? node.argument : [],
  );
  const isEnding = (other: Call): boolean =>
    plainCodeOf(receiverOf(other) ?? other.callee) === plainCodeOf(keeper) && isUnconditional(other);
  return cleanups.length === 1 ? cleanups.flatMap(ownNodesOf).filter(isCall).find(isEnding) : undefined;
}

/** Whether the cleanup is sure to end a subscription: it is the subscription's result, uses that, or undoes the call. */
export function isSurelyEnded(subscription: Call, scope: Node): boolean {
  const result = outermostOf(subscription);
  const keeper = keeperOf(result);
  const isResult = (node: Node | undefined): boolean =>
    node === result || (!!keeper && plainCodeOf(node) === plainCodeOf(keeper));
  const given = subscription.arguments.filter((node) => !isNewFunction(node)).map(plainCodeOf);
  const undoes = (call: Call): boolean =>
    ENDING.test(calleeName(call)) &&
    plainCodeOf(receiverOf(call)) === plainCodeOf(receiverOf(subscription)) &&
    call.arguments.every((node) => isResult(node) || given.includes(plainCodeOf(node))) &&
    (!!receiverOf(call) || call.arguments.length > 0);
  const ends = (call: Call): boolean => isResult(receiverOf(call)) || isResult(call.callee) || undoes(call);
  return [...walk(scope)].some(
    (node) =>
      (isResult(node) && isCleanupCode(node)) ||
      (isCall(node) && isCleanupCode(functionAround(node)) && isUnconditional(node) && ends(node)),
  );
}

function outermostOf(node: Node): Node {
  const parent = parentOf(node);
  const next = parent && parentOf(parent);
  if (isMember(parent) && isCall(next) && calleeName(next) === 'on') return outermostOf(next);
  const isPassedOn =
    parent &&
    (bare(parent) !== parent ||
      parent.type === 'AwaitExpression' ||
      (parent.type === 'LogicalExpression' && parent.right === node));
  return isPassedOn ? outermostOf(parent) : node;
}

/** As in `return () => unsubscribe`, which forgets to call it. */
const isOnlyNamed = (node: Node): boolean =>
  parentOf(node)?.type === 'ExpressionStatement' ||
  (isReturned(node) && isInCleanup(node) && !isEffectCallback(functionAround(node)));

const isSameName = (node: Node, other: Node): boolean =>
  node.type === 'Identifier' && other.type === 'Identifier'
    ? node.name === other.name && isReference(node)
    : isMember(node) && plainCodeOf(node) === plainCodeOf(other);

function mayUseResult(subscription: Call, scope: Node, hasCleanup: boolean): boolean {
  const result = outermostOf(subscription);
  const parent = parentOf(result);
  if (parent?.type === 'ExpressionStatement' || parent?.type === 'UnaryExpression') return false;
  if (isReturned(result)) return hasCleanup || !isEffectCallback(functionAround(result));
  const keeper = keeperOf(result);
  if (!keeper || /Pattern$/.test(keeper.type) || isOutside(chainOf(keeper).root)) return true;
  // What an async function returns never reaches React.
  const isLost = (node: Node): boolean =>
    !hasCleanup &&
    [node, ...ancestorsOf(node)].some(
      (around) => isReturned(around) && functionAround(around)?.async && isInside(around, functionAround(subscription)),
    );
  const isUse = (node: Node): boolean =>
    node !== keeper && isSameName(node, keeper) && !isLost(node) && !isOnlyNamed(node);
  return [...walk(scope)].some(isUse);
}

function namesOtherEvent({ arguments: [ended] }: Call, { arguments: [begun] }: Call): boolean {
  return (
    ended?.type === 'StringLiteral' &&
    begun?.type === 'StringLiteral' &&
    ended.value !== '*' &&
    ended.value !== begun.value &&
    !begun.value.includes('.')
  );
}

/** The import or the declaration that a callee comes from, through any aliases. */
function homeOf(expression: Node): Node | undefined {
  const { root } = chainOf(expression);
  if (isCall(root)) return homeOf(root.callee);
  const binding = root.type === 'Identifier' ? bindingOf(root) : undefined;
  const isAlias =
    binding?.kind === 'variable' && binding.init && !isCall(binding.init) && !isInside(root, binding.init);
  const aliased = isAlias && binding.init ? homeOf(binding.init) : undefined;
  if (!binding || binding.kind === 'parameter') return aliased ?? binding?.id;
  return aliased ?? [...ancestorsOf(binding.id)].find(({ type }) => /Declaration$/.test(type));
}

/** Whether a call can reach what was subscribed to: it comes from the same place, or its function names that. */
function isRelated(call: Call, subscription: Call): boolean {
  const home = homeOf(subscription.callee);
  const code = codeBehind(bare(call.callee));
  const shared = code && codeBehind(bare(subscription.callee));
  const homesIn = (helper: Node): (Node | undefined)[] =>
    [...walk(helper)]
      .filter(isReference)
      .map(homeOf)
      .filter((one) => one && !isInside(one, helper));
  if (!code) return homeOf(call.callee) === home;
  return (
    homesIn(code).some((one) => one === home || (shared && homesIn(shared).includes(one))) ||
    [...walk(code)].some(({ type }) => type === 'ThisExpression')
  );
}

/** Whether anything in a component or a hook could end a subscription. In doubt, it could. */
export function mayBeEnded(subscription: Call, scope: Node, hasCleanup: boolean): boolean {
  if (mayUseResult(subscription, scope, hasCleanup)) return true;
  const calls = [...walk(scope)].filter(isCall).filter((call) => call !== subscription);
  const receiver = plainCodeOf(receiverOf(subscription));
  const handles = [
    receiver,
    ...subscription.arguments.filter((node) => !isNewFunction(node) && !/Literal$/.test(node.type)).map(plainCodeOf),
  ];

  return calls.some((call) => {
    const name = calleeName(call);
    const isOpposite = name === calleeName(subscription).replace(/^add/, 'remove');
    if ((ENDS_SOMETHING_ELSE.test(name) && !isOpposite) || isSubscribeName(name)) return false;
    if (
      ENDING.test(name) &&
      (call.arguments.some(isNewFunction) ||
        (/^(off|removeListener)$/.test(name) && namesOtherEvent(call, subscription)))
    )
      return false;
    const isOnReceiver = receiver !== '' && plainCodeOf(receiverOf(call)) === receiver;
    if (!isInCleanup(call))
      return ENDING.test(name) && (isOnReceiver || call.arguments.some((node) => handles.includes(plainCodeOf(node))));
    if (isOnReceiver) return !ONLY_SENDS.test(name);
    return isRelated(call, subscription) || call.arguments.some((node) => handles.includes(plainCodeOf(node)));
  });
}
