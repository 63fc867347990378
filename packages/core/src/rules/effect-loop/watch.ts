import type { DepsChange, Effect, Link } from '../../ownership/model';
import { type Origins, sameContent } from '../../values/compare';
import type { RuleHooks, Watch, WatchContext } from '../rule';
import { watchRemounts } from './remounts';

export interface Seen {
  cycle: Link[];
  runs: number;
  origins: Origins;
  /** For a loop in which each round mounts the component again: the request that each round sends. */
  request?: string;
  /** Its dependencies, if nothing but their identity changed. */
  unstable(): DepsChange | undefined;
}

const LOOP_RUNS = 50;
/** In a test, a loop is broken after this many runs. */
export const TEST_LOOP_RUNS = 1000;

/** 50 runs in a row were each triggered by the run before. */
const watchRuns = ({ raise, isFirst, isUnmounted, originsFor }: WatchContext<Seen>): RuleHooks => ({
  wasSetOff({ effect, trigger, instance, replay, deps: after }, previous) {
    if (!effect || !trigger || trigger.depth < LOOP_RUNS || replay) return;
    // A changing key makes each round a new instance.
    const isSame = (other: Effect): boolean =>
      other === effect || (other.site === effect.site && isUnmounted(other.instance));
    const start = trigger.links.findLastIndex((link) => isSame(link.effect));
    const cycle = start < 0 ? [] : trigger.links.slice(start);
    const firsts = cycle.filter((link) => isFirst(link.effect.site, 'effect-loop'));
    if (firsts.length === 0) return;
    const before = previous?.deps;
    const unstable = (): DepsChange | undefined =>
      before && after && sameContent(before, after, originsFor(instance)) ? { before, after } : undefined;
    raise(instance, { cycle, runs: trigger.depth, unstable, origins: originsFor(instance) });
  },
});

export const watchEffectLoop: Watch<Seen> = (context) => [
  watchRuns(context),
  watchRemounts(context, ({ link, rounds: runs, request }) => {
    const { instance, site } = link.effect;
    const origins = context.originsFor(instance);
    if (context.isFirst(site, 'effect-loop'))
      context.raise(instance, { cycle: [link], runs, request, origins, unstable: () => undefined });
  }),
];
