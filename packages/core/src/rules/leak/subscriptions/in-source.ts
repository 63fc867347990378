import { isSubscribeName } from '../../../ownership/subscribing';
import { hasIdentity } from '../../../platform';
import type { Frame } from '../../../source/frames';
import { frameOfCall } from '../../../source/handovers';
import { chainOf } from '../../../source/reads';
import {
  bindingOf,
  codeBehind,
  functionOf,
  isImported,
  isOutside,
  isSetter,
  keyName,
  methodOf,
} from '../../../source/scopes';
import {
  bare,
  callAt,
  calleeName,
  classAt,
  codeOf,
  componentAround,
  functionAround,
  isCall,
  isFunction,
  isInside,
  ownNodesOf,
  walk,
  type Call,
  type FunctionNode,
  type Node,
} from '../../../source/syntax';
import { isSetterOrigin, originOf } from '../../../source/value-origins';
import { isRecord, peek, sourceOf } from '../../../values/look';
import { dependencyNodes } from '../../every-render/dependencies';
import type { AnalysisContext } from '../../draft';
import { isNewFunction, mayBeEnded, receiverOf } from '../../endings';
import { knownValues, wasReached } from './known-values';
import type { Subscriber } from './subscribers';

/** A subscription that a run made and that nothing ends. */
export interface Dropped {
  call: Call;
  at: Frame;
  /** What it was made on, unless that is a module's value. */
  object: object | undefined;
}

// These say that it ends by itself.
const SELF_ENDING = /\b(signal|once|onlyOnce)\b/;
// Props have such names too, and are handed updaters. They come in an object literal, where an emitter has a class.
const PROP_LIKE = /^on[A-Z]/;

function isHandler(argument: Node): boolean {
  const node = bare(argument);
  const isObserver =
    node.type === 'ObjectExpression' &&
    node.properties.some((entry) => entry.type !== 'SpreadElement' && keyName(entry.key, entry.computed) === 'next');
  return isNewFunction(node) || isObserver || !!codeBehind(node) || isSetter(node);
}

/** A custom hook's parameter, for which the component passes a function. */
async function isPassedHandler(argument: Node, hookFrames: Frame[]): Promise<boolean> {
  const origin = await originOf(argument, [], hookFrames);
  if (!origin?.level || origin.kind === 'props') return false;
  return origin.kind === 'written' ? isFunction(origin.node) : isSetterOrigin(origin) || !!functionOf(origin.call);
}

async function isSubscription(call: Call, hookFrames: Frame[]): Promise<boolean> {
  const name = calleeName(call);
  const isNamed =
    isSubscribeName(name) ||
    (name === 'use' && /\.interceptors\.\w+$/.test(codeOf(receiverOf(call) ?? call, Infinity)));
  // `on` takes nothing but a function after the event's name, so that may also be a prop.
  if (!isNamed) return false;
  const passed = await Promise.all(call.arguments.map((argument) => isPassedHandler(argument, hookFrames)));
  const hasHandler =
    call.arguments.some(isHandler) || passed.includes(true) || (name === 'on' && call.arguments.length === 2);
  return hasHandler && !call.arguments.some((node) => !isHandler(node) && SELF_ENDING.test(codeOf(node, Infinity)));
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
  const results =
    code.body.type === 'BlockStatement'
      ? ownNodesOf(code).flatMap((node) => (node.type === 'ReturnStatement' ? (node.argument ?? []) : []))
      : [code.body];
  const keptIn = (node: Node): Node => (node.type === 'AssignmentExpression' ? node.left : node);
  return results.length > 0 && results.every((result) => isOutside(chainOf(keptIn(bare(result))).root));
}

/** Through `const socket = shared` and `const socket = getSocket()`. */
function holderOf(expression: Node): Node {
  const { root } = chainOf(expression);
  if (isCall(root)) return root.arguments.length === 0 && returnsShared(root) ? holderOf(root.callee) : root;
  const binding = root.type === 'Identifier' && !isOutside(root) ? bindingOf(root) : undefined;
  const init = binding?.kind === 'variable' && binding.constant ? binding.init : undefined;
  return init && !isInside(root, init) && root !== init ? holderOf(init) : root;
}

