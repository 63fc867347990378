import { isNative } from './look';

const originals = new WeakMap<object, object>();

function originalOf(value: unknown): unknown {
  const original = typeof value === 'function' && originals.get(value);
  return original ? originalOf(original) : value;
}

/** For `Function.prototype.toString`, which gives `[native code]` for any proxy. Libraries tell a stub or a polyfill by that. */
export const SHOWS_ORIGINAL_TEXT: ProxyHandler<() => string> = {
  apply: (toString, self, args) => Reflect.apply(toString, originalOf(self), args),
};

const toStrings = new WeakMap<object, object>();

/** An emulator's functions inherit `toString` from another realm, where it is not patched. */
function get(target: object, key: PropertyKey, receiver: unknown): unknown {
  const value = Reflect.get(target, key, receiver);
  if (key !== 'toString' || originals.has(value) || Object.hasOwn(target, key) || !isNative(value)) return value;
  if (!toStrings.has(value)) toStrings.set(value, createProxy(value, SHOWS_ORIGINAL_TEXT));
  return toStrings.get(value);
}

/** A proxy of a function that still shows the function's own text. */
export function createProxy<T extends object>(original: T, handler: ProxyHandler<T>): T {
  const proxy = new Proxy(original, isNative(original) ? handler : { get, ...handler });
  originals.set(proxy, original);
  return proxy;
}
