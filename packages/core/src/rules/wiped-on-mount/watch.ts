import type { Effect, Owner, State, Work } from '../../ownership/model';
import { hasIdentity, now } from '../../platform';
import { sameContent } from '../../values/compare';
import type { Watch } from '../rule';

/** It holds no value: that is the user's. */
export interface Seen {
  type: 'storage-wiped' | 'url-value-reset';
  effect: Effect;
  /** The key in storage, or the name of the query parameter. */
  key: string;
}

interface Suspicion {
  seen: Seen;
  at: number;
  isLost(): boolean;
}

// Another effect of the same mount may put the value back.
const SETTLE_MS = 200;
const EMPTY_TEXT = /^(\[\]|\{\}|""|null|undefined|)$/;
const STARTS_AS_JSON = /^[[{"]/;

/** The first run of an effect that is written for later changes of its dependencies. */
const isMountRun = ({ owner, step, awaited }: Work): boolean =>
  step === 'set-up' &&
  !awaited &&
  owner.effect?.runs === 1 &&
  owner.effect.site.writer === 'app' &&
  !!owner.deps?.length;

function isTextOf(value: unknown, text: string): boolean {
  if (!hasIdentity(value)) return String(value) === text || JSON.stringify(String(value)) === text;
  try {
    return STARTS_AS_JSON.test(text) && sameContent(value, JSON.parse(text));
  } catch {
    // What the app stores need not be JSON.
    return false;
  }
}

const isOnItsWayIn = (text: string) => (state: State) => state.written && isTextOf(state.latest, text);

const savesState = ({ deps, instance }: Owner, text: string): boolean =>
  instance.states.some(({ value }) => deps?.includes(value) && isTextOf(value, text));

/** An effect's first run replaces what the user had stored, or what the address gave, with a default. */
export const watchWipedOnMount: Watch<Seen> = ({ raise, isFirst, wake }) => {
  const suspicions = new Set<Suspicion>();

  function suspect(seen: Seen, isLost: () => boolean): void {
    suspicions.add({ seen, isLost, at: now() });
    wake();
  }

  return {
    userActed: () => suspicions.clear(),
    replacedStored(work, key, next, read) {
      const { owner } = work;
      const before = isMountRun(work) && read();
      if (!owner.effect || typeof before !== 'string' || before === next || EMPTY_TEXT.test(before)) return;
      const wasWanted = EMPTY_TEXT.test(next) || owner.instance.states.some(isOnItsWayIn(before));
      if (wasWanted && savesState(owner, next))
        suspect({ type: 'storage-wiped', effect: owner.effect, key }, () => read() === next);
    },
    wrote({ work, state, mode, payload }) {
      const { effect, instance } = work.owner;
      const { value } = state;
      const isReset = mode === 'value' && (!payload || payload === 1) && Object.is(value, state.latest);
      const isTelling = (typeof value === 'string' && value !== '') || (typeof value === 'number' && value > 1);
      if (!isReset || !isTelling || !effect || state.instance !== instance || !isMountRun(work)) return;
      const [key] =
        [...new URLSearchParams(globalThis.location?.search)].find(([, text]) => text === String(value)) ?? [];
      if (key) suspect({ type: 'url-value-reset', effect, key }, () => Object.is(state.value, payload));
    },
    sweep() {
      for (const suspicion of suspicions) {
        if (now() - suspicion.at < SETTLE_MS) continue;
        suspicions.delete(suspicion);
        const { seen, isLost } = suspicion;
        if (isLost() && isFirst(seen.effect.site, seen.type)) raise(seen.effect.instance, seen);
      }
      return suspicions.size > 0 ? 'doubt' : undefined;
    },
  };
};
