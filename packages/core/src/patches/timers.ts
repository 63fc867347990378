import { bindingOf, functionOf, isReference } from '../source/scopes';
import {
  ancestorsOf,
  bare,
  type Call,
  calleeName,
  type FunctionNode,
  isCall,
  isFunction,
  isInside,
  type Node,
  parentOf,
  walk,
} from '../source/syntax';
import type { Cleanup } from './cleanup';
import { inDoubt } from './doubt';
import { dependenciesOf, isCalledOnce, isLate, isSameCode, statementOf } from './effect-code';
import { assign, type Handle, hoist, holderOf, keepResult, prefixOf } from './handles';
import { guard } from './ignore-flag';

export const TIMERS = new Map([
  ['setInterval', { clear: 'clearInterval', name: 'intervalId' }],
  ['setTimeout', { clear: 'clearTimeout', name: 'timeoutId' }],
  ['requestAnimationFrame', { clear: 'cancelAnimationFrame', name: 'frameId' }],
  ['requestIdleCallback', { clear: 'cancelIdleCallback', name: 'callbackId' }],
]);

const typeOf = (call: Call): string =>
  calleeName(call).startsWith('set') && prefixOf(call.callee) !== 'window.'
    ? `ReturnType<typeof ${calleeName(call)}>`
    : 'number';

/** Whether a timer's callback is this function, or calls it. */
const leadsTo = ({ arguments: [callback] }: Call, loop: FunctionNode): boolean =>
  !!callback &&
  (functionOf(callback) === loop ||
    (isFunction(callback) && [...walk(callback)].some((node) => isReference(node) && functionOf(node) === loop)));

/** Keeps the id of each timer of a loop in one variable. */
function keepLatest(links: Call[], wanted: string, cleanup: Cleanup): Handle {
  const { editor, effect } = cleanup;
  const [first = inDoubt()] = links;
  const holder = links.map(holderOf).find(Boolean);
  const declaration = holder && parentOf(holder)?.type === 'VariableDeclarator' ? statementOf(holder) : undefined;
  const code = holder ? editor.textOf(holder) : cleanup.newName(wanted);
  if (!holder) cleanup.declare(code, typeOf(first));
  else if (!declaration && !cleanup.sees(holder)) inDoubt();
  else if (declaration && !cleanup.sees(declaration)) hoist(holder, typeOf(first), cleanup);
  else if (declaration?.type === 'VariableDeclaration' && declaration.kind === 'const')
    editor.replaceRange(declaration.start, (declaration.start ?? 0) + 'const'.length, 'let');

  for (const link of links) {
    if (isLate(link, effect)) guard([statementOf(link)], cleanup);
    const own = holderOf(link);
    if (!own) assign(link, code, cleanup);
    else if (own !== holder && (!isSameCode(own, holder) || parentOf(own)?.type === 'VariableDeclarator')) inDoubt();
  }
  return { code, mayBeUnset: !!holder && !declaration };
}

/** A state holds the id only from the next render on, which this cleanup never sees. */
function isState(node: Node): boolean {
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  return binding?.kind === 'variable' && isCall(binding.init) && calleeName(binding.init) === 'useState';
}

export function clearTimer(call: Call, cleanup: Cleanup): void {
  const { editor, effect } = cleanup;
  const api = calleeName(call);
  const { clear, name } = TIMERS.get(api) ?? inDoubt();
  // It would start over at each render, and might never fire.
  if (!cleanup.isClass && !dependenciesOf(effect)) inDoubt();
  const loop = [...ancestorsOf(call)].filter(isFunction).find((code) => isInside(code, effect) && leadsTo(call, code));
  const links = [...walk(effect)].filter(isCall).filter((one) => loop && calleeName(one) === api && leadsTo(one, loop));
  if (!loop && (!isCalledOnce(call, effect) || isLate(call, effect))) inDoubt();
  const { code, mayBeUnset } = loop ? keepLatest(links, name, cleanup) : keepResult(call, name, typeOf(call), cleanup);

  const clears = cleanup.nodes.filter(isCall).filter((one) => calleeName(one) === clear);
  const ids = clears.flatMap(({ arguments: [id] }) => (id ? bare(id) : []));
  if (ids.some((id) => editor.textOf(id) === code)) return loop ? undefined : inDoubt();
  const stale = ids.find(isState);
  if (stale) {
    const clearing = statementOf(stale);
    // A test of the state around it would keep it from running.
    if ([...ancestorsOf(clearing)].some((one) => one.type === 'IfStatement' && cleanup.nodes.includes(one))) inDoubt();
    return editor.replace(stale, code);
  }
  // Its type may allow null, which the function's does not.
  const test =
    editor.isTypeScript && mayBeUnset && parentOf(call)?.type === 'AssignmentExpression' ? `if (${code}) ` : '';
  cleanup.add(editor.statement(`${test}${prefixOf(call.callee)}${clear}(${code})`));
}
