// The subscriptions that a component's source shows. No probe sees them.

import { hasIdentity } from '../platform';
import type { Frame } from '../source/frames';
import { isRecord, peek, sourceOf } from '../values/look';
import { contextIndexOf } from './contexts';
import { classComponentAt, dependenciesAt, effectAt, resultsOf } from './effects';
import { isNewFunction, mayBeEnded } from './endings';
import { frameOfCall } from './handovers';
import { type Given, knownValues, type ValueOf, wasReached } from './known-values';
import { isSetterOrigin, type Origin, originOf } from './origins';
import { chainOf } from './reads';
import { codeBehind, functionOf, isImported, isOutside, isSetter, keyName, methodOf } from './scopes';
import {
  bare,
  type Call,
  callAt,
  calleeName,
  codeOf,
  componentAround,
  functionAround,
  functionIn,
  type FunctionNode,
  isCall,
  isFunction,
  isInside,
  type Node,
  ownNodesOf,
} from './syntax';
import { assignmentsIn, fullChainOf, isSame, literalOf, receiverOf, valueOf as expressionOf } from './values';
import {
  isInterceptorPath,
  isPropLikeName,
  isRegisterName,
  isSelfEndingOption,
  isSubscribeName,
  oppositeOf,
  returnsReceiver,
} from './words';

/** A subscription that a run made and that nothing ends. */
export interface Dropped {
  call: Call;
  at: Frame;
  /** What it was made on, unless that is a module's value. */
  object: object | undefined;
  /** The component did not make that object, so the object may outlive the component. */
  isHandedIn: boolean;
}

function keysOf(argument: Node): string[] {
  const node = expressionOf(argument);
  const entries = node.type === 'ObjectExpression' ? node.properties : [];
  return entries.flatMap((entry) => (entry.type !== 'SpreadElement' && keyName(entry.key, entry.computed)) || []);
}

/** A function, or an observer, which has one under `next`. */
const isHandler = (argument: Node): boolean =>
  isNewFunction(expressionOf(argument)) ||
  keysOf(argument).includes('next') ||
  !!codeBehind(bare(argument)) ||
  isSetter(bare(argument));

/** It is given an AbortSignal, or an option that ends it after one call. */
const endsByItself = (call: Call): boolean =>
  call.arguments.some((node) => [...keysOf(node), ...fullChainOf(node).path.slice(-1)].some(isSelfEndingOption));

/** A custom hook's parameter, for which the component passes a function. */
async function isPassedHandler(argument: Node, hookFrames: Frame[]): Promise<boolean> {
  const origin = await originOf(argument, [], hookFrames);
  if (!origin?.level || origin.kind === 'props') return false;
  return origin.kind === 'written' ? isFunction(origin.node) : isSetterOrigin(origin) || !!functionOf(origin.call);
}

async function isSubscription(call: Call, hookFrames: Frame[]): Promise<boolean> {
  const name = calleeName(call);
  if (!isSubscribeName(name) && !isInterceptorPath(fullChainOf(call.callee).path.slice(-3))) return false;
  const passed = await Promise.all(call.arguments.map((argument) => isPassedHandler(argument, hookFrames)));
  // An emitter's `on` takes nothing but a function after the event's name, so that may also be a prop.
  const hasHandler =
    call.arguments.some(isHandler) || passed.includes(true) || (returnsReceiver(name) && call.arguments.length === 2);
  return hasHandler && !endsByItself(call);
}

/** Each call that a function makes, itself or through the component's other functions, with the calls that lead to it. */
function* callsFrom(
  code: FunctionNode,
  scope: Node,
  way: Call[] = [],
  visited = new Set<Node>(),
): Generator<[Call, Call[]]> {
  if (visited.has(code)) return;
  visited.add(code);
  for (const call of ownNodesOf(code).filter(isCall)) {
    yield [call, [...way, call]];
    const inner = codeBehind(calleeName(call) === 'then' ? call.arguments[0] : bare(call.callee));
    if (inner && isInside(inner, scope)) yield* callsFrom(inner, scope, [...way, call], visited);
  }
}

/** For `db.collection(name).onSnapshot(…)`, that is `db`. */
function startOf(node: Node): Node {
  const { root } = chainOf(node);
  return isCall(root) ? startOf(root.callee) : root;
}

/** Whether a call returns something that was there before. Of another module's function, only its name can say so. */
function returnsShared(call: Call): boolean {
  const code = codeBehind(bare(call.callee));
  if (!code) return /^get[A-Z]/.test(calleeName(call));
  const results = resultsOf(code);
  const keptIn = (node: Node): Node => (node.type === 'AssignmentExpression' ? node.left : node);
  return results.length > 0 && results.every((result) => isOutside(chainOf(keptIn(result)).root));
}

/** Through `const socket = shared` and `const socket = getSocket()`. */
function originalOf(expression: Node): Node {
  const { root } = chainOf(expression);
  if (isCall(root)) return root.arguments.length === 0 && returnsShared(root) ? originalOf(root.callee) : root;
  const init = isOutside(root) ? root : expressionOf(root, componentAround(root));
  return init === root ? root : originalOf(init);
}

