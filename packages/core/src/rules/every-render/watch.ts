import { kindOf } from '../../ownership/kinds';
import type { DepsChange, Effect, Owner } from '../../ownership/model';
import { hasIdentity, isObject } from '../../platform';
import { sameContent, type Origins } from '../../values/compare';
import type { Surroundings, Watch } from '../rule';
import { type Cost, rebuilds, watchCosts } from './costs';

export interface Seen {
  effect: Effect;
  deps: DepsChange | undefined;
  origins: Origins;
  /** What most of the needless runs did. */
  costs: Cost[];
  contexts: unknown[];
  /** A render that the effect's own write caused did not run it. */
  wasPassedOver: boolean | undefined;
}

const NEEDLESS_RUNS = 3;

interface Streak {
  /** The latest few. */
  runs: Owner[];
  /** A value that comes round again was not made by the render. */
  seen: WeakSet<object>;
  /** The change behind the latest run, yet to be compared. */
  last?: DepsChange;
  wasPassedOver?: boolean;
}

/** Most runs have a plain reason, which shows with no look into any value. */
function mayBeNeedless(
  { deps, instance }: Owner,
  { deps: before }: Owner,
  originsFor: Surroundings['originsFor'],
): boolean {
  if (!deps || !before) return !deps;
  for (let index = 0; index < deps.length; index++) {
    const dep = deps[index];
    if (Object.is(dep, before[index])) continue;
    if (!hasIdentity(dep) || !hasIdentity(before[index]) || originsFor(instance).isDeliberate(dep)) return false;
  }
  return true;
}

/** Whether the run before was needless. It is asked only now, because a store may notice a look at its current value. */
function wasNeedless({ deps }: Owner, { last }: Streak, origins: Origins): boolean {
  const isStillCurrent = (dep: unknown, index: number): boolean => isObject(dep) && dep === deps?.[index];
  const isSame = (dep: unknown, index: number): boolean =>
    Object.is(dep, last?.before[index]) ||
    (!isStillCurrent(dep, index) && sameContent(last?.before[index], dep, origins));
  return last?.after.every(isSame) ?? true;
}

/** Nobody can act on what a library's component does to itself, unless each run rebuilds something. */
const isOfInterest = ({ site, recent }: Effect): boolean =>
  site.writer !== 'library' || !!recent?.some((resource) => kindOf(resource).isCostly);

const mayBuildInstance = ({ site, latest }: Effect): boolean => !!latest?.hasCleanup && /\bnew /.test(site.code.text);

/** An effect ran on three re-renders in a row for no reason. */
export const watchEveryRender: Watch<Seen> = (context) => {
  const { raise, mention, hint, whenWanted, isFirst, timesCleared, wake, isRefreshing, originsFor } = context;
  const streaks = new WeakMap<Effect, Streak>();
  const { hooks, commonCostsOf, mayHaveCost } = watchCosts();
  // An effect that triggers itself may turn out to be a loop, which is one finding and not two.
  const maybeLoops = new Map<Effect, { facts: Seen; runs: number }>();

  // Each with how often the findings had been cleared when it became a hint.
  const cheap = new WeakMap<Effect, number>();

  function markCheap(effect: Effect): void {
    cheap.set(effect, timesCleared());
    streaks.delete(effect);
  }

  /** It is a hint already, and its dependencies are compared again only once a run costs something. */
  function staysCheap(effect: Effect, run: Owner, previous: Owner): boolean {
    if (!cheap.has(effect)) return false;
    const hasNews = mayHaveCost(run) || mayHaveCost(previous) || cheap.get(effect) !== timesCleared();
    return !(hasNews && cheap.delete(effect));
  }

  function report(facts: Seen): void {
    const { effect, costs } = facts;
    const isApps = effect.site.writer === 'app';
    const mayBeCostly = isApps
      ? costs.length > 0 || mayBuildInstance(effect)
      : costs.some(({ name }) => rebuilds(name));
    // An effect that keeps a ref up to date is meant to follow every render, so its source can wait.
    const hintOfApp = effect.site.code.storesInRefs ? whenWanted : hint;
    (mayBeCostly ? raise : isApps ? hintOfApp : mention)(effect.instance, facts);
  }

  function streakWith(run: Owner, previous: Owner, effect: Effect): Streak | undefined {
    const known = streaks.get(effect);
    const goesOn =
      known?.runs.at(-1) === previous && !effect.skipped && wasNeedless(run, known, originsFor(run.instance));
    const streak = goesOn ? known : { runs: [], seen: new WeakSet((previous.deps ?? []).filter(hasIdentity)) };
    const fresh = run.deps?.filter((dep, index) => dep !== previous.deps?.[index]).filter(hasIdentity) ?? [];
    if (fresh.some((dep) => streak.seen.has(dep)) || isRefreshing(run.instance)) return undefined;
    for (const dep of fresh) streak.seen.add(dep);
    streak.runs = [...streak.runs.slice(1 - NEEDLESS_RUNS), run];
    streaks.set(effect, streak);
    return streak;
  }

  return {
    ...hooks,
    ran(run, previous) {
      const { effect, deps, instance } = run;
      if (!effect || !previous || run.replay || !isOfInterest(effect) || staysCheap(effect, run, previous)) return;
      const streak = mayBeNeedless(run, previous, originsFor) && streakWith(run, previous, effect);
      if (!streak) {
        if (effect.isTimed) streaks.delete(effect);
        return void (effect.isTimed = false);
      }
      effect.isTimed = true;
      const compared = streak.last;
      streak.last = deps && previous.deps && { before: previous.deps, after: deps };
      if (streak.runs.length < NEEDLESS_RUNS) return;

      const costs = commonCostsOf(streak.runs);
      if (!streak.runs.some(mayHaveCost)) markCheap(effect);
      if (!isFirst(effect, `every-render ${costs.map(({ name }) => name)}`)) return;
      const [{ contexts = [] }, { wasPassedOver }] = [effect, streak];
      const facts = { effect, deps: compared, costs, contexts, wasPassedOver, origins: originsFor(instance) };
      if (!run.trigger?.links.some((link) => link.effect === effect)) return report(facts);
      maybeLoops.set(effect, { facts, runs: 0 });
      wake();
    },
    passedOver(effect) {
      const streak = effect.isTimed && streaks.get(effect);
      if (streak) streak.wasPassedOver = true;
    },
    unmounted({ effects }) {
      for (const effect of effects) if (effect?.isTimed) streaks.delete(effect);
    },
    sweep(thorough) {
      for (const [effect, waiting] of maybeLoops) {
        const stillGoing = waiting.runs !== effect.runs;
        waiting.runs = effect.runs;
        if (stillGoing && !thorough) continue;
        maybeLoops.delete(effect);
        report(waiting.facts);
      }
      return maybeLoops.size > 0 ? 'watch' : undefined;
    },
  };
};
