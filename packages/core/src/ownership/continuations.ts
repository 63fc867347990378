import type { Dispatch } from './dispatch';
import type { Work } from './model';

/** Work, or an event whose handlers are told apart only when one of them starts something. */
export type Subject = Work | Dispatch | undefined;

/** The microtask that is running continues this. */
export interface Resumed {
  subject: Subject;
  /** It is known to have been waiting. Otherwise it only set the microtask off, as by resolving a promise. */
  isExact: boolean;
  /** The event that was under way when it began. */
  event: Event | undefined;
}

/** Carries the owner to the code after an `await` or a `then`. */
export interface Continuations {
  resumed(): Resumed | undefined;
  /** A call is entered. Its microtasks follow for `rounds` generations, once the returned function has closed it. */
  open(subject: Subject, rounds: number): (() => void) | undefined;
  /** For how many generations microtasks that are queued now may be taken for some work's. */
  roundsLeft(): number;
  stop(): void;
}

export interface ContinuationHost {
  /** On whose behalf code would be waiting, if it began to wait now. It must be cheap. */
  waiter(): Subject;
  currentEvent(): Event | undefined;
  /** A microtask is about to continue some work, with nothing below it on the stack. */
  resuming(): void;
}

/**
 * Generations of microtasks to follow where nothing announces a wait: `await` of a plain value, `queueMicrotask`.
 * With `waits`, only the waits for promises are followed. `none` is for code that sets off no event either.
 */
export const ROUNDS = { none: -1, waits: 0, library: 1, effect: 4, callback: 4 };
