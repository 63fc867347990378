import type { Context } from '../ownership/context';
import { builtin, hasIdentity } from '../platform';
import { peek } from '../values/look';

/** Waiting for any other kind of promise cannot be seen. */
export const isPlainPromise = (value: any): value is Promise<unknown> =>
  hasIdentity(value) &&
  peek(value, Symbol.toStringTag) === 'Promise' &&
  Object.getPrototypeOf(Object.getPrototypeOf(Object.getPrototypeOf(value))) === null &&
  Object.keys(value).length === 0;

/** Only Node can tell with no reaction. */
export const isPending = (promise: object | undefined): boolean =>
  !!builtin?.('node:util').inspect(promise, { depth: 0, customInspect: false }).includes('<pending>');

/** In a browser, waits for a promise that the app has ignored so far. A rejection stays unhandled, unless the app waits after all. */
export function waitInAppsPlace(context: Context, promise: Promise<unknown>): void {
  const branch = promise.then();
  context.whenAwaited(promise, () => void branch.catch(() => {}));
}
