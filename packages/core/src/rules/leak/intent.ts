import type { Resource } from '../../ownership/model';
import { isOneShot } from '../../ownership/owners';
import type { Frame } from '../../source/frames';
import { chainOf, isUnconditional, mayLeave } from '../../source/reads';
import { remembered } from '../../source/remember';
import { bindingOf, codeBehind, functionOf, isOutside, type Binding } from '../../source/scopes';
import {
  ancestorsOf,
  bare,
  callAt,
  calleeName,
  codeOf,
  componentAround,
  functionAround,
  isCall,
  isHookCall,
  isInside,
  ownNodesOf,
  parentOf,
  walk,
  type Call,
  type FunctionNode,
  type Node,
} from '../../source/syntax';
import { isFollowedByCleanup, onlyConfigures } from './library-calls';
import { endingOf, isInCleanup, receiverOf } from './subscriptions/endings';

/** What the source says that a resource is for. */
export interface Intent {
  /** A timeout of a cache, a service or a mock, which never comes back to the component. */
  isServices: boolean;
  /** A timeout or a subscription whose callback first checks a flag that a cleanup sets. */
  isGated: boolean;
  /** A timeout whose callback only tidies up, or touches a node if that is still there. */
  isInert: boolean;
  /** A timeout of a helper outside every component, which keeps no id for anyone to clear. */
  isOutOfReach: boolean;
  /** A timeout that was set on the way out of a `catch` block. */
  followsFailure: boolean;
  /** A timeout that replaces the one before it, for a caller that is outside every component too. */
  isSharedDebounce: boolean;
  /** A variable of the module sees to it that there is only one. */
  isSingleton: boolean;
  /** The app's call into a library hands it nothing of the component's, and gets nothing to end. */
  isConfiguring: boolean;
  /** For a timeout in a helper: the line of the component or hook that led to it. */
  calledAt: Frame | undefined;
  /** The function with the app's call returns a cleanup. */
  returnsCleanup: boolean;
  /** The code with which the cleanup ends what the app's call returned. */
  ending: string | undefined;
}

const TIDIES = /^(revokeObjectURL|remove|removeChild|delete)$/;
const TOUCHES_NODE = /^(focus|blur|select|scroll\w*|setSelectionRange|add|remove|toggle)$/;

const isInComponent = (node: Node): boolean => !!componentAround(node) || [...ancestorsOf(node)].some(isHookCall);

type Parameter = Extract<Binding, { kind: 'parameter' }>;

function parameterOf(node: Node): Parameter | undefined {
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  const maker = binding?.kind === 'parameter' ? parentOf(binding.of) : undefined;
  // Nobody hands a promise its `resolve`.
  return binding?.kind === 'parameter' && !(isCall(maker) && calleeName(maker) === 'Promise') ? binding : undefined;
}

/** The functions from elsewhere that a callback is or calls. `stored`: one that an object was given earlier. */
function handedIn(callback: Node, visited = new Set<Node>()): (Parameter | 'stored')[] {
  const code = codeBehind(bare(callback));
  if (!code) {
    const { root, path } = chainOf(callback);
    const name = path.filter((key) => !/^(call|apply)$/.test(key)).at(-1);
    const isCallbackName =
      name === undefined || /^_?(on[A-Z]|current$|callback|cb$|fn$|func$|handler|listener)/.test(name);
    if (root.type === 'ThisExpression') return isCallbackName ? ['stored'] : [];
    const parameter = isCallbackName ? parameterOf(root) : undefined;
    return parameter ? [parameter] : [];
  }
  if (visited.has(code)) return [];
  visited.add(code);
  return [...walk(code.body)]
    .filter(isCall)
    .flatMap((call) => handedIn(calleeName(call) === 'bind' ? (receiverOf(call) ?? call) : call.callee, visited));
}

/** Follows the callback up the stack, for as long as each function only passes on what it was given. */
async function comesBack(stack: Frame[], depth: number, position: number): Promise<boolean> {
  const call = await callAt(stack[depth]);
  if (!call || isInComponent(call)) return true;
  const callback = call.arguments[position];
  for (const source of callback ? handedIn(callback) : []) {
    if (source === 'stored' || source.of !== functionAround(call) || (await comesBack(stack, depth + 1, source.index)))
      return true;
  }
  return false;
}

/** `await sleep(500)` in a component is the component's own wait. A promise that it hands on stands for a request. */
async function isOwnWait(call: Call, stack: Frame[]): Promise<boolean> {
  const [, delay] = call.arguments;
  const helper = delay && parameterOf(delay)?.of;
  for (const frame of helper ? stack : []) {
    const node = await callAt(frame);
    if (node && !isInside(node, helper))
      return isInComponent(node) && /^(Await|Member)Expression$/.test(parentOf(node)?.type ?? '');
  }
  return false;
}

const setByCleanups = remembered((scope: Node): string[] =>
  [...walk(scope)].flatMap((node) =>
    node.type === 'AssignmentExpression' && isInCleanup(node) ? codeOf(node.left) : [],
  ),
);

