import type { Effect, EffectSite, Instance, Link, Resource, State } from '../../ownership/model';
import { now } from '../../platform';
import type { RuleHooks, Surroundings } from '../rule';
import { isSameRequest } from '../shared/requests';

/** The request that one effect sends as it mounts, in instance after instance. It keeps no instance alive. */
interface Streak extends Pick<Resource, 'request'> {
  rounds: number;
  /** The instance that sent the request last, and the order of that run. */
  sender: WeakRef<Instance>;
  order: number;
  respondedAt: number;
  /** The states that were written just after a response. */
  written: WeakSet<State> | undefined;
}

export interface Storm {
  link: Link;
  rounds: number;
  request: string;
}

const STORM_ROUNDS = 8;
// A write that comes later is not the response's doing.
const AFTER_RESPONSE_MS = 100;

const hasJustResponded = ({ respondedAt }: Streak): boolean => now() - respondedAt < AFTER_RESPONSE_MS;

/** One line sends the same request from instance after instance, each mounted by a response before. */
export function watchRemounts({ isUnmounted, above }: Surroundings, report: (storm: Storm) => void): RuleHooks {
  let streaks = new WeakMap<EffectSite, Streak>();
  let responded: Streak[] = [];

  function stateThatMounted({ instance }: Effect, { sender, order, written }: Streak): State | undefined {
    const before = sender.deref();
    if (!written || (before && !isUnmounted(before))) return undefined;
    const states = above(instance).flatMap((parent) => parent.states);
    return states.find((state) => written.has(state) && state.changedAt > order);
  }

  return {
    userActed: () => void (streaks = new WeakMap()),
    started(resource) {
      const { request, owner, work, detail } = resource;
      const { effect, replay, instance, order } = owner;
      if (!request || !effect || replay || effect.runs > 1 || work.driven) return;
      const known = streaks.get(effect.site);
      if (known?.order === order) return;
      const latest = { request, sender: new WeakRef(instance), order, written: undefined };
      const state = known && isSameRequest(known, resource) && stateThatMounted(effect, known);
      if (!state) return void streaks.set(effect.site, { ...latest, rounds: 1, respondedAt: 0 });
      const { rounds } = Object.assign(known, latest, { rounds: known.rounds + 1 });
      if (rounds >= STORM_ROUNDS) report({ link: { effect, state, through: 'request' }, rounds, request: detail });
    },
    released(resource) {
      const streak = resource.request && resource.owner.effect && streaks.get(resource.owner.effect.site);
      if (!streak || resource.status !== 'fired') return;
      streak.respondedAt = now();
      responded = [...responded.filter((other) => other !== streak && hasJustResponded(other)), streak];
    },
    wroteStray(state) {
      if (responded.length === 0) return;
      responded = responded.filter(hasJustResponded);
      for (const streak of responded) (streak.written ??= new WeakSet()).add(state);
    },
  };
}
