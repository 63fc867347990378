import type { Events } from '../ownership/events';
import type { Effect, EffectSite, Instance, Owner, Path, Work } from '../ownership/model';
import { nextOrder } from '../ownership/owners';
import { now } from '../platform';
import { codeFactsOf, currentVersionOf, isComponent, rootOf, type Fiber } from './fiber';
import { createTrees, type Scope, type Trees } from './trees';

/** An instance with what only this folder may know of it. */
export interface Tracked extends Instance {
  /** Let go at unmount. Undefined too while a class is being constructed. */
  fiber: Fiber | undefined;
  type: unknown;
  /** The monitor saw it mount, so its setters can be ours from the start. */
  seenMounting: boolean;
  committed: boolean;
  /** Effect runs whose cleanup is still to come. */
  activeRuns: number;
  lastCleanupAt: number;
  queued: boolean;
  /** A class that may hold a subscription, so its unmount matters though it holds no resource. */
  maySubscribe: boolean;
  /** The render pass in which one of its states last changed. */
  changedIn: number;
  /** The render that last started something. */
  render: { fiber: Fiber; props: unknown; body: Work; initializer: Work } | undefined;
}

export interface InstancesHost extends Scope {
  emit: Events;
  retire(effect: Effect): void;
  changed(): void;
}

export interface Instances extends Trees {
  /** Undefined for a component that is not watched. */
  of(fiber: Fiber, major: number): Tracked | undefined;
  known(fiber: Fiber): Tracked | undefined;
  /** For a class under construction, whose fiber is not known yet. */
  unattached(name: string, major: number): Tracked;
  attach(instance: Tracked, fiber: Fiber): void;
  cleanedUp(instance: Tracked, at: number): void;
  /** The instance holds something, so it is asked now and then unless a cleanup will tell of its unmount. */
  watch(instance: Instance): void;
  isUnmounted(instance: Instance): boolean;
  hasEnded(owner: Owner): boolean;
  forget(instance: Instance): void;
  /** Finds those that have unmounted. Returns whether any are left to ask again. */
  sweep(thorough: boolean): boolean;
  /** The instances around it, innermost first. */
  above(instance: Instance): Tracked[];
  mounted(): Tracked[];
  abandoned(): Tracked[];
  unmounts(): number;
  /** One of its effects begins to run. */
  beganRun(instance: Tracked): void;
  /** Such a run is over. `at` is 0 where nobody has read the clock. */
  endedRun(instance: Tracked, at: number): void;
  watched(): { components: number; effectRuns: number };
}

const CLEANED_PER_SWEEP = 1000;
const POLLED_PER_SWEEP = 500;
const UNCOMMITTED_MS = 10_000;

export const createEffect = (instance: Tracked, site: EffectSite): Effect => ({
  instance,
  site,
  runs: 0,
  latest: undefined,
  deps: undefined,
  due: false,
  skipped: false,
  inputsChangedAt: 0,
  waitedIn: 0,
  contexts: undefined,
  isTimed: false,
  families: undefined,
  recent: undefined,
});

