import { logFault, messageOf } from '../platform/guard';
import { type Context, createContext } from '../ownership/context';
import type { Bus } from '../ownership/events';
import { createRegistry, type Registry } from '../ownership/registry';
import type { Instance } from '../ownership/model';
import { builtin, hasDom } from '../platform';
import { probes } from '../probes';
import { createGroups } from '../probes/listener-groups';
import { createPatcher, type Patcher } from '../probes/patcher';
import type { HoldBack } from '../probes/provoke';
import { createSlots } from '../probes/slots';
import { currentEventOf, findView } from '../probes/targets';
import { isAtRoot, isCompiled, isReactsOwnEvent, isReactsOwnListener, type Watcher, watchReact } from '../react';
import { createInstances, type Instances } from '../react/instances';
import { runningSibling } from '../react/siblings';
import type { Scope } from '../react/trees';
import { createTriggers } from '../react/triggers';
import { bundleReader } from '../source/bundle-reader';
import type { Stack } from '../stack';
import { readBundlesWith } from '../stack/bundles';
import type { Origins } from '../values/compare';

export interface InstrumentationHost extends Scope {
  bus: Bus;
  holdBack: HoldBack;
  loopLimit(): number;
  keep(stack: Stack): void;
  changed(): void;
  dropped(what: string): void;
}

/** The half of the monitor that runs inside the app: the probes, React and ownership. Events come out on the bus. */
export interface Instrumentation {
  context: Context;
  registry: Registry;
  instances: Instances;
  originsFor(instance: Instance): Origins;
  /** Returns the reason if this copy of React cannot be watched. Nothing is patched until one can. */
  attach(React: object): string | undefined;
  copies(): object[];
  hasPatched(): boolean;
  /** A sentence for each API that could not be patched. */
  failedProbes(): string[];
  stop(): void;
}

export function createInstrumentation(host: InstrumentationHost): Instrumentation {
  const { emit } = host.bus;
  const attached = new Map<unknown, object>();
  const watchers: Watcher[] = [];
  const memoDeps = new WeakMap<object, readonly unknown[]>();
  const failedProbes: string[] = [];
  let currentEvent: () => Event | undefined = () => undefined;
  let patcher: Patcher | undefined;
  let active = true;

  function busyWatcher(): Watcher | undefined {
    return watchers.find((watcher) => watcher.task() !== null);
  }

  const context = createContext(
    {
      task: () => (watchers.length === 1 ? watchers[0] : busyWatcher())?.task() ?? null,
      noteOutside() {
        for (const watcher of watchers) watcher.noteOutside();
      },
      workOfTask: () => busyWatcher()?.workOfTask(),
      handlersOf: (event, target) => (active && watchers.at(-1)?.handlersOf(event, target)) || [],
      isOwnEvent: isReactsOwnEvent,
      isAtRoot,
    },
    () => currentEvent(),
    async (stack) => (await import('../source/property-reads')).readsProperty(stack),
  );
  const instances = createInstances({ ...host, emit, retire: (effect) => registry.retire(effect) });
  const registry = createRegistry({
    ...host,
    emit,
    hasEnded: instances.hasEnded,
    isUnmounted: instances.isUnmounted,
    watch: instances.watch,
    runningSibling: (effect) => runningSibling(effect, instances),
  });
  const triggers = createTriggers(instances);
  // React's own methods are patched at once. The platform's may have to wait for a render.
  const reactSlots = createSlots();

  function patchPlatform(): void {
    if (patcher) return;
    if (!builtin) readBundlesWith(bundleReader);
    const view = findView();
    currentEvent = currentEventOf(view);
    patcher = createPatcher(context, view);
    const base = {
      patcher,
      context,
      registry,
      emit,
      view,
      closed: new WeakSet(),
      holdBack: host.holdBack,
      isRenderersListener: isReactsOwnListener,
    };
    const kit = { ...base, groups: createGroups(base) };
    for (const probe of probes) {
      try {
        probe(kit);
      } catch (error) {
        logFault(error, `The probe ${probe.name}`);
        failedProbes.push(`The probe ${probe.name} failed (${messageOf(error)}).`);
      }
    }
  }

  return {
    context,
    registry,
    instances,
    originsFor: (instance) => ({
      memoDeps: (value) => memoDeps.get(value),
      isDeliberate: (value) => triggers.isState(value) || isCompiled(instance, value),
    }),
    hasPatched: () => patcher !== undefined,
    failedProbes: () => failedProbes,
    copies: () => [...attached.values()],
    attach(React) {
      // A module's ESM and CommonJS faces are two objects with the same members.
      const identity: unknown = Reflect.get(React, 'Component');
      if (attached.has(identity)) return undefined;
      const shared = {
        ...host,
        emit,
        context,
        instances,
        triggers,
        retire: registry.retire,
        patch: reactSlots.replace,
        rendering: patchPlatform,
        active: () => active,
      };
      const watcher = watchReact(React, shared, memoDeps, () => patcher?.refresh());
      if (typeof watcher === 'string') return watcher;
      attached.set(identity, React);
      watchers.push(watcher);
      if (hasDom()) patchPlatform();
      return undefined;
    },
    stop() {
      active = false;
      readBundlesWith(undefined);
      patcher?.stop();
      reactSlots.restoreAll();
      context.stop();
      for (const watcher of watchers) watcher.stop();
    },
  };
}
