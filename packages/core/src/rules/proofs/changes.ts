// Proofs for the faults that a change brings out. The same input has to change again.

import type { Effect, Owner, Resource, State } from '../../ownership/model';
import { FROM_HOOK, propInput } from '../shared/inputs';
import { keysOf, valueAt } from '../../values/look';
import type { Proof } from './observation';

/** What a run had to work with. The run itself lets go of that when it ends. */
type Inputs = Pick<Owner, 'order' | 'props' | 'contexts'>;

const inputsOf = ({ order, props, contexts }: Owner): Inputs => ({ order, props, contexts });

function changesSince({ order, props, contexts = [] }: Inputs, effect: Effect): (string | State)[] {
  const { instance } = effect;
  const keys = new Set([...(keysOf(Object(props)) ?? []), ...(keysOf(Object(instance.props)) ?? [])]);
  const hasNewContext = contexts.some((value, index) => !Object.is(value, effect.contexts?.[index]));
  return [
    ...[...keys].filter((key) => !Object.is(valueAt(props, key), valueAt(instance.props, key))).map(propInput),
    ...instance.states.filter(({ changedAt }) => changedAt > order),
    ...(hasNewContext ? [FROM_HOOK] : []),
  ];
}

/** The effect ran again for the change. */
export const followsChange: Proof = (_, observe) => {
  const latest = new WeakMap<Effect, Inputs>();
  return {
    ran(run) {
      const { effect } = run;
      if (!effect) return;
      const before = latest.get(effect);
      latest.set(effect, inputsOf(run));
      if (before && !run.replay) observe({ owner: run, changed: changesSince(before, effect) });
    },
  };
};

/** The effect did not run again for the change, and the resource that it had started went on to fire. */
export const outlastsChange: Proof = (_, observe) => {
  const passedOver = new WeakSet<Effect>();
  return {
    passedOver: (effect) => void passedOver.add(effect),
    fired({ owner }) {
      const { effect } = owner;
      if (effect && effect.latest === owner && !effect.due && passedOver.delete(effect))
        observe({ owner, changed: changesSince(owner, effect) });
    },
  };
};

/** The callback was called after the change. If all that it writes is what the states hold already, it may be stuck. */
export const readsNewValue: Proof = ({ resource: stale }, observe) => {
  const first = new WeakMap<Effect, Inputs>();
  const rendered = new WeakSet<Effect>();
  const writes = new WeakMap<Effect, { hasAny: boolean; hasNew: boolean }>();
  const isSame = ({ kind, detail }: Resource): boolean =>
    kind === stale?.kind && (kind !== 'listener' || detail === stale.detail);
  return {
    passedOver: (effect) => void rendered.add(effect),
    ran(run) {
      if (run.effect && first.has(run.effect)) rendered.add(run.effect);
      else if (run.effect) first.set(run.effect, inputsOf(run));
    },
    fired(resource) {
      const { owner } = resource;
      const { effect } = owner;
      const inputs = effect && first.get(effect);
      if (!inputs || !isSame(resource) || !rendered.delete(effect)) return;
      const written = { hasAny: false, hasNew: false };
      writes.set(effect, written);
      observe({ owner, changed: changesSince(inputs, effect), holds: () => written.hasNew || !written.hasAny });
    },
    wrote({ work: { owner, step }, state, mode, payload }) {
      const written = step === 'callback' && owner.effect && writes.get(owner.effect);
      if (!written) return;
      written.hasAny = true;
      written.hasNew ||= mode !== 'value' || !Object.is(payload, state.latest);
    },
  };
};
