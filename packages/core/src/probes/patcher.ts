import type { Context } from '../ownership/context';
import { ROUNDS } from '../ownership/continuations';
import type { Work } from '../ownership/model';
import { type AnyFunction, builtin } from '../platform';
import { isRunning } from '../stack';
import { isNative } from '../values/look';
import { createReentryGuard } from './reentry';
import { shadow } from './shadow';
import { createSlots, isMock, type Wrap } from './slots';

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

type Observe = (self: any, args: any[], result: any) => void;

interface OwnedOptions {
  /** Whether to patch this version of the function. */
  accepts?: (native: any) => boolean;
  /** Whether a call is known to have no owner, which saves looking for one. It must not throw. */
  isUnowned?: (args: any[]) => boolean;
  /** Hears of the other calls, before they are made. It must be cheap. */
  otherwise?: (self: any, args: any[]) => void;
}

/** Replaces functions with proxies, which keep their name, length and own properties, and puts them back. */
export interface Patcher {
  /** Hears of calls made by owned code. */
  owned(holder: any, key: string, prepare: (call: Call) => Finish, more?: OwnedOptions): void;
  /** Hears of every call, once it has returned. A stand-in's call counts even if it throws. */
  after(holder: any, key: string, observe: Observe): void;
  /** Gives a resource's `hearMockedRelease`, for the methods of an object that release it. The object is not kept alive. */
  afterStandIns(object: object, methods: Record<string, Observe>): () => void;
  /** Hears of every `new` of a global class. `ready` gets each version of the class, since tests replace them. */
  constructs(
    key: string,
    ready: (Class: any) => void,
    prepare: (call: Omit<Call, 'work'> & { work?: Work }) => Finish,
  ): void;
  /** The general form. The handler must call the function it is given and must not throw by itself. */
  replace(holder: any, key: string, wrap: Wrap): void;
  /** Hears of every assignment to an accessor, before it is made. Returns whether there is such an accessor. */
  assigns(holder: any, key: string, observe: (self: any, value: any, boundary: AnyFunction) => void): boolean;
  /** Hears of each use of an inherited accessor by the objects of one class, before it is made. */
  usesOn(prototype: any, key: string, observe: (self: any, boundary: AnyFunction) => void): void;
  /** Hears of the calls of a method on some objects, before they are made. `applies` must be cheap, and not throw. */
  callsOn(
    holder: any,
    key: string,
    applies: (self: any) => boolean,
    observe: (self: any, args: any[], boundary: AnyFunction) => void,
  ): void;
  /** Calls `patch` now, and whenever a test has put another function in the place. */
  follow(holder: () => any, key: string, patch: (holder: any) => void): void;
  /** Stays the outermost wrapper of this method. For those whose arguments other tools' wrappers change. */
  stayOnTop(holder: any, key: string): void;
  /** Calls a method for the monitor's own ends, past spies and past the wrappers that came after ours. */
  callQuietly(target: any, key: string, ...args: unknown[]): void;
  /** Patches again what fake timers and mocks have replaced since. */
  refresh(): void;
  onRefresh(check: () => void): void;
  onStop(undo: () => void): void;
  stop(): void;
}

