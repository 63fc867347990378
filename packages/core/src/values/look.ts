import { hasIdentity } from '../platform';

/** How far any look into a value of the app goes. */
export const LIMITS = { depth: 8, values: 400, functions: 80 };

/** "Date", "URL" and so on. Unlike `instanceof`, it holds for values from another realm. */
export const tagOf = (value: unknown): string => Object.prototype.toString.call(value).slice(8, -1);

/** An own property's value, without calling a getter. */
export const valueAt = (object: unknown, key: string): unknown =>
  object === null || object === undefined ? undefined : Object.getOwnPropertyDescriptor(object, key)?.value;

const { toString } = Function.prototype;

export const sourceOf = (value: unknown): string => (typeof value === 'function' ? toString.call(value) : '');

/** True for bound functions and proxies too. */
export const isNative = (value: unknown): boolean => /\[native code]\s*}\s*$/.test(sourceOf(value).slice(-24));

export const UNREADABLE = Symbol();

/** Reads an option without calling a getter, which the app could notice. */
export function peek(options: unknown, key: string): unknown {
  for (let holder = options; hasIdentity(holder); holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return descriptor.get ? UNREADABLE : descriptor.value;
  }
  return undefined;
}

export const keysOf = (value: object): string[] => Object.keys(value);

export const valueAlong = (value: unknown, path: string[]): unknown => path.reduce(valueAt, value);
