import { isObject } from '../platform';
import { functionOf } from '../source/scopes';
import { type Call, calleeName, codeOf, isHookCall, ownNodesOf } from '../source/syntax';
import type { Origin } from '../source/value-origins';

const REACT_HOOK = /^use(State|Reducer|Ref|Memo|Callback|Id|Transition|EffectEvent|DeferredValue|SyncExternalStore)$/;

/** `use` and `useContext` count too, since their result comes from elsewhere as well. */
export const isCustomHook = (call: Call): boolean =>
  /^use([A-Z]|$)/.test(calleeName(call)) && !REACT_HOOK.test(calleeName(call));

function returnsContext({ callee }: Call): boolean {
  const hook = functionOf(callee);
  const hooks = hook ? ownNodesOf(hook).filter(isHookCall) : [];
  return hooks.length === 1 && /\buseContext\(/.test(codeOf(hooks[0] ?? callee));
}

/** Which of a component's contexts a value comes from, or -1. React does not say, so it is the one that has such a field, or the only one. */
export function contextIndexOf(origin: Origin, contexts: unknown[]): number {
  if (origin.kind !== 'call' || !isCustomHook(origin.call)) return -1;
  const name = calleeName(origin.call);
  const [key] = origin.path;
  const candidates = contexts.filter((value) => key === undefined || (isObject(value) && Object.hasOwn(value, key)));
  // A custom hook's whole result may be anything, unless its name says that it is the context.
  const isPlausible = key !== undefined || /^use$|Context$/.test(name) || returnsContext(origin.call);
  return candidates.length === 1 && isPlausible ? contexts.indexOf(candidates[0]) : -1;
}
