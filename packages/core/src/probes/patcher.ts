import { guarded, logFault } from '../guard';
import { type Context, ROUNDS } from '../ownership/context';
import type { Work } from '../ownership/model';
import { builtin } from '../platform';
import { type AnyFunction, isRunning } from '../stack';
import { isNative } from '../values/look';

/** A call that owned code is making. A probe may change `args` before the platform sees them. */
export interface Call {
  work: Work;
  self: any;
  args: any[];
  native: any;
  /** The function that the app called: its stack begins below this. */
  boundary: AnyFunction;
}

/** Runs after the platform's function has returned. A result other than undefined replaces the platform's. */
type Finish = ((result: any) => unknown) | undefined | void;
type Wrap = (native: any) => ProxyHandler<any> | undefined;

interface OwnedOptions {
  /** Whether to patch this version of the function. */
  accepts?: (native: any) => boolean;
  /** Hears of the other calls, before they are made. It must be cheap. */
  otherwise?: (self: any, args: any[]) => void;
}

/** Replaces functions with proxies, which keep their name, length and own properties, and puts them back. */
export interface Patcher {
  /** Hears of calls made by owned code. */
  owned(holder: any, key: string, prepare: (call: Call) => Finish, more?: OwnedOptions): void;
  /** Hears of every call, once it has returned. */
  after(holder: any, key: string, observe: (self: any, args: any[]) => void): void;
  /** Hears of every `new` of a global class. `ready` gets each version of the class, since tests replace them. */
  constructs(
    key: string,
    ready: (Class: any) => void,
    prepare: (call: Omit<Call, 'work'> & { work?: Work }) => Finish,
  ): void;
  /** The general form. The handler must call the function it is given and must not throw by itself. */
  replace(holder: any, key: string, wrap: Wrap): void;
  /** Hears of every assignment to an accessor. */
  assigns(holder: any, key: string, observe: () => void): void;
  /** Patches again what fake timers and mocks have replaced since. */
  refresh(): void;
  onStop(undo: () => void): void;
  stop(): void;
}

const natives = new WeakMap<object, any>();

/** The function as it was before the monitor patched it. */
export const nativeOf = (patched: any): any => natives.get(patched) ?? patched;

export const isMock = (value: any): boolean => value._isMockFunction === true;

export function holderOf(object: any, key: string): any {
  while (object && !Object.hasOwn(object, key)) object = Object.getPrototypeOf(object);
  return object;
}

/** Some runners define globals as accessors, which an assignment goes through. */
function put(holder: any, key: string, value: unknown): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(holder, key);
  // A spy may have replaced the getter alone, and call the old one: after an assignment, it would call itself.
  if (descriptor?.get && isMock(Object(holder[key])))
    return Reflect.defineProperty(holder, key, { value, writable: true });
  return Boolean(descriptor?.writable || descriptor?.set) && Reflect.set(holder, key, value);
}

/** Like `guarded`, without its cost on calls that nobody owns. */
function notify(observe: (self: any, args: any[]) => void, self: any, args: any[]): void {
  try {
    observe(self, args);
  } catch (error) {
    logFault(error);
  }
}

