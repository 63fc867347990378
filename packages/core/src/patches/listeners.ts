import { chainOf, isMember, isUnconditional } from '../code/reads';
import { codeBehind, functionOf, isOutside, isReference, keyName } from '../code/scopes';
import {
  bare,
  type Call,
  calleeName,
  codeOf,
  componentAround,
  isCall,
  isFunction,
  type Node,
  programOf,
  walk,
} from '../code/syntax';
import { initOf, originOf } from './changes';
import type { Cleanup } from './cleanup';
import { inDoubt } from './doubt';
import { CONTINUES } from './editor';
import { isSameCode, statementOf } from './effect-code';
import { isStable, keepValue, rewrite } from './handles';

/** An emitter's way back is not certain, unless the code itself has tried it. */
const REMOVALS = new Map([
  ['addEventListener', /^removeEventListener$/],
  ['addListener', /^(removeListener|off)$/],
  ['on', /^(removeListener|off)$/],
]);

// Where TypeScript's versions or the two targets differ on the type, it is looked up in the target's event map.
const EVENT_TYPES: [RegExp, string?][] = [
  [/^key(down|up|press)$/, 'KeyboardEvent'],
  [/^(mouse(down|up|move|over|out)|dblclick)$/, 'MouseEvent'],
  [/^pointer(down|up|move|cancel)$/, 'PointerEvent'],
  [/^touch(start|end|move|cancel)$/, 'TouchEvent'],
  [/^wheel$/, 'WheelEvent'],
  [/^(scroll|online|offline|visibilitychange|fullscreenchange)$/, 'Event'],
  [/^(click|contextmenu|resize)$/],
];

export function targetOf({ callee }: Call): Node | undefined {
  const member = bare(callee);
  return isMember(member) ? member.object : undefined;
}

function eventTypeOf(call: Call, { editor }: Cleanup): string {
  const [[event], target] = [call.arguments, codeOf(targetOf(call) ?? call)];
  if (event?.type !== 'StringLiteral' || !/^(window|document)$/.test(target)) inDoubt();
  const [, type] = EVENT_TYPES.find(([names]) => names.test(event.value)) ?? inDoubt();
  // React exports types of the same names.
  const isShadowed = [...walk(programOf(call))].some((node) => Object(node).name === type);
  return type && !isShadowed ? type : `${target === 'window' ? 'Window' : 'Document'}EventMap[${editor.textOf(event)}]`;
}

/** Out of its call, a function's parameters and its `this` no longer get their types from there. */
function typedLinesOf(handler: Node, call: Call, cleanup: Cleanup): string[] {
  const { editor } = cleanup;
  const lines = editor.linesOf(handler);
  if (!editor.isTypeScript || !isFunction(handler)) return lines;
  const usesThis =
    handler.type === 'FunctionExpression' && [...walk(handler)].some(({ type }) => type === 'ThisExpression');
  const [param, second] = handler.params.filter((one) => !Object(one).typeAnnotation);
  if (usesThis || second) inDoubt();
  if (!param) return lines;
  const [head = '', name] = [lines[0], editor.textOf(param)];
  if (!/^(Identifier|ObjectPattern)$/.test(param.type) || !head.includes(name)) inDoubt();
  const at = (param.start ?? 0) - (handler.start ?? 0);
  const typed = `${name}: ${eventTypeOf(call, cleanup)}`;
  return lines.with(
    0,
    head.slice(0, at) + (head.slice(0, at).includes('(') ? typed : `(${typed})`) + head.slice(at + name.length),
  );
}

function keepHandler(handler: Node, call: Call, cleanup: Cleanup): string {
  const { editor } = cleanup;
  const method = isCall(handler) && calleeName(handler) === 'bind' ? targetOf(handler) : undefined;
  if (cleanup.isClass && method && isStable(method, cleanup)) {
    editor.before(statementOf(call), editor.statement(`${editor.textOf(method)} = ${editor.textOf(handler)}`));
    editor.replace(handler, editor.textOf(method));
    return editor.textOf(method);
  }
  const [event] = call.arguments;
  const words = event?.type === 'StringLiteral' ? (event.value.match(/[a-z\d]+/gi) ?? []) : ['event'];
  const name = `handle${words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('')}`;
  return isStable(handler, cleanup)
    ? editor.textOf(handler)
    : keepValue(handler, name, cleanup, typedLinesOf(handler, call, cleanup));
}

