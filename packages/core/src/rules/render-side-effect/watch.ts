import { kindOf } from '../../ownership/kinds';
import type { Resource, Instance } from '../../ownership/model';
import type { Watch } from '../rule';

export interface Facts {
  starts: Resource[];
}

export const RENDERS = 3;
const MAX_STARTS = 24;

/** An `on…` property takes the place of the one before, and the leak rule has what only piles up and subscriptions. */
const addsUp = (resource: Resource): boolean =>
  resource.api !== `on${resource.family}` &&
  resource.kind !== 'subscription' &&
  resource.kind !== 'scroll-lock' &&
  !kindOf(resource).onlyPiles;

/** A component's body starts a timer, a listener or a request on render after render. */
export const watchRenderSideEffect: Watch<Facts> = ({ raise, isFirst }) => {
  const startsByInstance = new WeakMap<Instance, Resource[]>();
  return {
    started(resource) {
      const { owner, work } = resource;
      if (owner.kind !== 'render' || work.step !== 'set-up' || work.awaited || !addsUp(resource)) return;
      const { instance } = owner;
      const all = [...(startsByInstance.get(instance) ?? []).slice(1 - MAX_STARTS), resource];
      startsByInstance.set(instance, all);
      const starts = all.filter(({ family }) => family === resource.family);
      if (new Set(starts.map((start) => start.owner)).size < RENDERS) return;
      if (isFirst(instance, `render-side-effect ${resource.family}`)) raise(instance, { starts });
    },
    unmounted: (instance) => startsByInstance.delete(instance),
  };
};
