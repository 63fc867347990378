import { type Active, activeInstances } from '@react-effect-monitor/core/outside';
import type { Coverage } from '../protocol';

/** Each call tells what is mounted now, and what has unmounted since the call before. */
export function createCoverage(): () => Coverage {
  let before: Active[] = [];
  const namesOf = (instances: Active[]): string[] => [...new Set(instances.map(({ component }) => component))];

  return () => {
    const active = activeInstances();
    const ids = new Set(active.map(({ id }) => id));
    const gone = before.filter(({ id }) => !ids.has(id));
    before = active;
    return {
      effects: [...new Set(active.flatMap(({ effects }) => effects))],
      mounted: namesOf(active),
      unmounted: namesOf(gone),
    };
  };
}
