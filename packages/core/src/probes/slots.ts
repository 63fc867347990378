import { guarded } from '../platform/guard';
import { builtin } from '../platform';
import { createProxy } from '../values/proxies';

export type Wrap = (native: any) => ProxyHandler<any> | undefined;

/** The places where the monitor has put a proxy, and the way back. */
export interface Slots {
  replace(holder: any, key: string, wrap: Wrap): void;
  /** Wraps the method of an object if a test has put a stand-in in its place. `wrap` is told where that stands. */
  replaceStandIn(object: any, key: string, wrap: (holder: object) => Wrap): void;
  replaceSetter(holder: any, key: string, handler: ProxyHandler<any>): boolean;
  stayOnTop(holder: any, key: string): void;
  follow(holder: () => any, key: string, patch: (holder: any) => void): void;
  isOurs(value: any): boolean;
  /** The function behind a proxy of ours. */
  behind(proxy: any): any;
  /** A method as it was when the monitor came, unless a spy is all there is. */
  plainMethodOf(target: any, key: string): any;
  refresh(): void;
  onRefresh(check: () => void): void;
  onStop(undo: () => void): void;
  restoreAll(): void;
}

interface Slot {
  holder: any;
  key: string;
  wrap: Wrap;
  first: unknown;
  last: unknown;
  /** How often it may yet wrap another tool's wrapper. One that insists on being outermost gets its way. */
  rewraps: number;
}

const MAX_REWRAPS = 8;

export const isMock = (value: any): boolean => value._isMockFunction === true;

export function holderOf(object: any, key: string): any {
  while (object && !Object.hasOwn(object, key)) object = Object.getPrototypeOf(object);
  return object;
}

/** Some runners define globals as accessors, which an assignment goes through. */
function put(holder: any, key: string, value: unknown): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(holder, key);
  const { enumerable, configurable } = descriptor ?? {};
  // A spy may have replaced the getter alone, and call the old one: after an assignment, it would call itself.
  if (descriptor?.get && isMock(Object(holder[key])))
    return Reflect.defineProperty(holder, key, { value, writable: true, enumerable, configurable });
  return Boolean(descriptor?.writable || descriptor?.set) && Reflect.set(holder, key, value);
}

export function createSlots(): Slots {
  const natives = new WeakMap<object, any>();
  const byHolder = new WeakMap<object, Map<string, Slot>>();
  const undos: (() => void)[] = [];
  let refreshed: Slot[] = [];
  let followers: (() => void)[] = [];

  const isOurs = (value: any): boolean => natives.has(value);

  function install(holder: any, key: string, wrap: Wrap): void {
    const native = holder[key];
    const handler = typeof native === 'function' && !isOurs(native) ? wrap(native) : undefined;
    if (!handler) return;
    const proxy = createProxy(native, handler);
    natives.set(proxy, native);
    // Keeps `socket.constructor === WebSocket` true.
    if (put(holder, key, proxy) && handler.construct && native.prototype?.constructor === native) {
      put(native.prototype, 'constructor', proxy);
      restoreOnStop(native.prototype, 'constructor');
    }
  }

  function restore(holder: any, key: string): void {
    // Where someone has patched over us, their function stays and ours passes through.
    if (holder && isOurs(holder[key])) put(holder, key, natives.get(holder[key]));
  }

  function restoreOnStop(holder: object, key: string): void {
    const weak = new WeakRef(holder);
    undos.push(() => restore(weak.deref(), key));
  }

  function refreshSlot(slot: Slot): void {
    const { holder, key, wrap } = slot;
    const value = holder[key];
    if (typeof value === 'function' && !isOurs(value)) {
      // A test's stand-in calls nobody. In a browser, an app's own wrapper calls through to us, and may check that it is still in place.
      const isStandIn = holder === globalThis && (builtin || isMock(value) || value.clock);
      if (isStandIn || (!isMock(value) && slot.rewraps-- > 0)) install(holder, key, wrap);
    }
    slot.last = holder[key];
  }

  return {
    isOurs,
    behind: (proxy) => natives.get(proxy),
    replace: guarded((object: any, key: string, wrap: Wrap) => {
      const holder = holderOf(object, key) ?? (object === globalThis ? object : undefined);
      if (!holder || isOurs(holder[key])) return;
      const slot: Slot = { holder, key, wrap, first: holder[key], last: undefined, rewraps: 0 };
      const known = byHolder.get(holder) ?? new Map<string, Slot>();
      if (!known.has(key)) byHolder.set(holder, known.set(key, slot));
      if (holder === globalThis) refreshed.push(slot);
      install(holder, key, wrap);
      restoreOnStop(holder, key);
    }),
    replaceStandIn: guarded((object: any, key: string, wrap: (holder: object) => Wrap) => {
      const method = object?.[key];
      // In a browser, any other function is a wrapper that calls through.
      if (typeof method !== 'function' || isOurs(method) || !(builtin || isMock(method))) return;
      const holder = holderOf(object, key);
      install(holder, key, wrap(holder));
      restoreOnStop(holder, key);
    }),
    replaceSetter(object, key, handler) {
      const holder = holderOf(object, key);
      const descriptor = holder && Object.getOwnPropertyDescriptor(holder, key);
      if (!descriptor?.set || !descriptor.configurable) return false;
      if (isOurs(descriptor.set)) return true;
      const set = createProxy(descriptor.set, handler);
      natives.set(set, descriptor.set);
      // The global object of a `vm` context takes a descriptor as whole, and would lose the getter.
      Object.defineProperty(holder, key, { ...descriptor, set });
      undos.push(
        () =>
          Object.getOwnPropertyDescriptor(holder, key)?.set === set && Object.defineProperty(holder, key, descriptor),
      );
      return true;
    },
    stayOnTop(holder, key) {
      const slot = byHolder.get(holder)?.get(key);
      if (!slot) return;
      slot.rewraps = MAX_REWRAPS;
      if (!refreshed.includes(slot)) refreshed.push(slot);
    },
    follow(holder, key, patch) {
      let last: unknown;
      function check(): void {
        const current = holder();
        if (current?.[key] === last) return;
        if (current) patch(current);
        last = current?.[key];
      }
      // In a browser, what takes its place is a wrapper that calls through.
      if (builtin) followers.push(check);
      check();
    },

    plainMethodOf(target, key) {
      for (let holder = holderOf(target, key); holder;) {
        const inherited = holderOf(Object.getPrototypeOf(holder), key);
        const first = byHolder.get(holder)?.get(key)?.first;
        const method = first ?? (inherited ? undefined : holder[key]);
        if (typeof method === 'function' && !isMock(method)) return method;
        holder = inherited;
      }
      return undefined;
    },
    refresh: guarded(() => {
      for (const slot of refreshed) if (slot.holder[slot.key] !== slot.last) refreshSlot(slot);
      for (const check of followers) check();
    }),
    onRefresh: (check) => followers.push(check),
    onStop: (undo) => undos.push(undo),
    restoreAll() {
      refreshed = [];
      followers = [];
      for (const undo of undos.splice(0).reverse()) guarded(undo)();
    },
  };
}
