import type { Resource } from '../../ownership/model';
import { isOneShot } from '../../ownership/owners';
import { now } from '../../platform';
import type { RuleHooks, Surroundings } from '../rule';
import type { Candidates } from './candidates';
import { runsOn } from './outliving';

const LOOK_MS = 1000;

/** Finds what goes on in a root whose container has left the page. React runs no cleanup for it. */
export function watchAbandoned(
  { abandoned, wake, registry }: Surroundings,
  { flag, withdraw, noteAct }: Candidates,
): RuleHooks {
  let left = new Set<Resource>();
  let lookedAt = 0;

  return {
    fired(resource) {
      if (left.has(resource) && noteAct(resource, 'fired', () => ({ words: 'went on firing' })))
        flag(resource, 'abandoned', []);
      // Nothing tells of a container's removal, so whatever keeps firing has us look.
      if (isOneShot(resource) || now() - lookedAt < LOOK_MS) return;
      lookedAt = now();
      wake();
    },
    sweep() {
      const before = left;
      const all = registry.count() > 0 ? abandoned().flatMap(({ resources }) => [...(resources ?? [])]) : [];
      left = new Set(all.filter((resource) => resource.kind !== 'subscription' && runsOn(resource)));
      for (const resource of left) if (!before.has(resource)) flag(resource, 'abandoned', []);
      for (const resource of before)
        if (!left.has(resource) && resource.owner.instance.status === 'mounted') withdraw(resource);
      return undefined;
    },
  };
}
