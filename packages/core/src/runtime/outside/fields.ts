// The fields of a state that has no setter, as a store's or a reducer's.

import type { State } from '../../ownership/model';
import { overrideState } from '../../react/forcing';
import type { FlagValue } from '../../source/awaited-values';
import { isRecord, keysOf, valueAt } from '../../values/look';

interface Field {
  path: string[];
  value: unknown;
}

const MAX_DEPTH = 2;
const MAX_FIELDS = 100;

const overridden = new WeakMap<State, Field[]>();

/** Each false, missing value and text in a value. A library may keep its value first in an array. */
export function fieldsIn(value: unknown, depth = 0): Field[] {
  if (value === false || value === null || value === undefined || typeof value === 'string')
    return [{ path: [], value }];
  const isTuple = Array.isArray(value) && depth === 0;
  const keys = isTuple ? ['0'] : isRecord(value) && depth < MAX_DEPTH ? keysOf(value, MAX_FIELDS) : [];
  return (keys ?? []).flatMap((key) =>
    fieldsIn(valueAt(value, key), depth + 1).map((field) => ({ ...field, path: [key, ...field.path] })),
  );
}

function withField(whole: unknown, { path: [key, ...path], value }: Field): unknown {
  if (key === undefined) return value;
  const copy = Array.isArray(whole) ? [...whole] : { ...Object(whole) };
  return Object.assign(copy, { [key]: withField(valueAt(whole, key), { path, value }) });
}

/** The component gets this value in the field, beside any others that it is given. Undefined ends that. */
export function overrideField(state: State, path: string[], value: FlagValue | undefined): void {
  const others = (overridden.get(state) ?? []).filter((field) => field.path.join() !== path.join());
  const fields = value === undefined ? others : [...others, { path, value }];
  overridden.set(state, fields);
  // The same object for the same state, or each render would look like a change.
  let last: { given: unknown; made: unknown } | undefined;
  const override = (given: unknown): unknown =>
    (last && last.given === given ? last : (last = { given, made: fields.reduce(withField, given) })).made;
  overrideState(state, fields.length > 0 ? override : undefined);
}
