import { isObject } from '../platform';
import { hookKindOf } from './effects';
import type { Origin } from './origins';
import { functionOf } from './scopes';
import { type Call, calleeName, isCall, isHookCall, ownNodesOf } from './syntax';

/** Of a hook in another file, only the name can say that its whole result is a context's value. */
export function returnsContext(call: Call): boolean {
  const hook = functionOf(call.callee);
  const [only, ...others] = hook ? ownNodesOf(hook).filter(isHookCall) : [];
  return (
    /^use$|Context$/.test(calleeName(call)) ||
    (isCall(only) && others.length === 0 && calleeName(only) === 'useContext')
  );
}

/** Which of a component's contexts a value comes from, or -1. React does not say, so it is the one that has such a field, or the only one. */
export function contextIndexOf(origin: Origin, contexts: unknown[]): number {
  if (origin.kind !== 'call' || hookKindOf(origin.call) !== 'custom') return -1;
  const [key] = origin.path;
  const candidates = contexts.filter((value) => key === undefined || (isObject(value) && Object.hasOwn(value, key)));
  const isPlausible = key !== undefined || returnsContext(origin.call);
  return candidates.length === 1 && isPlausible ? contexts.indexOf(candidates[0]) : -1;
}
