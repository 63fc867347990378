import type { Engine } from './engine-types';
import { logFault } from './guard';
import type { Bus } from './ownership/events';
import type { Held, Instance } from './ownership/model';
import { forgetUnmounted } from './ownership/owners';
import { elementsOfInstance } from './react';
import { liveInstanceOf, type LocationOf, resourceOf } from './report/live';
import type { Stack } from './stack';
import type { Location } from './types';
import type { Watch } from './watch';

export interface Inventory extends Pick<Engine, 'resources' | 'live' | 'elementsOf' | 'census'> {
  /** Whatever has unmounted by now is no longer counted or judged. */
  drawLine(): void;
}

/** Answers what exists right now, for the overlay and the assertions. `locate` may take its time. */
export function createInventory(
  { ledger, instances }: Watch,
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

  function heldNow(): Held[] {
    const all = ledger.list();
    for (const held of all) if (held.standing?.() === 'over') ledger.release(held);
    return all.filter(({ status }) => status === 'alive');
  }

  const isMounted = (instance: Instance): boolean => !instances.isUnmounted(instance);

  return {
    resources: () => heldNow().map((held) => resourceOf(held, locationOf)),
    live() {
      heldNow();
      const all = new Set([...instances.mounted(), ...ledger.holders]);
      return [...all].map((instance) => liveInstanceOf(instance, locationOf)).filter(({ owners }) => owners.length > 0);
    },
    elementsOf(id) {
      const instance = instances.mounted().find((candidate) => candidate.id === id);
      return instance ? elementsOfInstance(instance) : [];
    },
    census() {
      instances.sweep(true);
      const holders = new Set(heldNow().map(({ owner }) => owner.instance));
      return {
        lastUnmountAt,
        holders: [...holders].filter(isMounted).map(({ path, mountedAt }) => ({ name: path.name, mountedAt })),
        trees: instances.roots().filter(({ child }) => child).length,
        lastTreeUnwatched: instances.lastTreeUnwatched(),
      };
    },
    drawLine() {
      instances.sweep(true);
      const ended = [...ledger.holders].filter((instance) => !isMounted(instance));
      forgetUnmounted();
      ended.forEach(instances.forget);
      lastUnmountAt = 0;
    },
  };
}
