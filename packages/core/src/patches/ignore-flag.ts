import { isUnconditional } from '../source/reads';
import { isSetter } from '../source/scopes';
import {
  ancestorsOf,
  type Call,
  calleeName,
  functionAround,
  type FunctionNode,
  isCall,
  isInside,
  type Node,
  parentOf,
  walk,
} from '../source/syntax';
import type { Cleanup, Cleanups } from './cleanup';
import { inDoubt } from './doubt';
import { anchorOf, isLate, isSameCode, statementOf } from './effect-code';
import { extract } from './handles';

/** Lets statements that stand in a row run only until the cleanup has. */
export function guard(statements: Node[], cleanup: Cleanup): void {
  const { editor } = cleanup;
  const [first = inDoubt()] = statements;
  const test = `if (!${cleanup.flag()})`;
  const isOneLine = statements.length === 1 && !editor.textOf(first).includes('\n');
  if (statements.some(({ type }) => /(?<!Expression)Statement$|Declaration$/.test(type))) inDoubt();
  if (!isOneLine) return editor.wrap(statements, test);
  editor.separate(first);
  editor.prefix(first, `${test} `);
}

const isPromiseMethod = (call: Call): boolean => /^(then|catch|finally)$/.test(calleeName(call));

/** Groups those that follow each other in a block. */
function inRows(statements: Node[]): Node[][] {
  const rows: Node[][] = [];
  for (const statement of statements) {
    const [block, row] = [parentOf(statement), rows.at(-1)];
    const before = block?.type === 'BlockStatement' && block.body[block.body.findIndex((one) => one === statement) - 1];
    if (before && row?.at(-1) === before && !awaitsIn(statement).length) row.push(statement);
    else rows.push([statement]);
  }
  return rows;
}

const awaitsIn = (statement: Node): Node[] =>
  [...walk(statement)].filter(
    (node) => node.type === 'AwaitExpression' && functionAround(node) === functionAround(statement),
  );

/** A run that leaves early would leave a loading flag up, which only the old run's write takes down. */
function mayLeaveFlagUp(writes: Call[], effect: FunctionNode): boolean {
  const isReset = ({ arguments: [value] }: Call): boolean => value?.type === 'BooleanLiteral';
  const mayNotLoad = (write: Call): boolean =>
    !isUnconditional(anchorOf(write, effect)) ||
    [...walk(effect)].some((node) => node.type === 'ReturnStatement' && !node.argument && !isLate(node, effect));
  const isAlsoResetAtOnce = (write: Call): boolean =>
    [...walk(effect)].some((node) => isSameCode(node, write) && !isLate(node, effect));
  return writes.some((write) => isReset(write) && mayNotLoad(write) && !isAlsoResetAtOnce(write));
}

/** Guards each write that the effect makes after a wait. `seen` is the call that was seen to write. */
export function addIgnoreFlag(seen: Call, effect: FunctionNode, cleanups: Cleanups): void {
  const calls = [...walk(effect)].filter(isCall);
  const isWriter = (node: Node): boolean =>
    isSetter(node) || (isLate(seen, effect) && !isPromiseMethod(seen) && isSameCode(node, seen.callee));
  const lateWrites = calls.filter((call) => isWriter(call.callee) && isLate(call, effect));
  const writes = lateWrites.filter((call) => !lateWrites.some((other) => isInside(call, other)));
  const passed = calls
    .filter(isPromiseMethod)
    .flatMap((call) => call.arguments.filter(isSetter).map((setter) => ({ call, setter })));
  const isSeenAmong = writes.includes(seen) || (passed.length > 0 && !isWriter(seen.callee));
  const isTested = (write: Node): boolean =>
    [...ancestorsOf(write)].some((node) => node.type === 'ConditionalExpression' && isInside(node, effect));
  if (!isSeenAmong || writes.some(isTested) || mayLeaveFlagUp(writes, effect)) inDoubt();

  for (const row of inRows(writes.map(statementOf))) {
    const [first = inDoubt()] = row;
    const cleanup = cleanups.after(first);
    const [wait, secondWait] = awaitsIn(first);
    if (secondWait) inDoubt();
    if (wait) extract(wait, 'result', cleanup);
    guard(row, cleanup);
  }
  for (const { call, setter } of passed) {
    const cleanup = cleanups.after(setter);
    const { editor } = cleanup;
    const value = calleeName(call) === 'catch' || call.arguments[1] === setter ? 'reason' : 'result';
    if (calleeName(call) === 'finally') inDoubt();
    const write = editor.statement(`if (!${cleanup.flag()}) ${editor.textOf(setter)}(${value})`);
    editor.replace(setter, ...editor.block(`(${value}) =>`, write));
  }
}
