import type { Resource } from '../../ownership/model';
import type { WatchContext } from '../rule';
import { createUrgency, type Urgency } from './urgency';

/** `abandoned`: its root's container left the page with no `unmount()`. */
export type Ending = 'unmount' | 'rerun' | 'abandoned';

export interface Outlived {
  type: 'outlived';
  resource: Resource;
  /** `over`: it was released after all. */
  ended: Ending | 'over';
  /** What later runs of the same effect started. */
  rivals: Resource[];
  firedAt?: number;
  noteHarmless: Urgency['noteHarmless'];
}

/** What has been handed to the analysis, so that it is not handed over twice and can be taken back. */
export interface Accusations {
  raised: Map<Resource, { ended: Ending; newestRival: number }>;
  accuse(resource: Resource, ended: Ending, rivals: Resource[], firedAt?: number): void;
  withdraw(resource: Resource): void;
  /** Whether a report should wait out its grace period. */
  isWorthWaiting(resource: Resource): boolean;
}

/** What later runs of the same effect started that may be a second one of this. */
export function rivalsOf({ owner, kind }: Resource): Resource[] {
  const recent = owner.endedAt > 0 ? (owner.effect?.recent ?? []) : [];
  return recent.filter((other) => other.kind === kind && other.owner.order > owner.order);
}

export function createAccusations({ raise, mention, wantsHints }: WatchContext<Outlived>): Accusations {
  const raised: Accusations['raised'] = new Map();
  const { pressing, isOnlyHint, noteHarmless } = createUrgency(wantsHints);

  function tell(given: Omit<Outlived, 'type' | 'noteHarmless'>): void {
    const facts: Outlived = { type: 'outlived', noteHarmless, ...given };
    const urgent = pressing(facts);
    if (urgent.length === 0) mention(facts.resource.owner.instance, facts);
    for (const one of urgent) raise(one.resource.owner.instance, one);
  }

  return {
    raised,
    isWorthWaiting: (resource) => wantsHints() || !isOnlyHint(resource),
    accuse(resource, ended, rivals, firedAt) {
      const newestRival = rivals.at(-1)?.id ?? 0;
      const before = raised.get(resource);
      if (before?.ended === ended && (resource.leaked || before.newestRival === newestRival) && !firedAt) return;
      if (!firedAt) raised.set(resource, { ended, newestRival });
      tell({ resource, ended, rivals, firedAt });
    },
    withdraw(resource) {
      raised.delete(resource);
      tell({ resource, ended: 'over', rivals: [] });
    },
  };
}
