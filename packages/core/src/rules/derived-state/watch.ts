import type { Effect, Owner } from '../../ownership/model';
import type { Watch } from '../rule';

export interface Seen {
  effect: Effect;
}

/** A change ran an effect that set its own state at once and started nothing. Its analysis checks that it does no more. */
export const watchDerivedState: Watch<Seen> = ({ raise, isFirst }) => {
  const writers = new WeakSet<Owner>();
  return {
    wrote({ work: { owner, step, awaited }, state }) {
      if (owner.kind === 'effect' && step === 'set-up' && !awaited && state.instance === owner.instance)
        writers.add(owner);
    },
    ran(run, previous) {
      const { effect, instance } = run;
      if (
        effect?.site.writer !== 'app' ||
        !previous ||
        run.replay ||
        run.hasCleanup ||
        effect.families ||
        !writers.has(run)
      )
        return;
      // One that feeds itself is converging, or a loop.
      if (run.trigger?.links.some((link) => link.effect === effect) || !isFirst(effect.site, 'derived-state')) return;
      raise(instance, { effect });
    },
  };
};
