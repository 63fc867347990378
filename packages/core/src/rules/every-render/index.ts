import { kindOf } from '../../ownership/kinds';
import type { DepsChange, Effect, EffectCode, Held, Owner } from '../../ownership/model';
import { hasIdentity, isObject } from '../../platform';
import { type Origins, sameContent } from '../../values/compare';
import { defineRule, type Rule, type Watch } from '../rule';
import { onlyStoresInRefs } from './ref-only';

export interface Facts {
  effect: Effect;
  deps: DepsChange | undefined;
  /** What each of the needless runs built anew. */
  rebuilds: Held | undefined;
}

const NEEDLESS_RUNS = 3;

interface Streak {
  runs: number;
  /** Every run so far built an observer, a socket or a request. */
  rebuilds: boolean;
  /** A value that comes round again was not made by the render. */
  seen: WeakSet<object>;
  /** The change behind the latest run, yet to be compared. */
  last?: DepsChange;
}

/** Most runs have a plain reason, which shows with no look into any value. */
function mayBeNeedless({ deps }: Owner, { deps: before }: Owner, origins: () => Origins): boolean {
  const hasReason = (dep: unknown, old: unknown): boolean =>
    !Object.is(dep, old) && (!hasIdentity(dep) || !hasIdentity(old) || origins().isDeliberate(dep));
  return !deps || (before !== undefined && !deps.some((dep, index) => hasReason(dep, before[index])));
}

const watch: Watch<Facts> = ({ raise, isFirst, wake, isRefreshing, originsFor }) => {
  const streaks = new WeakMap<Owner, Streak>();
  const refOnly = new WeakMap<EffectCode, boolean>();
  // An effect that sets itself off may turn out to be a loop, which is one finding and not two.
  const maybeLoops = new Map<Effect, { facts: Facts; runs: number }>();

  /** Whether the run before was needless, which is known only now: a store may notice a look at its current value. */
  function wasNeedless({ deps, instance }: Owner, { last }: Streak): boolean {
    if (!last) return true;
    const isCurrent = (index: number): boolean => deps?.[index] === last.after[index];
    return last.after.every(
      (dep, index) =>
        dep === last.before[index] ||
        (isCurrent(index) && isObject(dep) ? false : sameContent(last.before[index], dep, originsFor(instance))),
    );
  }

  function storesInRefs({ site: { code }, families }: Effect): boolean {
    if (!refOnly.has(code)) refOnly.set(code, onlyStoresInRefs(code.text));
    return !families && refOnly.get(code) === true;
  }

  return {
    ran(run, previous) {
      const { effect, deps, instance } = run;
      if (
        !effect ||
        !previous ||
        run.replay ||
        !mayBeNeedless(run, previous, () => originsFor(instance)) ||
        storesInRefs(effect)
      )
        return;
      const known = effect.skipped ? undefined : streaks.get(previous);
      const earlier = known && wasNeedless(run, known) ? known : undefined;
      const compared = earlier?.last;
      const streak: Streak = earlier ?? {
        runs: 0,
        rebuilds: true,
        seen: new WeakSet((previous.deps ?? []).filter(hasIdentity)),
      };
      const fresh = deps?.filter((dep, index) => dep !== previous.deps?.[index]).filter(hasIdentity) ?? [];
      if (fresh.some((dep) => streak.seen.has(dep)) || (streak.runs < NEEDLESS_RUNS && isRefreshing(instance))) return;
      for (const dep of fresh) streak.seen.add(dep);
      // The run before has had the time to start what it awaits.
      const built = effect.recent?.findLast(
        (held) => (held.owner === run || held.owner === previous) && kindOf(held).isCostly,
      );
      streak.rebuilds &&= built !== undefined;
      streak.last = deps && previous.deps && { before: previous.deps, after: deps };
      streaks.set(run, streak);
      if (++streak.runs < NEEDLESS_RUNS || !isFirst(effect, 'every-render')) return;

      const facts = {
        effect,
        deps: compared,
        rebuilds: streak.rebuilds ? built : undefined,
      };

      if (!run.trigger?.links.some((link) => link.effect === effect)) return raise(instance, facts);
      maybeLoops.set(effect, { facts, runs: 0 });
      wake();
    },
    sweep(thorough) {
      for (const [effect, waiting] of maybeLoops) {
        const stillGoing = waiting.runs !== effect.runs;
        waiting.runs = effect.runs;
        if (stillGoing && !thorough) continue;
        maybeLoops.delete(effect);
        raise(effect.instance, waiting.facts);
      }
      return maybeLoops.size > 0 ? 'watch' : undefined;
    },
  };
};

/** An effect ran on three re-renders in a row for no reason. */
export const everyRender: Rule<'every-render'> = defineRule('every-render', watch, () => import('./verdict'));
