import type { Owner, Resource, Start } from '../../../ownership/model';
import { isForgotten, workOf } from '../../../ownership/owners';
import { appFramesOf, type Stack } from '../../../stack';
import type { RuleHooks, WatchContext } from '../../rule';

/** A component has unmounted, and a library that it called has not taken back what it set up. */
export interface LibraryLeftovers {
  type: 'library leftovers';
  resources: Resource[];
  hold(from: Resource, start: Omit<Start, 'kind'>): Resource;
}

const MAX_RESOURCES = 12;

const isAppsCode = ({ kind, effect, instance }: Owner): boolean =>
  effect ? effect.site.writer === 'app' : kind === 'ref callback' && instance.path.isApps;

const entersLibrary = (stack: Stack): boolean => appFramesOf(stack)[0] === false && appFramesOf(stack).includes(true);

/** The stack of the app's call into the library that led to it. */
export const callOf = ({ stack, origin }: Resource): Stack | undefined => [stack, origin].find(entersLibrary);

/** A library started it, in or after a call that the app made. */
function isFromCall(resource: Resource): boolean {
  const { lasts, kind, chain, code, owner, isDismissed } = resource;
  const goesOn = lasts === 'released' || !!chain?.links?.has(code);
  return (
    goesOn && kind !== 'subscription' && kind !== 'instance' && !isDismissed && isAppsCode(owner) && !!callOf(resource)
  );
}

export function watchInstances({ raise, registry }: WatchContext<LibraryLeftovers>): RuleHooks {
  const lateOwners = new WeakMap<Owner, number>();

  function hold({ owner, stack, startedAt: at }: Resource, start: Omit<Start, 'kind'>): Resource {
    return registry.start(workOf(owner), { ...start, kind: 'instance', stack, at }, hold);
  }

  return {
    unmounted(instance) {
      if (instance.status !== 'unmounted' || !instance.resources?.size) return;
      const counts = new Map<Owner, number>();
      const isAmongFirst = ({ owner }: Resource): boolean =>
        (counts.set(owner, (counts.get(owner) ?? 0) + 1).get(owner) ?? 0) <= MAX_RESOURCES;
      const resources = [...instance.resources].filter(isFromCall).filter(isAmongFirst);
      if (resources.length > 0) raise(instance, { type: 'library leftovers', resources, hold });
    },
    // It may be made after an `await`, when its component has left already.
    started(resource) {
      const { owner } = resource;
      const count = lateOwners.get(owner) ?? 0;
      if (
        owner.instance.status !== 'unmounted' ||
        isForgotten(owner) ||
        count >= MAX_RESOURCES ||
        !isFromCall(resource)
      )
        return;
      lateOwners.set(owner, count + 1);
      raise(owner.instance, { type: 'library leftovers', resources: [resource], hold });
    },
  };
}
