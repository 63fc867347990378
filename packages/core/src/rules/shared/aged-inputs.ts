import type { Owner } from '../../ownership/model';
import { appFramesOf, type Stack } from '../../stack';
import { type Origins, sameProps } from '../../values/compare';
import type { Surroundings } from '../rule';

/** A value as an effect's run saw it, and as it is now. */
export interface Aged {
  seen: unknown;
  current: unknown;
}

/** All that a run had to work with, then and now. */
export interface AgedInputs {
  props: Aged;
  contexts: Aged[];
  states: (Aged & { stack: Stack; isStore: boolean })[];
  /** The hooks of the states above it that have changed since the run. */
  changedAbove: Stack[];
  origins: Origins;
}

/** Compares identities only. An analysis looks into the few values that the code reads. */
export function hasNewInputs({ effect, instance, props, contexts, seen }: Owner): boolean {
  const hasNewContext =
    !!effect?.contexts && contexts?.some((value, index) => !Object.is(value, effect.contexts?.[index]));
  return !!seen || hasNewContext || !sameProps(props, instance.props);
}

export function agedInputsOf(run: Owner, { above, originsFor }: Surroundings): AgedInputs {
  const { effect, instance, props, contexts = [], seen } = run;
  return {
    props: { seen: props, current: instance.props },
    contexts: contexts.map((value, index) => ({ seen: value, current: effect?.contexts?.[index] })),
    states: [...(seen ?? [])].flatMap(([{ stack, value: current, isStore }, value]) =>
      stack && !Object.is(value, current) ? { stack, isStore, seen: value, current } : [],
    ),
    changedAbove: above(instance)
      .flatMap(({ states }) => states)
      .flatMap(({ stack, changedAt }) =>
        stack && changedAt > run.order && appFramesOf(stack).includes(true) ? stack : [],
      ),
    origins: originsFor(instance),
  };
}

const EAGER_LOOKS = 4;

/** What happens often is looked at less and less often. */
export const isTimeToLook = (count: number): boolean => count <= EAGER_LOOKS || (count & (count - 1)) === 0;
