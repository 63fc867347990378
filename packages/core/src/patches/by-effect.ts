import type { Store } from '../report/store';
import type { Node } from '../code/syntax';
import { patchFor, type Repair } from '.';

export interface Patches {
  /** The finding under this key has been filed anew. */
  note(key: string, repair: Repair | undefined): void;
  /** Gives the findings of the effects that were noted their patches. */
  write(): void;
}

/**
 * An effect has one cleanup, so two patches that each add one could not both be applied. The errors and warnings of an
 * effect get the same patch, which fixes them all. A repair that does not fit in with the others gets none.
 */
export function createPatches(store: Store): Patches {
  const repairs = new Map<string, Repair>();
  const changed = new Set<Node>();
  // What one instance showed holds for the effect's code.
  const restless = new WeakSet<Node>();
  const diffs = new WeakMap<Node, Map<string, string | undefined>>();

  /** A finding is filed anew each time that it happens. */
  function diffOf(effect: Node, all: Repair[]): string | undefined {
    const known = diffs.get(effect) ?? new Map<string, string | undefined>();
    const key = [...new Set(all.map(({ subject }) => subject.start))].sort().join() + restless.has(effect);
    if (!known.has(key)) diffs.set(effect, known.set(key, patchFor(all, restless.has(effect))));
    return known.get(key);
  }

  return {
    note(key, repair) {
      const former = repairs.get(key);
      if (former) changed.add(former.effect);
      if (repair?.isRestless) restless.add(repair.effect);
      // A hint did no harm, so an edit could only do some.
      if (!repair || store.get(key)?.severity === 'info') return void repairs.delete(key);
      repairs.set(key, repair);
      changed.add(repair.effect);
    },
    write() {
      for (const key of repairs.keys()) if (!store.get(key)) repairs.delete(key);
      for (const effect of changed) {
        const own = [...repairs].filter(([, repair]) => repair.effect === effect);
        const joined: Repair[] = [];
        for (const [, repair] of own)
          if (diffOf(effect, [repair]) && diffOf(effect, [...joined, repair])) joined.push(repair);
        for (const [key, repair] of own)
          store.amend(key, { patch: joined.includes(repair) ? diffOf(effect, joined) : undefined });
      }
      changed.clear();
    },
  };
}
