import type { DepsChange, Effect, Resource } from '../../ownership/model';
import { isAppsEffect, nextOrder } from '../../ownership/owners';
import { hasIdentity } from '../../platform';
import { type Origins, sameContent } from '../../values/compare';
import type { Watch } from '../rule';
import { isSameRequest, isWriteRequest } from '../shared/requests';

export interface Seen {
  effect: Effect;
  request: Resource;
  deps: DepsChange;
  origins: Origins;
  /** An effect, not a render, made the new dependency. */
  isSetByEffect: boolean;
}

// After longer than this, the app may want fresh data.
const SOON_MS = 2000;

/** An effect sent the same request as in its run before, and only the identity of a dependency had changed. */
export const watchRepeatedRequest: Watch<Seen> = ({ raise, isFirst, isRefreshing, originsFor }) => {
  let userActedAt = 0;
  let latestWriteId = 0;

  function wasJustSent(request: Resource, earlier: Resource): boolean {
    const mayHaveChanged = latestWriteId > earlier.id;
    const isFresh = !mayHaveChanged && request.startedAt - earlier.startedAt < SOON_MS;
    // A body that is not kept may have been another one.
    const isKnownWhole = !isWriteRequest(request) || request.request?.body !== undefined;
    return isFresh && isKnownWhole && earlier.status !== 'released' && isSameRequest(earlier, request);
  }

  function examine(request: Resource, effect: Effect): void {
    const { deps: after, trigger, instance, order } = request.owner;
    const earlier = effect.recent?.findLast((other) => other.owner.order < order && wasJustSent(request, other));
    const before = earlier?.owner.deps;
    if (!earlier || !before || !after || earlier.work.driven || isRefreshing(instance)) return;
    const changed = after.filter((dep, index) => !Object.is(dep, before[index]));
    if (changed.length === 0 || !changed.every(hasIdentity)) return;

    const origins = originsFor(instance);
    const isState = changed.some(origins.isDeliberate);
    // A handler or a timer may set an equal object in order to load again.
    const isSetByEffect = isState && !!trigger && !trigger.byHandler && userActedAt < earlier.owner.order;
    if (isState && !isSetByEffect) return;
    const isNeedless = sameContent(before, after, isState ? { ...origins, isDeliberate: () => false } : origins);
    if (isNeedless && isFirst(effect, 'repeated request'))
      raise(instance, { effect, request, deps: { before, after }, origins, isSetByEffect });
  }

  return {
    userActed: () => void (userActedAt = nextOrder()),
    started(resource) {
      if (!resource.request) return;
      const { effect, replay } = resource.owner;
      const isRerun = isAppsEffect(resource.owner) && !replay && effect && effect.runs > 1;
      if (isRerun && !resource.work.driven) examine(resource, effect);
      if (isWriteRequest(resource)) latestWriteId = resource.id;
    },
  };
};
