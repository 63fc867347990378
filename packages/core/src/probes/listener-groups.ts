import { guarded } from '../guard';
import { type Callee, lineUp } from '../ownership/dispatch';
import type { Held, Standing, Work } from '../ownership/model';
import { createTurn, workVia } from '../ownership/owners';
import { sourceOf } from '../values/look';
import type { Kit } from './probe';
import { describeTarget, isPermanent, standingOfTarget } from './targets';

export interface Listener {
  callback: any;
  held: Held;
  herald: Herald;
  once: boolean;
  /** Stops listening to its AbortSignal. */
  detach: (() => void) | undefined;
}

/**
 * A listener of our own that says which owned listeners come right after it. One with none says that what follows is
 * not owned. This is how ownership enters a listener without wrapping it.
 */
export interface Herald {
  listeners: Set<Listener>;
  hear: (event: Event) => void;
}

/** The owned listeners for one event name and phase on one target. Only the target keeps it alive. */
export interface Group {
  target: any;
  type: string;
  capture: boolean;
  detail: string;
  place: WeakRef<Group>;
  standing: () => Standing;
  listeners: Map<unknown, Listener>;
  heralds: Herald[];
}

export interface Groups {
  find(target: object, type: string, capture: boolean): Group | undefined;
  /** Call it before the app's listener is added. There is no herald for a listener that is there already. */
  open(target: object, type: string, capture: boolean, callback: unknown): [Group, Herald | undefined];
  add(group: Group, listener: Listener): void;
  remove(group: Group, callback: unknown, how?: 'released' | 'fired'): void;
  /** Call it before a listener with no owner is added. */
  endOwnedRun(target: object, type: string): void;
}

// The platform's list is searched on each call, so a long one is not doubled: further listeners share a herald.
const MAX_HERALDS = 32;

// Made out here, so that the closure holds no more than it names.
const standingOf = (place: WeakRef<Group>, closed: WeakSet<object>, permanent: boolean) => (): Standing => {
  const group = place.deref();
  return permanent ? 'stays' : group ? standingOfTarget(group.target, closed) : 'over';
};

function calleeOf({ callback, held }: Listener): Callee {
  let work: Work | undefined;
  return {
    callback: typeof callback === 'function' ? callback : () => {},
    likely: true,
    work: (order) => (work ??= { ...workVia(held, true), turn: createTurn(`listener ${sourceOf(callback)}`, order) }),
  };
}

export function createGroups({
  patcher,
  context,
  ledger,
  closed,
}: Pick<Kit, 'patcher' | 'context' | 'ledger' | 'closed'>): Groups {
  const byTarget = new WeakMap<object, [Map<string, Group>, Map<string, Group>]>();
  let stopped = false;
  patcher.onStop(() => (stopped = true));

  const find: Groups['find'] = (target, type, capture) => byTarget.get(target)?.[capture ? 1 : 0].get(type);

  function dismiss(group: Group, applies: (herald: Herald, index: number) => boolean): void {
    const gone = group.heralds.filter(applies);
    group.heralds = group.heralds.filter((herald) => !gone.includes(herald));
    for (const { hear } of gone)
      patcher.callQuietly(group.target, 'removeEventListener', group.type, hear, group.capture);
  }

  const remove: Groups['remove'] = (group, callback, how) => {
    const listener = group.listeners.get(callback);
    if (!listener) return;
    const { herald } = listener;
    group.listeners.delete(callback);
    herald.listeners.delete(listener);
    listener.detach?.();
    ledger.release(listener.held, how);
    if (herald.listeners.size > 0) return;
    dismiss(group, (other) => other === herald);
    dismiss(group, (other, index) => other.listeners.size === 0 && !group.heralds[index - 1]?.listeners.size);
    if (group.listeners.size === 0) byTarget.get(group.target)?.[group.capture ? 1 : 0].delete(group.type);
  };

  const announce = guarded((group: Group, herald: Herald, event: Event) => {
    if (stopped) return dismiss(group, () => true);
    const listeners = [...herald.listeners];
    const callees: (Callee | undefined)[] = [];
    lineUp(
      context.dispatchOf(event),
      listeners.length,
      (index) => (callees[index] ??= listeners[index] && calleeOf(listeners[index])),
    );
    for (const { held, once, callback } of listeners) {
      ledger.fire(held);
      if (once) remove(group, callback, 'fired');
    }
  });

  function addHerald(group: Group): Herald {
    const herald: Herald = { listeners: new Set(), hear: (event) => announce(group, herald, event) };
    patcher.callQuietly(group.target, 'addEventListener', group.type, herald.hear, {
      capture: group.capture,
      passive: true,
    });
    group.heralds.push(herald);
    return herald;
  }

  function create(target: object, type: string, capture: boolean): Group {
    const detail = `"${type}" on ${describeTarget(target)}`;
    const group = { target, type, capture, detail, listeners: new Map(), heralds: [] as Herald[] } as Group;
    group.place = new WeakRef(group);
    group.standing = standingOf(group.place, closed, isPermanent(target));
    let phases = byTarget.get(target);
    if (!phases) byTarget.set(target, (phases = [new Map(), new Map()]));
    phases[capture ? 1 : 0].set(type, group);
    return group;
  }

  return {
    find,
    remove,
    open(target, type, capture, callback) {
      const group = find(target, type, capture) ?? create(target, type, capture);
      if (group.listeners.has(callback)) return [group, undefined];
      const last = group.heralds.at(-1);
      return [group, last?.listeners.size && group.heralds.length >= MAX_HERALDS ? last : addHerald(group)];
    },
    add(group, listener) {
      group.listeners.set(listener.callback, listener);
      listener.herald.listeners.add(listener);
    },
    endOwnedRun(target, type) {
      const phases = byTarget.get(target);
      if (!phases) return;
      for (const groups of phases) {
        const group = groups.get(type);
        if (group?.heralds.at(-1)?.listeners.size) addHerald(group);
      }
    },
  };
}
