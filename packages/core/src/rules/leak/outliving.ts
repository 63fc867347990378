import { kindOf } from '../../ownership/kinds';
import type { Chain, Resource, Instance } from '../../ownership/model';
import { isForgotten, isOneShot } from '../../ownership/owners';
import { now } from '../../platform';
import type { RuleHooks, Surroundings } from '../rule';
import { rivalsOf, type Accusations } from './accusations';
import { CHAIN_REARMS, GRACE_MS, isBrief, keepsRearming } from './timers';

const RECHECKED_PER_SWEEP = 200;

/** Its component is mounted, but has no cleanup that could release it, and no node's removal will. */
function isBoundToLeak(resource: Resource): boolean {
  const { kind, instance } = resource.owner;
  const hasCleanup = instance.effects.some((effect) => effect?.latest?.hasCleanup);
  const isLasting =
    kindOf(resource).lasts === 'released' &&
    (kindOf(resource).grade === 'error' || resource.kind === 'subscription') &&
    !/ on <(?!html|body)/.test(resource.detail);
  return (
    kind === 'effect' &&
    instance.status === 'mounted' &&
    !hasCleanup &&
    isLasting &&
    !resource.excused &&
    (resource.standing?.() ?? 'stays') === 'stays'
  );
}

/** The code that made it may still be going to release it, as after a download or a toast. */
const awaitsOwnTimer = ({ owner }: Resource): boolean =>
  [...(owner.instance.resources ?? [])].some((other) => other.owner === owner && isOneShot(other));

/** Finds the resources that are alive though their owner has ended. */
export function watchOutliving(
  { wake, registry }: Surroundings,
  { raised, accuse, withdraw, isWorthWaiting }: Accusations,
): RuleHooks {
  const unsettled = new Set<Instance>();
  const inUse = new Set<Resource>();
  const chains = new Map<Chain, Resource>();
  // Listeners on an object that may be garbage. They count only once there are two.
  const lonely = new WeakMap<object, Resource[]>();

  function accuseIfPiled(resource: Resource, place: object): void {
    const pile = [...(lonely.get(place) ?? []).filter(({ status }) => status === 'shelved'), resource];
    lonely.set(place, pile.slice(-2));
    registry.shelve(resource);
    if (pile.length > 1) for (const listener of pile) accuse(listener, 'unmount', []);
  }

  function accuseChain(resource: Resource, chain: Chain, ended: 'unmount' | 'rerun', rivals: Resource[]): void {
    const known = chains.get(chain);
    if (known && raised.get(known)?.ended === ended) return;
    if (known) raised.delete(known);
    chains.set(chain, resource);
    accuse(resource, ended, rivals);
  }

  /** Returns whether it is too early to say. */
  function examine(resource: Resource): boolean {
    const { owner } = resource;
    const { instance } = owner;
    const unmounted = instance.status !== 'mounted';
    if (resource.excused || !(unmounted || owner.endedAt)) return false;
    const standing = resource.standing?.() ?? 'stays';
    if (standing === 'over' || (standing === 'harmless' && unmounted)) registry.release(resource);
    const rivals = unmounted
      ? []
      : rivalsOf(resource).filter((rival) => standing !== 'object' || rival.place === resource.place);
    if (standing === 'over' || standing === 'harmless' || !(unmounted || rivals.length > 0)) return false;

    if (standing === 'used' || (kindOf(resource).onlyPiles && awaitsOwnTimer(resource))) {
      inUse.add(resource);
      return false;
    }

    const ended = unmounted ? 'unmount' : 'rerun';
    const isChain = keepsRearming(resource);
    // It may be the start of a chain. Only the real clock will show that by itself.
    if (isBrief(resource) && !isChain)
      return !resource.fake && (resource.kind === 'timeout' || now() - resource.startedAt < GRACE_MS);
    const since = Math.max(unmounted ? instance.unmountedAt : owner.endedAt, isChain ? 0 : resource.startedAt);
    if (resource.kind !== 'request' && now() - since < GRACE_MS) return true;
    if (isChain && resource.chain) accuseChain(resource, resource.chain, ended, rivals);
    else if (standing === 'object' && unmounted && resource.place) accuseIfPiled(resource, resource.place);
    else accuse(resource, ended, rivals);
    return false;
  }

  /** Nothing tells us when a node leaves the page, or when a chain has not re-armed. */
  function recheck(limit: number): void {
    for (const [chain, resource] of chains) {
      if (chain.pending > 0) continue;
      chains.delete(chain);
      withdraw(resource);
    }
    for (const resource of [...inUse].slice(0, limit / 10))
      if (inUse.delete(resource) && resource.status === 'alive' && examine(resource))
        unsettled.add(resource.owner.instance);
    let left = Math.min(limit, raised.size);
    for (const [resource, entry] of raised) {
      if (left-- <= 0) break;
      raised.delete(resource);
      const standing = resource.standing?.();
      if (standing === 'over' || standing === 'harmless') {
        registry.release(resource);
        withdraw(resource);
      } else if (standing === 'used') {
        inUse.add(resource);
        withdraw(resource);
      } else if (!resource.excused && (resource.status !== 'shelved' || standing === 'object'))
        raised.set(resource, entry);
    }
  }

  function excuse(instance: Instance, applies: (resource: Resource) => boolean): void {
    for (const resource of instance.resources ?? []) {
      if (!applies(resource)) continue;
      resource.excused = true;
      registry.shelve(resource);
    }
  }

  const excuseForgotten = (instance: Instance): void => excuse(instance, (resource) => isForgotten(resource.owner));

  return {
    edited: excuseForgotten,
    predictLeaks(since) {
      for (const resource of registry.list())
        if (resource.startedAt >= since && isBoundToLeak(resource)) accuse(resource, 'unmount', []);
    },
    unmounted(instance) {
      excuseForgotten(instance);
      if (instance.resources?.size) unsettled.add(instance);
    },
    started(resource) {
      const { instance, effect } = resource.owner;
      // Frames come and go between two sweeps.
      if (resource.rearms >= CHAIN_REARMS && !examine(resource)) return;
      const overlaps = effect && effect.runs > 1 && instance.resources && instance.resources.size > 1;
      if (!overlaps && instance.status === 'mounted') return;
      unsettled.add(instance);
      wake();
    },
    released(resource) {
      const { owner, kind, detail } = resource;
      // StrictMode calls an initializer twice and keeps one result. The app cannot release the other.
      if (
        owner.instance.strict &&
        resource.status === 'released' &&
        (owner.kind === 'initializer' || owner.kind === 'render')
      ) {
        excuse(owner.instance, (twin) => twin.owner === owner && twin.kind === kind && twin.detail === detail);
      }
      if (raised.size === 0) return;
      const link = resource.chain && chains.get(resource.chain);
      if (link) {
        // The analysis keeps a chain that ran out by itself, and withdraws one that was cancelled.
        if (resource.status === 'released') link.status = 'released';
      } else if (raised.has(resource)) withdraw(resource);
    },
    sweep(thorough) {
      let isWaiting = false;
      for (const instance of unsettled) {
        const inDoubt = instance.resources?.size ? [...instance.resources].filter(examine) : [];
        if (inDoubt.length === 0) unsettled.delete(instance);
        isWaiting ||= inDoubt.some((resource) => !thorough || isBrief(resource) || isWorthWaiting(resource));
      }
      const examined = unsettled.size;
      recheck(thorough ? Infinity : RECHECKED_PER_SWEEP);
      if (isWaiting || unsettled.size > examined) return 'doubt';
      return unsettled.size > 0 || raised.size > 0 ? 'watch' : undefined;
    },
  };
}