/** Of the options, a removal needs only `capture`. */
function captureOf(given: Node | undefined): Node | undefined {
  const options = given && (initOf(bare(given)) ?? bare(given));
  if (options?.type !== 'ObjectExpression') return given;
  if (options.properties.some(({ type }) => type !== 'ObjectProperty')) inDoubt();
  const capture = options.properties.find(
    (one) => one.type === 'ObjectProperty' && keyName(one.key, one.computed) === 'capture',
  );
  return capture?.type === 'ObjectProperty' ? capture.value : undefined;
}

const likenessOf = (one: Call, other: Call): number =>
  [
    isSameCode(targetOf(one), targetOf(other)),
    isSameCode(one.arguments[0], other.arguments[0]),
    isSameCode(one.arguments[1], other.arguments[1]),
  ].filter(Boolean).length;

/** The cleanup's removal that was meant for this listener: it is more like this one than like any other. */
function removalFor(call: Call, { nodes, effect }: Cleanup): Call | undefined {
  const others = [...walk(componentAround(effect) ?? effect)]
    .filter(isCall)
    .filter((one) => one !== call && REMOVALS.has(calleeName(one)));
  const [removal, second] = nodes
    .filter(isCall)
    .filter((one) => REMOVALS.get(calleeName(call))?.test(calleeName(one)) && likenessOf(one, call) >= 2)
    .filter((one) => others.every((other) => likenessOf(one, other) < likenessOf(one, call)));
  return second || (removal && !isUnconditional(removal)) ? inDoubt() : removal;
}

/** Whether an event's name is the same in the cleanup. */
const isConstant = (event: Node, cleanup: Cleanup): boolean =>
  [...walk(event)].every(
    (node) =>
      !isCall(node) && !/^(current|this)$/.test(codeOf(node)) && (!isReference(node) || isStable(node, cleanup)),
  );

/** Adds the removal, or makes the one that missed match. */
export function removeListener(call: Call, cleanup: Cleanup): void {
  const { editor, effect } = cleanup;
  const [event, handler, options] = call.arguments;
  const [removal, target, callee] = [removalFor(call, cleanup), targetOf(call), bare(call.callee)];
  const method = removal ? calleeName(removal) : calleeName(call) === 'addEventListener' ? 'removeEventListener' : '';
  if (!event || !handler || !method || !isConstant(event, cleanup)) inDoubt();
  // A factory such as debounce() makes a function that may still call later.
  if (!functionOf(handler) && isCall(handler) && !removal && calleeName(handler) !== 'bind') inDoubt();
  // A target keeps one listener for all instances that add the same function.
  const isShared = isOutside(chainOf(handler).root) && !(target && originOf(target, effect) === 'own');
  // The condition that the cleanup lacks may be what shows that the target or the handler is there.
  const isCertain = /^(window|document)?$/.test(target ? codeOf(bare(target)) : '') && !!codeBehind(handler);
  if ((isShared && !removal) || (cleanup.mayRunAlone && !isCertain)) inDoubt();
  // In `a?.b.add(…)`, a variable for `a?.b` would end the chain early.
  if (callee.type === 'OptionalMemberExpression' && !callee.optional) inDoubt();

  const on = target ? keepValue(target, 'target', cleanup) + (Object(callee).optional ? '?.' : '.') : '';
  const capture = captureOf(options);
  // TypeScript rejects a removal's options that have no `capture`.
  const mayLackCapture = editor.isTypeScript && capture === options && capture?.type !== 'BooleanLiteral';
  if (capture && (mayLackCapture || !isStable(capture, cleanup))) inDoubt();
  const third = capture && (capture === options ? editor.textOf(capture) : `{ capture: ${editor.textOf(capture)} }`);
  const values = [editor.textOf(event), keepHandler(handler, call, cleanup), third].filter(Boolean);
  const code = `${on}${method}${Object(call).optional ? '?.' : ''}(${values.join(', ')})`;
  if (!removal) return cleanup.add(editor.statement(code));
  if (CONTINUES.test(code) && !CONTINUES.test(editor.textOf(removal))) inDoubt();
  rewrite(removal, code, cleanup);
}
