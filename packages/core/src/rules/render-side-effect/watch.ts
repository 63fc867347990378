import { kindOf } from '../../ownership/kinds';
import type { Resource, Instance, Owner } from '../../ownership/model';
import type { Stack } from '../../stack';
import type { Watch } from '../rule';

/** A render has changed the state of another component. */
export interface OutsideWrite {
  render: Owner;
  target: string;
  stack: Stack;
}

export type Seen = { starts: Resource[] } | { writes: OutsideWrite[] };

export const RENDERS = 3;
const MAX_STARTS = 24;
const MAX_WRITES = 6;

/** An `on…` property takes the place of the one before, and the leak rule has what only piles up and subscriptions. */
const addsUp = (resource: Resource): boolean =>
  resource.api !== `on${resource.family}` &&
  resource.kind !== 'subscription' &&
  resource.kind !== 'scroll-lock' &&
  !kindOf(resource).onlyPiles;

/** A component's body starts a timer, a listener or a request, or changes another component, on render after render. */
export const watchRenderSideEffect: Watch<Seen> = ({ raise, isFirst }) => {
  const startsByInstance = new WeakMap<Instance, Resource[]>();
  const writesByInstance = new WeakMap<Instance, OutsideWrite[]>();
  return {
    wroteInRender(target, { owner: render }, stack) {
      const { instance } = render;
      const writes = writesByInstance.get(instance) ?? [];
      if (writes.length >= MAX_WRITES || writes.at(-1)?.render === render) return;
      writesByInstance.set(instance, writes);
      if (writes.push({ render, target, stack: stack() }) >= RENDERS) raise(instance, { writes: [...writes] });
    },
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
    unmounted(instance) {
      startsByInstance.delete(instance);
      writesByInstance.delete(instance);
    },
  };
};
