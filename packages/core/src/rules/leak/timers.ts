import type { Held } from '../../ownership/model';
import { isOneShot } from '../../ownership/owners';

export const GRACE_MS = 50;
export const CHAIN_REARMS = 3;
/** A library's timeout counts only from this length on. */
export const LIBRARY_TIMEOUT_MS = 10_000;

export const isBrief = (held: Held): boolean => isOneShot(held) && held.delay <= GRACE_MS;
export const keepsRearming = (held: Held): boolean =>
  isOneShot(held) && held.rearms >= CHAIN_REARMS && !!held.chain?.links?.has(held.code);
export const startedBySetUp = ({ owner, work }: Held): boolean =>
  !!owner.effect && work.step === 'set-up' && !work.awaited;
