import { logFault } from '../platform/guard';
import { microtask, nativeThen } from '../platform';
import { onConstructorRead } from './constructor-reads';
import {
  ROUNDS,
  type ContinuationHost,
  type Continuations,
  type OnSettled,
  type Resumed,
  type Subject,
} from './continuations';
import { createHiddenRejections } from './hidden-rejections';
import type { Work } from './model';

// After `await` of a promise, this many generations cover the awaits of plain values, which nothing announces.
const ROUNDS_AFTER_AWAIT = 3;

type Reaction = (value: unknown, failed: boolean) => void;

const isWork = (subject: Subject): subject is Work => subject !== undefined && 'owner' in subject;

/** Where the waiter's own timer or request woke it, the waker's work says which. */
function wokenBy(waiter: Subject, waker: Subject): Subject {
  const isOwn =
    isWork(waiter) && isWork(waker) && waker.via && waker.owner === waiter.owner && waker.turn === waiter.turn;
  return isOwn ? { ...waiter, step: waker.step, via: waker.via, driven: waiter.driven || waker.driven } : waiter;
}

/**
 * In a browser, native `await` calls nothing that can be patched. But reactions run in order: one of ours before the
 * app's enters the waiter's work, and one after it leaves. Other microtasks run between two markers in the same way.
 */
export function followWithReactions(host: ContinuationHost): Continuations {
  const { waiter, currentEvent, resuming } = host;
  const rejections = createHiddenRejections(host);
  const observers = new WeakMap<object, () => OnSettled | undefined>();
  const wakers = new WeakMap<object, Work | undefined>();
  let resumed: Resumed | undefined;
  let openRounds = 0;
  let isReacting = false;
  let stopped = false;
  // The app's reaction comes after the read that told us, so ours to leave is added at the next occasion.
  let unclosed: { promise: object; leave: Reaction } | undefined;

  /** Our own waits are not followed. */
  function quietly(work: () => void): void {
    isReacting = true;
    try {
      work();
    } finally {
      isReacting = false;
    }
  }

  const react = (promise: object, reaction: Reaction): void =>
    quietly(() =>
      nativeThen.call(
        promise,
        (value) => reaction(value, false),
        (error) => reaction(error, true),
      ),
    );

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

  function follow(promise: object, subject: Subject, onSettled: OnSettled | undefined): void {
    let outer: Resumed | undefined;
    let close: (() => void) | undefined;
    react(promise, (value, failed) => {
      resuming();
      if (onSettled) wakers.set(promise, onSettled(value, failed));
      outer = resumed;
      const waker = wakers.get(promise) ?? outer?.subject;
      resumed = { subject: subject ? wokenBy(subject, waker) : waker, isExact: !!subject, event: currentEvent() };
      close = open(resumed.subject, ROUNDS_AFTER_AWAIT);
    });
    const leave: Reaction = (value, failed) => {
      close?.();
      resumed = outer;
      if (failed) quietly(() => rejections.noteRejected(promise, value));
      else rejections.noteHandled(promise);
    };
    unclosed = { promise, leave };
    // A listener that the browser called ends with no word to us.
    if (!resumed) microtask(closeWait);
  }

  const undo = onConstructorRead((promise, reader, boundary) => {
    if (isReacting || stopped) return;
    const mayBeWait = reader !== 'inspection';
    try {
      closeWait();
      const subject = mayBeWait ? waiter() : undefined;
      const onWait = mayBeWait ? observers.get(promise) : undefined;
      if (onWait) observers.delete(promise);
      const onSettled = onWait?.();
      const reacts = subject !== undefined || onSettled !== undefined;
      if (reader === 'then') rejections.noteHandled(promise);
      else rejections.noteRead(promise, mayBeWait && !reacts, boundary);
      if (reacts) follow(promise, subject, onSettled);
    } catch (error) {
      // An object that only inherits from a promise's prototype, as a subclass's does, cannot be waited for.
      if (!(error instanceof TypeError && /incompatible|not a promise/i.test(error.message))) logFault(error);
    }
  });

  return {
    open,
    resumed: () => resumed,
    roundsLeft: () => (resumed ? ROUNDS.effect : openRounds),
    whenAwaited: (promise, onWait) => void observers.set(promise, onWait),
    stop() {
      closeWait();
      stopped = true;
      undo();
    },
  };
}
