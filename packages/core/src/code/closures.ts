// What the callbacks of an effect read, when they are called later.

import { assignmentsIn, isSame } from './values';
import type { SourceFile } from '../source/files';
import type { Frame } from '../source/frames';
import { handoverOn } from './handovers';
import { chainOf, readOf, readsIn, type Read } from './reads';
import { nodesRunBy } from './run-by';
import { bindingOf, functionOf, type Binding } from './scopes';
import {
  ancestorsOf,
  bare,
  callAt,
  calleeName,
  functionAround,
  type FunctionNode,
  isCall,
  isInside,
  parentOf,
  type Node,
} from './syntax';
import { originOf, type Origin } from './origins';

/** What an effect assigns to a property such as `onmessage`. */
export const handlersAssignedIn = (effect: Node, property: string): Node[] =>
  assignmentsIn(effect).flatMap(({ target, value }) => (chainOf(target).path.at(-1) === property ? value : []));

/** Whether a read goes into a call of this setter. */
export const feeds = (read: Node, setter: Node | undefined): boolean =>
  [...ancestorsOf(read)].some((node) => isCall(node) && isSame(node.callee, setter));

/** The expression that the effect gave as a callback, to the call of `api` that has these frames. */
export async function callbacksPassedTo(api: string, started: Frame[], effect: Node): Promise<Node[]> {
  let call = await callAt(started[0]);
  let callback: Node | undefined =
    call && calleeName(call) === api ? call.arguments[api === 'addEventListener' ? 1 : 0] : undefined;
  // A helper passes on what it was given.
  for (const caller of started.slice(1)) {
    const binding: Binding | undefined = callback?.type === 'Identifier' ? bindingOf(callback) : undefined;
    if (binding?.kind !== 'parameter' || binding.path.length > 0 || !call || binding.of !== functionAround(call)) break;
    call = await callAt(caller);
    callback = call?.arguments[binding.index];
  }
  return callback && isInside(callback, functionAround(effect)) ? [callback] : [];
}

/** A text or a sum changes whenever one of its parts does. */
async function* partsOf(node: Node, frames: Frame[], level: number): AsyncGenerator<[Read, Origin]> {
  const isSum = node.type === 'BinaryExpression' && /^[-+*/]$/.test(node.operator);
  for (const part of node.type === 'TemplateLiteral' ? node.expressions : isSum ? [node.left, node.right] : []) {
    const { root } = chainOf(part);
    const read = root.type === 'Identifier' ? readOf(root) : undefined;
    const origin = read && (await originOf(read.identifier, read.path, frames, level));
    if (read && origin) yield [read, origin];
    else yield* partsOf(part, frames, level);
  }
}

/** What a callback reads, with where each value comes from. A custom hook may be given the function to call. */
async function* readsOf(
  callback: Node,
  frames: Frame[],
  inBranches: boolean,
  level = 0,
): AsyncGenerator<[Read, Origin]> {
  const [written, node] = [functionOf(callback), bare(callback)];
  for (const read of written ? readsIn(written, inBranches) : node.type === 'Identifier' ? [readOf(node)] : []) {
    const origin = await originOf(read.identifier, read.path, frames, level);
    if (!origin) continue;
    yield [read, origin];
    if (origin.kind === 'written') yield* partsOf(origin.node, frames, origin.level);
    const parent = parentOf(read.node);
    const given = origin.kind === 'written' ? origin.node : origin.kind === 'call' ? origin.call : undefined;
    const isCalled = read.node === node || (isCall(parent) && parent.callee === read.node);
    if (isCalled && origin.level > level && given && functionOf(given))
      yield* readsOf(given, frames, inBranches, origin.level);
  }
}

export async function* allReadsOf(
  callbacks: Node[],
  frames: Frame[],
  inBranches: boolean,
): AsyncGenerator<[Read, Origin]> {
  for (const callback of callbacks) yield* readsOf(callback, frames, inBranches);
}

/** The function that the effect handed to something unknown, and that has now made this write. */
export async function subscriberOf(write: Frame[], effect: FunctionNode, file: SourceFile): Promise<Node[]> {
  const handover = await handoverOn(write, file);
  const isEffects = (call: Node): boolean =>
    isInside(call, effect) || nodesRunBy(effect, functionAround(effect) ?? effect).includes(call);
  return handover && isEffects(handover.call) ? [handover.handler] : [];
}
