import type { Effect, Instance, Owner, Resource } from '../../ownership/model';
import type { Stack } from '../../stack';
import { type AgedInputs, agedInputsOf, hasNewInputs, isTimeToLook } from '../shared/aged-inputs';
import type { Watch } from '../rule';

export interface Seen extends AgedInputs {
  effect: Effect;
  deps: readonly unknown[];
  /** What called back: a resource with its latest event, or something unknown, whose callback made this write. */
  caller: { resource: Resource; event: string } | { write: Stack };
}

/** A callback of a live effect is called after props, state or a context have changed. Its analysis finds what it reads. */
export const watchStaleClosure: Watch<Seen> = (context) => {
  const looks = new WeakMap<object, { count: number; props: unknown; contexts: unknown; changes: number }>();

  const looked = new WeakSet<Instance>();

  function examine(run: Owner, subject: object, caller: () => Seen['caller']): void {
    const { effect, instance } = run;
    if (run.kind !== 'effect' || effect?.site.writer !== 'app' || run.endedAt || effect.due || !hasNewInputs(run))
      return;

    const changes = Math.max(0, ...instance.states.map(({ writtenAt }) => writtenAt));
    looked.add(instance);
    const last = looks.get(subject);
    if (last && last.props === instance.props && last.contexts === effect.contexts && last.changes === changes) return;
    const count = (last?.count ?? 0) + 1;
    looks.set(subject, { count, props: instance.props, contexts: effect.contexts, changes });
    if (isTimeToLook(count))
      context.raise(instance, { effect, deps: run.deps ?? [], caller: caller(), ...agedInputsOf(run, context) });
  }

  return {
    fired: (resource) => examine(resource.owner, resource, () => ({ resource, event: resource.lastEvent })),
    released: (resource) => resource.owner.effect?.site.writer === 'app' && looks.delete(resource),
    wroteStray({ instance, isStore }, _, stack) {
      for (const effect of isStore ? [] : instance.effects) {
        if (effect?.latest && (effect.site.code.maySubscribe || instance.namesSubscribing))
          examine(effect.latest, effect.latest, () => ({ write: stack() }));
      }
    },
    unmounted(instance) {
      if (!looked.has(instance)) return;
      const { effects, resources } = instance;
      for (const subject of [...effects.map((effect) => effect?.latest), ...(resources ?? [])])
        if (subject) looks.delete(subject);
    },
  };
};