// `() => camera`, or `camera() { return this.#camera; }`.
const GETTER = /^[^(]*\(\)\s*(?:=>\s*[\w$.#]+|(?:=>\s*)?{\s*return [\w$.#]+;?\s*})$/;

/** For `map.getCamera()` that is the value of `map`, if the method's text shows that it only hands out a part of it. */
async function valueBehind(receiver: Node, valueOf: ReturnType<typeof knownValues>): Promise<unknown> {
  const holder = isCall(receiver) ? receiverOf(receiver) : undefined;
  const value = (await valueOf(holder ?? receiver))?.value;
  if (!holder || !isCall(receiver)) return value;
  return GETTER.test(sourceOf(peek(value, calleeName(receiver)))) ? value : undefined;
}

function isOnModuleValue(call: Call, scope: Node): boolean {
  const receiver = receiverOf(call);
  if (!receiver) return isImported(bare(call.callee));
  // Any other call may make a new emitter, or a pipeline that completes.
  const root = PROP_LIKE.test(calleeName(call)) ? startOf(receiver) : holderOf(receiver);
  const isAssigned = [...walk(scope)].some(
    (node) => node.type === 'AssignmentExpression' && codeOf(node.left) === codeOf(receiver),
  );
  return isOutside(root) && !isAssigned;
}

async function beginningsOf(
  { owner }: Subscriber,
  frames: Frame[],
): Promise<{ codes: FunctionNode[]; scope: Node | undefined; at: Frame | undefined }> {
  if (owner.kind === 'lifecycle') {
    const scope = await classAt(frames);
    const codes = ['constructor', 'componentDidMount'].flatMap((name) => methodOf(scope, name) ?? []);
    return { codes, scope, at: frames.at(-1) };
  }
  const at = frames.at(owner.kind === 'render' ? -1 : 0);
  const call = at?.library ? undefined : await callAt(at);
  const code = owner.kind === 'render' ? call && functionAround(call) : functionOf(call?.arguments[0]);
  return {
    codes: code ? [code] : [],
    scope: owner.kind === 'render' ? code : code && (componentAround(code) ?? code),
    at,
  };
}

/** Reads the source of a run for the subscriptions that it made on something that outlives it, and that nothing ends. */
export async function droppedIn(facts: Subscriber, { frames }: AnalysisContext): Promise<Dropped[]> {
  const { owner, given } = facts;
  const hookFrames = await frames.ofHook(facts.stack);
  const { codes, scope, at } = await beginningsOf(facts, hookFrames);
  const made: [Call, Call[]][] = [];
  for (const found of scope && at && !at.library ? codes.flatMap((code) => [...callsFrom(code, scope)]) : [])
    if (await isSubscription(found[0], hookFrames)) made.push(found);
  const unended = made.filter(([call]) => scope && !mayBeEnded(call, scope, owner.hasCleanup));
  // A run that left early has not shown whether its result is the cleanup.
  if (unended.length === 0 && (owner.hasCleanup || made.length === 0)) facts.noteClean();
  if (!scope || !at) return [];

  const valueOf = knownValues(given, owner.kind === 'effect' ? await dependencyNodes(hookFrames) : [], hookFrames);
  const dropped: Dropped[] = [];
  for (const [call, way] of unended) {
    const receiver = receiverOf(call);
    const isShared = isOnModuleValue(call, scope);
    const value = isShared || !receiver ? undefined : await valueBehind(receiver, valueOf);
    const object = PROP_LIKE.test(calleeName(call)) && isRecord(value) ? undefined : value;
    const wasMade = (await Promise.all(way.map((step) => wasReached(step, valueOf)))).every(Boolean);
    if (wasMade && (isShared || hasIdentity(object)))
      dropped.push({ call, at: frameOfCall(call, at), object: hasIdentity(object) ? object : undefined });
  }
  return dropped;
}
