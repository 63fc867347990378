import type { Effect, EffectSite, Link, Resource, State } from '../../ownership/model';
import { now } from '../../platform';
import type { RuleHooks, Surroundings } from '../rule';
import { isSameRequest } from '../shared/requests';

/** The latest request that one effect sent as it mounted, in any instance. */
interface Round {
  request: Resource;
  count: number;
  respondedAt: number;
  /** The states that were written just after the response. */
  written: State[];
}

export interface Storm {
  link: Link;
  rounds: number;
  request: string;
}

const STORM_ROUNDS = 8;
// A write that comes later is not the response's doing.
const AFTER_RESPONSE_MS = 100;
const MAX_WRITTEN = 50;

/** One line sends the same request from instance after instance, each mounted by the response before. */
export function watchRemounts({ isUnmounted, above }: Surroundings, report: (storm: Storm) => void): RuleHooks {
  let rounds = new WeakMap<EffectSite, Round>();
  let responded: Round[] = [];

  function stateThatMounted({ instance }: Effect, { request, written }: Round): State | undefined {
    const parents = written.length > 0 && isUnmounted(request.owner.instance) ? above(instance) : [];
    return written.findLast((state) => parents.includes(state.instance) && state.changedAt > request.owner.order);
  }

  return {
    userActed: () => void (rounds = new WeakMap()),
    started(request) {
      const { effect, replay } = request.owner;
      if (!request.request || !effect || replay || effect.runs > 1 || request.work.driven) return;
      const before = rounds.get(effect.site);
      if (before?.request.owner === request.owner) return;
      const state = before && isSameRequest(before.request, request) && stateThatMounted(effect, before);
      const count = state ? before.count + 1 : 1;
      rounds.set(effect.site, { request, count, respondedAt: 0, written: [] });
      if (state && count >= STORM_ROUNDS)
        report({ link: { effect, state, through: 'request' }, rounds: count, request: request.detail });
    },
    released(request) {
      const round = request.request && request.owner.effect && rounds.get(request.owner.effect.site);
      if (round?.request.owner.instance !== request.owner.instance || request.status !== 'fired') return;
      round.respondedAt = now();
      responded = [...responded.filter((other) => other !== round && isRecent(other)), round];
    },
    wroteStray(state) {
      if (responded.length === 0) return;
      responded = responded.filter(isRecent);
      for (const { written } of responded) if (written.length < MAX_WRITTEN) written.push(state);
    },
  };
}

const isRecent = ({ respondedAt }: Round): boolean => now() - respondedAt < AFTER_RESPONSE_MS;
