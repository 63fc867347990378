import { isObject } from '../platform';
import { changedKeys, sameContent } from './compare';
import { entriesOf, isRecord, itemsOf, LIMITS, valueAt } from './look';
import { preview } from './preview';

/** A part of a state that a write replaced. */
export interface Loss {
  path: string[];
  before: unknown;
  after: unknown;
}

/** What a write hands to React: a new value, fields to merge, a function, an action for a reducer, or a store's next snapshot. */
export type WriteMode = 'value' | 'merge' | 'updater' | 'action' | 'store';

/** What the code of an updater function shows. */
export interface Updater {
  /** Whether the value at this path is worked out from the old state, as a sum or a longer list is. */
  usesOldState(path: string[]): boolean;
  /** It stores something under a key that it computes. */
  writesOwnKey: boolean;
}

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
  { mode, payload, updater }: { mode: WriteMode; payload: unknown; updater?: Updater },
  before: unknown,
  after: unknown,
  ownKeys: string[],
): Loss | undefined {
  const isReduced = mode === 'action' || mode === 'store';
  const isComputed = mode === 'updater' || isReduced;
  // Taken from the response as it is, and not worked out from the state.
  const isGiven = (value: unknown, path: string[]): boolean =>
    !isComputed || (mode === 'action' ? holds(payload, value, 3) : updater?.usesOldState(path) === false);

  function compare(old: unknown, next: unknown, path: string[]): Loss | undefined {
    if (sameContent(old, next)) return undefined;
    const loss = { path, before: old, after: next };
    const mayAccumulate = isReduced || !!updater?.usesOldState(path);
    if (typeof old === 'number' && typeof next === 'number') {
      // A sum that starts at 0 is the same as the number in its first action.
      const mayBeSum = mode === 'action' && (old === 0 || Math.abs(next - old) === 1);
      return (isGiven(next, path) && !mayBeSum) || !mayAccumulate ? loss : undefined;
    }
    if (typeof old === 'string' && typeof next === 'string') {
      return !isGiven(next, path) && mayAccumulate && (next.startsWith(old) || next.endsWith(old)) ? undefined : loss;
    }
    const [oldItems, nextItems] = [itemsOf(old), itemsOf(next)];
    if (oldItems && nextItems) {
      const [had, has] = [oldItems, new Set(nextItems)];
      const kept = had.filter((item) => has.has(item));
      // A hook may keep a store's value in a tuple, beside things that stay.
      const changed = had.flatMap((item, index) => (Object.is(item, nextItems[index]) ? [] : index));
      const [slot = 0] = changed;
      if (mode === 'store' && path.length === 0 && changed.length === 1 && had.length === nextItems.length)
        return compare(had[slot], nextItems[slot], [String(slot)]);
      // Fresh objects are never the same as the old ones, so these can only have come from the state.
      if (isGiven(next, path)) return kept.length === had.length && kept.some(isObject) ? undefined : loss;
      // A store's reducer cannot be read, so only what it kept shows that it built on the list.
      const mayHaveEdited = mode === 'store' ? had.length === 0 : mayAccumulate && (had.length < 2 || has.size === 0);
      return mayHaveEdited || (kept.length > 0 && (mayAccumulate || kept.some(isObject))) ? undefined : loss;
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
        updater?.writesOwnKey && [...had].every(([other, kept]) => other === key || Object.is(has.get(other), kept));
      const inner = isOwn || isOnlyChange ? undefined : compare(value, has.get(key), [...path, String(key)]);
      if (inner) return isWholeValue ? loss : inner;
    }
    return undefined;
  }

  return compare(before, after, []);
}

/** Narrows a loss down to the first part that differs, for as long as the whole is too long to show. */
export function narrowed(loss: Loss): Loss {
  const { path, before, after } = loss;
  if (path.length > LIMITS.depth || !(preview(before) + preview(after)).includes('…')) return loss;
  const partsOf = (value: unknown): Map<unknown, unknown> | undefined =>
    entriesOf(value) ?? (Array.isArray(value) ? new Map(itemsOf(value)?.entries()) : undefined);
  const [had, has] = [partsOf(before), partsOf(after)];
  const differing = had && has && [...had].find(([key, value]) => !sameContent(value, has.get(key)));
  return differing
    ? narrowed({ path: [...path, String(differing[0])], before: differing[1], after: has.get(differing[0]) })
    : loss;
}

/** The items that a write added to a list, or to a list in one of the state's fields, where it kept the rest. */
export function appendedItems(before: unknown, after: unknown): unknown[] | undefined {
  const [had, has] = [itemsOf(before), itemsOf(after)];
  if (had && has) {
    if (
      has.length <= had.length ||
      !had.every((item, index) => Object.is(item, has[index]) || Object.is(item, has[index + has.length - had.length]))
    )
      return undefined;
    return had.length === 0 || Object.is(had[0], has[0])
      ? has.slice(had.length)
      : has.slice(0, has.length - had.length);
  }
  const lists = changedKeys(before, after)?.filter((key) => Array.isArray(valueAt(after, key)));
  return lists?.map((key) => appendedItems(valueAt(before, key), valueAt(after, key))).find(Boolean);
}
