import type { Effect, Instance, Owner, Resource } from '../../ownership/model';
import type { Stack } from '../../stack';
import { appFramesOf } from '../../stack';
import { sameProps, type Origins } from '../../values/compare';
import type { Watch } from '../rule';

/** A value as the effect's run saw it, and as it is now. */
export interface Aged {
  seen: unknown;
  current: unknown;
}

export interface Facts {
  effect: Effect;
  /** What called back: a resource with its latest event, or something unknown, whose callback made this write. */
  caller: { resource: Resource; event: string } | { write: Stack };
  props: Aged;
  contexts: Aged[];
  states: (Aged & { stack: Stack; isStore: boolean })[];
  /** The hooks of the states above it that have changed since the run. */
  changedAbove: Stack[];
  origins: Origins;
}

// A callback that fires often is looked at less and less often.
const isPowerOfTwo = (count: number): boolean => (count & (count - 1)) === 0;
const EAGER_LOOKS = 4;

/** A callback of a live effect is called after props, state or a context have changed. Its analysis finds what it reads. */
export const watchStaleClosure: Watch<Facts> = ({ raise, above, originsFor }) => {
  const looks = new WeakMap<object, { count: number; props: unknown; contexts: unknown; changes: number }>();

  const looked = new WeakSet<Instance>();

  /** Compares identities only. The analysis looks into the few values that the callback reads. */
  function examine(run: Owner, subject: object, caller: () => Facts['caller']): void {
    const { effect, instance, props, contexts = [], seen } = run;
    if (run.kind !== 'effect' || effect?.site.writer !== 'app' || run.endedAt || effect.due) return;
    const hasNewContext = contexts.some((value, index) => !Object.is(value, effect.contexts?.[index]));
    if (!seen && !hasNewContext && sameProps(props, instance.props)) return;

    const changes = Math.max(0, ...instance.states.map(({ writtenAt }) => writtenAt));
    looked.add(instance);
    const last = looks.get(subject);
    if (last && last.props === instance.props && last.contexts === effect.contexts && last.changes === changes) return;
    const count = (last?.count ?? 0) + 1;
    looks.set(subject, { count, props: instance.props, contexts: effect.contexts, changes });
    if (count > EAGER_LOOKS && !isPowerOfTwo(count)) return;

    raise(instance, {
      effect,
      caller: caller(),
      props: { seen: props, current: instance.props },
      contexts: contexts.map((value, index) => ({ seen: value, current: effect.contexts?.[index] })),
      states: [...(seen ?? [])].flatMap(([{ stack, value: current, isStore }, value]) =>
        stack && !Object.is(value, current) ? { stack, isStore, seen: value, current } : [],
      ),
      changedAbove: above(instance)
        .flatMap(({ states }) => states)
        .flatMap(({ stack, changedAt }) =>
          stack && changedAt > run.order && appFramesOf(stack).includes(true) ? stack : [],
        ),
      origins: originsFor(instance),
    });
  }

  return {
    fired: (resource) => examine(resource.owner, resource, () => ({ resource, event: resource.lastEvent })),
    released: (resource) => resource.owner.effect?.site.writer === 'app' && looks.delete(resource),
    wroteStray({ instance, isStore }, _, stack) {
      for (const effect of isStore ? [] : instance.effects) {
        if (effect?.latest && effect.site.code.maySubscribe)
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