export function createPatcher(context: Context): Patcher {
  const mine = new WeakSet<object>();
  const undos: (() => void)[] = [];
  const globals: { key: string; wrap: Wrap; last: unknown }[] = [];
  const finishing = guarded((finish: Finish, result: unknown) => finish?.(result));
  let active = true;

  function install(holder: any, key: string, wrap: Wrap): void {
    const native = holder[key];
    const handler = typeof native === 'function' && !mine.has(native) ? wrap(native) : undefined;
    if (!handler) return;
    const proxy = new Proxy(native, handler);
    natives.set(proxy, native);
    mine.add(proxy);
    // Keeps `socket.constructor === WebSocket` true.
    if (put(holder, key, proxy) && handler.construct && native.prototype?.constructor === native) {
      put(native.prototype, 'constructor', proxy);
      restoreOnStop(native.prototype, 'constructor');
    }
  }

  function restore(holder: any, key: string): void {
    // Where someone has patched over us, their function stays and ours passes through.
    if (holder && mine.has(holder[key])) put(holder, key, natives.get(holder[key]));
  }

  function restoreOnStop(holder: object, key: string): void {
    const weak = new WeakRef(holder);
    undos.push(() => restore(weak.deref(), key));
  }

  const replace = guarded((object: any, key: string, wrap: Wrap) => {
    const holder = holderOf(object, key);
    if (holder === globalThis || (!holder && object === globalThis)) globals.push({ key, wrap, last: undefined });
    if (!holder || mine.has(holder[key])) return;
    install(holder, key, wrap);
    if (holder !== globalThis) restoreOnStop(holder, key);
  });

  /** A spy or another tool's wrapper may sit between the app and us; its frames are not the app's. */
  function outermost(self: any, key: string, trap: AnyFunction): AnyFunction {
    // Below a spy on a fake timer, `self` is the fake clock.
    const global = (globalThis as any)[key];
    const outer = self && !(global && isMock(global) && mine.has(self[key])) ? self[key] : global;
    return typeof outer === 'function' && !mine.has(outer) && outer !== trap && isRunning(outer) ? outer : trap;
  }

  return {
    replace,
    owned(holder, key, prepare, { accepts, otherwise } = {}) {
      const platforms = !builtin && isNative(holder?.[key]) && holder[key];
      const begin = guarded((work: Work, self: any, args: any[], native: any) =>
        prepare({ work, self, args, native, boundary: outermost(self, key, apply) }),
      );
      function apply(native: any, self: any, args: any[]): unknown {
        const work = active && context.current();
        if (!work) {
          if (active && otherwise) notify(otherwise, self, args);
          return Reflect.apply(native, self, args);
        }
        const finish = begin(work, self, args, native);
        // What an emulator or a mock starts in order to do its job has no owner.
        const result =
          native === platforms
            ? Reflect.apply(native, self, args)
            : context.call(undefined, ROUNDS.none, native, self, args);
        return finishing(finish, result) ?? result;
      }
      replace(holder, key, (native) => (accepts?.(native) === false ? undefined : { apply }));
    },
    after(holder, key, observe) {
      replace(holder, key, () => ({
        apply(native, self, args) {
          const result = Reflect.apply(native, self, args);
          if (active) notify(observe, self, args);
          return result;
        },
      }));
    },
    constructs(key, ready, prepare) {
      const begin = guarded(prepare);
      function construct(native: any, args: any[], newTarget: any): object {
        const target = natives.get(newTarget) === native ? native : newTarget;
        if (!active) return Reflect.construct(native, args, target);
        const finish = begin({ work: context.current(), self: undefined, args, native, boundary: construct });
        const result: object = context.call(undefined, ROUNDS.none, Reflect.construct, undefined, [
          native,
          args,
          target,
        ]);
        finishing(finish, result);
        return result;
      }
      replace(globalThis, key, (native) => {
        ready(native);
        return { construct };
      });
    },
    assigns(object, key, observe) {
      const holder = holderOf(object, key);
      const descriptor = holder && Object.getOwnPropertyDescriptor(holder, key);
      if (!descriptor?.set || !descriptor.configurable) return;

      const set = new Proxy(descriptor.set, {
        apply(native, self, args) {
          Reflect.apply(native, self, args);
          if (active) notify(observe, self, args);
        },
      });
      Object.defineProperty(holder, key, { set });
      undos.push(
        () =>
          Object.getOwnPropertyDescriptor(holder, key)?.set === set && Object.defineProperty(holder, key, descriptor),
      );
    },
    refresh: guarded(() => {
      if (!active) return;
      for (const slot of globals) {
        const value = (globalThis as any)[slot.key];
        if (value === slot.last) continue;
        // In a browser, an app's own wrapper calls through to us, and may check that it is still in place.
        if (typeof value === 'function' && (builtin || isMock(value) || value.clock))
          install(globalThis, slot.key, slot.wrap);
        slot.last = (globalThis as any)[slot.key];
      }
    }),
    onStop: (undo) => undos.push(undo),
    stop() {
      active = false;
      for (const undo of undos.splice(0).reverse()) guarded(undo)();
      for (const { key } of globals) guarded(restore)(globalThis, key);
    },
  };
}
