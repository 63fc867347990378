import { kindOf } from '../../ownership/kinds';
import type { Resource } from '../../ownership/model';
import type { SourceFile } from '../../source/files';
import type { Frame } from '../../source/frames';
import { handoverOn } from '../../source/handovers';
import { chainOf, readOf, readsIn, type Read } from '../../source/reads';
import { nodesRunBy } from '../../source/run-by';
import { bindingOf, functionOf, keyName, type Binding } from '../../source/scopes';
import {
  bare,
  callAt,
  calleeName,
  functionAround,
  type FunctionNode,
  isCall,
  isInside,
  parentOf,
  walk,
  type Node,
} from '../../source/syntax';
import { originOf, type Origin } from '../../source/value-origins';

/** The expressions that the effect gave as the resource's callback. */
export async function callbacksOf(resource: Resource, event: string, started: Frame[], effect: Node): Promise<Node[]> {
  if (kindOf(resource).hasHandlers || resource.api === `on${event}`) {
    const isHandler = (node: Node): boolean =>
      node.type === 'MemberExpression' && keyName(node.property, node.computed) === `on${event}`;
    return [...walk(effect)].flatMap((node) =>
      node.type === 'AssignmentExpression' && isHandler(node.left) ? node.right : [],
    );
  }
  let call = await callAt(started[0]);
  let callback: Node | undefined =
    call && calleeName(call) === resource.api ? call.arguments[resource.api === 'addEventListener' ? 1 : 0] : undefined;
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
