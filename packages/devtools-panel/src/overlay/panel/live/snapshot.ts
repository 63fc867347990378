import type { Engine, LiveInstance } from '@react-effect-monitor/core';
import { matchesSearch } from '../format';
import { kindName, kindWords } from '../kinds';

export interface CountedInstance extends LiveInstance {
  total: number;
  leaked: number;
}

export interface Snapshot {
  at: number;
  /** Leaks first, then those that hold something. */
  instances: CountedInstance[];
  total: number;
  leaked: number;
  kinds: [kind: string, count: number][];
  history: ReturnType<Engine['history']>;
}

export function takeSnapshot(engine: Engine): Snapshot {
  const kinds = new Map<string, number>();
  const instances = engine.live().map((instance) => {
    const resources = instance.owners.flatMap((owner) => owner.resources);
    for (const { kind } of resources) kinds.set(kindName(kind), (kinds.get(kindName(kind)) ?? 0) + 1);
    return { ...instance, total: resources.length, leaked: resources.filter(({ leaked }) => leaked).length };
  });
  // By rank, not by number, so that rows do not trade places on each change.
  const rank = ({ leaked, total }: CountedInstance): number => (leaked ? 0 : total ? 1 : 2);

  return {
    at: engine.now(),
    instances: instances.sort((a, b) => rank(a) - rank(b) || a.id - b.id),
    total: instances.reduce((sum, { total }) => sum + total, 0),
    leaked: instances.reduce((sum, { leaked }) => sum + leaked, 0),
    kinds: [...kinds].sort((a, b) => b[1] - a[1]),
    history: engine.history(),
  };
}

export function filterInstances(instances: CountedInstance[], search: string): CountedInstance[] {
  if (!search.trim()) return instances;
  return instances.filter(({ component, owners }) =>
    matchesSearch(search, [
      component,
      ...owners.flatMap(({ location, resources }) => [
        location?.file,
        ...resources.map(({ kind, detail }) => `${kindWords(kind)} ${detail}`),
      ]),
    ]),
  );
}
