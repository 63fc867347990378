import type { Effect, State } from '../ownership/model';
import type { AnyFunction } from '../stack';
import type { Host } from './host';
import type { Tracked } from './instances';
import type { Writes } from './writes';

/** One `useSyncExternalStore` of one instance, and what to hand to React in place of the app's functions. */
export interface StoreUse {
  state: State;
  subscribe: unknown;
  watched(getSnapshot: unknown): unknown;
}

const UNREAD = Symbol();

/** A store calls React's listener inside the writer's work, and React asks for the snapshot there. That is a write. */
export function createStores(
  { context, active }: Host,
  writes: Writes,
): (effect: Effect, subscribe: unknown, run: any) => StoreUse {
  const uses = new WeakMap<Effect, { use: StoreUse; given: unknown }>();
  let lastSnapshot: unknown = UNREAD;
  let notifying = 0;

  /** The same function for as long as the app's is, or React would check the store after each commit. */
  function watcher(): StoreUse['watched'] {
    let given: any;
    let watched: unknown;
    return (getSnapshot) => {
      if (getSnapshot === given || typeof getSnapshot !== 'function')
        return getSnapshot === given ? watched : getSnapshot;
      given = getSnapshot;
      return (watched = (): unknown => {
        const snapshot = getSnapshot();
        if (notifying > 0) lastSnapshot = snapshot;
        return snapshot;
      });
    };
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

  return (effect, subscribe, run) => {
    let known = uses.get(effect);
    if (!known) {
      const state = writes.createState(effect.instance as Tracked, undefined, effect.site.stack);
      state.isStore = true;
      uses.set(effect, (known = { use: { state, subscribe: null, watched: watcher() }, given: null }));
    }
    const { use } = known;
    if (known.given !== subscribe) {
      known.given = subscribe;
      use.subscribe = (notify: AnyFunction): unknown => run(listenerFor(use.state, notify));
    }
    return use;
  };
}