/** As `() => camera` and `camera() { return this.#camera; }` are. */
async function isGetter(method: unknown): Promise<boolean> {
  const code = await functionIn(sourceOf(method));
  return (
    !!code &&
    code.params.length === 0 &&
    !ownNodesOf(code).some((node) => isCall(node) || node.type === 'ObjectExpression')
  );
}

/** For `map.getCamera()` that is the value of `map`, if the method only hands out a part of it. */
async function valueBehind(receiver: Node, valueOf: ValueOf): Promise<unknown> {
  const made = expressionOf(receiver);
  const holder = isCall(made) ? receiverOf(made) : undefined;
  const direct = (await valueOf(receiver))?.value;
  if (direct !== undefined || !holder || !isCall(made)) return direct;
  const value = (await valueOf(holder))?.value;
  return (await isGetter(peek(value, calleeName(made)))) ? value : undefined;
}

function isOnModuleValue(call: Call, scope: Node): boolean {
  const receiver = receiverOf(call);
  if (!receiver) return isImported(bare(call.callee));
  // Any other call may make a new emitter, or a pipeline that completes.
  const root = isPropLikeName(calleeName(call)) ? startOf(receiver) : originalOf(receiver);
  return isOutside(root) && !assignmentsIn(scope).some(({ target }) => isSame(target, receiver));
}

/** The code that has run, the component or the hook that has it, and a frame in its file. */
export interface Beginning {
  codes: FunctionNode[];
  scope: Node;
  at: Frame;
}

/** `frames` are those of an effect's hook, of a class's construction, or of the first hook of a render. */
export async function beginningOf(kind: string, frames: Frame[]): Promise<Beginning | undefined> {
  const at = frames.at(kind === 'effect' ? 0 : -1);
  if (!at || at.library) return undefined;
  if (kind === 'effect') {
    const effect = await effectAt(at);
    return effect && { codes: [effect.callback], scope: effect.scope ?? effect.callback, at };
  }
  if (kind === 'render') {
    const call = await callAt(at);
    const component = call && functionAround(call);
    return component && { codes: [component], scope: component, at };
  }
  const scope = (await classComponentAt(frames))?.scope;
  return (
    scope && { codes: ['constructor', 'componentDidMount'].flatMap((name) => methodOf(scope, name) ?? []), scope, at }
  );
}

/** A subscription in the source, and the calls that lead to it. */
export interface Written {
  call: Call;
  way: Call[];
}

export async function subscriptionsIn({ codes, scope }: Beginning, hookFrames: Frame[]): Promise<Written[]> {
  const made: Written[] = [];
  for (const [call, way] of codes.flatMap((code) => [...callsFrom(code, scope)]))
    if (await isSubscription(call, hookFrames)) made.push({ call, way });
  return made;
}

export const unendedAmong = (made: Written[], { scope }: Beginning, hasCleanup: boolean): Written[] =>
  made.filter(({ call }) => !mayBeEnded(call, scope, hasCleanup));

/** A prop, a context's value, or a value that was made outside the component's function. */
async function comesFromOutside(origin: Origin, { contexts }: Given, hookFrames: Frame[]): Promise<boolean> {
  if (origin.kind === 'props' || contextIndexOf(origin, contexts) >= 0) return true;
  const hookCall = await callAt(hookFrames[origin.level]);
  return !!hookCall && !isInside(origin.kind === 'call' ? origin.call : origin.node, functionAround(hookCall));
}

/** Undefined unless the run is known to have made the subscription, on something that outlives the run. */
export async function wasMade(
  { call, way }: Written,
  { scope, at }: Beginning,
  given: Given,
  hookFrames: Frame[],
): Promise<Dropped | undefined> {
  const valueOf = knownValues(given, given.deps ? await dependenciesAt(hookFrames[0]) : [], hookFrames);
  const [receiver, isShared] = [receiverOf(call), isOnModuleValue(call, scope)];
  const value = isShared || !receiver ? undefined : await valueBehind(receiver, valueOf);
  // Props come in an object literal, where an emitter has a class.
  const object = hasIdentity(value) && !(isPropLikeName(calleeName(call)) && isRecord(value)) ? value : undefined;
  const wereReached = await Promise.all(way.map((step) => wasReached(step, valueOf)));
  if (!wereReached.every(Boolean) || !(isShared || object)) return undefined;
  const origin = object && receiver && (await originOf(receiver, [], hookFrames));
  return {
    call,
    at: frameOfCall(call, at),
    object,
    isHandedIn: !!origin && (await comesFromOutside(origin, given, hookFrames)),
  };
}

export const namesRegistering = (call: Call): boolean => isRegisterName(calleeName(call));

/** A subscription in the app's own words, with the call that would end it where its name tells. */
export function describeSubscription(call: Call): { api: string; detail: string; release: string | undefined } {
  const [api, receiver, [event]] = [calleeName(call), receiverOf(call), call.arguments];
  const [opposite, name] = [oppositeOf(api), literalOf(event)];
  const given =
    opposite === 'eject' ? 'id' : call.arguments.length > 1 && event ? `${codeOf(event)}, handler` : 'handler';
  return {
    api,
    detail: `${codeOf(call.callee, 40)}${typeof name === 'string' ? ` "${name}"` : ''}`,
    release: opposite && receiver ? `${codeOf(receiver)}.${opposite}(${given})` : undefined,
  };
}
