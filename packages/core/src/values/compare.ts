import { hasIdentity, isObject } from '../platform';
import { isNative, keysOf, LIMITS, sourceOf, tagOf, valueAt } from './look';

/** Says where a value came from, when that settles whether it really changed. */
export interface Origins {
  /** The dependencies of the `useMemo` or `useCallback` that made it. */
  memoDeps(value: object): readonly unknown[] | undefined;
  /** It is a state, or the React Compiler made it: it is new only when something has changed. */
  isDeliberate(value: object): boolean;
}

/** The parts to compare, or undefined for an object whose content cannot be seen without running its code. */
function partsOf(value: Record<PropertyKey, unknown>): unknown[] | undefined {
  if (value instanceof Map || value instanceof Set)
    return value.size > LIMITS.values ? undefined : [...value.entries()].flat();
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = Array.isArray(value) || prototype === null || Object.getPrototypeOf(prototype) === null;
  if (!isPlain) {
    const tag = tagOf(value);
    if (tag === 'Date') return [Number(value)];
    if (tag === 'RegExp' || tag === 'URL' || tag === 'URLSearchParams') return [String(value)];
    // A platform object, or an instance with private fields.
    if (tag !== 'Object' || isNative(value.constructor) || sourceOf(value.constructor).includes('#')) return undefined;
  }
  if (Array.isArray(value) && value.length > LIMITS.values) return undefined;
  const keys = Object.hasOwn(value, '$$typeof') ? ['type', 'key', 'props'] : Object.keys(value).sort();
  const descriptors = keys.map((key) => Object.getOwnPropertyDescriptor(value, key));
  if ((!isPlain && keys.length === 0) || descriptors.some((descriptor) => descriptor?.get)) return undefined;
  return [...keys, ...descriptors.map((descriptor) => descriptor?.value)];
}

/** Whether two values are equal in content. Bounded, calls no getter, and says no when it cannot tell. */
export function sameContent(before: unknown, after: unknown, origins?: Origins): boolean {
  let budget = LIMITS.values;

  const sameLists = (one: readonly unknown[], other: readonly unknown[], depth: number): boolean =>
    one.length === other.length && one.every((item, index) => same(item, other[index], depth + 1));

  function same(one: unknown, other: unknown, depth: number): boolean {
    if (Object.is(one, other)) return true;
    if (!hasIdentity(one) || !hasIdentity(other) || depth > LIMITS.depth || budget-- <= 0) return false;
    if (origins?.isDeliberate(other)) return false;
    const [oneDeps, otherDeps] = [origins?.memoDeps(one), origins?.memoDeps(other)];
    if (oneDeps && otherDeps && !sameLists(oneDeps, otherDeps, depth)) return false;
    if (typeof one === 'function') return sourceOf(one) === sourceOf(other) && one.name === Object(other).name;
    if (!isObject(one) || !isObject(other) || Object.getPrototypeOf(one) !== Object.getPrototypeOf(other)) return false;
    const [oneParts, otherParts] = [partsOf(one), partsOf(other)];
    return oneParts !== undefined && otherParts !== undefined && sameLists(oneParts, otherParts, depth);
  }

  return same(before, after, 0);
}

/** The fields that a write changed, or undefined where it replaced the whole state. */
export function changedKeys(before: unknown, after: unknown): string[] | undefined {
  if (!isObject(before) || !isObject(after) || Array.isArray(after)) return undefined;
  const keys = keysOf(after);

  const changed = keys.length > LIMITS.values ? [] : keys.filter((key) => valueAt(before, key) !== valueAt(after, key));
  return changed.length > 0 ? changed : undefined;
}
