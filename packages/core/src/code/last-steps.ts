// What delayed work does at its end, and so leaves undone when it is cancelled.

import type { WrittenEffect } from './effects';
import { nodesRunBy } from './run-by';
import { isSetter, keyName } from './scopes';
import {
  ancestorsOf,
  bare,
  type Call,
  calleeName,
  componentAround,
  type FunctionNode,
  isCall,
  type Node,
} from './syntax';
import { callsIn, isSame, literalOf } from './values';

// HTTP's own methods that only ever write. A POST may be a search.
const WRITING_METHOD = /^(put|patch)$/i;

const isGiven = (value: boolean) => (call: Call) =>
  call.arguments.length === 1 && literalOf(call.arguments[0]) === value;

/** For an effect that calls `setLoading(true)`, that is its `setLoading(false)`. */
export function loweringCallIn({ callback, scope = callback }: WrittenEffect): Call | undefined {
  const calls = [...callsIn(callback), ...nodesRunBy(callback, scope).filter(isCall)];
  const raising = calls.filter(isGiven(true));
  return calls.filter(isGiven(false)).find(({ callee }) => raising.some((call) => isSame(call.callee, callee)));
}

function isPlatformWrite(node: Node): boolean {
  if (isCall(node))
    return calleeName(node) === 'setItem' || (WRITING_METHOD.test(calleeName(node)) && node.arguments.length > 1);
  const isMethodOption = node.type === 'ObjectProperty' && keyName(node.key, node.computed) === 'method';
  return isMethodOption && WRITING_METHOD.test(String(literalOf(node.value)));
}

/** Whether a function, or one of the same file that it calls, writes to storage or sends a PUT or a PATCH. */
export const savesSomething = (code: FunctionNode): boolean =>
  nodesRunBy(code, [...ancestorsOf(code)].at(-1) ?? code).some(isPlatformWrite);

/** Whether a function does nothing but call the setters of `useState` calls in the component or hook around it. */
export function onlySetsOwnState(code: FunctionNode): boolean {
  const calls = nodesRunBy(code, componentAround(code) ?? code).filter(isCall);
  return calls.length > 0 && calls.every(({ callee }) => isSetter(bare(callee)));
}
