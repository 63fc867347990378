import { hasIdentity, isObject } from '../platform';

// With a Proxy, a look is an action: a store re-renders by what was read, and an RPC client sends what was called.
// So nothing here calls a function of the app or reads through a getter, and each look is bounded before it starts.

/** How far any look into a value of the app goes. */
export const LIMITS = { depth: 8, values: 400, entries: 5000, functions: 80 };

/** An own property's value, without calling a getter. */
export const valueAt = (object: unknown, key: string): unknown =>
  object === null || object === undefined ? undefined : Object.getOwnPropertyDescriptor(object, key)?.value;

export const valueAlong = (value: unknown, path: string[]): unknown => path.reduce(valueAt, value);

export const UNREADABLE = Symbol();

/** Like `valueAt`, for inherited properties too. */
export function peek(options: unknown, key: PropertyKey): unknown {
  for (let holder = options; hasIdentity(holder); holder = Object.getPrototypeOf(holder)) {
    const descriptor = Object.getOwnPropertyDescriptor(holder, key);
    if (descriptor) return descriptor.get ? UNREADABLE : descriptor.value;
  }
  return undefined;
}

export function functionNameOf(value: unknown): string {
  const name = valueAt(value, 'name');
  return typeof name === 'string' ? name : '';
}

const classOf = (value: unknown): unknown =>
  hasIdentity(value) ? peek(Object.getPrototypeOf(value), 'constructor') : undefined;

/** "Date", "URL" and so on. Unlike `instanceof`, it holds for values from another realm. */
export const tagOf = (value: unknown): string => functionNameOf(classOf(value));

/** An object literal. */
export function isRecord(value: unknown): value is object {
  const prototype: unknown = isObject(value) ? Object.getPrototypeOf(value) : undefined;
  return prototype === null || (isObject(prototype) && Object.getPrototypeOf(prototype) === null);
}

const { toString } = Function.prototype;

export const sourceOf = (value: unknown): string => (typeof value === 'function' ? toString.call(value) : '');

export const isNativeText = (text: string): boolean =>
  text.length < 200 && text.includes('[native') && /\[native code]\s*}\s*$/.test(text);

/** True for bound functions and proxies too. */
export const isNative = (value: unknown): boolean => isNativeText(sourceOf(value));

/** An instance of one of the app's classes, with no private fields: all that it holds can be seen. */
export const isOpenInstance = (value: object): boolean =>
  !ArrayBuffer.isView(value) &&
  sourceOf(classOf(value)) !== '' &&
  !isNative(classOf(value)) &&
  !sourceOf(classOf(value)).includes('#');

const huge = new WeakSet<object>();

/** Undefined for an object with more than `limit`. Counting them cannot be cut short, so a huge one is asked only once. */
export function keysOf(value: object, limit = LIMITS.entries): string[] | undefined {
  if (huge.has(value) || !(isRecord(value) || isOpenInstance(value))) return undefined;
  const keys = Object.keys(value);
  if (keys.length > LIMITS.entries) huge.add(value);
  return keys.length > limit ? undefined : keys;
}

/** Calls a built-in method or getter on a value. Undefined where the value is not of that class, as a Proxy never is. */
export function askBuiltIn(prototype: object, key: string, value: object): unknown {
  const { get, value: method } = Object.getOwnPropertyDescriptor(prototype, key) ?? {};
  try {
    return Reflect.apply(get ?? method, value, []);
  } catch {
    return undefined;
  }
}

function firstOf(iterator: unknown, limit: number): unknown[] | undefined {
  if (!iterator) return undefined;
  const items: unknown[] = [];
  for (const item of Object(iterator)) if (items.push(item) >= limit) break;
  return items;
}

/** The first items of an array or a set. */
export function itemsOf(value: unknown, limit = LIMITS.entries): unknown[] | undefined {
  if (!Array.isArray(value))
    return tagOf(value) === 'Set' ? firstOf(askBuiltIn(Set.prototype, 'values', Object(value)), limit) : undefined;
  return Array.from({ length: Math.min(Number(valueAt(value, 'length')), limit) }, (_, index) =>
    valueAt(value, String(index)),
  );
}

/** The entries of an object literal, or the first ones of a map. */
export function entriesOf(value: unknown, limit = LIMITS.entries): Map<unknown, unknown> | undefined {
  if (isRecord(value)) {
    const keys = keysOf(value, limit);
    return keys && new Map(keys.map((key) => [key, valueAt(value, key)]));
  }
  const entries =
    tagOf(value) === 'Map' ? firstOf(askBuiltIn(Map.prototype, 'entries', Object(value)), limit) : undefined;
  return entries && new Map(entries.map(Object));
}

/** A node's property as the platform has it. A form's field can take the name of any of them. */
export function nodeProperty(node: unknown, key: string): unknown {
  if (!isObject(node)) return undefined;
  const prototype: object | null = Object.getPrototypeOf(node);
  return prototype && key in prototype ? Reflect.get(prototype, key, node) : valueAt(node, key);
}

export const isNode = (value: unknown): value is Node => typeof nodeProperty(value, 'nodeType') === 'number';

export const isConnected = (node: unknown): boolean => nodeProperty(node, 'isConnected') === true;

/** A Date's milliseconds. */
export function timeOf(value: unknown): number | undefined {
  const time = isObject(value) && tagOf(value) === 'Date' ? askBuiltIn(Date.prototype, 'getTime', value) : undefined;
  return typeof time === 'number' ? time : undefined;
}

export const isJsx = (value: unknown): value is { $$typeof: unknown } =>
  isObject(value) && Object.hasOwn(value, '$$typeof');
