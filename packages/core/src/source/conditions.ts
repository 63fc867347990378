import type { SourceFile } from './files';
import { isMember } from './reads';
import { remembered } from './remember';
import { isReference, keyName } from './scopes';
import { bare, isCall, isHookCall, type Node, parentOf, treeOf, walk } from './syntax';

export type Literal = boolean | string | number | null;

/** `shows`: it decides whether a component is rendered. `passed`: it goes to other code, where it may. */
export type Reach = 'shows' | 'passed' | 'none';

/** What a file does with the variables and fields of one name. */
export interface NameUse {
  /** The values that they are compared with. */
  cases: Literal[];
  reach: Reach;
  /** It has a use such as `user.address.city` or `items.map(…)`, or is a component's prop, where a made-up value may throw. */
  needsRealValue: boolean;
}

export const REACHES: Reach[] = ['shows', 'passed', 'none'];
const OPERATIONS = ['UnaryExpression', 'BinaryExpression', 'LogicalExpression'];
const BRANCHES = ['ConditionalExpression', 'IfStatement', 'SwitchStatement'];
const HANDS_ON = ['VariableDeclarator', 'ObjectProperty', 'ReturnStatement'];

export function literalOf(node: Node | null | undefined): Literal | undefined {
  if (node?.type === 'NullLiteral') return null;
  const isPlain = node?.type === 'BooleanLiteral' || node?.type === 'StringLiteral' || node?.type === 'NumericLiteral';
  return isPlain ? node.value : undefined;
}

/** Of a variable or a field. */
export const nameOf = (node: Node): string | undefined =>
  isMember(node) ? keyName(node.property, node.computed) : node.type === 'Identifier' ? node.name : undefined;

export function casesAt(use: Node): Literal[] {
  const around = parentOf(use);
  const isComparison = around?.type === 'BinaryExpression' && /^[!=]==?$/.test(around.operator);
  const tests = around?.type === 'SwitchStatement' ? around.cases.map(({ test }) => test) : [];
  return (isComparison ? [around.left, around.right] : tests).flatMap((node) => literalOf(node) ?? []);
}

const opensComponent = (node: Node | undefined): boolean =>
  node?.type === 'JSXOpeningElement' && (node.name.type !== 'JSXIdentifier' || /^[A-Z]/.test(node.name.name));

/** `if (!isOpen) return null` decides on all that follows it. */
const decidesRendering = (branch: Node): boolean =>
  [...walk(branch)].some(
    (node) => opensComponent(node) || (node.type === 'ReturnStatement' && literalOf(node.argument) === null),
  );

function isProp(use: Node): boolean {
  const around = parentOf(use);
  const attribute = around?.type === 'JSXExpressionContainer' ? parentOf(around) : undefined;
  return attribute?.type === 'JSXAttribute' && opensComponent(parentOf(attribute));
}

function isReadDeeply(use: Node): boolean {
  const field = parentOf(use);
  const next = isMember(field) && field.object === use ? parentOf(field) : undefined;
  return (isMember(next) && next.object === field) || (isCall(next) && next.callee === field);
}

function reachOf(use: Node): Reach {
  const around = parentOf(use);
  if (!around) return 'none';
  if (OPERATIONS.includes(around.type) || bare(around) !== around)
    return around.type === 'LogicalExpression' && decidesRendering(around) ? 'shows' : reachOf(around);
  if (BRANCHES.includes(around.type)) return decidesRendering(around) ? 'shows' : 'none';
  return isProp(use) || HANDS_ON.includes(around.type) || isHookCall(around) ? 'passed' : 'none';
}

const usesIn = remembered((program: Node): Map<string, Node[]> => {
  const uses = new Map<string, Node[]>();
  for (const node of walk(program)) {
    const name = isMember(node) || isReference(node) ? nameOf(node) : undefined;
    if (name !== undefined && !uses.get(name)?.push(node)) uses.set(name, [node]);
  }
  return uses;
});

export async function useOfNamesIn(source: SourceFile): Promise<(name: string) => NameUse> {
  const program = await treeOf(source);
  const known = new Map<string, NameUse>();
  return (name) => {
    const uses = known.has(name) ? [] : ((program && usesIn(program).get(name)) ?? []);
    const reaches = uses.map(reachOf);
    const use = known.get(name) ?? {
      cases: [...new Set(uses.flatMap(casesAt))],
      reach: REACHES.find((reach) => reaches.includes(reach)) ?? 'none',
      needsRealValue: uses.some((one) => isProp(one) || isReadDeeply(one)),
    };
    known.set(name, use);
    return use;
  };
}
