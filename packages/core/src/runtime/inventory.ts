import type { Engine } from './engine-types';
import { logFault } from '../platform/guard';
import type { Bus } from '../ownership/events';
import type { Resource, Instance } from '../ownership/model';
import { forgetUnmounted } from '../ownership/owners';
import { elementsOfInstance } from '../react';
import { liveInstanceOf, type LocationOf, resourceOf } from '../report/live';
import type { Stack } from '../stack';
import type { Location } from '../types';
import type { Instrumentation } from './instrumentation';

export interface Inventory extends Pick<Engine, 'resources' | 'live' | 'elementsOf' | 'census'> {
  /** Whatever has unmounted by now is no longer counted or judged. */
  drawLine(): void;
}

/** Answers what exists right now, for the overlay and the assertions. `locate` may take its time. */
export function createInventory(
  { registry, instances }: Instrumentation,
  bus: Bus,
  locate: (stack: Stack) => Promise<Location | undefined>,
  changed: () => void,
): Inventory {
  const locations = new WeakMap<Stack, Location | undefined>();
  let lastUnmountAt = 0;
  bus.listen({ unmounted: ({ unmountedAt }) => (lastUnmountAt = Math.max(lastUnmountAt, unmountedAt)) });

  const locationOf: LocationOf = (stack) => {
    if (locations.has(stack)) return locations.get(stack);
    locations.set(stack, undefined);
    locate(stack).then((location) => location && locations.set(stack, location) && changed(), logFault);
    return undefined;
  };

  function resourcesNow(): Resource[] {
    const all = registry.list();
    for (const resource of all) if (resource.standing?.() === 'over') registry.release(resource);
    return all.filter(({ status }) => status === 'alive');
  }

  const isMounted = (instance: Instance): boolean => !instances.isUnmounted(instance);

  return {
    resources: () => resourcesNow().map((resource) => resourceOf(resource, locationOf)),
    live() {
      resourcesNow();
      const all = new Set([...instances.mounted(), ...registry.holders]);
      return [...all].map((instance) => liveInstanceOf(instance, locationOf)).filter(({ owners }) => owners.length > 0);
    },
    elementsOf(id) {
      const instance = instances.mounted().find((candidate) => candidate.id === id);
      return instance ? elementsOfInstance(instance) : [];
    },
    census() {
      instances.sweep(true);
      const holders = new Set(resourcesNow().map(({ owner }) => owner.instance));
      return {
        lastUnmountAt,
        holders: [...holders].filter(isMounted).map(({ path, mountedAt }) => ({ name: path.name, mountedAt })),
        trees: instances.roots().filter(({ child }) => child).length,
        lastTreeUnwatched: instances.lastTreeUnwatched(),
      };
    },
    drawLine() {
      instances.sweep(true);
      const ended = [...registry.holders].filter((instance) => !isMounted(instance));
      forgetUnmounted();
      ended.forEach(instances.forget);
      lastUnmountAt = 0;
    },
  };
}
