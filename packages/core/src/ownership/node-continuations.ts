import type { PromiseHooks } from 'node:v8';
import type { ContinuationHost, Continuations, Resumed, Subject } from './continuations';

/** V8 tells Node of every promise. `AsyncLocalStorage` does the same, but on Node 20 it puts symbols on the app's promises. */
export function followWithHooks(hooks: PromiseHooks, { waiter, resuming }: ContinuationHost): Continuations {
  const waiters = new WeakMap<object, Subject>();
  let resumed: Resumed | undefined;

  const stop = hooks.createHook({
    init(promise) {
      const subject = waiter();
      if (subject) waiters.set(promise, subject);
    },
    before(promise) {
      const subject = waiters.get(promise);
      if (subject) resuming();
      resumed = subject && { subject, isExact: true, event: undefined };
    },
    after: () => void (resumed = undefined),
  });

  return { resumed: () => resumed, open: () => undefined, roundsLeft: () => 0, stop: () => stop() };
}
