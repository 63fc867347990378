import { kindOf } from '../../ownership/kinds';
import type { Chain, Instance, Resource } from '../../ownership/model';
import { dismiss, isForgotten, isOneShot } from '../../ownership/owners';
import { now } from '../../platform';
import type { RuleHooks, Surroundings } from '../rule';
import { type Candidates, rivalsOf } from './candidates';
import { CHAIN_REARMS, GRACE_MS, isBrief, keepsRearming, SHORT_TIMEOUT_MS } from '../shared/timers';
import { isLibrarysPending } from './urgency';

const RECHECKED_PER_SWEEP = 200;

/** It goes on by itself until it is released, and one alone is a leak. */
export const runsOn = (resource: Resource): boolean =>
  resource.lasts === 'released' &&
  !resource.isDismissed &&
  !kindOf(resource).onlyPiles &&
  !kindOf(resource).isNoticed &&
  (resource.standing?.() ?? 'stays') === 'stays';

/** Its component is mounted, but has no cleanup that could release it, and no node's removal will. */
function isBoundToLeak(resource: Resource): boolean {
  const { kind, instance } = resource.owner;
  const hasCleanup = instance.effects.some((effect) => effect?.latest?.hasCleanup);
  return (
    kind === 'effect' && instance.status === 'mounted' && !hasCleanup && !resource.target?.mayLeave && runsOn(resource)
  );
}

/** The code that made it may still be going to release it, as after a download or a toast. */
const awaitsOwnTimer = ({ owner }: Resource): boolean =>
  [...(owner.instance.resources ?? [])].some((other) => other.owner === owner && isOneShot(other));

/** A dependency that was on when it started is off now. */
const wasSwitchedOff = ({ owner: { deps, effect } }: Resource): boolean =>
  !!deps?.some((dep, index) => dep && !effect?.latest?.deps?.[index]);

/** A cleanup may have cleared it through a saved `clearInterval`, which no probe sees. Its next tick will tell. */
const mayBeClearedUnseen = ({ kind, fake, delay, owner }: Resource): boolean =>
  kind === 'interval' && !fake && delay <= SHORT_TIMEOUT_MS && owner.hasCleanup && !owner.clearedStaleId;

export interface Outliving {
  hooks: RuleHooks;
  examineSoon(resource: Resource): void;
}

