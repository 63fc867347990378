import { kindOf } from '../../ownership/kinds';
import type { Held } from '../../ownership/model';
import type { Frame } from '../../source/frames';
import { certainReads, type Read, readOf } from '../../source/reads';
import { type Binding, bindingOf, functionOf, keyName } from '../../source/scopes';
import {
  ancestorsOf,
  bare,
  callAt,
  calleeName,
  codeOf,
  functionAround,
  isCall,
  isInside,
  type Node,
  parentOf,
  walk,
} from '../../source/syntax';
import { namesOfState, type Origin, originOf, pathInState } from '../../source/value-origins';
import { sameContent } from '../../values/compare';
import { valueAlong } from '../../values/look';
import { preview } from '../../values/preview';
import { type Decide, oneByOne, placeOf, tag, withArticle } from '../verdict';
import type { Facts } from '.';

/** The expressions that the effect gave as the resource's callback. */
async function callbacksOf(held: Held, event: string, started: Frame[], effect: Node): Promise<Node[]> {
  if (kindOf(held).hasHandlers) {
    const isHandler = (node: Node): boolean =>
      node.type === 'MemberExpression' && keyName(node.property, node.computed) === `on${event}`;
    return [...walk(effect)].flatMap((node) =>
      node.type === 'AssignmentExpression' && isHandler(node.left) ? node.right : [],
    );
  }
  let call = await callAt(started[0]);
  let callback: Node | undefined =
    call && calleeName(call) === held.api ? call.arguments[held.api === 'addEventListener' ? 1 : 0] : undefined;
  // A helper passes on what it was given.
  for (const caller of started.slice(1)) {
    const binding: Binding | undefined = callback?.type === 'Identifier' ? bindingOf(callback) : undefined;
    if (binding?.kind !== 'parameter' || binding.path.length > 0 || !call || binding.of !== functionAround(call)) break;
    call = await callAt(caller);
    callback = call?.arguments[binding.index];
  }
  return callback && isInside(callback, functionAround(effect)) ? [callback] : [];
}

/** What a callback always reads, with where each value comes from. A custom hook may be given the function to call. */
async function* readsOf(callback: Node, frames: Frame[], level = 0): AsyncGenerator<[Read, Origin]> {
  const [written, node] = [functionOf(callback), bare(callback)];
  for (const read of written ? certainReads(written) : node.type === 'Identifier' ? [readOf(node)] : []) {
    const origin = await originOf(read.identifier, read.path, frames, level);
    if (!origin) continue;
    yield [read, origin];
    const parent = parentOf(read.node);
    const given = origin.kind === 'written' ? origin.node : origin.kind === 'call' ? origin.call : undefined;
    const isCalled = read.node === node || (isCall(parent) && parent.callee === read.node);
    if (isCalled && origin.level > level && given && functionOf(given)) yield* readsOf(given, frames, origin.level);
  }
}

async function* allReadsOf(callbacks: Node[], frames: Frame[]): AsyncGenerator<[Read, Origin]> {
  for (const callback of callbacks) yield* readsOf(callback, frames);
}

const decide: Decide<Facts> = async ({ held, event, props, states }, instance, kit) => {
  const place = held.owner.effect && (await placeOf(held.owner.effect, kit));
  const effect = place && !place.library ? functionOf((await callAt(place.at))?.arguments[0]) : undefined;
  if (!place || !effect) return undefined;
  const { frames, hasEffectEvent } = kit;
  const callbacks = await callbacksOf(held, event, (await frames.of(held.stack)) ?? [], effect);

  for await (const [read, origin] of allReadsOf(callbacks, place.stack)) {
    const prop = origin.kind === 'props' ? props.get(origin.path[0] ?? '') : undefined;
    let found = prop && { ...prop, path: origin.path.slice(1), setter: '' };
    for (const state of states) {
      const stateFrames = await frames.ofHook(state.stack);
      const path = await pathInState(origin, place.stack, stateFrames);
      if (path) found = { ...state, path, setter: (await namesOfState(stateFrames)).setter ?? '' };
    }
    if (!found) continue;
    const [seen, current] = [valueAlong(found.seen, found.path), valueAlong(found.current, found.path)];
    if (found.path.length > 0 && sameContent(seen, current)) continue;

    const name = `\`${codeOf(read.node)}\``;
    const { setter } = found;
    const feedsItself = [...ancestorsOf(read.node)].some(
      (node) => isCall(node) && calleeName(node) === setter && setter !== '',
    );
    const otherWay = hasEffectEvent ? 'read it in a useEffectEvent' : 'read it through a ref';
    return {
      ...place,
      severity: 'warning',
      resource: { kind: held.kind, detail: held.detail },
      headline: `${tag(instance)} has ${withArticle(held.kind)} that reads an old ${name}`,
      cause: `This ${held.kind} still sees ${name} = ${preview(seen)}, and it is now ${preview(current)}. It is not a dependency of the effect.`,
      fix: feedsItself
        ? `use the updater form, ${setter}((${read.identifier.name}) => …), so that the callback does not read ${name}.`
        : `add ${name} to the dependencies, or ${otherWay} if the effect should not run again.`,
    };
  }
  return undefined;
};

export const createJudge = oneByOne(decide);
