import type { Store } from '../report/store';
import type { Node } from '../source/syntax';
import { patchFor, type Repair } from '.';

export interface Patches {
  /** The finding under this key has been filed anew. */
  note(key: string, repair: Repair | undefined): void;
  /** Gives the findings of the effects that were noted their patches. */
  write(): void;
}

/**
 * An effect has one cleanup, so two patches that each add one could not both be applied. The errors and warnings of an
 * effect get the same patch, which fixes them all.
 */
export function createPatches(store: Store): Patches {
  const repairs = new Map<string, Repair>();
  const changed = new Set<Node>();
  const diffs = new WeakMap<Node, Map<string, string | undefined>>();

  /** A finding is filed anew each time that it happens. */
  function diffOf(effect: Node, all: Repair[]): string | undefined {
    const known = diffs.get(effect) ?? new Map<string, string | undefined>();
    const key = [...new Set(all.map(({ subject }) => subject.start))].sort().join();
    if (!known.has(key)) diffs.set(effect, known.set(key, patchFor(all)));
    return known.get(key);
  }

  return {
    note(key, repair) {
      if (!repair) return void repairs.delete(key);
      repairs.set(key, repair);
      changed.add(repair.effect);
    },
    write() {
      for (const key of repairs.keys()) if (!store.get(key)) repairs.delete(key);
      for (const effect of changed) {
        const own = [...repairs].filter(([, repair]) => repair.effect === effect && diffOf(effect, [repair]));
        const alarms = own.flatMap(([key, repair]) => (store.get(key)?.severity === 'info' ? [] : repair));
        for (const [key, repair] of own)
          store.amend(key, { patch: diffOf(effect, [...alarms, repair]) ?? diffOf(effect, [repair]) });
      }
      changed.clear();
    },
  };
}
