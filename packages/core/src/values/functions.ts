import { type AnyFunction, isObject } from '../platform';
import { isJsx, isNative, isRecord, itemsOf, keysOf, LIMITS, peek, valueAt } from './look';

const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';

const MAX_TUPLE = 8;

const ownValuesOf = (holder: object): unknown[] =>
  Object.getOwnPropertyNames(holder)
    .slice(0, LIMITS.functions)
    .map((key) => valueAt(holder, key));

function methodsOf(value: unknown): unknown[] {
  const isInstance =
    isObject(value) && !isRecord(value) && !isNative(peek(Object.getPrototypeOf(value), 'constructor'));
  return isInstance ? ownValuesOf(Object.getPrototypeOf(value)) : [];
}

function membersOf(value: unknown): unknown[] {
  if (!isObject(value) || isJsx(value)) return [];
  if (Array.isArray(value)) return itemsOf(value, MAX_TUPLE) ?? [];
  return [...(keysOf(value, LIMITS.values) ?? []).map((key) => valueAt(value, key)), ...methodsOf(value)];
}

/** The functions among a component's props, and the methods of their classes. No prop is looked into: it may be a snapshot. */
export function functionsInProps(props: unknown): AnyFunction[] {
  const values = isObject(props) ? ownValuesOf(props) : [];
  return [...values, ...values.flatMap(methodsOf)].filter(isFunction).slice(0, LIMITS.functions);
}

/** The elements that a component is handed as its children. */
export function childElementsOf(props: unknown): object[] {
  const children = valueAt(props, 'children');
  const all = Array.isArray(children) ? (itemsOf(children, MAX_TUPLE) ?? []) : [children];
  return all.filter(isJsx);
}

/** The functions in a context's value, two levels deep. */
export function functionsInContext(value: unknown): AnyFunction[] {
  const members = membersOf(value);
  return [value, ...members, ...members.slice(0, LIMITS.functions).flatMap(membersOf)]
    .filter(isFunction)
    .slice(0, LIMITS.functions);
}
