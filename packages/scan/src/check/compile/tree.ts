import { parse, type ParserPlugin } from '@babel/parser';
import type * as t from '@babel/types';

export type Node = t.Node;
export type Call = t.CallExpression | t.OptionalCallExpression;
export type Code = t.FunctionDeclaration | t.FunctionExpression | t.ArrowFunctionExpression | t.ClassMethod;

export interface Source {
  path: string;
  text: string;
  program: t.Program;
  /** Every node, each before those that it holds. */
  nodes: Node[];
}

const parents = new WeakMap<Node, Node>();
const NOT_CODE = new Set(['loc', 'extra', 'typeAnnotation', 'returnType', 'typeParameters', 'typeArguments']);

const isNode = (value: unknown): value is Node => typeof value === 'object' && !!value && 'type' in value;

export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const key in node) {
    const value: unknown = Reflect.get(node, key);
    if (Array.isArray(value)) children.push(...value.filter(isNode));
    else if (!NOT_CODE.has(key) && isNode(value)) children.push(value);
  }
  return children;
}

/** A large component is asked the same questions for each of its effects. */
export function oncePer<Key extends object, T>(work: (key: Key) => T): (key: Key) => T {
  const known = new WeakMap<Key, T>();
  return (key) => {
    const value = known.get(key) ?? work(key);
    known.set(key, value);
    return value;
  };
}

export const nodesIn = oncePer((root: Node): Node[] => {
  const [nodes, waiting]: [Node[], Node[]] = [[], [root]];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    nodes.push(node);
    for (const child of childrenOf(node).reverse()) {
      parents.set(child, node);
      waiting.push(child);
    }
  }
  return nodes;
});

export const isTypeScript = (path: string): boolean => /\.[cm]?tsx?$/.test(path);
export const mayHaveJsx = (path: string): boolean => !/\.[cm]?ts$/.test(path);

/** Throws a SyntaxError that names the line. */
export function parseSource(path: string, text: string): Source {
  const plugins: ParserPlugin[] = ['decorators-legacy', isTypeScript(path) ? 'typescript' : 'flow'];
  const { program } = parse(text, {
    sourceType: 'module',
    attachComment: false,
    allowUndeclaredExports: true,
    plugins: mayHaveJsx(path) ? [...plugins, 'jsx'] : plugins,
  });
  return { path, text, program, nodes: nodesIn(program) };
}

export const parentOf = (node: Node): Node | undefined => parents.get(node);
export const startOf = (node: Node): number => node.start ?? 0;
export const endOf = (node: Node): number => node.end ?? 0;
export const isInside = (node: Node, outer: Node): boolean =>
  startOf(node) >= startOf(outer) && endOf(node) <= endOf(outer);

export function ancestorsOf(node: Node): Node[] {
  const parent = parentOf(node);
  return parent ? [parent, ...ancestorsOf(parent)] : [];
}

export const isCall = (node: Node | undefined | null): node is Call =>
  node?.type === 'CallExpression' || node?.type === 'OptionalCallExpression';
export const isMember = (node: Node | undefined): node is t.MemberExpression | t.OptionalMemberExpression =>
  node?.type === 'MemberExpression' || node?.type === 'OptionalMemberExpression';
export const isCode = (node: Node | undefined | null): node is Code =>
  /^(Function(Declaration|Expression)|ArrowFunctionExpression|ClassMethod)$/.test(node?.type ?? '');
export const isClass = (node: Node | undefined): node is t.Class =>
  node?.type === 'ClassDeclaration' || node?.type === 'ClassExpression';

export const codeAround = (node: Node): Node | undefined =>
  ancestorsOf(node).find((around) => isCode(around) || around.type === 'ObjectMethod');

/** Without casts and `!`. */
export const bare = (node: Node): Node =>
  /^(TS(As|Satisfies|NonNull)|TypeCast)Expression$/.test(node.type) && 'expression' in node && isNode(node.expression)
    ? bare(node.expression)
    : node;

/** An identifier's name, or the last name of `one.two`. */
export function nameOf(given: Node | undefined | null): string {
  const node = given && bare(given);
  if (node?.type === 'Identifier' || node?.type === 'JSXIdentifier') return node.name;
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type === 'JSXMemberExpression') return node.property.name;
  return node && isMember(node) && !node.computed ? nameOf(node.property) : '';
}

export const calleeNameOf = (node: Node | undefined | null): string => {
  const call = node && bare(node);
  return isCall(call) ? nameOf(call.callee) : '';
};

export const isHookName = (name: string): boolean => /^use([A-Z\d]|$)/.test(name);

/** The names that a pattern or a declaration declares. */
export function declaredBy(node: Node | undefined | null): string[] {
  if (!node) return [];
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'VariableDeclaration') return node.declarations.flatMap(declaredBy);
  if (node.type === 'AssignmentPattern') return declaredBy(node.left);
  if (node.type === 'ObjectProperty') return declaredBy(node.value);
  if (/Pattern$|^RestElement$/.test(node.type)) return childrenOf(node).flatMap(declaredBy);
  return 'id' in node && !/Expression$/.test(node.type) ? declaredBy(node.id) : [];
}

/** Empty for one that is destructured. */
export const parameterNameOf = (parameter: Node): string =>
  nameOf(
    parameter.type === 'AssignmentPattern'
      ? parameter.left
      : parameter.type === 'RestElement'
        ? parameter.argument
        : parameter,
  );

function isReference(node: Node): boolean {
  const parent = node.type === 'Identifier' && parentOf(node);
  if (!parent) return false;
  if (isMember(parent)) return parent.object === node || parent.computed;
  return !('key' in parent && parent.key === node) && !('id' in parent && parent.id === node);
}

export const referencesIn = oncePer((code: Node): Node[] => nodesIn(code).filter(isReference));

/** The variables that some code names, and the fields of its class as `this.name`. */
export const namesIn = oncePer((code: Node): string[] =>
  nodesIn(code).flatMap((node) => {
    if (isMember(node) && node.object.type === 'ThisExpression') return `this.${nameOf(node)}`;
    return isReference(node) ? nameOf(node) : [];
  }),
);

/** What an assignment or `++` writes to. */
export function targetOf(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression') return bare(node.left);
  return node.type === 'UpdateExpression' ? bare(node.argument) : undefined;
}
