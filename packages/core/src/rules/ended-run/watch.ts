import type { Effect, Owner, Resource, State, Work } from '../../ownership/model';
import { isAppsEffect, nextOrder } from '../../ownership/owners';
import { hasIdentity, now } from '../../platform';
import type { Watch } from '../rule';
import { isBrief } from '../shared/timers';

export type Seen = { effect: Effect } & (
  | { type: 'left-loading'; state: State }
  /** With no state, the timeout navigated. */
  | { type: 'late-timeout'; timer: Resource; state: State | undefined }
);

/** The state that a run set to true as it began to wait. */
interface RaisedFlag {
  run: Owner;
  state: State;
}

// Long enough for the code after a response to run, and for React to render.
const QUIET_MS = 300;

const isWork = ({ lasts }: Resource): boolean => lasts !== 'released';

/** A run has been replaced by one that does nothing in its place. Its work then never ends, or ends at the wrong time. */
export const watchEndedRuns: Watch<Seen> = ({ raise, isFirst, wake }) => {
  const flags = new WeakMap<Effect, RaisedFlag>();
  const quietSince = new Map<RaisedFlag, number>();
  let userActedAt = 0;

  const isStillRaised = ({ run, state }: RaisedFlag): boolean =>
    state.latest === true && state.writtenBy === run && state.instance.status === 'mounted';

  function noteLateAct({ via: timer, owner }: Work, state: State | undefined): void {
    const { effect, instance, endedAt, hasCleanup, order } = owner;
    if (timer?.kind !== 'timeout' || !endedAt || hasCleanup || !effect?.latest || !isAppsEffect(owner)) return;
    const hasUserMovedOn = userActedAt > order && effect.inputsChangedAt > userActedAt;
    const hasOtherValues = owner.deps?.some((dep, index) => !hasIdentity(dep) && dep !== effect.latest?.deps?.[index]);
    // With a second timeout beside it, `leak` reports the first.
    const isReplaced = effect.recent?.some((other) => other.kind === 'timeout' && other.owner.order > order);
    if (instance.status !== 'mounted' || isBrief(timer) || !hasUserMovedOn || !hasOtherValues || isReplaced) return;
    if (isFirst(effect, 'late timeout')) raise(instance, { type: 'late-timeout', effect, timer, state });
  }

  return {
    userActed({ type }) {
      if (type === 'input' || type === 'click') userActedAt = nextOrder();
    },
    wrote({ work, state, mode, payload }) {
      const { owner, step, awaited } = work;
      if (payload === true && step === 'set-up' && !awaited && owner.effect && isAppsEffect(owner))
        flags.set(owner.effect, { run: owner, state });
      // A timeout that only resets its component's own state is needed also after the effect has run again.
      const changesOthers = state.instance !== owner.instance && mode === 'value' && !Object.is(payload, state.latest);
      if (changesOthers && state.instance.status === 'mounted') noteLateAct(work, state);
    },
    touched: (work, what) => what === 'navigation' && noteLateAct(work, undefined),
    ran({ effect }, previous) {
      const flag = previous?.hasCleanup && effect && flags.get(effect);
      if (!flag || flag.run !== previous || !isStillRaised(flag)) return;
      if (!effect.recent?.some((resource) => resource.owner === previous && isWork(resource))) return;
      quietSince.set(flag, now());
      wake();
    },
    sweep() {
      let isNearlySure = false;
      for (const [flag, since] of quietSince) {
        const { effect, instance, order } = flag.run;
        const hasSuccessor =
          !effect || effect.waitedIn > order || effect.recent?.some(({ owner }) => owner.order > order);
        const isBusy = [...(instance.resources ?? [])].some(isWork);
        if (hasSuccessor || instance.status !== 'mounted' || !isStillRaised(flag)) quietSince.delete(flag);
        else if (isBusy) quietSince.set(flag, now());
        else if (now() - since < QUIET_MS) isNearlySure = true;
        else if (quietSince.delete(flag)) raise(instance, { type: 'left-loading', effect, state: flag.state });
      }
      return isNearlySure ? 'doubt' : quietSince.size > 0 ? 'watch' : undefined;
    },
  };
};
