import { guarded } from '../guard';
import type { Context } from '../ownership/context';
import { ROUNDS } from '../ownership/continuations';
import type { Work } from '../ownership/model';
import { hasIdentity } from '../platform';
import { peek } from '../values/look';

/** Anything else may carry methods of its own, which a promise of ours would lose. */
export const isPlainPromise = (value: any): value is Promise<unknown> =>
  hasIdentity(value) &&
  peek(value, Symbol.toStringTag) === 'Promise' &&
  Object.getPrototypeOf(Object.getPrototypeOf(Object.getPrototypeOf(value))) === null &&
  Object.keys(value).length === 0;

/**
 * A promise that settles like the given one, as the work that `onSettled` returns. It takes the original's place:
 * a mere side branch would hide an unhandled rejection, or invent one.
 */
export function carry(
  context: Context,
  promise: Promise<unknown>,
  onSettled: (value: any, failed: boolean) => Work,
): Promise<unknown> {
  const Kind = Object.getPrototypeOf(promise).constructor as PromiseConstructor;
  const settling = guarded(onSettled);
  return new Kind((resolve, reject) => {
    promise.then(
      (value) => context.call(settling(value, false), ROUNDS.callback, resolve, undefined, [value]),
      (error) => context.call(settling(undefined, true), ROUNDS.callback, reject, undefined, [error]),
    );
  });
}
