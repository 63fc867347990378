import type { Resource } from '../../ownership/model';
import { isOneShot } from '../../ownership/owners';

export const GRACE_MS = 50;
export const CHAIN_REARMS = 3;
/** A library's timeout counts only from this length on. */
export const LIBRARY_TIMEOUT_MS = 10_000;

export const isBrief = (resource: Resource): boolean => isOneShot(resource) && resource.delay <= GRACE_MS;
export const keepsRearming = (resource: Resource): boolean =>
  isOneShot(resource) && resource.rearms >= CHAIN_REARMS && !!resource.chain?.links?.has(resource.code);
export const startedBySetUp = ({ owner, work }: Resource): boolean =>
  !!owner.effect && work.step === 'set-up' && !work.awaited;
