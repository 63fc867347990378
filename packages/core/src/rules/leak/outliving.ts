import { kindOf } from '../../ownership/kinds';
import type { Chain, Held, Instance } from '../../ownership/model';
import { isForgotten, isOneShot } from '../../ownership/owners';
import { now } from '../../platform';
import type { RuleHooks, Surroundings } from '../rule';
import { rivalsOf, type Accusations } from './accusations';
import { CHAIN_REARMS, GRACE_MS, isBrief, keepsRearming } from './timers';

const RECHECKED_PER_SWEEP = 200;

/** Its component is mounted, but has no cleanup that could release it, and no node's removal will. */
function isBoundToLeak(held: Held): boolean {
  const { kind, instance } = held.owner;
  const hasCleanup = instance.effects.some((effect) => effect?.latest?.hasCleanup);
  const isLasting =
    kindOf(held).lasts === 'released' &&
    (kindOf(held).grade === 'error' || held.kind === 'subscription') &&
    !/ on <(?!html|body)/.test(held.detail);
  return (
    kind === 'effect' &&
    instance.status === 'mounted' &&
    !hasCleanup &&
    isLasting &&
    !held.excused &&
    (held.standing?.() ?? 'stays') === 'stays'
  );
}

/** The code that made it may still be going to release it, as after a download or a toast. */
const awaitsOwnTimer = ({ owner }: Held): boolean =>
  [...(owner.instance.held ?? [])].some((other) => other.owner === owner && isOneShot(other));

/** Finds the resources that are alive though their owner has ended. */
export function watchOutliving(
  { wake, ledger }: Surroundings,
  { raised, accuse, withdraw, isWorthWaiting }: Accusations,
): RuleHooks {
  const unsettled = new Set<Instance>();
  const inUse = new Set<Held>();
  const chains = new Map<Chain, Held>();
  // Listeners on an object that may be garbage. They count only once there are two.
  const lonely = new WeakMap<object, Held[]>();

  function accuseIfPiled(held: Held, place: object): void {
    const pile = [...(lonely.get(place) ?? []).filter(({ status }) => status === 'shelved'), held];
    lonely.set(place, pile.slice(-2));
    ledger.shelve(held);
    if (pile.length > 1) for (const listener of pile) accuse(listener, 'unmount', []);
  }

  function accuseChain(held: Held, chain: Chain, ended: 'unmount' | 'rerun', rivals: Held[]): void {
    const known = chains.get(chain);
    if (known && raised.get(known)?.ended === ended) return;
    if (known) raised.delete(known);
    chains.set(chain, held);
    accuse(held, ended, rivals);
  }

  /** Returns whether it is too early to say. */
  function examine(held: Held): boolean {
    const { owner } = held;
    const { instance } = owner;
    const unmounted = instance.status !== 'mounted';
    if (held.excused || !(unmounted || owner.endedAt)) return false;
    const standing = held.standing?.() ?? 'stays';
    if (standing === 'over' || (standing === 'harmless' && unmounted)) ledger.release(held);
    const rivals = unmounted
      ? []
      : rivalsOf(held).filter((rival) => standing !== 'object' || rival.place === held.place);
    if (standing === 'over' || standing === 'harmless' || !(unmounted || rivals.length > 0)) return false;

    if (standing === 'used' || (kindOf(held).onlyPiles && awaitsOwnTimer(held))) {
      inUse.add(held);
      return false;
    }

    const ended = unmounted ? 'unmount' : 'rerun';
    const isChain = keepsRearming(held);
    // It may be the start of a chain. Only the real clock will show that by itself.
    if (isBrief(held) && !isChain) return !held.fake && (held.kind === 'timeout' || now() - held.startedAt < GRACE_MS);
    const since = Math.max(unmounted ? instance.unmountedAt : owner.endedAt, isChain ? 0 : held.startedAt);
    if (held.kind !== 'request' && now() - since < GRACE_MS) return true;
    if (isChain && held.chain) accuseChain(held, held.chain, ended, rivals);
    else if (standing === 'object' && unmounted && held.place) accuseIfPiled(held, held.place);
    else accuse(held, ended, rivals);
    return false;
  }

  /** Nothing tells us when a node leaves the page, or when a chain has not re-armed. */
  function recheck(limit: number): void {
    for (const [chain, held] of chains) {
      if (chain.pending > 0) continue;
      chains.delete(chain);
      withdraw(held);
    }
    for (const held of [...inUse].slice(0, limit / 10))
      if (inUse.delete(held) && held.status === 'alive' && examine(held)) unsettled.add(held.owner.instance);
    let left = Math.min(limit, raised.size);
    for (const [held, entry] of raised) {
      if (left-- <= 0) break;
      raised.delete(held);
      const standing = held.standing?.();
      if (standing === 'over' || standing === 'harmless') {
        ledger.release(held);
        withdraw(held);
      } else if (standing === 'used') {
        inUse.add(held);
        withdraw(held);
      } else if (!held.excused && (held.status !== 'shelved' || standing === 'object')) raised.set(held, entry);
    }
  }

  function excuse(instance: Instance, applies: (held: Held) => boolean): void {
    for (const held of instance.held ?? []) {
      if (!applies(held)) continue;
      held.excused = true;
      ledger.shelve(held);
    }
  }

  const excuseForgotten = (instance: Instance): void => excuse(instance, (held) => isForgotten(held.owner));

  return {
    edited: excuseForgotten,
    foresee(since) {
      for (const held of ledger.list()) if (held.startedAt >= since && isBoundToLeak(held)) accuse(held, 'unmount', []);
    },
    unmounted(instance) {
      excuseForgotten(instance);
      if (instance.held?.size) unsettled.add(instance);
    },
    started(held) {
      const { instance, effect } = held.owner;
      // Frames come and go between two sweeps.
      if (held.rearms >= CHAIN_REARMS && !examine(held)) return;
      const overlaps = effect && effect.runs > 1 && instance.held && instance.held.size > 1;
      if (!overlaps && instance.status === 'mounted') return;
      unsettled.add(instance);
      wake();
    },
    released(held) {
      const { owner, kind, detail } = held;
      // StrictMode calls an initializer twice and keeps one result. The app cannot release the other.
      if (
        owner.instance.strict &&
        held.status === 'released' &&
        (owner.kind === 'initializer' || owner.kind === 'render')
      ) {
        excuse(owner.instance, (twin) => twin.owner === owner && twin.kind === kind && twin.detail === detail);
      }
      if (raised.size === 0) return;
      const link = held.chain && chains.get(held.chain);
      if (link) {
        // The verdict keeps a chain that ran out by itself, and withdraws one that was cancelled.
        if (held.status === 'released') link.status = 'released';
      } else if (raised.has(held)) withdraw(held);
    },
    sweep(thorough) {
      let isWaiting = false;
      for (const instance of unsettled) {
        const inDoubt = instance.held?.size ? [...instance.held].filter(examine) : [];
        if (inDoubt.length === 0) unsettled.delete(instance);
        isWaiting ||= inDoubt.some((held) => !thorough || isBrief(held) || isWorthWaiting(held));
      }
      const examined = unsettled.size;
      recheck(thorough ? Infinity : RECHECKED_PER_SWEEP);
      if (isWaiting || unsettled.size > examined) return 'doubt';
      return unsettled.size > 0 || raised.size > 0 ? 'watch' : undefined;
    },
  };
}
