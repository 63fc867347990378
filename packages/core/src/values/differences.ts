import { hasIdentity } from '../platform';
import { isJsx, itemsOf, keysOf, LIMITS, valueAt } from './look';

/** A primitive that differs between two versions of a value, under the last key that leads to it. */
export interface Difference {
  key: string;
  before: unknown;
  after: unknown;
}

const MAX_DEPTH = 5;

const namesIn = (value: unknown): string[] => {
  if (typeof value !== 'object' || !value || isJsx(value)) return [];
  return Array.isArray(value) ? Object.keys(itemsOf(value, LIMITS.functions) ?? []) : (keysOf(value) ?? []);
};

/** Looks only where identities differ, and not far. */
export function differencesOf(before: unknown, after: unknown): Difference[] {
  const found: Difference[] = [];
  let budget = LIMITS.values;

  function compare(key: string, one: unknown, other: unknown, depth: number): void {
    if (Object.is(one, other) || budget-- <= 0) return;
    if (!hasIdentity(one) && !hasIdentity(other)) return void found.push({ key, before: one, after: other });
    if (depth >= MAX_DEPTH) return;
    for (const name of new Set([...namesIn(one), ...namesIn(other)]))
      compare(
        name,
        hasIdentity(one) ? valueAt(one, name) : undefined,
        hasIdentity(other) ? valueAt(other, name) : undefined,
        depth + 1,
      );
  }

  compare('', before, after, 0);
  return found;
}
