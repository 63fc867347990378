import type { Effect, Owner, State } from '../../ownership/model';
import { now } from '../../platform';
import { hasFailed, isWaiting, lastRunsOfUnmounted, type Observe, type Proof } from './observation';

const LOOP_PAUSE_MS = 500;

export const hasRun: Proof = (_, observe) => ({ ran: (owner) => observe({ owner }) });

export const hasRunTwice: Proof = (_, observe) => ({ ran: (owner) => void (owner.replay && observe({ owner })) });

/** The effect set the state of the loop, and then stopped for some other reason than a request that failed. */
export const comesToRest: Proof = (_, observe) => {
  const written = new WeakMap<Effect, State[]>();
  const failed = new WeakSet<Owner>();

  function observeRest(owner: Owner, effect: Effect): void {
    const [at, changed] = [now(), written.get(effect)];
    const isAtRest = (): boolean =>
      effect.latest === owner && !owner.endedAt && !isWaiting(owner.instance) && now() - at > LOOP_PAUSE_MS;
    if (changed) observe({ owner, changed, holds: () => isAtRest() && !failed.has(owner) });
  }

  return {
    ran: (run) => run.effect && observeRest(run, run.effect),
    released: (resource) => void (hasFailed(resource) && failed.add(resource.owner)),
    wrote({ work: { owner }, state, mode, payload }) {
      const { effect } = owner;
      if (!effect || (mode === 'value' && Object.is(payload, state.latest))) return;
      written.set(effect, [...new Set(written.get(effect)).add(state)]);
      observeRest(owner, effect);
    },
  };
};

/** Observes an effect's latest run once it has been counted so many times. */
function counting(times: number, observe: Observe): (effect: Effect | undefined) => void {
  const counts = new WeakMap<Effect, number>();
  return (effect) => {
    if (!effect?.latest) return;
    counts.set(effect, (counts.get(effect) ?? 0) + 1);
    if (counts.get(effect) === times) observe({ owner: effect.latest });
  };
}

/** The effect did not run in two renders. A prop or a context is new only in a render that comes from above. */
export const isPassedOver: Proof = ({ evidence: { site } }, observe) => {
  const count = counting(2, observe);
  const props = new WeakMap<Effect, unknown>();
  return {
    passedOver(effect) {
      const before = props.get(effect) ?? effect.latest?.props;
      props.set(effect, effect.instance.props);
      if (!site?.isFromParent || before !== effect.instance.props) count(effect);
    },
  };
};

export const rendersAgain: Proof = (_, observe) => {
  const count = counting(3, observe);
  return { passedOver: count, ran: ({ effect }) => count(effect) };
};

const pageNow = (): string => `${location.pathname}${location.hash}`;

/** The component unmounted because the app went to another page. */
export const leavesForGood: Proof = (_, observe) => {
  const pages = new WeakMap<Owner, string>();
  const notePage = (run: Owner): void => void pages.set(run, pageNow());
  return {
    ran: notePage,
    didMount: notePage,
    unmounted(instance) {
      for (const owner of lastRunsOfUnmounted(instance))
        if (pages.has(owner) && pages.get(owner) !== pageNow()) observe({ owner });
    },
  };
};
