import type { Owner } from '../../ownership/model';
import { effectOf } from '../../ownership/owners';
import { isObject } from '../../platform';
import { isTimeToLook } from '../shared/aged-inputs';

/** By a name for each prop, context and state that is not as the run saw it: what it is now. */
function changesOf({ effect, instance, props, contexts = [], seen }: Owner): Map<unknown, unknown> {
  const changes = new Map<unknown, unknown>();
  const [before, after] = [props, instance.props];
  if (isObject(before) && isObject(after))
    for (const key of Object.keys(after)) if (!Object.is(before[key], after[key])) changes.set(key, after[key]);
  for (const [index, value] of (effect?.contexts ?? []).entries())
    if (!Object.is(value, contexts[index])) changes.set(index, value);
  for (const state of seen?.keys() ?? [])
    if (!state.writtenBy || effectOf(state.writtenBy) !== effect) changes.set(state, state.value);
  return changes;
}

type Looks = Map<unknown, { value: unknown; count: number }>;

/**
 * Says whether a run is worth another look. Each input has its own count, so a busy one hides no other. The counts are
 * kept under `subject`.
 */
export function createLooks(): (run: Owner, subject: object) => boolean {
  // First by the run's props, so that the values go when the run lets go of those.
  const looks = new WeakMap<object, WeakMap<object, Looks>>();
  return (run, subject) => {
    const bySubject = looks.get(Object(run.props)) ?? new WeakMap<object, Looks>();
    const known: Looks = bySubject.get(subject) ?? new Map();
    looks.set(Object(run.props), bySubject.set(subject, known));
    let isWorthIt = false;
    for (const [input, value] of changesOf(run)) {
      const last = known.get(input);
      if (typeof value === 'function' || (last && Object.is(last.value, value))) continue;
      const count = (last?.count ?? 0) + 1;
      known.set(input, { value, count });
      isWorthIt ||= isTimeToLook(count);
    }
    return isWorthIt;
  };
}