function isGated(callback: FunctionNode): boolean {
  const [first, ...rest] = callback.body.type === 'BlockStatement' ? callback.body.body : [callback.body];
  const check = first?.type === 'ExpressionStatement' ? first.expression : first;
  const coversAll = rest.length === 0 || (check !== undefined && mayLeave(check));
  const test =
    check?.type === 'IfStatement' ? check.test : check?.type === 'LogicalExpression' ? check.left : undefined;
  const scope = componentAround(callback);
  if (!test || !coversAll || !scope) return false;
  const flags = setByCleanups(scope);
  // The test may be a function of the component's, such as `isCurrent()`.
  const helpers = [...walk(test)].filter(isCall).flatMap(({ callee }) => functionOf(callee) ?? []);
  return [test, ...helpers].some((code) => [...walk(code)].some((node) => flags.includes(codeOf(node))));
}

function isInert(callback: FunctionNode): boolean {
  const nodes = [...walk(callback.body)];
  const calls = nodes.filter(isCall);
  const isOnRef = (call: Call): boolean =>
    /\.current\?\./.test(codeOf(call.callee, Infinity)) ||
    (/\.current\b/.test(codeOf(call.callee, Infinity)) && !isUnconditional(call));
  const isHarmless = (call: Call): boolean =>
    TIDIES.test(calleeName(call)) || (TOUCHES_NODE.test(calleeName(call)) && isOnRef(call));
  const deletes = nodes.some((node) => node.type === 'UnaryExpression' && node.operator === 'delete');
  return (
    (calls.length > 0 || deletes) &&
    calls.every(isHarmless) &&
    !nodes.some(({ type }) => type === 'AssignmentExpression')
  );
}

/** It starts only if a variable of the module allows it, and the same function sets that variable. */
function isOnce(call: Call): boolean {
  const code = functionAround(call);
  if (!code || isUnconditional(call)) return false;
  const nodes = ownNodesOf(code);
  const isTested = (name: string): boolean =>
    nodes.some((node) => node.type === 'IfStatement' && [...walk(node.test)].some((part) => codeOf(part) === name));
  return nodes.some(
    (node) =>
      node.type === 'AssignmentExpression' &&
      isOutside(chainOf(node.left).root) &&
      (node.operator !== '=' ? /^(\?\?|\|\|)=$/.test(node.operator) : isTested(codeOf(node.left))),
  );
}

const isInCatch = (node: Node): boolean => [...ancestorsOf(node)].some(({ type }) => type === 'CatchClause');

function isSharedDebounce(call: Call, caller: Call | undefined): boolean {
  const code = functionAround(call);
  const replaces = !!code && ownNodesOf(code).some((node) => isCall(node) && calleeName(node) === 'clearTimeout');
  return replaces && !!caller && !isInComponent(call) && !isInComponent(caller);
}

async function read(resource: Resource, stack: Frame[]): Promise<Intent> {
  const call = resource.kind === 'timeout' ? await callAt(stack[0]) : undefined;
  const isTimeout = call !== undefined;
  const callback = isTimeout ? codeBehind(call.arguments[0]) : undefined;
  // With no frame below it, it is the effect or the handler itself. A compiled class cannot be told from a service.
  const isOwnCode =
    (stack.length === 1 && resource.work.step === 'set-up' && !resource.work.awaited) ||
    (resource.owner.kind === 'lifecycle' &&
      !!stack[0]?.library &&
      stack.every(({ source }) => source === stack[0]?.source));
  const appFrames = stack.filter(({ library }) => !library);
  const isInHelper = isTimeout && !isOwnCode && !stack[0]?.library && !isInComponent(call);
  // Each frame may be one more file to parse.
  const framesToRead = isInHelper || !isOneShot(resource) ? appFrames : appFrames.slice(0, 1);
  const appCalls = await Promise.all(framesToRead.map(callAt));
  const [appsCall, caller] = appCalls;
  const ending = appsCall && endingOf(appsCall);
  return {
    isServices: isTimeout && !isOwnCode && !(await comesBack(stack, 0, 0)) && !(await isOwnWait(call, stack)),
    isOutOfReach: isInHelper && parentOf(call)?.type === 'ExpressionStatement',
    followsFailure: isInHelper && appCalls.some((one) => one && isInCatch(one)),
    isSharedDebounce: isInHelper && isSharedDebounce(call, caller),
    isGated: !!callback && isGated(callback),
    isInert: !!callback && isInert(callback),
    isSingleton: !isOneShot(resource) && appCalls.some((one) => one && isOnce(one)),
    calledAt: isInHelper ? appFrames[appCalls.findIndex((one) => one && isInComponent(one))] : undefined,
    isConfiguring: !!appsCall && onlyConfigures(appsCall),
    returnsCleanup: !!appsCall && isFollowedByCleanup(appsCall),
    ending: ending && codeOf(ending),
  };
}

export const NO_INTENT: Intent = {
  isServices: false,
  isGated: false,
  isInert: false,
  isOutOfReach: false,
  followsFailure: false,
  isSharedDebounce: false,
  isSingleton: false,
  isConfiguring: false,
  calledAt: undefined,
  returnsCleanup: false,
  ending: undefined,
};
export const intentOfSubscription = ({ arguments: given }: Call): Intent => ({
  ...NO_INTENT,
  isGated: given.map(codeBehind).some((handler) => handler && isGated(handler)),
});

const known = new WeakMap<Frame[], Promise<Intent>>();

export function intentOf(resource: Resource, stack: Frame[]): Promise<Intent> {
  const intent = known.get(stack) ?? read(resource, stack);
  known.set(stack, intent);
  return intent;
}
