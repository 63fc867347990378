import { type Context, ROUNDS } from '../ownership/context';
import type { Work } from '../ownership/model';
import { builtin } from '../platform';
import type { Probe } from './probe';

/** Anything else may carry methods of its own, which a promise of ours would lose. */
export const isPlainPromise = (value: any): value is Promise<unknown> =>
  value?.constructor?.name === 'Promise' && typeof value.then === 'function' && Object.keys(value).length === 0;

/**
 * A promise that settles like the given one, as the work that `settling` returns. It takes the original's place:
 * a mere side branch would hide an unhandled rejection, or invent one.
 */
export function carry(
  context: Context,
  promise: Promise<unknown>,
  settling: (failed: boolean) => Work,
): Promise<unknown> {
  const Kind = promise.constructor as PromiseConstructor;
  return new Kind((resolve, reject) => {
    promise.then(
      (value) => context.call(settling(false), ROUNDS.callback, resolve, undefined, [value]),
      (error) => context.call(settling(true), ROUNDS.callback, reject, undefined, [error]),
    );
  });
}

// What clients wait for around a request, and what effects commonly await.
const CLASSES = [
  'Response',
  'Request',
  'Blob',
  'ReadableStream',
  'ReadableStreamDefaultReader',
  'ReadableStreamBYOBReader',
  'Cache',
  'CacheStorage',
  'Clipboard',
  'CookieStore',
  'HTMLImageElement',
  'MediaDevices',
  'Permissions',
  'SubtleCrypto',
];

/** Keeps the owner across the platform's other promises, above all those that read a response. */
export const promises: Probe = ({ patcher, context }) => {
  // Node carries the context by itself.
  if (builtin) return;
  const follow = (holder: unknown, key: string): void =>
    patcher.owned(
      holder,
      key,
      ({ work }) =>
        (result) =>
          isPlainPromise(result) ? carry(context, result, () => work) : result,
    );

  for (const name of CLASSES) {
    const prototype = (globalThis as any)[name]?.prototype ?? {};
    for (const [key, { value, enumerable }] of Object.entries(Object.getOwnPropertyDescriptors(prototype))) {
      // `values` is also the async iterator, and the two must stay one function.
      if (enumerable && typeof value === 'function' && key !== 'values') follow(prototype, key);
    }
  }
  const iterator = globalThis.ReadableStream && (new ReadableStream() as any).values?.();
  if (iterator) follow(Object.getPrototypeOf(iterator), 'next');
};
