import { hasIdentity, isObject } from '../platform';
import {
  isJsx,
  askBuiltIn,
  entriesOf,
  functionNameOf,
  isRecord,
  itemsOf,
  keysOf,
  LIMITS,
  sourceOf,
  tagOf,
  timeOf,
  valueAt,
} from './look';

/** Says where a value came from, when that settles whether it really changed. */
export interface Origins {
  /** The dependencies of the `useMemo` or `useCallback` that made it. */
  memoDeps(value: object): readonly unknown[] | undefined;
  /** It is a state, or the React Compiler made it: it is new only when something has changed. */
  isDeliberate(value: object): boolean;
}

/** For the built-in classes whose whole content is one primitive. */
function primitiveOf(value: object): unknown {
  switch (tagOf(value)) {
    case 'Date':
      return timeOf(value);
    case 'RegExp':
      return askBuiltIn(RegExp.prototype, 'source', value) && askBuiltIn(RegExp.prototype, 'toString', value);
    case 'URL':
      return askBuiltIn(URL.prototype, 'href', value);
    case 'URLSearchParams':
      return askBuiltIn(URLSearchParams.prototype, 'toString', value);
    default:
      return undefined;
  }
}

function fieldsOf(value: object): unknown[] | undefined {
  const keys = isJsx(value) ? ['type', 'key', 'props'] : keysOf(value, LIMITS.values)?.sort();
  if (!keys || (keys.length === 0 && !isRecord(value))) return undefined;
  const descriptors = keys.map((key) => Object.getOwnPropertyDescriptor(value, key));
  return descriptors.some((descriptor) => descriptor?.get)
    ? undefined
    : [...keys, ...descriptors.map((descriptor) => descriptor?.value)];
}

/** The parts to compare, or undefined for an object that is too large, or whose content only its own code can tell. */
function partsOf(value: object): unknown[] | undefined {
  if (isRecord(value)) return fieldsOf(value);
  const entries = entriesOf(value, LIMITS.values + 1);
  const items = entries ? [...entries].flat() : itemsOf(value, LIMITS.values + 1);
  if (items) return (entries?.size ?? items.length) > LIMITS.values ? undefined : items;
  const primitive = primitiveOf(value);
  return primitive === undefined ? fieldsOf(value) : [primitive];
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
    if (typeof one === 'function')
      return sourceOf(one) === sourceOf(other) && functionNameOf(one) === functionNameOf(other);
    if (!isObject(one) || !isObject(other) || Object.getPrototypeOf(one) !== Object.getPrototypeOf(other)) return false;
    const [oneParts, otherParts] = [partsOf(one), partsOf(other)];
    return oneParts !== undefined && otherParts !== undefined && sameLists(oneParts, otherParts, depth);
  }

  return same(before, after, 0);
}

/** The fields that a write changed, or undefined where it replaced the whole state. */
export function changedKeys(before: unknown, after: unknown): string[] | undefined {
  const keys = isObject(before) && isObject(after) ? keysOf(after, LIMITS.values) : undefined;
  const changed = keys?.filter((key) => valueAt(before, key) !== valueAt(after, key));
  return changed?.length ? changed : undefined;
}

/** A parent's render makes a new object of the same props. */
export function sameProps(before: unknown, after: unknown): boolean {
  if (before === after || !isObject(before) || !isObject(after)) return before === after;
  const keys = Object.keys(after);
  return (
    keys.length === Object.keys(before).length &&
    keys.every((key) => Object.is(before[key], after[key]) && key in before)
  );
}
