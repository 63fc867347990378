import { guarded, logFault } from '../platform/guard';
import type { Inputs } from '../ownership/events';
import type { EffectSite, State } from '../ownership/model';
import { type AnyFunction, hasIdentity } from '../platform';
import { captureStack, type Stack } from '../stack';
import { createEffects } from './effects';
import { codeFactsOf, contextValuesOf, type Fiber, nameOf } from './fiber';
import type { Host } from './host';
import { noteEdit, type Tracked } from './instances';
import type { Dispatcher } from './internals';
import { outsideSetter } from './render-writes';
import { createStores } from './stores';
import type { Writes } from './writes';

export interface Hooks {
  wrap(dispatcher: Dispatcher): Dispatcher;
  /** Whether the code that is running was called by a hook: an initializer or a `useMemo` factory. */
  inHook(): boolean;
  /** Lets go of the component that rendered last. */
  rest(): void;
}

type Hook = (first: any, second?: any, third?: any) => any;

const STATE_FRAMES = 12;
// Among the stacks of a component's states: that of its first hook, of whatever kind.
const FIRST_HOOK = -1;

/** The hook that a setter belongs to, and its position among the component's hooks. */
function slotOf(at: Fiber, setter: unknown): [slot: any, position: number] {
  let position = 0;
  let slot = at.memoizedState;
  for (; slot && slot.queue?.dispatch !== setter; slot = slot.next) position++;
  return [slot, position];
}

