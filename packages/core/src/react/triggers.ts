import type { Effect, Link, State, Trigger, Work } from '../ownership/model';
import { hasIdentity, inBackground, isObject, microtask } from '../platform';
import type { Fiber } from './fiber';
import { isComponent } from './fiber';
import type { Instances, Tracked } from './instances';

/** Follows causes: which write changed which state, and which effect that triggered. */
export interface Triggers {
  wrote(state: State, writer: Work | 'handler' | undefined): void;
  /** A render has read the state. */
  rendered(state: State, value: unknown): void;
  /** What triggered an effect that this render makes run. */
  find(fiber: Fiber, effect: Effect, allDeps: readonly unknown[] | undefined): Trigger | undefined;
  /** Whether this render is only the effect's own write coming back. */
  isEcho(effect: Effect): boolean;
  /** An effect runs, so the render pass is over. */
  ran(trigger: Trigger | undefined): void;
  /** Whether a write put this very object into a state, or a store handed it out. */
  isState(value: object): boolean;
}

const NO_CHANGES: State[] = [];
const MAX_LINKS = 12;
const NO_LINKS: Link[] = [];
// Chains shorter than this are not worth a timer.
const LONG_CHAIN = 10;

export function createTriggers(instances: Instances): Triggers {
  const stateValues = new WeakSet<object>();
  const waitedLong = new WeakSet<Trigger>();
  const walked = new Map<Fiber, State[]>();
  let pass = 1;
  let causedPass = 0;
  let anyPending = false;

  function endPass(): void {
    pass++;
    if (walked.size > 0) walked.clear();
  }

  function triggerOf(state: State, writer: Work | 'handler' | undefined): Trigger | null {
    if (writer === 'handler') return { state, byHandler: true, depth: 0, links: NO_LINKS };
    if (!writer || (writer.driven && !writer.cause)) return null;
    const { kind, effect, trigger, request, lastTimer } = writer.cause ?? writer.owner;
    if (kind !== 'effect' || !effect) return null;
    effect.site.hasWritten = true;
    // In Node, awaited work does not say what woke it. Only a request or a response at hand count as the effect's doing.
    if (writer.awaited && !writer.via && (lastTimer || (!request && trigger && waitedLong.has(trigger)))) return null;
    const through = writer.via?.kind === 'observer' ? 'observer' : writer.awaited ? 'request' : undefined;
    const links: Link[] = [...(trigger?.links.slice(1 - MAX_LINKS) ?? []), { effect, state, through }];
    return { state, byHandler: false, depth: (trigger?.depth ?? 0) + 1, links };
  }

  function changesOf(instance: Tracked | undefined): State[] {
    if (instance?.changedIn !== pass) return NO_CHANGES;
    return instance.states.filter((state) => state.changedIn === pass);
  }

  /** Those above have rendered by now, so all below a fiber share the response for the rest of the pass. */
  function changesFrom(fiber: Fiber | null): State[] {
    if (!fiber) return NO_CHANGES;
    const parent = fiber.return;
    if (!isComponent(fiber)) return changesFrom(parent);
    let all = walked.get(fiber);
    if (all) return all;
    const [own, above] = [changesOf(instances.known(fiber)), changesFrom(parent)];
    walked.set(fiber, (all = own.length > 0 ? own.concat(above) : above));
    return all;
  }

  function find(fiber: Fiber, effect: Effect, allDeps: readonly unknown[] | undefined): Trigger | undefined {
    const deps = allDeps?.filter((dep, index) => !Object.is(dep, effect.latest?.deps?.[index]));
    const isDep = (state: State): boolean => Boolean(deps?.includes(state.value));
    const own = changesOf(effect.instance as Tracked);
    let all = own;
    if (!own.some(isDep)) {
      all = own.concat(changesFrom(fiber.return));
      // A changed prop that no state above accounts for came from outside.
      const props = isObject(fiber.pendingProps) ? Object.values(fiber.pendingProps) : [];
      if (all.length === own.length && deps?.some((dep) => props.includes(dep))) return undefined;
    }
    const direct = all.filter(isDep);
    let deepest: Trigger | undefined;
    for (const { changedBy: trigger } of direct.length > 0 ? direct : all) {
      if (!trigger || (trigger.byHandler && direct.length === 0)) return undefined;
      // Two states may hold the same value. Then it is likelier that another effect set this one off.
      const isLikelier = trigger.depth === deepest?.depth && deepest.links.at(-1)?.effect === effect;
      if (!deepest || trigger.depth > deepest.depth || isLikelier) deepest = trigger;
    }
    return deepest;
  }

  return {
    wrote(state, writer) {
      endPass();
      state.written = true;
      const trigger = triggerOf(state, writer);
      if (!trigger && !anyPending) return;
      anyPending = true;
      const earlier = state.pending;
      state.pending = earlier === null || (earlier && trigger && earlier.depth > trigger.depth) ? earlier : trigger;
    },
    rendered(state, value) {
      const trigger = state.pending;
      state.pending = undefined;
      if (Object.is(state.value, value)) return;
      if (hasIdentity(value)) stateValues.add(value);
      if (trigger && causedPass !== pass) {
        causedPass = pass;
        microtask(endPass);
      }
      // Before 19, StrictMode's second render calls an updater again, and gets another object for the same write.
      const isRepeat = trigger === undefined && state.changedIn === pass;
      // A selector that makes a new object each time follows the render, and is not its cause.
      const isOnlySelected = state.isStore && !state.written;
      if (!anyPending || isRepeat || isOnlySelected) return;
      state.changedBy = trigger ?? null;
      state.changedIn = (state.instance as Tracked).changedIn = pass;
    },
    find: (fiber, effect, allDeps) => (causedPass === pass ? find(fiber, effect, allDeps) : undefined),

    isEcho: (effect) =>
      causedPass === pass &&
      changesOf(effect.instance as Tracked).some(({ changedBy }) => changedBy?.links.at(-1)?.effect === effect),
    ran(trigger) {
      endPass();
      if (trigger && trigger.depth > LONG_CHAIN) inBackground(() => waitedLong.add(trigger), 0);
    },
    isState: (value) => stateValues.has(value),
  };
}
