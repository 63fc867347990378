import type { DepsChange, Effect, Resource } from '../../ownership/model';
import { now } from '../../platform';
import type { Watch } from '../rule';
import { watchUserActions } from './user-actions';

export interface Seen {
  effect: Effect;
  interval: Resource;
  deps: DepsChange;
  restarts: number;
  /** How long it has gone without firing. */
  waited: number;
  byUser: boolean;
}

interface Streak {
  since: number;
  restarts: number;
  byUser: boolean;
}

const MIN_RESTARTS = 3;
const MISSED_TICKS = 2;
const MIN_DELAY_MS = 50;

/** An effect clears its interval and starts it anew, again and again, before it can fire. */
export const watchRestartedInterval: Watch<Seen> = ({ raise, whenWanted, isFirst }) => {
  const { hooks, mayHaveCaused } = watchUserActions();
  const streaks = new WeakMap<Resource, Streak>();
  const hasFired = new WeakSet<Resource>();

  return [
    hooks,
    {
      fired: (resource) => void (resource.kind === 'interval' && hasFired.add(resource)),
      ran(run, previous) {
        const { effect, deps: after, instance } = run;
        const before = previous?.deps;
        if (effect?.site.writer !== 'app' || !effect.families?.includes('interval') || !before || !after) return;
        const intervals = effect.recent?.filter(({ kind }) => kind === 'interval') ?? [];
        for (const interval of intervals.filter(({ owner }) => owner === run)) {
          const { code, delay, fake } = interval;
          const old = intervals.find((one) => one.owner === previous && one.code === code && one.delay === delay);
          if (!old || old.status !== 'released' || hasFired.has(old) || run.replay || fake) continue;
          const { since, restarts, byUser } = streaks.get(old) ?? { since: old.startedAt, restarts: 0, byUser: false };
          const streak = { since, restarts: restarts + 1, byUser: byUser || mayHaveCaused(run) };
          streaks.set(interval, streak);
          const waited = now() - since;
          // One that restarts for no reason is `every-render`'s. A busy page makes any short interval late.
          const isStarved =
            streak.restarts >= MIN_RESTARTS &&
            waited > MISSED_TICKS * delay &&
            delay >= MIN_DELAY_MS &&
            !effect.isTimed;
          if (isStarved && isFirst(effect, `restarted-interval ${streak.byUser}`))
            (streak.byUser ? whenWanted : raise)(instance, {
              effect,
              interval,
              deps: { before, after },
              waited,
              ...streak,
            });
        }
      },
    },
  ];
};
