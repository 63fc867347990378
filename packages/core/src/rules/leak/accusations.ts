import type { Held } from '../../ownership/model';
import type { RuleKit } from '../rule';
import { createUrgency, type Urgency } from './urgency';

/** `abandoned`: its root's container left the page with no `unmount()`. */
export type Ending = 'unmount' | 'rerun' | 'abandoned';

export interface Outlived {
  type: 'outlived';
  held: Held;
  /** `over`: it was released after all. */
  ended: Ending | 'over';
  /** What later runs of the same effect started. */
  rivals: Held[];
  firedAt?: number;
  noteHarmless: Urgency['noteHarmless'];
}

/** What has been handed to the verdict, so that it is not handed over twice and can be taken back. */
export interface Accusations {
  raised: Map<Held, { ended: Ending; newestRival: number }>;
  accuse(held: Held, ended: Ending, rivals: Held[], firedAt?: number): void;
  withdraw(held: Held): void;
  /** Whether a report should wait out its grace period. */
  isWorthWaiting(held: Held): boolean;
}

/** What later runs of the same effect started that may be a second one of this. */
export function rivalsOf({ owner, kind }: Held): Held[] {
  const recent = owner.endedAt > 0 ? (owner.effect?.recent ?? []) : [];
  return recent.filter((other) => other.kind === kind && other.owner.order > owner.order);
}

export function createAccusations({ raise, mention, wantsHints }: RuleKit<Outlived>): Accusations {
  const raised: Accusations['raised'] = new Map();
  const { pressing, isOnlyHint, noteHarmless } = createUrgency(wantsHints);

  function tell(given: Omit<Outlived, 'type' | 'noteHarmless'>): void {
    const facts: Outlived = { type: 'outlived', noteHarmless, ...given };
    const urgent = pressing(facts);
    if (urgent.length === 0) mention(facts.held.owner.instance, facts);
    for (const one of urgent) raise(one.held.owner.instance, one);
  }

  return {
    raised,
    isWorthWaiting: (held) => wantsHints() || !isOnlyHint(held),
    accuse(held, ended, rivals, firedAt) {
      const newestRival = rivals.at(-1)?.id ?? 0;
      const before = raised.get(held);
      if (before?.ended === ended && (held.leaked || before.newestRival === newestRival) && !firedAt) return;
      if (!firedAt) raised.set(held, { ended, newestRival });
      tell({ held, ended, rivals, firedAt });
    },
    withdraw(held) {
      raised.delete(held);
      tell({ held, ended: 'over', rivals: [] });
    },
  };
}
