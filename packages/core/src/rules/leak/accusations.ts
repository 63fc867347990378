import type { Held } from '../../ownership/model';
import { isOneShot } from '../../ownership/owners';
import { appFramesOf } from '../../stack';
import type { RuleKit } from '../rule';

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
}

/** What has been handed to the verdict, so that it is not handed over twice and can be taken back. */
export interface Accusations {
  raised: Map<Held, { ended: Ending; newestRival: number }>;
  accuse(held: Held, ended: Ending, rivals: Held[], firedAt?: number): void;
  withdraw(held: Held): void;
}

export const GRACE_MS = 50;
export const CHAIN_REARMS = 3;
/** A library's timeout counts only from this length on. */
export const LIBRARY_TIMEOUT_MS = 10_000;

export const isBrief = (held: Held): boolean => isOneShot(held) && held.delay <= GRACE_MS;
export const keepsRearming = (held: Held): boolean => isOneShot(held) && held.rearms >= CHAIN_REARMS;
export const startedBySetUp = ({ owner, work }: Held): boolean =>
  !!owner.effect && work.step === 'set-up' && !work.awaited;

/** What later runs of the same effect started that may be a second one of this. */
export function rivalsOf({ owner, kind }: Held): Held[] {
  const recent = owner.endedAt > 0 ? (owner.effect?.recent ?? []) : [];
  return recent.filter((other) => other.kind === kind && other.owner.order > owner.order);
}

function isOnlyLibrarysHint(held: Held): boolean {
  const isMinorTimer =
    isOneShot(held) && !keepsRearming(held) && !(startedBySetUp(held) && held.delay >= LIBRARY_TIMEOUT_MS);
  return (held.kind === 'request' || isMinorTimer) && appFramesOf(held.stack)[0] === false;
}

export function createAccusations({ raise, mention }: RuleKit<Outlived>): Accusations {
  const raised: Accusations['raised'] = new Map();
  const tell = (facts: Omit<Outlived, 'type'>): void =>
    (isOnlyLibrarysHint(facts.held) ? mention : raise)(facts.held.owner.instance, { type: 'outlived', ...facts });

  return {
    raised,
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
