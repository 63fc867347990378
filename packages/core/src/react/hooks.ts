import { guarded } from '../guard';
import type { Effect, State } from '../ownership/model';
import { type AnyFunction, captureStack, type Stack } from '../source/stack';
import { createEffects } from './effects';
import type { Fiber } from './fiber';
import type { Host } from './host';
import { noteEdit, type Tracked } from './instances';
import type { Dispatcher } from './internals';
import type { Writes } from './writes';

export interface Hooks {
  wrap(dispatcher: Dispatcher): Dispatcher;
  /** Whether the code that is running was called by a hook: an initializer or a `useMemo` factory. */
  inHook(): boolean;
  /** Lets go of the component that rendered last. */
  rest(): void;
}

const STATE_FRAMES = 12;

/** `memoDeps` gets the dependencies behind each value that `useMemo` or `useCallback` made. */
export function createHooks(host: Host, writes: Writes, memoDeps: WeakMap<object, readonly unknown[]>): Hooks {
  const { react, instances, triggers, context } = host;
  const effects = createEffects(host);
  const statesBySetter = new WeakMap<object, State>();
  const stateStacks = new WeakMap<object, Stack[]>();
  const reducers = new WeakMap<object, AnyFunction>();
  const stores = new WeakMap<Effect, { state: State; subscribe: unknown; handedOut: unknown }>();
  let fiber: Fiber | null = null;
  let instance: Tracked | undefined;
  let depth = 0;

  const lookUp = guarded((current: Fiber): Tracked | undefined => {
    const found = host.active() ? instances.of(current, react.major) : undefined;
    if (found && found.type !== current.type) noteEdit(found, current, host);
    return found;
  });

  /** Sets `fiber` and `instance` to the component that is calling a hook. */
  function identify(): void {
    const current = react.fiber();
    if (current === fiber) return;
    fiber = current;
    instance = current ? lookUp(current) : undefined;
  }

  function inside(hook: AnyFunction, args: unknown[]): any {
    depth++;
    try {
      return Reflect.apply(hook, undefined, args);
    } finally {
      depth--;
    }
  }

  const declare = guarded(effects.declare);

  const effectHook = (name: string, native: AnyFunction): AnyFunction =>
    function hook(...args: unknown[]): unknown {
      identify();
      const at = fiber;
      if (!at || !instance) return Reflect.apply(native, undefined, args);
      args[0] = declare(at, instance, name, args[0], args[1], hook) ?? args[0];
      const result = Reflect.apply(native, undefined, args);
      effects.declared(at);
      return result;
    };

  function setterOf(state: State, mode: 'value' | 'action', native: AnyFunction): AnyFunction {
    const setter = (...args: unknown[]): unknown => writes.write(state, mode, native, undefined, args, setter);
    statesBySetter.set(setter, state);
    return setter;
  }

  function stateStack(type: object, position: number, boundary: AnyFunction): Stack {
    let stacks = stateStacks.get(type);
    if (!stacks) stateStacks.set(type, (stacks = []));
    if (!stacks[position]) host.keep((stacks[position] = captureStack(boundary, STATE_FRAMES)));
    return stacks[position];
  }

  const track = guarded((at: Fiber, owner: Tracked, pair: any[], mode: 'value' | 'action', boundary: AnyFunction) => {
    const known = statesBySetter.get(pair[1]);
    if (known) return writes.rendered(known, pair[0]);
    // A setter that the component has seen must never change.
    if (at.alternate || !owner.seenMounting) return;
    let position = 0;
    let slot = at.memoizedState;
    for (; slot && slot.queue?.dispatch !== pair[1]; slot = slot.next) position++;
    if (!slot) return;
    const state = writes.createState(owner, pair[0], stateStack(at.type, position, boundary));
    // React itself hands it out from now on, also after the monitor has stopped.
    pair[1] = slot.queue.dispatch = setterOf(state, mode, pair[1]);
  });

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

  const stateHook = (mode: 'value' | 'action', native: AnyFunction): AnyFunction =>
    function hook(...args: any[]): unknown {
      identify();
      const [at, owner] = [fiber, instance];
      if (mode === 'action' && owner?.seenMounting && typeof args[0] === 'function') args[0] = watchedReducer(args[0]);
      const pair = inside(native, args);
      if (at && owner) track(at, owner, pair, mode, hook);
      return pair;
    };

  const memoHook =
    (native: AnyFunction): AnyFunction =>
    (...args: unknown[]): unknown => {
      const value = inside(native, args);
      if (Object(value) === value && Array.isArray(args[1]) && !memoDeps.has(value)) memoDeps.set(value, args[1]);
      return value;
    };

  /** A store's subscription is an effect whose one dependency is `subscribe`, and its snapshot is a state. */
  const declareStore = guarded((at: Fiber, owner: Tracked, subscribe: unknown, boundary: AnyFunction) => {
    const run = effects.declare(at, owner, 'useSyncExternalStore', subscribe, [subscribe], boundary);
    const effect = effects.latest();
    if (!effect || run === subscribe || !owner.seenMounting) return undefined;
    const store = stores.get(effect) ?? {
      state: writes.createState(owner, undefined, effect.site.stack),
      subscribe: null,
      handedOut: null,
    };
    stores.set(effect, store);
    if (store.subscribe !== subscribe) {
      store.subscribe = subscribe;
      store.handedOut = (notify: AnyFunction): unknown =>
        run((...args: unknown[]) => {
          triggers.wrote(store.state, context.currentWriter());
          return context.apart(notify, undefined, args);
        });
    }
    return store;
  });

  const storeHook = (native: AnyFunction): AnyFunction =>
    function hook(...args: unknown[]): unknown {
      identify();
      const at = fiber;
      const store = at && instance ? declareStore(at, instance, args[0], hook) : undefined;
      if (store) args[0] = store.handedOut;
      const snapshot = inside(native, args);
      if (at) effects.declared(at);
      if (store) writes.rendered(store.state, snapshot);
      return snapshot;
    };

  const wrappers: Record<string, (native: AnyFunction) => AnyFunction> = {
    useEffect: (native) => effectHook('useEffect', native),
    useLayoutEffect: (native) => effectHook('useLayoutEffect', native),
    useInsertionEffect: (native) => effectHook('useInsertionEffect', native),
    useSyncExternalStore: storeHook,
    useState: (native) => stateHook('value', native),
    useReducer: (native) => stateHook('action', native),
    useMemo: memoHook,
    useCallback: memoHook,
  };

  return {
    inHook: () => depth > 0,
    rest() {
      effects.rest();
      fiber = null;
      instance = undefined;
    },
    wrap(dispatcher) {
      const copy: Record<string, any> = { ...dispatcher };
      for (const [name, wrapper] of Object.entries(wrappers)) {
        if (copy[name]) copy[name] = wrapper(copy[name].bind(dispatcher));
      }
      return copy;
    },
  };
}