export function createInstances(host: InstancesHost): Instances {
  const byFiber = new WeakMap<Fiber, Tracked>();
  const polled = new Set<Tracked>();
  const cleaned: Tracked[] = [];
  let lastId = 0;
  let unmounts = 0;
  let effectRuns = 0;

  const known = (fiber: Fiber): Tracked | undefined =>
    byFiber.get(fiber) ?? (fiber.alternate ? byFiber.get(fiber.alternate) : undefined);

  const trees = createTrees(host, (fiber) => known(fiber)?.path);

  const create = (path: Path, major: number): Tracked => ({
    id: ++lastId,
    path,
    status: 'mounted',
    strict: false,
    mountedAt: now(),
    unmountedAt: 0,
    validFrom: 0,
    effects: [],
    states: [],
    props: undefined,
    resources: undefined,
    turns: undefined,
    fiber: undefined,
    type: undefined,
    major,
    seenMounting: true,
    committed: false,
    activeRuns: 0,
    lastCleanupAt: 0,
    queued: false,
    maySubscribe: false,
    namesSubscribing: false,
    changedIn: 0,
    render: undefined,
  });

  function bind(instance: Tracked, fiber: Fiber): Tracked {
    instance.fiber = fiber;
    instance.type = fiber.type;
    instance.namesSubscribing = codeFactsOf(fiber).maySubscribe;
    instance.strict = (fiber.mode & (instance.major >= 18 ? 8 : 1)) !== 0;
    instance.seenMounting = fiber.alternate === null && fiber.memoizedProps === null;
    byFiber.set(fiber, instance);
    return instance;
  }

  /** Lets go of all that belongs to the app. A leak's record may stay for as long as the page does. */
  function letGo(instance: Tracked): void {
    for (const effect of instance.effects) {
      if (!effect) continue;
      host.retire(effect);
      if (effect.latest)
        effect.latest.deps = effect.latest.props = effect.latest.contexts = effect.latest.seen = undefined;
      effect.recent = effect.deps = effect.contexts = undefined;
    }
    for (const state of instance.states) {
      state.value = state.latest = state.setter = state.responses = state.writtenBy = undefined;
      state.queue = state.pending = undefined;
      state.changedBy = null;
    }
    for (const { owner } of instance.resources ?? [])
      owner.deps = owner.props = owner.contexts = owner.seen = owner.trigger = undefined;
    instance.fiber = instance.type = instance.props = instance.render = instance.turns = undefined;
    polled.delete(instance);
  }

  function forget(instance: Tracked): void {
    if (instance.status === 'mounted') letGo(instance);
    instance.status = 'forgotten';
    host.emit.unmounted(instance);
  }

  function isUnmounted(instance: Tracked): boolean {
    const { fiber } = instance;
    if (instance.status !== 'mounted') return true;
    // Passive cleanups run some time after the commit, and until then nothing is amiss.
    if (!fiber || instance.activeRuns > 0) return false;
    const wasEdited = fiber._debugNeedsRemount;
    // Fast Refresh's remount cuts only one of a fiber's two versions off its parent.
    if (wasEdited ? currentVersionOf(fiber) : rootOf(fiber)) return false;
    // From 18 on, React unlinks every fiber that it deletes; one that it never committed keeps its parent.
    const discarded = !instance.committed && fiber.return !== null && instance.major >= 18;
    if (wasEdited) host.emit.edited(instance);
    if (discarded || wasEdited) forget(instance);
    else {
      unmounts++;
      instance.status = 'unmounted';
      instance.unmountedAt = instance.queued ? instance.lastCleanupAt : now();
      letGo(instance);
      host.emit.unmounted(instance);
    }
    return true;
  }

  function poll(instance: Tracked): void {
    if (isUnmounted(instance) || instance.committed) return;
    if (instance.fiber && currentVersionOf(instance.fiber)) instance.committed = true;
    else if (now() - instance.mountedAt > UNCOMMITTED_MS) forget(instance);
  }

  function watch(instance: Tracked): void {
    if (instance.activeRuns === 0 && instance.status === 'mounted') polled.add(instance);
  }

  function cleanedUp(instance: Tracked, at: number): void {
    instance.lastCleanupAt = at;
    if (instance.queued || instance.activeRuns > 0) return;
    instance.queued = true;
    cleaned.push(instance);
    host.changed();
  }

  const isWatched = ({ path, type }: Tracked): boolean =>
    path.underProvider ? !host.isProvider(type) : host.watchesAll();

  return {
    ...trees,
    known,
    watch,
    forget,
    isUnmounted,
    of(fiber, major) {
      const instance = known(fiber) ?? bind(create(trees.pathOf(fiber), major), fiber);
      return instance.status === 'mounted' && isWatched(instance) ? instance : undefined;
    },
    unattached: (name, major) =>
      create({ name, typeId: 0, parent: undefined, underProvider: false, isApps: false, isPlacedByApp: false }, major),
    attach(instance, fiber) {
      instance.path = trees.pathOf(fiber);
      if (!isWatched(bind(instance, fiber))) forget(instance);
    },
    cleanedUp,
    hasEnded: (owner) => owner.endedAt > 0 || (owner.kind !== 'effect' && isUnmounted(owner.instance as Tracked)),
    sweep(thorough) {
      const batch = cleaned.splice(0, thorough ? Infinity : CLEANED_PER_SWEEP);
      if (cleaned.length > 0) host.changed();
      for (const instance of batch) {
        if (!isUnmounted(instance)) watch(instance);
        instance.queued = false;
      }
      let left = thorough ? polled.size : Math.min(polled.size, POLLED_PER_SWEEP);
      for (const instance of polled) {
        if (left-- === 0) break;
        // To the back of the line.
        polled.delete(instance);
        // A hidden tree's effects count as mounted, and their unmount runs no cleanup.
        if (instance.resources?.size || instance.maySubscribe || (instance.lastCleanupAt && !instance.fiber?.stateNode))
          watch(instance);
        if (polled.has(instance)) poll(instance);
      }
      return polled.size > 0;
    },
    above(instance) {
      const all: Tracked[] = [];
      for (let fiber = (instance as Tracked).fiber?.return; fiber; fiber = fiber.return) {
        const found = isComponent(fiber) && known(fiber);
        if (found) all.push(found);
      }
      return all;
    },
    mounted: () => trees.components().flatMap((fiber) => known(fiber) ?? []),
    abandoned: () => trees.abandonedComponents().flatMap((fiber) => known(fiber) ?? []),
    unmounts: () => unmounts,
    beganRun(instance) {
      instance.committed = true;
      instance.activeRuns++;
      effectRuns++;
    },
    endedRun(instance, at) {
      if (--instance.activeRuns === 0) cleanedUp(instance, at > instance.mountedAt ? at : now());
    },
    watched: () => ({ components: lastId, effectRuns }),
  };
}

/** Call it as the instance renders. Whatever its old code holds or starts from now on is no longer judged. */
export function noteEdit(instance: Tracked, fiber: Fiber, host: Pick<InstancesHost, 'emit' | 'retire'>): void {
  instance.type = fiber.type;
  instance.namesSubscribing = codeFactsOf(fiber).maySubscribe;
  instance.validFrom = nextOrder();
  for (const effect of instance.effects) if (effect) host.retire(effect);
  instance.effects = [];
  host.emit.edited(instance);
  instance.path.typeId = codeFactsOf(fiber).typeId;
}
