import type { EffectSite, Resource } from '../../ownership/model';
import { blameScanFor, duringProvocation, type Provocation } from '../../ownership/provocations';
import { inBackground } from '../../platform';
import { replayerOf } from '../../react/forcing';
import { GRACE_MS } from '../../rules/leak/timers';
import { isLibrarysCall } from '../../stack';
import type { RunningEngine } from '../engine';

const REPLAYED: Provocation = {
  how: 'The scan cleaned the effect up and ran it again, as a changed dependency would.',
  isForced: true,
};
const WHILE_PENDING: Provocation = {
  how: 'The scan cleaned the effect up and ran it again, while its timeout was pending.',
  isForced: true,
};
// For what a timeout sets off in turn, such as a request.
const AFTERMATH_MS = 2000;

export const isFromAppsSetUp = ({ owner, work }: Resource): boolean =>
  owner.effect?.site.writer === 'app' && work.step === 'set-up';

const isTimeout = ({ kind, delay }: Resource): boolean => kind === 'timeout' && delay > GRACE_MS;

/** It leaves with its element, so only another run can show that nothing releases it. */
const isOnElement = ({ target, owner, stack }: Resource): boolean =>
  Boolean(target?.mayLeave && owner.deps?.length) && !isLibrarysCall(stack);

/**
 * Most timeouts have fired, and most dialogs have closed, before the scan comes to replay a screen's effects. Once the
 * returned function has been called, an effect of the app's is replayed right after it first starts such a resource.
 */
export function createEarlyReplays(engine: RunningEngine): () => void {
  const replayed = new WeakSet<EffectSite>();
  let isOn = false;

  function replayFor(resource: Resource): void {
    const { effect, endedAt, instance } = resource.owner;
    const isDue = effect && !endedAt && resource.status === 'alive' && !replayed.has(effect.site);
    const replay = isDue && replayerOf(effect, !isTimeout(resource));
    if (!replay) return;
    const [provocation, ms] = isTimeout(resource)
      ? [WHILE_PENDING, resource.delay + AFTERMATH_MS]
      : [REPLAYED, Infinity];
    replayed.add(effect.site);
    duringProvocation(provocation, replay);
    if (resource.status === 'alive') blameScanFor(instance, provocation, ms);
  }

  engine.listen({
    started(resource) {
      const mayBeDue = isOn && isFromAppsSetUp(resource) && !resource.work.awaited;
      if (mayBeDue && (isTimeout(resource) || isOnElement(resource))) inBackground(() => replayFor(resource), 0);
    },
  });
  return () => void (isOn = true);
}
