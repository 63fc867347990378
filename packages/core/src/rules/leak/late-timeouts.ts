import { guarded } from '../../platform/guard';
import type { Act, Resource, Work } from '../../ownership/model';
import { microtask, now } from '../../platform';
import type { RuleHooks, Surroundings } from '../rule';
import { rivalsOf, type Accusations, type Ending } from './accusations';
import { isBrief, keepsRearming } from './timers';

interface Late {
  ended: Ending;
  rivals: Resource[];
  firedAt: number;
}

const NAVIGATED: Act = { words: 'navigated', isIdle: false };

/** Sees a timeout fire after its owner has ended, and what its callback then does. */
export function watchLateTimeouts({ isUnmounted }: Surroundings, { accuse }: Accusations): RuleHooks {
  const lateOnes = new WeakMap<Resource, Late>();

  function noteAct(timer: Resource | undefined, act: () => Act): void {
    const late = timer && lateOnes.get(timer);
    if (!late || (timer.act && (!timer.act.isIdle || act().isIdle))) return;
    timer.act = act();
    accuse(timer, late.ended, late.rivals, late.firedAt);
  }
  // In Node, awaited work does not say which timer woke it.
  const timerBehind = ({ via, awaited, owner }: Work): Resource | undefined =>
    via ?? (awaited ? owner.lastTimer : undefined);

  return {
    fired(resource) {
      const { owner } = resource;
      if (
        resource.kind !== 'timeout' ||
        isBrief(resource) ||
        keepsRearming(resource) ||
        (owner.kind === 'effect' && !owner.endedAt)
      )
        return;
      const ended = isUnmounted(owner.instance) ? 'unmount' : 'rerun';
      const rivals = ended === 'rerun' ? rivalsOf(resource) : [];
      if (ended === 'rerun' && rivals.length === 0) return;
      lateOnes.set(resource, { ended, rivals, firedAt: now() });
      if (owner.effect) accuse(resource, ended, rivals, now());
      // Assigning to `location` calls nothing that can be patched.
      const href = globalThis.location?.href;
      microtask(guarded(() => globalThis.location?.href !== href && noteAct(resource, () => NAVIGATED)));
    },
    wrote: ({ work, state }) =>
      noteAct(timerBehind(work), () => ({
        words: state.isStore
          ? 'wrote to a store'
          : state.instance === work.owner.instance
            ? 'set its state'
            : `set the state of <${state.instance.path.name}>`,
        isIdle: isUnmounted(state.instance),
      })),
    touched: (work, what) => what === 'navigation' && noteAct(timerBehind(work), () => NAVIGATED),
    started({ kind, chain, detail, owner: { lastTimer } }) {
      if (kind === 'request' && chain === lastTimer?.chain)
        noteAct(lastTimer, () => ({ words: `sent ${detail}`, isIdle: false }));
    },
  };
}
