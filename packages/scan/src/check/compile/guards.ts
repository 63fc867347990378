// Works out which results an effect's `if`s must have, so that each of its calls is made.

import type { Guard } from '../protocol';
import {
  bare,
  calleeNameOf,
  childrenOf,
  codeAround,
  declaredBy,
  endOf,
  isCall,
  isCode,
  isInside,
  isMember,
  nameOf,
  namesIn,
  type Node,
  nodesIn,
  oncePer,
  parentOf,
  type Source,
  startOf,
  targetOf,
} from './tree';
import { codeBehind, type Unit } from './units';

/** A part of a condition that has no `&&`, `||` or `!` at its top. */
export interface Test {
  node: Node;
  key: string;
  /** It is written with `!==`, and its key with `===`. */
  isNegated: boolean;
}

const MAX_PATHS = 4;

const isConstant = (node: Node): boolean =>
  /^(String|Numeric|Boolean|Null)Literal$/.test(node.type) || /^(undefined|[A-Z]\w*)$/.test(nameOf(node));

function testOf(node: Node, { text }: Source): Test {
  const textOf = (part: Node): string =>
    text.slice(startOf(part), endOf(part)).replace(/\s+/g, ' ').replaceAll('?.', '.');
  if (node.type !== 'BinaryExpression' || !/^[=!]==?$/.test(node.operator))
    return { node, key: textOf(node), isNegated: false };
  return { node, key: `${textOf(node.left)} === ${textOf(node.right)}`, isNegated: node.operator.startsWith('!') };
}

/** What an `if`, a `?:` or a statement such as `isOpen && show()` tests. */
function conditionOf(node: Node): Node | undefined {
  if (node.type === 'IfStatement' || node.type === 'ConditionalExpression') return node.test;
  const isStatement = node.type === 'LogicalExpression' && parentOf(node)?.type === 'ExpressionStatement';
  return isStatement && node.operator !== '??' ? node.left : undefined;
}

function partsOf(condition: Node): Node[] {
  if (condition.type === 'UnaryExpression' && condition.operator === '!') return partsOf(condition.argument);
  const isJoined = condition.type === 'LogicalExpression' && condition.operator !== '??';
  return isJoined ? [condition.left, condition.right].flatMap(partsOf) : [condition];
}

export const testsIn = (unit: Unit, source: Source): Test[] =>
  nodesIn(unit.node).flatMap((node) => {
    const condition = conditionOf(node);
    return condition ? partsOf(condition).map((part) => testOf(part, source)) : [];
  });

function leaves(statement: Node | undefined | null): boolean {
  if (statement?.type === 'BlockStatement') return leaves(statement.body.at(-1));
  return /^(Return|Throw|Continue)Statement$/.test(statement?.type ?? '');
}

/** Those that code assigns, and constants such as `const DEBUG = false`. */
const variablesWithOwnValue = oncePer(({ nodes }: Source): string[] =>
  nodes.flatMap((node) => {
    const isLiteral =
      node.type === 'VariableDeclarator' && /^(Boolean|Numeric|String)Literal$/.test(node.init?.type ?? '');
    return declaredBy(isLiteral ? node : targetOf(node));
  }),
);

/** Gives the guard for a test, or nothing if the test must keep its own result. */
function createGuardOf(unit: Unit, source: Source): (node: Node, result: boolean) => Guard[] {
  const update = codeBehind('this.componentDidUpdate', unit);
  const fixed = new Set([
    ...variablesWithOwnValue(source),
    ...(isCode(update) ? update.params.flatMap(declaredBy) : []),
  ]);

  /** The test, and the values of the variables that it reads. */
  function withDefinitions(test: Node): Node[] {
    const all = new Set([test]);
    for (const code of all)
      for (const name of namesIn(code)) {
        const declared = unit.declarations.get(name);
        const value = declared?.type === 'VariableDeclarator' ? declared.init : declared;
        const isLoaded = value && (value.type === 'AwaitExpression' || /^use[A-Z]/.test(calleeNameOf(value)));
        if (value && !isLoaded) all.add(value);
      }
    return [...all];
  }

  /** Flags, counters, refs and signals are how code remembers its earlier runs. */
  function isMemory(node: Node): boolean {
    if (!isMember(node)) return false;
    const isField = node.object.type === 'ThisExpression' && !/^(props|state|context)$/.test(nameOf(node));
    return isField || /^(current|aborted)$/.test(nameOf(node));
  }

  return (node, result) => {
    const definitions = withDefinitions(node);
    const names = definitions.flatMap(namesIn);
    const isAboutPlatform = /^typeof (window|document|navigator)\b/.test(testOf(node, source).key);
    if (node.type.endsWith('Literal') || isAboutPlatform) return [];
    if (names.some((name) => fixed.has(name)) || definitions.some((code) => nodesIn(code).some(isMemory))) return [];
    const { key, isNegated } = testOf(node, source);
    const test = bare(node);
    const isWithConstant = test.type === 'BinaryExpression' && [test.left, test.right].some(isConstant);
    const isOnlyAtOnce = isCall(test)
      ? calleeNameOf(test) !== 'isArray'
      : test.type === 'BinaryExpression' && !isWithConstant;
    const states = unit.states.map(({ name }) => name).filter((name) => names.includes(name));
    return [{ key, result: result !== isNegated, isOnlyAtOnce, states }];
  };
}

