import { logFault } from '../platform/guard';
import { type AnyFunction, NativePromise } from '../platform';
import { captureStack, rawTextOf, type Stack } from '../stack';
import type { ContinuationHost } from './continuations';

/**
 * A reaction of ours marks a promise as handled. Code that only looked at its `constructor` has not handled it, and
 * nothing but the source tells that from an `await`. So the source is read if it rejects, and the rejection made again.
 */
export interface HiddenRejections {
  /** Call it for each read of a promise's `constructor`. `isUnowned`: it is taken for a wait, and not followed. */
  noteRead(promise: object, isUnowned: boolean, boundary: AnyFunction): void;
  /** It has fulfilled, or the app has called its `then`. */
  noteHandled(promise: object): void;
  noteRejected(promise: object, reason: unknown): void;
}

// The reader, and a built-in such as `then` or `Reflect.get` above it.
const FRAMES = 2;
const MAX_READS = 16;
const BY_THEN = /^.*\n\s*at Promise\.(then|finally) /;

export function createHiddenRejections({ readsProperty }: ContinuationHost): HiddenRejections {
  // Null: the app may have handled it.
  const readsOf = new WeakMap<object, Stack[] | null>();

  async function rejectAgain(promise: object, reason: unknown): Promise<void> {
    // The list grows if the app waits for it meanwhile.
    for (const stack of readsOf.get(promise) ?? []) {
      if (BY_THEN.test(rawTextOf(stack)) || !(await readsProperty(stack))) return void readsOf.set(promise, null);
    }
    if (readsOf.get(promise)) void NativePromise.reject(reason);
    readsOf.set(promise, null);
  }

  return {
    noteRead(promise, isUnowned, boundary) {
      const reads = readsOf.get(promise);
      if (reads === null) return;
      if (!reads) readsOf.set(promise, isUnowned ? null : [captureStack(boundary, FRAMES)]);
      else if (reads.push(captureStack(boundary, FRAMES)) > MAX_READS) readsOf.set(promise, null);
    },
    noteHandled: (promise) => void readsOf.set(promise, null),
    noteRejected(promise, reason) {
      if (readsOf.get(promise)) rejectAgain(promise, reason).catch((error) => logFault(error, 'Reading a script'));
    },
  };
}
