import type { Owner, State } from '../../ownership/model';
import { isForgotten, requestBehind } from '../../ownership/owners';
import type { Stack } from '../../stack';
import type { Watch } from '../rule';

export interface Seen {
  owner: Owner;
  request: string | undefined;
  state: State;
  stack: Stack;
}

/** An effect's request sets state after unmount, with no guard. */
export const watchUpdateAfterUnmount: Watch<Seen> = ({ raise, mention, hint, isUnmounted }) => ({
  wrote({ work, state, stack }) {
    const { owner } = work;
    // An abort is a guard, even if a `finally` still clears a flag.
    if (!work.awaited || !owner.effect || work.turn !== owner || owner.request?.aborted) return;
    // What a leaked interval or socket goes on to do is part of that leak.
    if (work.via && work.via.kind !== 'request' && work.via.kind !== 'timeout') return;
    if (!isUnmounted(state.instance) || !isUnmounted(owner.instance) || isForgotten(owner)) return;
    if (state.instance.status === 'forgotten') return;
    // Behind a shared promise, the writer is not known to be whoever sent the request.
    const instance = work.basis === 'exact' ? owner.instance : state.instance;
    const isLibrarys = owner.effect.site.writer === 'library';
    (isLibrarys ? mention : instance.major < 18 ? raise : hint)(instance, {
      owner,
      request: requestBehind(work),
      state,
      stack: stack(),
    });
  },
});
