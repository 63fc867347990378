import { writtenBy } from '../code/reads';
import { bindingOf, functionOf } from '../code/scopes';
import {
  ancestorsOf,
  isFunction,
  bare,
  type Call,
  calleeName,
  codeOf,
  functionAround,
  type FunctionNode,
  isCall,
  isInside,
  type Node,
  parentOf,
  walk,
} from '../code/syntax';
import { calledBy, isCommand, isDropped, isPromiseMethod, mayAccumulate, rootOf, stateSetBy } from './changes';
import type { Cleanup, Cleanups } from './cleanup';
import { inDoubt } from './doubt';
import type { Editor } from './editor';
import { conditionsOfStart, exitsBefore, isEarly, isSameCode, statementOf } from './effect-code';
import { extract } from './handles';
import { requireSafeRestart } from './restarts';

/** Lets statements that stand in a row run only until the cleanup has. */
export const guard = (statements: Node[], cleanup: Cleanup): void =>
  wrapIn(statements, `if (!${cleanup.flag()})`, cleanup.editor);

export function wrapIn(statements: Node[], test: string, editor: Editor): void {
  const [first = inDoubt()] = statements;
  const isOneLine = statements.length === 1 && !editor.textOf(first).includes('\n');
  if (statements.some(({ type }) => /(?<!Expression)Statement$|Declaration$/.test(type))) inDoubt();
  if (!isOneLine) return editor.wrap(statements, test);
  editor.separate(first);
  editor.prefix(first, `${test} `);
}

/** Groups those that follow each other in a block. */
export function inRows(statements: Node[]): Node[][] {
  const rows: Node[][] = [];
  for (const statement of new Set(statements)) {
    const [block, row] = [parentOf(statement), rows.at(-1)];
    const before = block?.type === 'BlockStatement' && block.body[block.body.findIndex((one) => one === statement) - 1];
    if (before && row?.at(-1) === before && !awaitsIn(statement).length) row.push(statement);
    else rows.push([statement]);
  }
  return rows;
}

export const awaitsIn = (statement: Node): Node[] =>
  [...walk(statement)].filter(
    (node) => node.type === 'AwaitExpression' && functionAround(node) === functionAround(statement),
  );

/** Out of the setter's call, a generic function no longer gets its result's type from there. */
const hasOwnType = (wait: Node): boolean =>
  /^await \w+\.(json|text)\(\)$|^await [\w.]+</.test(codeOf(wait, Infinity)) || !isCall(parentOf(wait));

/** Whether late code changes something that outlasts its run. The response and the effect's variables do not. */
export function isWrite(node: Node, effect: FunctionNode): boolean {
  const called = calledBy(node);
  const target = called ?? writtenBy(node);
  if (!target) return false;
  if (stateSetBy(target) || isCommand(node, effect)) return true;
  const root = rootOf(target);
  const id = root.type === 'Identifier' ? bindingOf(root)?.id : undefined;
  const isLocal = id
    ? isInside(id, effect) && (root === target || !isEarly(id, effect))
    : /^(console\.|(window\.)?\w+$)/.test(codeOf(target));
  return !isLocal && (!called || isDropped(node));
}

function hasAccumulatingUpdater(write: Node): boolean {
  const updater = isCall(write) ? functionOf(write.arguments[0]) : undefined;
  return !!updater && mayAccumulate(updater);
}

/** Whether a write may be all that takes a spinner down, because the next run may leave before it loads. */
function mayBeMissed(write: Node, earlyCalls: Node[], effect: FunctionNode): boolean {
  const conditions = conditionsOfStart(write, effect);
  const exits = exitsBefore(write, effect);
  const sameState = earlyCalls.filter((call) => isSameCode(calledBy(call), calledBy(write)));
  const isResetAt = (condition: Node): boolean =>
    exits.includes(condition) && sameState.some((call) => isInside(call, condition));
  const isRaised = sameState.some(
    (call) => conditionsOfStart(call, effect).length > 0 && !exits.some((exit) => isInside(call, exit)),
  );
  const values = isCall(write) ? write.arguments.map(bare) : [];
  const isFlag = values.some(
    (value) => /^(Boolean|String)Literal$/.test(value.type) || /: (true|false|['"])/.test(codeOf(value, Infinity)),
  );
  return (isRaised || isFlag) && !conditions.every(isResetAt);
}

/** Guards each write that the effect makes after a wait. `seen` is the call that was seen to write. */
export function addIgnoreFlag(seen: Call, effect: FunctionNode, cleanups: Cleanups): void {
  const all = [...walk(effect)];
  const isLate = (node: Node): boolean => !isEarly(node, effect) || (!isCall(node) && !!calledBy(node));
  const isInCleanup = (node: Node): boolean =>
    [...ancestorsOf(node)].some(
      (one) => isFunction(one) && parentOf(one)?.type === 'ReturnStatement' && functionAround(one) === effect,
    );
  const lateWrites = all.filter((node) => isLate(node) && !isInCleanup(node) && isWrite(node, effect));
  const writes = lateWrites.filter((write) => !lateWrites.some((outer) => isInside(write, outer)));
  const earlyCalls = all.filter((node) => isCall(node) && isEarly(node, effect));
  // Only the write that was seen to overwrite a newer one is known to replace a value, and not to undo an earlier call.
  const isKnown = (write: Node): boolean =>
    !!stateSetBy(calledBy(write) ?? write) || (write === seen && !earlyCalls.some((call) => isCommand(call, effect)));
  const isSeenAmong = writes.includes(seen) || writes.some((write) => !isCall(write));
  const isSafe = (write: Node): boolean =>
    isKnown(write) && !hasAccumulatingUpdater(write) && !mayBeMissed(write, earlyCalls, effect);
  if (!isSeenAmong || !writes.every(isSafe)) inDoubt();
  for (const write of writes) requireSafeRestart(write, 'time', cleanups.after(write));

  for (const row of inRows(writes.filter(isCall).map(statementOf))) {
    const [first = inDoubt()] = row;
    const cleanup = cleanups.after(first);
    const [wait, secondWait] = awaitsIn(first);
    const givesValue = first.type !== 'ExpressionStatement' && !isDropped(first);
    if (secondWait || givesValue || (wait && cleanup.editor.isTypeScript && !hasOwnType(wait))) inDoubt();
    if (wait) extract(wait, 'result', cleanup);
    guard(row, cleanup);
  }
  for (const setter of writes.filter((write) => !isCall(write))) {
    const [cleanup, call] = [cleanups.after(setter), parentOf(setter)];
    const { editor } = cleanup;
    if (!isPromiseMethod(call) || calleeName(call) === 'finally') inDoubt();
    const value = calleeName(call) === 'catch' || call.arguments[1] === setter ? 'reason' : 'result';
    const write = editor.statement(`if (!${cleanup.flag()}) ${editor.textOf(setter)}(${value})`);
    editor.replace(setter, ...editor.block(`(${value}) =>`, write));
  }
}
