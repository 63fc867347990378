import { guarded } from '../platform/guard';
import type { Context } from '../ownership/context';
import type { Registry } from '../ownership/registry';
import { type Callee, lineUp } from '../ownership/dispatch';
import type { Resource, Standing, Target, Work } from '../ownership/model';
import { createTurn, workVia } from '../ownership/owners';
import { isConnected, sourceOf } from '../values/look';
import type { Patcher } from './patcher';
import { isOffPagePlayer, isPermanent, standingOfTarget, targetOf } from './targets';

export interface Listener {
  callback: any;
  resource: Resource;
  marker: Marker;
  once: boolean;
  /** Stops listening to its AbortSignal. */
  detach: (() => void) | undefined;
}

/**
 * A listener of our own that says which owned listeners come right after it. One with none says that what follows is
 * not owned. This is how ownership enters a listener without wrapping it.
 */
export interface Marker {
  listeners: Set<Listener>;
  hear: (event: Event) => void;
}

/** The owned listeners for one event name and phase on one target. Only the target keeps it alive. */
export interface Group {
  target: any;
  type: string;
  capture: boolean;
  described: Target;
  place: WeakRef<Group>;
  standing: () => Standing;
  listeners: Map<unknown, Listener>;
  markers: Marker[];
}

export interface Groups {
  find(target: object, type: string, capture: boolean): Group | undefined;
  /** Call it before the app's listener is added. There is no marker for a listener that is there already. */
  open(target: object, type: string, capture: boolean, callback: unknown): [Group, Marker | undefined];
  add(group: Group, listener: Listener): void;
  remove(group: Group, callback: unknown, how?: 'released' | 'fired'): void;
  /** Call it before a listener with no owner is added. */
  endOwnedRun(target: object, type: string): void;
}

// The platform's list is searched on each call, so a long one is not doubled: further listeners share a marker.
const MAX_MARKERS = 32;

// Made out here, so that the closure holds no more than it names.
const standingOf =
  (place: WeakRef<Group>, closed: WeakSet<object>, permanent: boolean, isPlayer: boolean) => (): Standing => {
    const group = place.deref();
    if (group && isPlayer && !isConnected(group.target)) return 'object';
    return permanent ? 'stays' : group ? standingOfTarget(group.target, closed) : 'over';
  };

function calleeOf({ callback, resource }: Listener): Callee {
  let work: Work | undefined;
  return {
    callback: typeof callback === 'function' ? callback : () => {},
    likely: true,
    work: (order) =>
      (work ??= { ...workVia(resource, true), turn: createTurn(`listener ${sourceOf(callback)}`, order) }),
  };
}

interface GroupsHost {
  patcher: Patcher;
  context: Context;
  registry: Registry;
  closed: WeakSet<object>;
}

export function createGroups({ patcher, context, registry, closed }: GroupsHost): Groups {
  const byTarget = new WeakMap<object, [Map<string, Group>, Map<string, Group>]>();
  let stopped = false;
  patcher.onStop(() => (stopped = true));

  const find: Groups['find'] = (target, type, capture) => byTarget.get(target)?.[capture ? 1 : 0].get(type);

  function dismiss(group: Group, applies: (marker: Marker, index: number) => boolean): void {
    const gone = group.markers.filter(applies);
    group.markers = group.markers.filter((marker) => !gone.includes(marker));
    for (const { hear } of gone)
      patcher.callQuietly(group.target, 'removeEventListener', group.type, hear, group.capture);
  }

  const remove: Groups['remove'] = (group, callback, how) => {
    const listener = group.listeners.get(callback);
    if (!listener) return;
    const { marker } = listener;
    group.listeners.delete(callback);
    marker.listeners.delete(listener);
    listener.detach?.();
    registry.release(listener.resource, how);
    if (marker.listeners.size > 0) return;
    dismiss(group, (other) => other === marker);
    dismiss(group, (other, index) => other.listeners.size === 0 && !group.markers[index - 1]?.listeners.size);
    if (group.listeners.size === 0) byTarget.get(group.target)?.[group.capture ? 1 : 0].delete(group.type);
  };

  const announce = guarded((group: Group, marker: Marker, event: Event) => {
    if (stopped) return dismiss(group, () => true);
    const listeners = [...marker.listeners];
    const callees: (Callee | undefined)[] = [];
    lineUp(
      context.dispatchOf(event),
      listeners.length,
      (index) => (callees[index] ??= listeners[index] && calleeOf(listeners[index])),
    );
    for (const { resource, once, callback } of listeners) {
      registry.fire(resource);
      if (once) remove(group, callback, 'fired');
    }
  });

  function addMarker(group: Group): Marker {
    const marker: Marker = { listeners: new Set(), hear: (event) => announce(group, marker, event) };
    patcher.callQuietly(group.target, 'addEventListener', group.type, marker.hear, {
      capture: group.capture,
      passive: true,
    });
    group.markers.push(marker);
    return marker;
  }

  function create(target: object, type: string, capture: boolean): Group {
    const group = {
      target,
      type,
      capture,
      described: targetOf(target),
      listeners: new Map(),
      markers: [] as Marker[],
    } as Group;
    group.place = new WeakRef(group);
    group.standing = standingOf(group.place, closed, isPermanent(target), isOffPagePlayer(target));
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
      const last = group.markers.at(-1);
      return [group, last?.listeners.size && group.markers.length >= MAX_MARKERS ? last : addMarker(group)];
    },
    add(group, listener) {
      group.listeners.set(listener.callback, listener);
      listener.marker.listeners.add(listener);
    },
    endOwnedRun(target, type) {
      const phases = byTarget.get(target);
      if (!phases) return;
      for (const groups of phases) {
        const group = groups.get(type);
        if (group?.markers.at(-1)?.listeners.size) addMarker(group);
      }
    },
  };
}
