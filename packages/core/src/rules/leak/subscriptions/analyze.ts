import { kindOf } from '../../../ownership/kinds';
import type { Resource, Instance, Owner, Start } from '../../../ownership/model';
import { createOwner } from '../../../ownership/owners';
import { isSubscribeName } from '../../../ownership/subscribing';
import type { Frame, Frames } from '../../../source/frames';
import { frameOfCall, handoverOn, registrationsIn } from '../../../source/handovers';
import {
  type Call,
  callAt,
  calleeName,
  codeOf,
  componentAround,
  functionAround,
  isInside,
} from '../../../source/syntax';
import { isSetterOrigin, namesOfState, originOf } from '../../../source/value-origins';
import type { AnalysisContext } from '../../draft';
import { belongsTo } from '../in-source';
import { mayBeEnded, missOf, receiverOf } from '../../endings';
import type { StaleCallback } from './stale-callbacks';
import { droppedIn } from './in-source';
import type { Subscriber } from './subscribers';

/** Where a subscription was made. No stack shows that. */
export interface Subscription {
  call: Call;
  at: Frame;
}

/** Turns what the source and stale callbacks show into resources, which are then judged like any other. */
export interface Subscriptions {
  of(resource: Resource): Subscription | undefined;
  analyzeSubscriber(facts: Subscriber): Promise<void>;
  analyzeStaleCallback(facts: StaleCallback): Promise<void>;
}

// Under any other name, the function may be a callback for one result, which may come late once.
const REGISTERS = /^(on|add|register|bind|watch|observe)([A-Z_]|$)/;

const namesSubscribing = (call: Call): boolean => isSubscribeName(calleeName(call)) || REGISTERS.test(calleeName(call));

function describe(call: Call): string {
  const [event] = call.arguments;
  return `${codeOf(call.callee, 40)}${event?.type === 'StringLiteral' ? ` "${event.value}"` : ''}`;
}

function startOf(call: Call): Omit<Start, 'kind'> {
  const [api, receiver, [event]] = [calleeName(call), receiverOf(call), call.arguments];
  const opposite =
    api === 'on' ? 'off' : api === 'use' ? 'eject' : /^add/.test(api) ? api.replace('add', 'remove') : undefined;
  const given = api === 'use' ? 'id' : call.arguments.length > 1 && event ? `${codeOf(event)}, handler` : 'handler';
  const release = opposite && receiver ? `${codeOf(receiver)}.${opposite}(${given})` : undefined;
  return { api, detail: describe(call), release };
}

/** For `bus.on('change', setValue)`, where no function of the component is on the stack. */
async function setterHandover({ state }: StaleCallback, frames: Frames): Promise<Subscription | undefined> {
  const stateFrames = state.stack ? await frames.ofHook(state.stack) : [];
  const at = stateFrames.find(({ library }) => !library);
  const [{ setter }, declared] = [await namesOfState(stateFrames), await callAt(at)];
  const component = declared && functionAround(declared);
  const calls = component ? registrationsIn(component, (argument) => codeOf(argument) === setter) : [];
  const [call] = calls;
  return at && call && calls.length === 1 && functionAround(call) !== component
    ? { call, at: frameOfCall(call, at) }
    : declared && handoverInHook(declared, state.instance, frames);
}

/** The same, where the component passes the setter to a custom hook whose effect hands it over. */
async function handoverInHook(
  declared: Call,
  { effects }: Instance,
  frames: Frames,
): Promise<Subscription | undefined> {
  for (const effect of effects) {
    const hookFrames = effect?.site.writer === 'app' ? await frames.ofHook(effect.site.stack) : [];
    const [at] = hookFrames;
    const hook = hookFrames.length > 1 ? await callAt(at) : undefined;
    for (const call of hook ? registrationsIn(hook, () => true) : []) {
      const origins = await Promise.all(call.arguments.map((argument) => originOf(argument, [], hookFrames)));
      const isGiven = origins.some(
        (origin) => origin?.kind === 'call' && origin.call === declared && isSetterOrigin(origin),
      );
      if (at && isGiven) return { call, at: frameOfCall(call, at) };
    }
  }
  return undefined;
}

/** The run of the effect that a call is written in. */
async function runAround(call: Call, { effects }: Instance, frames: Frames): Promise<Owner | undefined> {
  for (const effect of effects) {
    if (effect?.site.writer !== 'app') continue;
    if (effect.site.built || isInside(call, await callAt((await frames.ofHook(effect.site.stack))[0])))
      return effect.latest;
  }
  return undefined;
}

export function createSubscriptions(context: AnalysisContext): Subscriptions {
  const { frames } = context;
  const subscriptions = new WeakMap<Resource, Subscription>();
  const byInstance = new WeakMap<Instance, Map<Call, Resource>>();
  // A stand-in for each object, which does not keep it alive.
  const places = new WeakMap<object, object>();

  function remember(resource: Resource, subscription: Subscription): void {
    const { instance } = resource.owner;
    const known = byInstance.get(instance) ?? new Map<Call, Resource>();
    const scope = componentAround(subscription.call);
    const miss = scope && missOf(subscription.call, scope);
    if (miss) resource.nearMiss = { how: 'function', instead: calleeName(miss) };
    if (!known.has(subscription.call)) byInstance.set(instance, known.set(subscription.call, resource));
    subscriptions.set(resource, subscription);
  }

  /** A library's `subscribe` may start a timer or a listener for each subscriber. That is reported at the same call. */
  async function isSeenByProbe(call: Call, owner: Owner): Promise<boolean> {
    for (const resource of [...(owner.instance.resources ?? [])]) {
      const stack =
        resource.owner === owner && resource.kind !== 'subscription' && kindOf(resource).lasts === 'released'
          ? await frames.of(resource.stack)
          : undefined;
      for (const frame of stack ?? []) if (!frame.library && (await callAt(frame)) === call) return true;
    }
    return false;
  }

  return {
    of: (resource) => subscriptions.get(resource),

    async analyzeSubscriber(facts) {
      for (const { call, at, object } of await droppedIn(facts, context)) {
        if (await isSeenByProbe(call, facts.owner)) continue;
        const place = object && (places.get(object) ?? places.set(object, {}).get(object));
        remember(facts.hold({ ...startOf(call), place, standing: place && (() => 'object') }), { call, at });
      }
    },

    async analyzeStaleCallback(facts) {
      const { instance } = facts.run ?? facts.state;
      const stack = (await frames.of(facts.stack)) ?? [];
      const handover = await handoverOn(stack);
      const found = handover
        ? { call: handover.call, at: frameOfCall(handover.call, handover.frame) }
        : stack.length > 0 && !facts.run
          ? await setterHandover(facts, frames)
          : undefined;
      if (!found || !(namesSubscribing(found.call) || facts.isRepeated())) return;

      const { call } = found;
      const run = await runAround(call, instance, frames);
      const scope = componentAround(call);
      // Counting calls proves nothing where some other code may have ended the old ones.
      if (facts.run && (run?.effect !== facts.run.effect || !scope || mayBeEnded(call, scope, false))) return;
      if (!(await belongsTo(call, instance, frames))) return;
      const owner = facts.run ?? run ?? createOwner(functionAround(call) === scope ? 'render' : 'handler', instance);
      if (await isSeenByProbe(call, owner)) return;
      remember(facts.prove(owner, byInstance.get(instance)?.get(call), startOf(call)), found);
    },
  };
}
