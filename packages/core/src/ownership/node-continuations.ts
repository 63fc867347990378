import type { PromiseHooks } from 'node:v8';
import { builtin, isStackNearlyFull, nativeThen } from '../platform';
import type { ContinuationHost, Continuations, OnSettled, Resumed, Subject } from './continuations';

const PROMISES_PER_STACK_CHECK = 32;

/** Undefined where there are none, or only their names, as in Bun. */
export function promiseHooks(): PromiseHooks | undefined {
  const hooks = builtin?.('node:v8').promiseHooks;
  let isCalled = false;
  try {
    const stop = hooks?.onInit(() => (isCalled = true));
    void (async () => {})();
    stop?.();
  } catch {
    return undefined;
  }
  return isCalled ? hooks : undefined;
}

/** V8 tells Node of every promise. `AsyncLocalStorage` does the same, but on Node 20 it puts symbols on the app's promises. */
export function followWithHooks(hooks: PromiseHooks, { waiter, resuming }: ContinuationHost): Continuations {
  const waiters = new WeakMap<object, Subject>();
  const observers = new WeakMap<object, () => OnSettled | undefined>();
  let resumed: Resumed | undefined;
  let madeInThisJob = 0;
  let stopInit: ReturnType<PromiseHooks['onInit']> | undefined;
  let stopJobs: typeof stopInit;

  function observe(promise: object): void {
    const onWait = observers.get(promise);
    if (!onWait) return;
    observers.delete(promise);
    const onSettled = onWait();
    if (onSettled)
      nativeThen.call(
        promise,
        (value) => void onSettled(value, false),
        (error) => void onSettled(error, true),
      );
  }

  function init(promise: object, parent: object | undefined): void {
    // With a second hook, such as Jest's, Node 20 ends the process if the stack overflows inside either.
    if (++madeInThisJob % PROMISES_PER_STACK_CHECK === 0 && isStackNearlyFull()) return pauseInit();
    const subject = waiter();
    if (!subject) return;
    waiters.set(promise, subject);
    // Only an owner's waits count. An async stub's own `await` of a plain value names its promise as the parent too.
    if (parent) observe(parent);
  }

  function pauseInit(): void {
    stopInit?.();
    stopInit = undefined;
  }

  function before(promise: object): void {
    stopInit ??= hooks.onInit(init);
    madeInThisJob = 0;
    const subject = waiters.get(promise);
    if (subject) resuming();
    resumed = subject && { subject, isExact: true, event: undefined };
  }

  /** Not before something has an owner, since many test files render nothing. */
  function begin(): void {
    if (stopJobs) return;
    stopInit = hooks.onInit(init);
    stopJobs = hooks.createHook({ before, after: () => void (resumed = undefined) });
  }

  return {
    resumed: () => resumed,
    open: (subject) => void (subject && begin()),
    roundsLeft: () => 0,
    whenAwaited(promise, onWait) {
      begin();
      observers.set(promise, onWait);
    },
    stop() {
      stopJobs?.();
      stopJobs = () => {};
      pauseInit();
    },
  };
}