/** `memoDeps` gets the dependencies behind each value that `useMemo` or `useCallback` made. */
export function createHooks(host: Host, writes: Writes, memoDeps: WeakMap<object, readonly unknown[]>): Hooks {
  const { react, instances } = host;
  const effects = createEffects(host);
  const stateStacks = new WeakMap<object, Stack[]>();
  const reducers = new WeakMap<object, AnyFunction>();
  const storeOf = createStores(host, writes);
  let fiber: Fiber | null = null;
  let passedOver: Fiber | null = null;
  let unrecorded: Fiber | null = null;
  let memoizing: Fiber | null = null;
  let isMemoKept = true;
  let instance: Tracked | undefined;
  let inputs: Inputs | undefined;
  let depth = 0;

  const lookUp = guarded((current: Fiber, boundary: AnyFunction): Tracked | undefined => {
    const found = host.active() ? instances.of(current, react.major) : undefined;
    if (found && found.type !== current.type) noteEdit(found, current, host);
    inputs = found?.namesSubscribing ? { props: current.pendingProps, contexts: undefined } : undefined;
    if (found && inputs) host.emit.renderedSubscriber(found, stateStack(current.type, FIRST_HOOK, boundary), inputs);
    return found;
  });

  /** Sets `fiber` and `instance` to the component that is calling a hook. */
  function identify(boundary: AnyFunction): void {
    const current = react.fiber();
    if (current === fiber) return;
    fiber = current;
    instance = current ? lookUp(current, boundary) : undefined;
  }

  /** A component may subscribe in its body, and have no hook that needs watching. */
  function maySubscribe(current: Fiber | null): boolean {
    if (current === fiber || current === passedOver) return false;
    passedOver = current;
    return codeFactsOf(current).maySubscribe;
  }

  /** Makes no instance for a component that has none. */
  function declareLazily(at: Fiber, site: EffectSite, create: unknown, deps: unknown, boundary: AnyFunction): unknown {
    if (at !== fiber && at !== unrecorded) {
      if (instances.known(at) || maySubscribe(at)) identify(boundary);
      else unrecorded = at;
    }
    if (at !== fiber) return effects.declareLazily(at, undefined, site, create, deps);
    if (!instance) return create;
    if (effects.latest(instance)) return effects.declare(at, instance, site.hook, create, deps, boundary);
    return effects.declareLazily(at, instance, site, create, deps);
  }

  function declare(at: Fiber, name: string, create: unknown, deps: unknown, boundary: AnyFunction): unknown {
    const isIdle = effects.isIdle(at, at === fiber ? instance : undefined, create);
    if (!isIdle || maySubscribe(at)) identify(boundary);
    return !isIdle && instance ? effects.declare(at, instance, name, create, deps, boundary) : create;
  }

  function inside(hook: Hook, first: unknown, second: unknown, third?: unknown): any {
    depth++;
    try {
      return hook(first, second, third);
    } finally {
      depth--;
    }
  }

  // These run for every hook of every render, so they spell out their arguments and their guard.
  const effectHook = (name: string, native: Hook): Hook =>
    function hook(create, deps) {
      const at = react.fiber();
      if (!at) return native(create, deps);
      try {
        effects.count(at);
        const site = effects.lazySite(at);
        create = site ? declareLazily(at, site, create, deps, hook) : declare(at, name, create, deps, hook);
      } catch (error) {
        logFault(error);
      }
      native(create, deps);
      effects.declared(at);
    };

  function setterOf(state: State, mode: 'value' | 'action', native: AnyFunction): AnyFunction {
    const setter = (value: unknown, ...more: unknown[]): unknown =>
      writes.write(state, mode, native, undefined, [value, ...more], setter);
    return setter;
  }

  function stateStack(type: object, position: number, boundary: AnyFunction): Stack {
    let stacks = stateStacks.get(type);
    if (!stacks) stateStacks.set(type, (stacks = []));
    return (stacks[position] ??= captureStack(boundary, STATE_FRAMES));
  }

  function adopt(at: Fiber, owner: Tracked, pair: any[], mode: 'value' | 'action', boundary: AnyFunction): void {
    const [slot, position] = slotOf(at, pair[1]);
    if (!slot) return;
    const state = writes.createState(owner, pair[0], stateStack(at.type, position, boundary));
    // React itself hands it out from now on, also after the monitor has stopped.
    pair[1] = slot.queue.dispatch = state.setter = setterOf(state, mode, pair[1]);
  }

  const outsideSetters = new WeakSet<object>();

  const adoptOutside = guarded((at: Fiber, pair: any[]): void => {
    const [slot] = outsideSetters.has(pair[1]) ? [] : slotOf(at, pair[1]);
    if (slot) outsideSetters.add((pair[1] = slot.queue.dispatch = outsideSetter(nameOf(at), pair[1])));
  });

  function stateOf({ states }: Tracked, setter: unknown): State | undefined {
    for (let index = 0; index < states.length; index++) if (states[index]?.setter === setter) return states[index];
    return undefined;
  }

  /** Stable for each reducer, because React before 18 calls a new one a second time. */
  function watchedReducer(reducer: AnyFunction): AnyFunction {
    let watched = reducers.get(reducer);
    if (watched) return watched;
    watched = (before: unknown, action: unknown): unknown => {
      const after = Reflect.apply(reducer, undefined, [before, action]);
      writes.reduced(instance, action, before, after);
      return after;
    };
    reducers.set(reducer, watched);
    return watched;
  }

  const stateHook = (mode: 'value' | 'action', native: Hook): Hook =>
    function hook(first, second, third) {
      identify(hook);
      const at = fiber;
      const owner = instance;
      if (!at || !owner?.seenMounting) {
        const pair = inside(native, first, second, third);
        if (at && !owner && !at.alternate && host.active()) adoptOutside(at, pair);
        return pair;
      }
      const pair = inside(
        native,
        mode === 'action' && typeof first === 'function' ? watchedReducer(first) : first,
        second,
        third,
      );
      try {
        const known = stateOf(owner, pair[1]);
        if (known) writes.rendered(known, pair[0]);
        // A setter that the component has seen must never change.
        else if (!at.alternate) adopt(at, owner, pair, mode, hook);
      } catch (error) {
        logFault(error);
      }
      return pair;
    };

  /** Most of a library's memoized values are never made a second time, and only then are their dependencies of use. */
  function keepsMemoDeps(): boolean {
    const at = react.fiber();
    if (at === memoizing) return isMemoKept;
    memoizing = at;
    return (isMemoKept = at?.alternate !== null || codeFactsOf(at).isApps);
  }

  function noteMemo(value: unknown, deps: unknown): void {
    if (hasIdentity(value) && Array.isArray(deps) && keepsMemoDeps() && !memoDeps.has(value)) memoDeps.set(value, deps);
  }

  const memoHook =
    (native: Hook): Hook =>
    (make, deps) => {
      const value = inside(native, make, deps);
      noteMemo(value, deps);
      return value;
    };

  const callbackHook =
    (native: Hook): Hook =>
    (callback, deps) => {
      const value = native(callback, deps);
      if (value === callback) noteMemo(value, deps);
      return value;
    };

  /** A store's subscription is an effect whose one dependency is `subscribe`, and its snapshot is a state. */
  const declareStore = guarded((at: Fiber, owner: Tracked, subscribe: object, boundary: AnyFunction) => {
    const run = effects.declare(at, owner, 'useSyncExternalStore', subscribe, [subscribe], boundary);
    const effect = effects.latest(owner);
    if (!effect || run === subscribe || !owner.seenMounting) return undefined;
    return storeOf(effect, subscribe, run);
  });

  const storeHook = (native: Hook): Hook =>
    function hook(subscribe, getSnapshot, getServerSnapshot) {
      identify(hook);
      const at = fiber;
      if (at) effects.count(at);
      const store = at && instance ? declareStore(at, instance, subscribe, hook) : undefined;
      const snapshot = inside(
        native,
        store?.subscribe ?? subscribe,
        store ? store.watched(getSnapshot) : getSnapshot,
        getServerSnapshot,
      );
      if (at) effects.declared(at);
      if (store) writes.rendered(store.state, snapshot);
      return snapshot;
    };

  const contextHook = (native: Hook): Hook =>
    function hook(context) {
      if (maySubscribe(react.fiber())) identify(hook);
      const value = native(context);
      if (inputs && fiber && fiber === react.fiber()) inputs.contexts = contextValuesOf(fiber);
      return value;
    };

  const wrappers: Record<string, (native: Hook) => Hook> = {
    useEffect: (native) => effectHook('useEffect', native),
    useLayoutEffect: (native) => effectHook('useLayoutEffect', native),
    useInsertionEffect: (native) => effectHook('useInsertionEffect', native),
    useSyncExternalStore: storeHook,
    useState: (native) => stateHook('value', native),
    useReducer: (native) => stateHook('action', native),
    useContext: contextHook,
    useMemo: memoHook,
    useCallback: callbackHook,
  };

  return {
    inHook: () => depth > 0,
    rest() {
      effects.rest();
      fiber = passedOver = unrecorded = memoizing = null;
      instance = inputs = undefined;
    },
    wrap(dispatcher) {
      const copy: Record<string, any> = { ...dispatcher };
      for (const [name, wrapper] of Object.entries(wrappers)) {
        if (copy[name]) copy[name] = wrapper(copy[name]);
      }
      return copy;
    },
  };
}
