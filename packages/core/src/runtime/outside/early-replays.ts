import type { EffectSite, Resource } from '../../ownership/model';
import { blameScanFor, duringProvocation, type Provocation } from '../../ownership/provocations';
import { inBackground } from '../../platform';
import { replayerOf } from '../../react/forcing';
import { GRACE_MS } from '../../rules/leak/timers';
import type { RunningEngine } from '../engine';

const REPLAYED: Provocation = {
  how: 'The scan cleaned the effect up and ran it again, while its timeout was pending.',
  isForced: true,
};
// For what a timeout sets off in turn, such as a request.
const AFTERMATH_MS = 2000;

/**
 * Most timeouts have fired before a step of the scan can end their effect. Once the returned function has been called,
 * each effect of the app's is replayed right after it first sets one.
 */
export function createEarlyReplays(engine: RunningEngine): () => void {
  const replayed = new WeakSet<EffectSite>();
  let isOn = false;

  function replayBefore(timeout: Resource): void {
    const { effect, endedAt, instance } = timeout.owner;
    const isDue = effect && !endedAt && timeout.status === 'alive' && !replayed.has(effect.site);
    const replay = isDue && replayerOf(effect);
    if (!replay) return;
    replayed.add(effect.site);
    duringProvocation(REPLAYED, replay);
    if (timeout.status === 'alive') blameScanFor(instance, REPLAYED, timeout.delay + AFTERMATH_MS);
  }

  engine.listen({
    started(resource) {
      const { kind, delay, work, owner } = resource;
      const isEffectsOwn = owner.effect?.site.writer === 'app' && work.step === 'set-up' && !work.awaited;
      if (isOn && isEffectsOwn && kind === 'timeout' && delay > GRACE_MS) inBackground(() => replayBefore(resource), 0);
    },
  });
  return () => void (isOn = true);
}
