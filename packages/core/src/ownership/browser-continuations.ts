import { logFault } from '../guard';
import { microtask } from '../platform';
import { ROUNDS, type ContinuationHost, type Continuations, type Resumed, type Subject } from './continuations';
import type { Work } from './model';

// After `await` of a promise, this many generations cover the awaits of plain values, which nothing announces.
const ROUNDS_AFTER_AWAIT = 3;

const prototype = Object.getPrototypeOf((async () => {})());
const { then } = prototype;

const isWork = (subject: Subject): subject is Work => subject !== undefined && 'owner' in subject;

/** Where the waiter's own timer or request woke it, the waker's work says which. */
function wokenBy(waiter: Subject, waker: Subject): Subject {
  const isOwn =
    isWork(waiter) && isWork(waker) && waker.via && waker.owner === waiter.owner && waker.turn === waiter.turn;
  return isOwn ? { ...waiter, step: waker.step, via: waker.via, driven: waiter.driven || waker.driven } : waiter;
}

/** Calls back as code is about to wait for a promise: `await` and `then` both read its `constructor` first. */
function onWait(observe: (promise: object) => void): () => void {
  const before = Object.getOwnPropertyDescriptor(prototype, 'constructor');
  if (!before?.configurable) return () => {};
  const Native = prototype.constructor;
  let isMuted = false;

  function muted<R>(work: () => R): R {
    const outer = isMuted;
    isMuted = true;
    try {
      return work();
    } finally {
      isMuted = outer;
    }
  }

  function get(this: object): unknown {
    if (!isMuted && Object.getPrototypeOf(this) === prototype) observe(this);
    // A monitor that was stopped under another one passes through.
    return before?.get ? before.get.call(this) : Native;
  }

  function set(this: object, value: unknown): void {
    Reflect.defineProperty(this, 'constructor', {
      value,
      writable: true,
      enumerable: this !== prototype,
      configurable: true,
    });
  }

  // `Promise.resolve(promise)` reads it too, and waits for nothing: a reaction would hide an unhandled rejection.
  const { resolve } = Native;
  const quietResolve = new Proxy(resolve, {
    apply: (native, self, args) =>
      Object.getPrototypeOf(Object(args[0])) === prototype
        ? muted(() => Reflect.apply(native, self, args))
        : Reflect.apply(native, self, args),
  });
  Reflect.set(Native, 'resolve', quietResolve);
  Object.defineProperty(prototype, 'constructor', { get, set, configurable: true });
  return () => {
    if (Native.resolve === quietResolve) Reflect.set(Native, 'resolve', resolve);
    if (Object.getOwnPropertyDescriptor(prototype, 'constructor')?.get === get)
      Object.defineProperty(prototype, 'constructor', before);
  };
}

/**
 * In a browser, native `await` calls nothing that can be patched. But reactions run in order: one of ours before the
 * app's enters the waiter's work, and one after it leaves. Other microtasks run between two markers in the same way.
 */
export function followWithReactions({ waiter, currentEvent, resuming }: ContinuationHost): Continuations {
  let resumed: Resumed | undefined;
  let openRounds = 0;
  let isReacting = false;
  let stopped = false;
  // The app's reaction comes after the read that told us, so ours to leave is added at the next occasion.
  let unclosed: { promise: object; leave: () => void } | undefined;

  function react(promise: object, reaction: () => void): void {
    isReacting = true;
    try {
      then.call(promise, reaction, reaction);
    } finally {
      isReacting = false;
    }
  }

  function closeWait(): void {
    if (!unclosed) return;
    const { promise, leave } = unclosed;
    unclosed = undefined;
    react(promise, leave);
  }

  function open(subject: Subject, rounds: number): () => void {
    closeWait();
    if (rounds <= 0 || stopped) return closeWait;
    const frame: Resumed = { subject, isExact: false, event: undefined };
    let outer: Resumed | undefined;
    const enter = (): void => {
      closeWait();
      resuming();
      outer = resumed;
      resumed = frame;
      frame.event ??= currentEvent();
      if (--rounds > 0) microtask(enter);
    };
    const leave = (): void => {
      closeWait();
      resumed = outer;
      if (rounds > 0) microtask(leave);
    };
    microtask(enter);
    const outerRounds = openRounds;
    openRounds = Math.max(rounds, outerRounds);
    return () => {
      closeWait();
      openRounds = outerRounds;
      microtask(leave);
    };
  }

  function follow(promise: object, subject: Subject): void {
    let outer: Resumed | undefined;
    let close: (() => void) | undefined;
    react(promise, () => {
      resuming();
      outer = resumed;
      resumed = { subject: wokenBy(subject, outer?.subject), isExact: true, event: currentEvent() };
      close = open(resumed.subject, ROUNDS_AFTER_AWAIT);
    });
    const leave = (): void => {
      close?.();
      resumed = outer;
    };
    unclosed = { promise, leave };
    // A listener that the browser called ends with no word to us.
    if (!resumed) microtask(closeWait);
  }

  const undo = onWait((promise) => {
    if (isReacting || stopped) return;
    try {
      closeWait();
      const subject = waiter();
      if (subject) follow(promise, subject);
    } catch (error) {
      // An object that only inherits from a promise's prototype, as a subclass's does, cannot be waited for.
      if (!(error instanceof TypeError && /incompatible|not a promise/i.test(error.message))) logFault(error);
    }
  });

  return {
    open,
    resumed: () => resumed,
    roundsLeft: () => (resumed ? ROUNDS.effect : openRounds),
    stop() {
      closeWait();
      stopped = true;
      undo();
    },
  };
}
