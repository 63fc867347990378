import { kindOf } from '../../ownership/kinds';
import type { Effect, Owner } from '../../ownership/model';
import type { Watch } from '../rule';

export interface Seen {
  effect: Effect;
  kinds: string[];
}

const KINDS = 3;

/** One run does three or more unrelated kinds of work. */
export const watchOverloadedEffect: Watch<Seen> = ({ raise, isFirst }) => {
  const touches = new WeakMap<Owner, string[]>();
  let touched = false;
  return {
    touched({ owner, step, awaited }, what) {
      if (owner.kind !== 'effect' || step !== 'set-up' || awaited || (what !== 'title' && what !== 'storage write'))
        return;
      touched = true;
      touches.set(owner, [...new Set(touches.get(owner)).add(what)]);
    },
    ran(run) {
      const { effect, instance } = run;
      const writes = (touched && touches.get(run)) || [];
      touched = false;
      if (effect?.site.writer !== 'app' || run.started + writes.length < KINDS) return;
      // A listener on the effect's own request or signal is part of that request.
      const own =
        effect.recent?.filter((resource) => resource.owner === run && resource.standing?.() !== 'object') ?? [];
      const kinds = [...new Set([...own.map((resource) => kindOf(resource).work), ...writes])];
      if (kinds.length < KINDS || !isFirst(effect.site, 'overloaded-effect')) return;
      raise(instance, { effect, kinds });
    },
  };
};