/** Finds the resources that are alive though their owner has ended. */
export function watchOutliving(
  { wake, registry, wantsHints }: Surroundings,
  { flagged, flag, withdraw, actsOf }: Candidates,
): Outliving {
  const unsettled = new Set<Resource>();
  const overlapping = new Set<Instance>();
  const inUse = new Set<Resource>();
  const aboutToFire = new Set<Resource>();
  const hasTickedLate = new WeakSet<Resource>();
  const chains = new Map<Chain, Resource>();
  // Listeners on an object that may be garbage. They count only once there are two, or one is called.
  const lonely = new WeakMap<object, Resource[]>();

  function examineSoon(resource: Resource): void {
    unsettled.add((resource.chain && chains.get(resource.chain)) ?? resource);
    wake();
  }

  function flagIfPiled(resource: Resource, place: object): void {
    const others = (lonely.get(place) ?? []).filter((other) => other.status === 'shelved' && other !== resource);
    lonely.set(place, [...others.slice(-1), resource]);
    registry.shelve(resource);
    if (others.length > 0 || actsOf(resource).length > 0 || resource.nearMiss?.isOwnEffects)
      for (const one of [...others, resource]) flag(one, 'unmount', []);
  }

  const isStartedByLeak = ({ parent, owner, startedAt }: Resource): boolean =>
    !!parent && flagged.has(parent) && startedAt > (owner.endedAt || owner.instance.unmountedAt);

  /** With no second one beside it, it is left behind only if a release missed it, or it acts though it is switched off. */
  const isLeftByRun = (resource: Resource): boolean =>
    resource.lasts === 'released' &&
    (resource.nearMiss?.isOwnEffects || (actsOf(resource).length > 0 && wasSwitchedOff(resource)));

  /** Returns whether it is too early to say. */
  function examine(resource: Resource, isFinal = false): boolean {
    const { owner, chain, place, status } = resource;
    const { instance } = owner;
    const unmounted = instance.status !== 'mounted';
    const isChain = keepsRearming(resource);
    const hasEnded = status === 'released' || (status === 'fired' && !isChain);
    if (hasEnded || resource.isDismissed || !(unmounted || owner.endedAt) || isStartedByLeak(resource)) return false;
    const standing = resource.standing?.() ?? 'stays';
    if (standing === 'over' || (standing === 'harmless' && unmounted)) registry.release(resource);
    if (standing === 'over' || standing === 'harmless') return false;
    const rivals = unmounted
      ? []
      : rivalsOf(resource).filter((rival) => standing !== 'object' || rival.place === place);
    if (!unmounted && rivals.length === 0 && !isLeftByRun(resource)) return false;
    if (standing === 'used' || (kindOf(resource).onlyPiles && awaitsOwnTimer(resource))) {
      inUse.add(resource);
      return false;
    }

    // It may be the start of a chain. Only the real clock will show that by itself.
    if (isBrief(resource) && !isChain)
      return !resource.fake && (resource.kind === 'timeout' || now() - resource.startedAt < GRACE_MS);
    const since = Math.max(unmounted ? instance.unmountedAt : owner.endedAt, isChain ? 0 : resource.startedAt);
    if (resource.kind !== 'request' && now() - since < GRACE_MS) return true;

    const ended = unmounted ? 'unmount' : 'rerun';
    if (isChain && chain && !chains.has(chain)) chains.set(chain, resource);
    if (isChain && chain) flag(chains.get(chain) ?? resource, ended, rivals);
    else if (standing === 'object' && unmounted && place) flagIfPiled(resource, place);
    else if (isOneShot(resource) && resource.delay <= SHORT_TIMEOUT_MS && !isFinal) aboutToFire.add(resource);
    else if (mayBeClearedUnseen(resource) && !isFinal && !hasTickedLate.has(resource)) aboutToFire.add(resource);
    else flag(resource, ended, rivals);
    return false;
  }

  /** Nothing tells us when a node leaves the page, or when a chain has not re-armed. */
  function recheck(limit: number): void {
    for (const [chain, link] of chains) if (chain.pending === 0 && chains.delete(chain)) withdraw(link);
    for (const timer of aboutToFire) if (timer.standing?.() === 'over') registry.release(timer);
    for (const resource of [...inUse].slice(0, limit / 10))
      if (inUse.delete(resource) && examine(resource)) unsettled.add(resource);
    let left = Math.min(limit, flagged.size);
    for (const [resource, entry] of flagged) {
      if (left-- <= 0) break;
      flagged.delete(resource);
      const standing = resource.standing?.();
      if (standing === 'over' || standing === 'harmless') registry.release(resource);
      if (standing === 'used') inUse.add(resource);
      if (standing === 'over' || standing === 'harmless' || standing === 'used') withdraw(resource);
      else if (!resource.isDismissed && (resource.status !== 'shelved' || standing === 'object'))
        flagged.set(resource, entry);
    }
  }

  function dismissAll(instance: Instance, applies: (resource: Resource) => boolean): void {
    for (const resource of [...(instance.resources ?? [])].filter(applies)) {
      dismiss(resource);
      registry.shelve(resource);
    }
  }

  const dismissForgotten = (instance: Instance): void => dismissAll(instance, ({ owner }) => isForgotten(owner));

  const hooks: RuleHooks = {
    edited: dismissForgotten,
    missedRelease: examineSoon,
    fired(resource) {
      if (resource.kind !== 'interval' || !resource.owner.endedAt) return;
      hasTickedLate.add(resource);
      if (aboutToFire.delete(resource)) examineSoon(resource);
    },
    predictLeaks(since) {
      for (const resource of registry.list())
        if (resource.startedAt >= since && isBoundToLeak(resource)) flag(resource, 'unmount', []);
    },
    isAboutToFire: () =>
      [...aboutToFire].some((timer) => !timer.fake && !timer.isDismissed && !isLibrarysPending(timer)),
    reportPending() {
      for (const resource of aboutToFire) examine(resource, true);
      aboutToFire.clear();
    },
    unmounted(instance) {
      dismissForgotten(instance);
      for (const resource of instance.resources ?? []) unsettled.add(resource);
    },
    started(resource) {
      const { instance, effect } = resource.owner;
      // Frames come and go between two sweeps.
      if (resource.rearms >= CHAIN_REARMS && !examine(resource)) return;
      if (instance.status !== 'mounted') return examineSoon(resource);
      if (!effect || effect.runs < 2 || (instance.resources?.size ?? 0) < 2) return;
      overlapping.add(instance);
      wake();
    },
    released(resource) {
      const { owner, kind, detail, chain, status } = resource;
      // StrictMode calls an initializer twice and keeps one result. The app cannot release the other.
      if (owner.instance.strict && status === 'released' && (owner.kind === 'initializer' || owner.kind === 'render'))
        dismissAll(owner.instance, (twin) => twin.owner === owner && twin.kind === kind && twin.detail === detail);
      aboutToFire.delete(resource);
      // A timer that fires is graded again, and a chain once it has no link left.
      const hasFired = status === 'fired' && isOneShot(resource);
      if (flagged.has(resource) && !hasFired && !(chain && chains.has(chain))) withdraw(resource);
    },
    sweep(thorough) {
      for (const instance of overlapping) for (const resource of instance.resources ?? []) unsettled.add(resource);
      overlapping.clear();
      let isWaiting = false;
      for (const resource of unsettled) {
        if (!examine(resource)) unsettled.delete(resource);
        else isWaiting ||= !thorough || isBrief(resource) || wantsHints() || !isLibrarysPending(resource);
      }
      const examined = unsettled.size;
      recheck(thorough ? Infinity : RECHECKED_PER_SWEEP);
      if (isWaiting || unsettled.size > examined) return 'doubt';
      return unsettled.size > 0 || flagged.size > 0 ? 'watch' : undefined;
    },
  };
  return { hooks, examineSoon };
}
