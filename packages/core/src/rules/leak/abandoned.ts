import { kindOf } from '../../ownership/kinds';
import type { Resource } from '../../ownership/model';
import { isOneShot } from '../../ownership/owners';
import { now } from '../../platform';
import type { RuleHooks, Surroundings } from '../rule';
import type { Accusations } from './accusations';

const LOOK_MS = 1000;

const goesOn = (resource: Resource): boolean =>
  !resource.excused &&
  kindOf(resource).grade === 'error' &&
  !isOneShot(resource) &&
  (resource.standing?.() ?? 'stays') === 'stays';

/** Finds what goes on in a root whose container has left the page. React runs no cleanup for it. */
export function watchAbandoned(
  { abandoned, wake, registry }: Surroundings,
  { accuse, withdraw }: Accusations,
): RuleHooks {
  let suspects = new Set<Resource>();
  let lookedAt = 0;

  return {
    fired(resource) {
      if (suspects.has(resource) && !resource.act) {
        resource.act = { words: 'went on firing', isIdle: false };
        accuse(resource, 'abandoned', [], now());
      }
      // Nothing tells of a container's removal, so whatever keeps firing has us look.
      if (isOneShot(resource) || now() - lookedAt < LOOK_MS) return;
      lookedAt = now();
      wake();
    },
    sweep() {
      const before = suspects;
      const instances = registry.count() > 0 ? abandoned() : [];
      suspects = new Set(instances.flatMap(({ resources }) => [...(resources ?? [])].filter(goesOn)));
      for (const resource of suspects) if (!before.has(resource)) accuse(resource, 'abandoned', []);
      for (const resource of before) {
        const isBack = !suspects.has(resource) && resource.owner.instance.status === 'mounted';
        if (isBack) withdraw(resource);
        if (!suspects.has(resource)) resource.act = undefined;
      }
      return undefined;
    },
  };
}
