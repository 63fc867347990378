import {
  beginningOf,
  type Call,
  callAt,
  componentAround,
  describeSubscription,
  effectAt,
  frameOfCall,
  functionAround,
  handoverOn,
  isInside,
  isSame,
  isSetterOrigin,
  mayBeEnded,
  missOf,
  namesRegistering,
  originOf,
  pastWrappers,
  registrationsIn,
  subscriptionsIn,
  unendedAmong,
  wasMade,
} from '../../../code';
import { kindOf } from '../../../ownership/kinds';
import type { Instance, Owner, Resource } from '../../../ownership/model';
import { createOwner } from '../../../ownership/owners';
import type { Frame, Frames } from '../../../source/frames';
import type { AnalysisContext } from '../../draft';
import { belongsTo, placeOf, writtenState } from '../../shared/places';
import { silentCause } from '../causes';
import type { StaleCallback } from './stale-callbacks';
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

/** For `bus.on('change', setValue)`, where no function of the component is on the stack. */
async function setterHandover({ state }: StaleCallback, frames: Frames): Promise<Subscription | undefined> {
  const { at, setter, call: declared } = await writtenState(state, frames);
  const component = declared && functionAround(declared);
  const calls = component && setter ? registrationsIn(component, (argument) => isSame(argument, setter)) : [];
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
    const hookFrames = effect?.site.writer === 'app' ? (await placeOf(effect, frames)).stack : [];
    const [at] = hookFrames;
    const hook = hookFrames.length > 1 ? (await effectAt(at))?.callback : undefined;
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
    if (effect.site.built || isInside(call, (await effectAt((await placeOf(effect, frames)).at))?.callback))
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
    if (miss) resource.nearMiss = { how: 'function', instead: miss };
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
      const { owner, given } = facts;
      const stack = await frames.ofHook(facts.stack);
      const hookFrames = owner.kind === 'effect' ? await pastWrappers(stack) : stack;
      const beginning = await beginningOf(owner.kind, hookFrames);
      if (!beginning) return facts.noteClean();
      const written = await subscriptionsIn(beginning, hookFrames);
      const unended = unendedAmong(written, beginning, owner.hasCleanup);
      // A run that left early has not shown whether its result is the cleanup.
      if (unended.length === 0 && (owner.hasCleanup || written.length === 0)) facts.noteClean();

      for (const one of written) {
        const dropped = unended.includes(one) && (await wasMade(one, beginning, given, hookFrames));
        if (!dropped) {
          const cause = silentCause(unended.includes(one) ? 'not-known-to-stay' : 'may-be-ended');
          context.passOver(owner.instance, cause, frameOfCall(one.call, beginning.at));
          continue;
        }
        const { call, at, object, isHandedIn } = dropped;
        if (await isSeenByProbe(call, owner)) continue;
        // The component's own object is garbage once the component is, unless a second instance has it too.
        const place = isHandedIn ? undefined : object && (places.get(object) ?? places.set(object, {}).get(object));
        remember(facts.hold({ ...describeSubscription(call), place, standing: place && (() => 'object') }), {
          call,
          at,
        });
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
      if (!found || !(namesRegistering(found.call) || facts.isRepeated())) return;

      const { call } = found;
      const run = await runAround(call, instance, frames);
      const scope = componentAround(call);
      // Counting calls proves nothing where some other code may have ended the old ones.
      if (facts.run && (run?.effect !== facts.run.effect || !scope || mayBeEnded(call, scope, false))) return;
      if (!(await belongsTo(call, instance, frames))) return;
      const owner = facts.run ?? run ?? createOwner(functionAround(call) === scope ? 'render' : 'handler', instance);
      if (await isSeenByProbe(call, owner)) return;
      remember(facts.prove(owner, byInstance.get(instance)?.get(call), describeSubscription(call)), found);
    },
  };
}
