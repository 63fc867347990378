import { isObject } from '../platform';
import { isRecord, itemsOf, keysOf, sourceOf, tagOf, timeOf, valueAt } from './look';

const MAX_ITEMS = 4;
const MAX_LENGTH = 80;

const cut = (text: string, limit: number): string => (text.length > limit ? `${text.slice(0, limit - 1)}…` : text);

function show(value: unknown, depth: number): string {
  if (typeof value === 'string') return JSON.stringify(cut(value, 40));
  if (typeof value === 'function') return cut(sourceOf(value).replace(/\s+/g, ' '), 40);
  if (!isObject(value)) return String(value);
  const time = timeOf(value);
  if (time !== undefined) return new Date(time).toJSON() ?? 'Invalid Date';
  const items = Array.isArray(value) ? itemsOf(value, MAX_ITEMS + 1) : undefined;
  if (!items && !isRecord(value)) return tagOf(value) || 'Object';
  const keys = items ? [...items.keys()].map(String) : keysOf(value);
  if (!keys) return '{ … }';
  const shown = keys
    .slice(0, depth > 0 ? MAX_ITEMS : 0)
    .map((key) => `${items ? '' : `${key}: `}${show(valueAt(value, key), depth - 1)}`);
  const inside = [...shown, ...(keys.length > shown.length ? ['…'] : [])].join(', ');
  return items ? `[${inside}]` : inside ? `{ ${inside} }` : '{}';
}

/** A short text for one of the app's values. It runs none of the app's code. */
export const preview = (value: unknown): string => cut(show(value, 2), MAX_LENGTH);
