import type { Effect, State } from '../../ownership/model';
import type { Watch } from '../rule';

export interface Seen {
  effect: Effect;
  flag: State;
  submits: boolean;
}

/** A handler raised a flag, and that alone ran an effect. Its analysis checks that the effect acts only on the flag. */
export const watchEventInEffect: Watch<Seen> = ({ raise, isFirst }) => ({
  wasSetOff({ effect, instance, trigger, deps, replay, hasCleanup, request }, previous) {
    const flag = trigger?.byHandler ? trigger.state : undefined;
    // With a cleanup, it keeps something in step with the flag.
    if (effect?.site.writer !== 'app' || !flag?.value || flag.instance !== instance || replay || hasCleanup) return;
    const wasFalse = deps?.some((dep, index) => dep === flag.value && previous?.deps && !previous.deps[index]);
    if (!wasFalse || !isFirst(effect.site, 'event-in-effect')) return;
    raise(instance, { effect, flag, submits: request !== undefined && request.method !== 'GET' });
  },
});
