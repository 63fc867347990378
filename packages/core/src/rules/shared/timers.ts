import type { Resource } from '../../ownership/model';
import { isOneShot } from '../../ownership/owners';

export const GRACE_MS = 50;
export const CHAIN_REARMS = 3;
/** A live page waits for a timeout of up to this length to fire, and grades what it then does. */
export const SHORT_TIMEOUT_MS = 5000;
const LONG_TIMEOUT_MS = 10_000;

export const isBrief = (resource: Resource): boolean => isOneShot(resource) && resource.delay <= GRACE_MS;

export const keepsRearming = (resource: Resource): boolean =>
  isOneShot(resource) && resource.rearms >= CHAIN_REARMS && !!resource.chain?.links?.has(resource.code);

/** Nothing but a release ends it. */
export const isLasting = (resource: Resource): boolean => resource.lasts === 'released' || keepsRearming(resource);

/** Of a library's timeouts, only these can be said to pile up. */
export const isLongFromSetUp = ({ kind, delay, owner: { effect }, work }: Resource): boolean =>
  kind === 'timeout' && delay >= LONG_TIMEOUT_MS && !!effect && work.step === 'set-up' && !work.awaited;

/** Timers that start each other count as one. */
export const identityOf = (resource: Resource): object => (isOneShot(resource) && resource.chain) || resource;
