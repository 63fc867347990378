import { kindOf } from '../../ownership/kinds';
import type { Held, Instance } from '../../ownership/model';
import { defineRule, type Rule, type Watch } from '../rule';

export interface Facts {
  starts: Held[];
}

export const RENDERS = 3;
const MAX_STARTS = 24;

/** An `on…` property takes the place of the one before, and the leak rule has what only piles up and subscriptions. */
const addsUp = (held: Held): boolean =>
  held.api !== `on${held.family}` &&
  held.kind !== 'subscription' &&
  held.kind !== 'scroll-lock' &&
  !kindOf(held).onlyPiles;

const watch: Watch<Facts> = ({ raise, isFirst }) => {
  const startsByInstance = new WeakMap<Instance, Held[]>();
  return {
    started(held) {
      const { owner, work } = held;
      if (owner.kind !== 'render' || work.step !== 'set-up' || work.awaited || !addsUp(held)) return;
      const { instance } = owner;
      const all = [...(startsByInstance.get(instance) ?? []).slice(1 - MAX_STARTS), held];
      startsByInstance.set(instance, all);
      const starts = all.filter(({ family }) => family === held.family);
      if (new Set(starts.map((start) => start.owner)).size < RENDERS) return;
      if (isFirst(instance, `render-side-effect ${held.family}`)) raise(instance, { starts });
    },
    unmounted: (instance) => startsByInstance.delete(instance),
  };
};

/** A component's body starts a timer, a listener or a request on render after render. */
export const renderSideEffect: Rule<'render-side-effect'> = defineRule(
  'render-side-effect',
  watch,
  () => import('./verdict'),
);