/** `view` is the emulator's window, or else the global object. */
export function createPatcher(context: Context, view: object): Patcher {
  const slots = createSlots();
  const reentry = createReentryGuard();
  let active = true;

  /** A spy or another tool's wrapper may sit between the app and us; its frames are not the app's. */
  function outermost(self: any, key: string, trap: AnyFunction): AnyFunction {
    // Below a spy on a fake timer, `self` is the fake clock.
    const own = (self ?? globalThis)[key];
    const global = self && self !== globalThis && slots.isOurs(own) && (globalThis as any)[key];
    const outer = global && isMock(global) ? global : own;
    return typeof outer === 'function' && !slots.isOurs(outer) && outer !== trap && isRunning(outer) ? outer : trap;
  }

  const owned: Patcher['owned'] = (holder, key, prepare, { accepts, isUnowned, otherwise } = {}) => {
    const platforms = !builtin && isNative(holder?.[key]) && holder[key];
    const begin = (work: Work, self: any, args: any[], native: any): Finish =>
      prepare({ work, self, args, native, boundary: outermost(self, key, apply) });
    function apply(native: any, self: any, args: any[]): unknown {
      if (!active || reentry.isInside(key, self)) return Reflect.apply(native, self, args);
      const work = isUnowned && (context.isIdle() || isUnowned(args)) ? undefined : context.current();
      if (!work) {
        if (otherwise) reentry.asMonitor(otherwise, self, args);
        return native === platforms ? Reflect.apply(native, self, args) : reentry.forward(key, native, self, args);
      }
      const finish = reentry.asMonitor(begin, work, self, args, native);
      // What an emulator, a mock or another tool starts in order to do its job has no owner.
      const result =
        native === platforms
          ? Reflect.apply(native, self, args)
          : context.call(undefined, ROUNDS.none, reentry.forward, undefined, [key, native, self, args]);
      return (finish && reentry.asMonitor(finish, result)) ?? result;
    }
    slots.replace(holder, key, (native) => (accepts?.(native) === false ? undefined : { apply }));
  };

  const constructs: Patcher['constructs'] = (key, ready, prepare) => {
    function construct(native: any, args: any[], newTarget: any): object {
      const target = slots.behind(newTarget) === native ? native : newTarget;
      const build = (): object => Reflect.construct(native, args, target);
      if (!active || reentry.isInside(key, undefined)) return build();
      const finish = reentry.asMonitor(prepare, {
        work: context.current(),
        self: undefined,
        args,
        native,
        boundary: construct,
      });
      const result: any = context.call(undefined, ROUNDS.none, reentry.forward, undefined, [key, build, undefined, []]);
      if (finish) reentry.asMonitor(finish, result);
      return result;
    }
    slots.replace(globalThis, key, (native) => {
      ready(native);
      return { construct };
    });
  };

  const reporting =
    (key: string, observe: Observe): Wrap =>
    () => ({
      apply(native, self, args) {
        if (!active || reentry.isInside(key, self)) return Reflect.apply(native, self, args);
        let hasReturned = false;
        let result: unknown;
        try {
          result = reentry.forward(key, native, self, args);
          hasReturned = true;
          return result;
        } finally {
          if (hasReturned || !isNative(native)) reentry.asMonitor(observe, self, args, result);
        }
      },
    });

  function afterStandIn(ref: WeakRef<object>, key: string, observe: Observe): void {
    slots.replaceStandIn(ref.deref(), key, (holder) => {
      // A stand-in on the object itself may be called without `this`.
      const isOwn = holder === ref.deref();
      return reporting(key, (self, ...rest) => observe(isOwn ? ref.deref() : self, ...rest));
    });
  }

  return {
    owned,
    constructs,
    replace: slots.replace,
    stayOnTop: slots.stayOnTop,
    follow: slots.follow,
    usesOn(prototype, key, observe) {
      const undo = shadow(
        prototype,
        key,
        (self, boundary) => active && !reentry.isInside(key, self) && reentry.asMonitor(observe, self, boundary),
      );
      if (undo) slots.onStop(undo);
    },
    callsOn(holder, key, applies, observe) {
      const hear = (self: any, args: any[]): void => observe(self, args, outermost(self, key, apply));
      function apply(native: any, self: any, args: any[]): unknown {
        if (active && applies(self) && !reentry.isInside(key, self)) reentry.asMonitor(hear, self, args);
        return Reflect.apply(native, self, args);
      }
      slots.replace(holder, key, () => ({ apply }));
    },
    onStop: slots.onStop,
    refresh: slots.refresh,
    onRefresh: slots.onRefresh,
    after: (holder, key, observe) => slots.replace(holder, key, reporting(key, observe)),
    afterStandIns(object, methods) {
      const ref = new WeakRef(object);
      return () => Object.entries(methods).forEach(([key, observe]) => active && afterStandIn(ref, key, observe));
    },
    assigns(holder, key, observe) {
      function apply(native: any, self: any, args: any[]): void {
        if (active && !reentry.isInside(key, self)) reentry.asMonitor(observe, self, args[0], apply);
        Reflect.apply(native, self, args);
      }
      return slots.replaceSetter(holder, key, { apply });
    },
    callQuietly(target, key, ...args) {
      // Runners count the window's error listeners, and while there is one, an uncaught error fails no test.
      const inherited = target === globalThis && slots.plainMethodOf(Object.getPrototypeOf(view), key);
      const method = inherited || slots.plainMethodOf(target, key);
      if (method) reentry.asMonitor(Reflect.apply, method, inherited ? view : target, args);
    },
    stop() {
      active = false;
      slots.restoreAll();
    },
  };
}
