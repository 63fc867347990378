import type { Effect, State } from '../ownership/model';
import type { AnyFunction } from '../platform';
import type { Host } from './host';
import type { Tracked } from './instances';
import type { Writes } from './writes';

/** One `useSyncExternalStore` of one instance, and what to hand to React in place of the app's functions. */
export interface StoreUse {
  state: State;
  subscribe: unknown;
  watched(getSnapshot: unknown): unknown;
}

type Use = StoreUse & { run(listener: AnyFunction): unknown };

interface Known {
  given: object;
  use: Use;
  /** By the app's `subscribe`. A transition and the renders that overtake it take turns with theirs. */
  others: WeakMap<object, Use> | undefined;
}

const UNREAD = Symbol();

/** A store calls React's listener inside the writer's work, and React asks for the snapshot there. That is a write. */
export function createStores(
  { context, active }: Host,
  writes: Writes,
): (effect: Effect, subscribe: object, run: any) => StoreUse {
  const uses = new WeakMap<Effect, Known>();
  const snapshotGetters = new WeakMap<object, AnyFunction>();
  let lastSnapshot: unknown = UNREAD;
  let notifying = 0;

  /** The same function whenever the app's is, or React would check the store after each commit. */
  function watched(getSnapshot: any): unknown {
    if (typeof getSnapshot !== 'function') return getSnapshot;
    let getter = snapshotGetters.get(getSnapshot);
    if (getter) return getter;
    getter = (): unknown => {
      const snapshot = getSnapshot();
      if (notifying > 0) lastSnapshot = snapshot;
      return snapshot;
    };
    snapshotGetters.set(getSnapshot, getter);
    return getter;
  }

  const listenerFor = (state: State, notify: AnyFunction): AnyFunction =>
    function listener(...args: unknown[]): unknown {
      if (!active()) return Reflect.apply(notify, undefined, args);
      const writer = context.currentWriter();
      const { pending, latest } = state;
      writes.announceStore(state, writer);
      notifying++;
      try {
        return context.apart(notify, undefined, args);
      } finally {
        notifying--;
        const snapshot = lastSnapshot;
        lastSnapshot = UNREAD;
        // A write to another part of the store is not the cause of this part's next change.
        if (Object.is(snapshot, latest)) state.pending = pending;
        if (snapshot !== UNREAD) writes.storeChanged(state, writer, snapshot, listener);
      }
    };

  function useOf(state: State, run: any): Use {
    const use: Use = { state, watched, run, subscribe: (notify: AnyFunction) => use.run(listenerFor(state, notify)) };
    return use;
  }

  return (effect, subscribe, run) => {
    let known = uses.get(effect);
    if (!known) {
      const state = writes.createState(effect.instance as Tracked, undefined, effect.site.stack);
      state.isStore = true;
      uses.set(effect, (known = { given: subscribe, use: useOf(state, run), others: undefined }));
    }
    if (known.given === subscribe) return known.use;
    known.others = (known.others ?? new WeakMap()).set(known.given, known.use);
    known.use = known.others.get(subscribe) ?? useOf(known.use.state, run);
    known.use.run = run;
    known.given = subscribe;
    return known.use;
  };
}
