import type { Held, Instance } from '../ownership/model';
import type { Rule } from './rule';

export const RENDERS = 3;
const MAX_STARTS = 24;

/** A component's body starts a timer, a listener or a request on render after render. */
export const renderSideEffect: Rule = ({ raise, isFirst }) => {
  const startsByInstance = new WeakMap<Instance, Held[]>();
  return {
    started(held) {
      const { owner, work } = held;
      if (owner.kind !== 'render' || work.step !== 'set-up' || work.awaited) return;
      const { instance } = owner;
      const all = [...(startsByInstance.get(instance) ?? []).slice(1 - MAX_STARTS), held];
      startsByInstance.set(instance, all);
      const starts = all.filter(({ family }) => family === held.family);
      if (new Set(starts.map((start) => start.owner)).size < RENDERS) return;
      if (isFirst(instance, `render-side-effect ${held.family}`))
        raise({ rule: 'render-side-effect', instance, facts: { starts } });
    },
    unmounted: (instance) => startsByInstance.delete(instance),
  };
};
