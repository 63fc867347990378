import { bindingOf, functionOf, isReference } from '../code/scopes';
import {
  ancestorsOf,
  bare,
  type Call,
  calleeName,
  functionAround,
  type FunctionNode,
  isCall,
  isFunction,
  isInside,
  type Node,
  parentOf,
  walk,
} from '../code/syntax';
import { originOf, stateSetBy } from './changes';
import type { Cleanup } from './cleanup';
import { inDoubt } from './doubt';
import { followsAwait, isEarly, isSameCode, statementOf } from './effect-code';
import { assign, type Handle, hoist, holderOf, keepResult, keptIn, prefixOf, rewrite } from './handles';
import { guard } from './ignore-flag';
import { requireSafeRestart } from './restarts';

export const TIMERS = new Map([
  ['setInterval', { clear: 'clearInterval', name: 'intervalId' }],
  ['setTimeout', { clear: 'clearTimeout', name: 'timeoutId' }],
  ['requestAnimationFrame', { clear: 'cancelAnimationFrame', name: 'frameId' }],
  ['requestIdleCallback', { clear: 'cancelIdleCallback', name: 'callbackId' }],
]);

const typeOf = (call: Call): string =>
  calleeName(call).startsWith('set') && !/^(window|self)/.test(prefixOf(call.callee))
    ? `ReturnType<typeof ${calleeName(call)}>`
    : 'number';

/** Whether a timer's callback is this function, or calls it. */
const leadsTo = ({ arguments: [callback] }: Call, loop: FunctionNode): boolean =>
  !!callback &&
  (functionOf(callback) === loop ||
    (isFunction(callback) && [...walk(callback)].some((node) => isReference(node) && functionOf(node) === loop)));

/** Keeps the id of each timer of a loop in one variable. */
function keepLatest(links: Call[], loop: FunctionNode, wanted: string, cleanup: Cleanup): Handle {
  const { editor, effect } = cleanup;
  const [first = inDoubt()] = links;
  // One variable cannot hold the ids of two loops, as when a listener starts it too.
  const [start, second] = [...walk(effect)].filter(
    (node) => isReference(node) && functionOf(node) === loop && !isInside(node, loop),
  );
  const user = start && parentOf(start);
  const isStartedByEffect =
    !start || (isCall(user) && isEarly(start, effect) && (user.callee === start || links.includes(user)));
  if (second || !isStartedByEffect || !links.every((link) => isSameCode(link.callee, first.callee))) inDoubt();
  const holder = links.map(holderOf).find(Boolean);
  const declaration = holder && parentOf(holder)?.type === 'VariableDeclarator' ? statementOf(holder) : undefined;
  const code = holder ? editor.textOf(holder) : cleanup.newName(wanted);
  if (!holder) cleanup.declare(code, typeOf(first));
  else if (!declaration) keptIn(holder, cleanup);
  else if (!cleanup.sees(declaration)) hoist(holder, typeOf(first), cleanup);
  else if (declaration.type === 'VariableDeclaration' && declaration.kind === 'const')
    editor.replaceRange(declaration.start, (declaration.start ?? 0) + 'const'.length, 'let');

  for (const link of links) {
    const mayFollowCleanup = followsAwait(link) || (functionAround(link) !== loop && !isEarly(link, effect));
    if (mayFollowCleanup) guard([statementOf(link)], cleanup);
    const own = holderOf(link);
    if (!own) assign(link, code, cleanup);
    else if (own !== holder && (!isSameCode(own, holder) || parentOf(own)?.type === 'VariableDeclarator')) inDoubt();
  }
  return { code, mayBeUnset: !!holder && !declaration };
}

/** Whether a name is the state that is given the timer's id. The cleanup sees only the value from before. */
function isStateOf(call: Call, name: Node, effect: FunctionNode): boolean {
  const id = name.type === 'Identifier' ? bindingOf(name)?.id : undefined;
  const isGivenId = ({ arguments: [value] }: Call): boolean =>
    value === call || (!!value && isSameCode(value, holderOf(call)));
  return [...walk(effect)].filter(isCall).some((one) => id && isInside(id, stateSetBy(one.callee)) && isGivenId(one));
}

export function clearTimer(call: Call, cleanup: Cleanup): void {
  const { editor, effect } = cleanup;
  const api = calleeName(call);
  const { clear, name } = TIMERS.get(api) ?? inDoubt();
  if (originOf(call.callee, effect) !== 'global') inDoubt();
  const loop = [...ancestorsOf(call)].filter(isFunction).find((code) => isInside(code, effect) && leadsTo(call, code));
  const links = [...walk(effect)].filter(isCall).filter((one) => loop && calleeName(one) === api && leadsTo(one, loop));
  if (!loop && !isEarly(call, effect)) inDoubt();
  requireSafeRestart(loop?.body ?? call, loop || api === 'setInterval' ? 'time' : 'all', cleanup);
  const { code, mayBeUnset } = loop
    ? keepLatest(links, loop, name, cleanup)
    : keepResult(call, name, typeOf(call), cleanup);

  const clears = cleanup.nodes.filter(isCall).filter((one) => calleeName(one) === clear);
  const ids = clears.flatMap(({ arguments: [id] }) => (id ? bare(id) : []));
  if (ids.some((id) => editor.textOf(id) === code)) return loop ? undefined : inDoubt();
  const stale = ids.find((id) => isStateOf(call, id, effect));
  if (stale) {
    const clearing = statementOf(stale);
    // A test of the state around it would keep it from running.
    if ([...ancestorsOf(clearing)].some((one) => one.type === 'IfStatement' && cleanup.nodes.includes(one))) inDoubt();
    return rewrite(stale, code, cleanup);
  }
  // Its type may allow null, which the function's does not.
  const isAssigned = [call, ...links].some((link) => parentOf(holderOf(link) ?? link)?.type === 'AssignmentExpression');
  const test = editor.isTypeScript && mayBeUnset && isAssigned ? `if (${code}) ` : '';
  cleanup.add(editor.statement(`${test}${prefixOf(call.callee)}${clear}(${code})`));
}
