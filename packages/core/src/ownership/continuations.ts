import type { Stack } from '../stack';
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

/** Hears how a promise has settled, before the code that waits for it. Returns the work that wakes that code. */
export type OnSettled = (value: unknown, failed: boolean) => Work | undefined;

/** Carries the owner to the code after an `await` or a `then`. */
export interface Continuations {
  resumed(): Resumed | undefined;
  /** A call is entered. Its microtasks follow for `rounds` generations, once the returned function has closed it. */
  open(subject: Subject, rounds: number): (() => void) | undefined;
  /**
   * Calls back once, when code first waits for the promise. Until then a reaction of ours would hide an unhandled
   * rejection, and a promise of ours in its place would settle a microtask late.
   */
  whenAwaited(promise: object, onWait: () => OnSettled | undefined): void;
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
  /** Whether the source at the top of a stack reads a property, where an `await` would have done the same. */
  readsProperty(stack: Stack): Promise<boolean>;
}

/**
 * Generations of microtasks to follow where nothing announces a wait: `await` of a plain value, `queueMicrotask`.
 * With `waits`, only the waits for promises are followed. `none` is for code that sets off no event either.
 */
export const ROUNDS = { none: -1, waits: 0, library: 1, effect: 4, callback: 4 };