/** Undefined where the two disagree. */
function joined(path: Guard[], more: Guard[]): Guard[] | undefined {
  const all = new Map(path.map((guard) => [guard.key, guard]));
  for (const guard of more) {
    if (all.get(guard.key)?.result === !guard.result) return undefined;
    all.set(guard.key, guard);
  }
  return [...all.values()];
}

/** How much it matters to come to a node. A call that only sets state to a constant starts nothing. */
function weightOf(node: Node, unit: Unit): number {
  if (node.type === 'AwaitExpression' || node.type === 'NewExpression') return 2;
  if (!isCall(node)) return 0;
  const isSetter = unit.states.some(({ setter }) => setter === calleeNameOf(node));
  if (isSetter) return node.arguments.flatMap(namesIn).length > 0 ? 1 : 0;
  return node.arguments.some((argument) => isCode(argument) || codeBehind(nameOf(argument), unit)) ? 2 : 1;
}

export function pathsOf(entries: Node[], unit: Unit, source: Source): Guard[][] {
  const guardOf = createGuardOf(unit, source);
  const wanted: { guards: Guard[]; weight: number }[] = [];
  const entered = new Set<Node>();

  function solve(condition: Node, result: boolean): Guard[] {
    if (condition.type === 'UnaryExpression' && condition.operator === '!') return solve(condition.argument, !result);
    if (condition.type !== 'LogicalExpression' || condition.operator === '??') return guardOf(condition, result);
    const [left, right] = [solve(condition.left, result), solve(condition.right, result)];
    const needsBoth = (condition.operator === '&&') === result;
    return needsBoth ? [...left, ...right] : left.length > 0 ? left : right;
  }

  function enter(code: Node | undefined, guards: Guard[]): void {
    if (!code || entered.has(code)) return;
    entered.add(code);
    childrenOf(code).forEach((child) => visit(child, guards));
  }

  function visit(node: Node, guards: Guard[]): void {
    const weight = weightOf(node, unit);
    if (weight > 0) wanted.push({ guards, weight });
    if (node.type === 'Identifier' || isMember(node)) enter(codeBehind(namesIn(node)[0] ?? '', unit), guards);
    const condition = conditionOf(node);
    const isNamedLater = isCode(node) && /Declarator|Block/.test(parentOf(node)?.type ?? '') && codeAround(node);
    if (isNamedLater) return;
    let inBlock = guards;
    for (const child of childrenOf(node)) {
      const isElse = 'alternate' in node ? node.alternate === child : 'operator' in node && node.operator === '||';
      visit(child, condition && !isInside(child, condition) ? [...guards, ...solve(condition, !isElse)] : inBlock);
      if (child.type === 'IfStatement' && leaves(child.consequent) !== leaves(child.alternate))
        inBlock = [...inBlock, ...solve(child.test, leaves(child.alternate))];
    }
  }

  entries.forEach((entry) => visit(entry, []));
  wanted.sort((one, other) => other.weight - one.weight);
  const paths: Guard[][] = [];
  for (const { guards } of wanted) {
    const own = joined([], guards);
    if (!own || paths.length >= MAX_PATHS || paths.some((path) => joined(path, own))) continue;
    // Whatever else fits is added, so that a cleanup's own tests pass on every path.
    paths.push(wanted.reduce((path, other) => joined(path, other.guards) ?? path, own));
  }
  return paths.length > 0 ? paths : [[]];
}
