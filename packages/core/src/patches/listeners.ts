import { isMember, isUnconditional } from '../source/reads';
import { bindingOf, functionOf, isReference, keyName } from '../source/scopes';
import { bare, type Call, calleeName, codeOf, isCall, isFunction, type Node, walk } from '../source/syntax';
import type { Cleanup } from './cleanup';
import { inDoubt } from './doubt';
import { isSameCode, statementOf } from './effect-code';
import { isStable, keepValue } from './handles';

/** An emitter's way back is not certain, unless the code itself has tried it. */
const REMOVALS = new Map([
  ['addEventListener', /^removeEventListener$/],
  ['addListener', /^(removeListener|off)$/],
  ['on', /^(removeListener|off)$/],
]);

const EVENT_TYPES: [RegExp, string][] = [
  [/^key(down|up|press)$/, 'KeyboardEvent'],
  [/^(mouse(down|up|move|over|out)|click|dblclick|contextmenu)$/, 'MouseEvent'],
  [/^pointer(down|up|move|cancel)$/, 'PointerEvent'],
  [/^touch(start|end|move|cancel)$/, 'TouchEvent'],
  [/^wheel$/, 'WheelEvent'],
  [/^(resize|scroll|online|offline|visibilitychange|fullscreenchange)$/, 'Event'],
];

export function targetOf({ callee }: Call): Node | undefined {
  const member = bare(callee);
  return isMember(member) ? member.object : undefined;
}

/** Out of its call, a function's parameters no longer get their types from there. */
function typedLinesOf(handler: Node, call: Call, { editor, effect }: Cleanup): string[] {
  const lines = editor.linesOf(handler);
  const untyped = isFunction(handler) ? handler.params.filter((param) => !Object(param).typeAnnotation) : [];
  const [param] = untyped;
  if (!editor.isTypeScript || !param) return lines;
  const [event] = call.arguments;
  const [, type] = EVENT_TYPES.find(([names]) => event?.type === 'StringLiteral' && names.test(event.value)) ?? [];
  const isOnPage = /^(window|document)$/.test(codeOf(targetOf(call) ?? call));
  // React exports types of the same names.
  const isShadowed = new RegExp(`import[^;]*\\b${type}\\b[^;]*from`).test(editor.textBefore(effect));
  const [head = '', name] = [lines[0], editor.textOf(param)];
  if (!type || !isOnPage || isShadowed || untyped.length > 1 || !head.includes(name)) inDoubt();
  const at = (param.start ?? 0) - (handler.start ?? 0);
  const typed = head.slice(0, at).includes('(') ? `${name}: ${type}` : `(${name}: ${type})`;
  return lines.with(0, head.slice(0, at) + typed + head.slice(at + name.length));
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
export function captureOf(options: Node | undefined): Node | undefined {
  if (options?.type !== 'ObjectExpression') return options;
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
  const others = [...walk(effect)].filter(isCall).filter((one) => one !== call && REMOVALS.has(calleeName(one)));
  const [removal, second] = nodes
    .filter(isCall)
    .filter((one) => REMOVALS.get(calleeName(call))?.test(calleeName(one)) && likenessOf(one, call) >= 2)
    .filter((one) => others.every((other) => likenessOf(one, other) < likenessOf(one, call)));
  return second || (removal && !isUnconditional(removal)) ? inDoubt() : removal;
}

const usesOuterNames = (node: Node, cleanup: Cleanup): boolean =>
  [...walk(node)].filter(isReference).every((name) => !bindingOf(name) || cleanup.sees(name));

/** Adds the removal, or makes the one that missed match. */
export function removeListener(call: Call, cleanup: Cleanup): void {
  const { editor } = cleanup;
  const [event, handler, options] = call.arguments;
  const removal = removalFor(call, cleanup);
  const method = removal ? calleeName(removal) : calleeName(call) === 'addEventListener' ? 'removeEventListener' : '';
  if (!event || !handler || !method || !usesOuterNames(event, cleanup) || isCall(event)) inDoubt();
  // A factory such as debounce() makes a function that may still call later.
  if (!functionOf(handler) && isCall(handler) && !removal && calleeName(handler) !== 'bind') inDoubt();

  const target = targetOf(call);
  const dot = Object(call.callee).optional ? '?.' : '.';
  const on = target ? keepValue(target, 'target', cleanup) + dot : '';
  const capture = captureOf(options);
  if (capture && !isStable(capture, cleanup)) inDoubt();
  const third = capture && (capture === options ? editor.textOf(capture) : `{ capture: ${editor.textOf(capture)} }`);
  const code = `${on}${method}(${[editor.textOf(event), keepHandler(handler, call, cleanup), third].filter(Boolean).join(', ')})`;
  if (!removal) return cleanup.add(editor.statement(code));
  editor.replace(removal, code);
}
