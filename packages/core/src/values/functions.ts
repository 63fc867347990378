import { isObject } from '../platform';
import type { AnyFunction } from '../stack';
import { LIMITS, tagOf, valueAt } from './look';

const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';

/** The functions in a value, a level or two deep. Reads no getter, and leaves elements and DOM nodes alone. */
export function functionsIn(value: unknown, depth: number, found: AnyFunction[] = []): AnyFunction[] {
  if (isFunction(value)) found.push(value);
  if (!isObject(value) || depth === 0 || Object.hasOwn(value, '$$typeof')) return found;
  if (Array.isArray(value) ? value.length > 8 : !tagOf(value).endsWith('Object')) return found;
  const prototype = Object.getPrototypeOf(value);
  const hasMethods = prototype && !Array.isArray(value) && Object.getPrototypeOf(prototype) !== null;
  for (const holder of hasMethods ? [value, prototype] : [value]) {
    for (const key of Object.getOwnPropertyNames(holder).slice(0, LIMITS.functions)) {
      if (found.length < LIMITS.functions) functionsIn(valueAt(holder, key), depth - 1, found);
    }
  }
  return found;
}
