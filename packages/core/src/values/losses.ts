import { isObject } from '../platform';
import { sameContent } from './compare';
import { entriesOf, isRecord, itemsOf, LIMITS, sourceOf } from './look';

/** A part of a state that a write replaced. */
export interface Loss {
  path: string[];
  before: unknown;
  after: unknown;
}

/** What a write hands to React: a new value, fields to merge, a function, or an action for a reducer. */
export type WriteMode = 'value' | 'merge' | 'updater' | 'action';

function holds(container: unknown, value: unknown, depth: number): boolean {
  if (Object.is(container, value)) return true;
  const entries = depth > 0 && isRecord(container) ? entriesOf(container, LIMITS.values) : undefined;
  return [...(entries?.values() ?? [])].some((inner) => holds(inner, value, depth - 1));
}

/**
 * The first thing that a write loses, judged by the state before and after. `ownKeys` are the values that tell its
 * request from others: what it stores under one of them is its own.
 */
export function findLoss(
  { mode, payload }: { mode: WriteMode; payload: unknown },
  before: unknown,
  after: unknown,
  ownKeys: string[],
): Loss | undefined {
  const code = mode === 'updater' ? sourceOf(payload) : '';
  const isComputed = mode === 'updater' || mode === 'action';
  // Taken from the answer as it is, and not worked out from the state.
  const isGiven = (value: unknown): boolean =>
    !isComputed || (mode === 'action' ? holds(payload, value, 3) : /^(function)?\s*\(\s*\)/.test(code));
  const mayAccumulate = mode === 'action' || /[-+*]|Math\.|concat|\$\{/.test(code);
  const usesOwnKey = /]\s*[:=]|\.set\(/.test(code);

  function compare(old: unknown, next: unknown, path: string[]): Loss | undefined {
    if (sameContent(old, next)) return undefined;
    const loss = { path, before: old, after: next };
    if (typeof old === 'number' && typeof next === 'number') {
      // A sum that starts at 0 is the same as the number in its first action.
      const mayBeSum = mode === 'action' && (old === 0 || Math.abs(next - old) === 1);
      return (isGiven(next) && !mayBeSum) || !mayAccumulate ? loss : undefined;
    }
    if (typeof old === 'string' && typeof next === 'string') {
      return !isGiven(next) && mayAccumulate && (next.startsWith(old) || next.endsWith(old)) ? undefined : loss;
    }
    const [oldItems, nextItems] = [itemsOf(old), itemsOf(next)];
    if (oldItems && nextItems) {
      const [had, has] = [oldItems, new Set(nextItems)];
      const kept = had.filter((item) => has.has(item));
      // Fresh objects are never the same as the old ones, so these can only have come from the state.
      if (isGiven(next)) return kept.length === had.length && kept.some(isObject) ? undefined : loss;
      const readsList =
        mode === 'action' ||
        /\[\s*\.\.\.|,\s*\.\.\.[\w$.]+\s*]|\.(concat|filter|map|slice|with|toSpliced|add|push)\(/.test(code);
      return (readsList && (had.length < 2 || has.size === 0)) ||
        (kept.length > 0 && (readsList || kept.some(isObject)))
        ? undefined
        : loss;
    }
    const [had, has] = [entriesOf(old), entriesOf(next)];
    // Too large to compare: one that is worked out from the state most likely keeps the rest.
    if (isRecord(old) && isRecord(next) && (!had || !has)) return isComputed ? undefined : loss;
    if (!had || !has || isRecord(old) !== isRecord(next) || path.length > LIMITS.depth) return loss;

    const isWholeValue = mode === 'value' && path.length === 0;
    if (isWholeValue && had.size === 0 && ![...has.keys()].some((key) => ownKeys.includes(String(key)))) return loss;
    for (const [key, value] of had) {
      const isOwn = isComputed && ownKeys.includes(String(key));
      // With a computed key, a single changed entry is the writer's own.
      const isOnlyChange =
        usesOwnKey && [...had].every(([other, kept]) => other === key || Object.is(has.get(other), kept));
      const inner = isOwn || isOnlyChange ? undefined : compare(value, has.get(key), [...path, String(key)]);
      if (inner) return isWholeValue ? loss : inner;
    }
    return undefined;
  }

  return compare(before, after, []);
}
