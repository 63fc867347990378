import type { CallExpression, Function as FunctionNode, NewExpression, Node, Program } from '@babel/types';
import { logFault, sayOnce } from '../platform/guard';
import { isObject } from '../platform';
import type { Position, SourceFile } from '../source/files';
import { yieldToPage, whenIdle } from '../platform/idle';
import { isSyntaxError, loadParser, parseInSlices, syntaxOf } from './parser';
import { remembered } from '../source/remember';
import { mapOutside } from '../platform/sandbox';

export type Call = CallExpression | NewExpression;
export type { FunctionNode, Node };

const MAX_SOURCE_LENGTH = 2 * 1024 * 1024;
const SKIPPED_KEYS = /^(loc|extra|errors|typeAnnotation|returnType|typeParameters|typeArguments)$|[cC]omments$/;

// On the nodes, which are our own: a weak map of a whole tree is slow to fill and to collect.
const PARENT: unique symbol = Symbol.for('react-effect-monitor/parent');
const CHILDREN: unique symbol = Symbol.for('react-effect-monitor/children');
type Linked = Node & { [PARENT]?: Node; [CHILDREN]?: Node[] };

const NODES_PER_YIELD = 2000;
const MAX_SHARED_PROGRAMS = 24;

// A tree is many times the size of its text. Once idle, it lasts only while a finding refers to one of its nodes.
let trees = new WeakMap<SourceFile, Promise<Node | undefined>>();
let nodes = new WeakMap<Position, Node | undefined>();
const idleTrees = new WeakMap<SourceFile, WeakRef<Node>>();
const noteUse = whenIdle(() => ([trees, nodes] = [new WeakMap(), new WeakMap()]));
const programs = mapOutside<Program>('programs');
const texts = new WeakMap<Node, string>();

const isNode = (value: unknown): value is Node => isObject(value) && typeof value.type === 'string';

function findChildren(node: Node, children: Node[]): Node[] {
  for (const key in node) {
    const value: unknown = Reflect.get(node, key);
    if (!isObject(value) || SKIPPED_KEYS.test(key)) continue;
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const child of value) if (isNode(child)) children.push(child);
  }
  return children;
}

const childrenOf = (node: Linked): Node[] => node[CHILDREN] ?? [];

export const parentOf = (node: Linked): Node | undefined => node[PARENT];

export function* ancestorsOf(node: Node): Generator<Node> {
  for (let above = parentOf(node); above; above = parentOf(above)) yield above;
}

export function isInside(node: Node, outer: Node | undefined): boolean {
  const above = parentOf(node);
  return above !== undefined && (above === outer || isInside(above, outer));
}

/** The node and all below it, in source order. `enter` may leave out what is below a node. */
export function* walk(top: Node, enter: (node: Node) => boolean = () => true): Generator<Node> {
  const waiting = [top];
  for (let node = waiting.pop(); node; node = waiting.pop()) {
    yield node;
    if (node !== top && !enter(node)) continue;
    for (const child of childrenOf(node).toReversed()) waiting.push(child);
  }
}

export const isFunction = (node: Node | undefined): node is FunctionNode =>
  /Function(Expression|Declaration)$|Method$/.test(node?.type ?? '');

export const isCall = (node: Node | undefined): node is Call =>
  /^(Optional)?CallExpression$|^NewExpression$/.test(node?.type ?? '');

export function functionAround(node: Node): FunctionNode | undefined {
  const above = parentOf(node);
  return isFunction(above) ? above : above && functionAround(above);
}

/** Without the type syntax around it. */
export function bare(node: Node): Node {
  const isWrapper =
    node.type === 'TSAsExpression' || node.type === 'TSNonNullExpression' || node.type === 'TSSatisfiesExpression';
  return isWrapper ? bare(node.expression) : node;
}

/** The last name in `a.b.name(…)`. */
export function calleeName(call: Call): string {
  const written = bare(call.callee);
  // Compiled code calls an import as `(0, module.name)(…)`.
  const callee = written.type === 'SequenceExpression' ? (written.expressions.at(-1) ?? written) : written;
  const name = 'property' in callee ? callee.property : callee;
  return name.type === 'Identifier' ? name.name : '';
}

export function programOf(node: Node): Node {
  const above = parentOf(node);
  return above ? programOf(above) : node;
}

/** The code as it was written, on one line and cut short. */
export function codeOf(node: Node, limit = 48): string {
  const text = texts.get(programOf(node)) ?? '';
  const code = text.slice(node.start ?? 0, node.end ?? 0).replace(/\s+/g, ' ');
  return code.length > limit ? `${code.slice(0, limit - 1)}…` : code;
}

async function link(program: Program): Promise<void> {
  const waiting: Linked[] = [program];
  for (let node = waiting.pop(), count = 0; node; node = waiting.pop()) {
    if (count++ % NODES_PER_YIELD === 0) await yieldToPage();
    // An array of the parser's own makes the new one, since a sandbox's would keep that alive with the tree.
    const children: Linked[] = (node[CHILDREN] = findChildren(node, program.body.slice(0, 0)));
    for (const child of children) {
      child[PARENT] = node;
      waiting.push(child);
    }
  }
}

/** Keeps those that were used last. */
function share(key: string, program: Program): void {
  if (!programs) return;
  programs.delete(key);
  programs.set(key, program);
  for (const oldest of programs.keys()) if (programs.size > MAX_SHARED_PROGRAMS) programs.delete(oldest);
}

function passOver(path: string, why: string): undefined {
  if (!path.includes('node_modules/')) sayOnce(`${path} ${why}, so the rules that read the source pass it over.`);
}

async function parse(source: SourceFile): Promise<Node | undefined> {
  const { path, text } = source;
  const kept = idleTrees.get(source)?.deref();
  if (kept) return kept;
  if (text === undefined) return undefined;
  if (text.length > MAX_SOURCE_LENGTH) return passOver(path, 'is over 2 MB');
  const parser = await loadParser().catch(logFault);
  if (!parser) return undefined;
  const syntax = syntaxOf(path);
  try {
    const key = `${syntax} ${text}`;
    const shared = programs?.get(key);
    const program = shared ?? (await parseInSlices(parser, text, syntax));
    if (!shared) await link(program);
    share(key, program);
    idleTrees.set(source, new WeakRef(program));
    texts.set(program, text);
    return program;
  } catch (error) {
    if (!isSyntaxError(error)) throw error;
    return passOver(path, `does not parse (${error.message})`);
  }
}

/** The tree of a function that is running, from its own text. Undefined for a native or a bound function. */
export async function functionIn(text: string): Promise<FunctionNode | undefined> {
  const { parse } = await loadParser();
  // A method's text is whole only inside an object.
  for (const whole of [`(${text})`, `({${text}})`]) {
    try {
      // The function may use `super` or a private field of the class around it.
      const { program } = parse(whole, { errorRecovery: true, sourceType: 'unambiguous' });
      await link(program);
      texts.set(program, whole);
      return [...walk(program)].find(isFunction);
    } catch (error) {
      if (!isSyntaxError(error)) throw error;
    }
  }
  return undefined;
}

function contains({ loc }: Node, { line, column }: Position): boolean {
  if (!loc || line < loc.start.line || line > loc.end.line) return false;
  return (line > loc.start.line || column > loc.start.column) && (line < loc.end.line || column <= loc.end.column);
}

export function treeOf(source: SourceFile): Promise<Node | undefined> {
  noteUse();
  const tree = trees.get(source) ?? parse(source);
  trees.set(source, tree);
  return tree;
}

/** The innermost node at a position. Undefined where the source is missing, too large or does not parse. */
export async function nodeAt(position: Position | undefined): Promise<Node | undefined> {
  if (!position) return undefined;
  noteUse();
  if (nodes.has(position)) return nodes.get(position);
  let node = await treeOf(position.source);
  for (let inner = node; inner; inner = childrenOf(inner).find((child) => contains(child, position))) node = inner;
  nodes.set(position, node);
  return node;
}

/** Engines and source maps differ on which part of a call they point to. */
export function callNear(node: Node, line: number): Call | undefined {
  for (const around of [node, ...ancestorsOf(node)]) {
    if (isCall(around)) return around;
    if (isFunction(around) || /Statement$|Declaration$|^Program$/.test(around.type)) {
      const spansLine = ({ loc }: Node): boolean => !!loc && loc.start.line <= line && line <= loc.end.line;
      return [...walk(around, spansLine)].filter(isCall).find(({ loc }) => loc?.start.line === line);
    }
  }
  return undefined;
}

/** The call that a stack frame stands at. */
export async function callAt(position: Position | undefined): Promise<Call | undefined> {
  const node = await nodeAt(position);
  return node && position && callNear(node, position.line);
}

/** A function's or a class's name, also where it comes from `const Name = memo(() => …)`. */
export function nameOf(node: Node | undefined): string | undefined {
  if (!node) return undefined;
  if ('id' in node && node.id?.type === 'Identifier') return node.id.name;
  let holder = parentOf(node);
  while (isCall(holder) && /^(memo|forwardRef|observer)$/.test(calleeName(holder))) holder = parentOf(holder);
  return holder?.type === 'VariableDeclarator' && holder.id.type === 'Identifier' ? holder.id.name : undefined;
}

export const isClass = (node: Node): boolean => node.type === 'ClassDeclaration' || node.type === 'ClassExpression';

/** The outermost class under construction on a constructor's stack. */
export async function classAt(frames: Position[]): Promise<Node | undefined> {
  for (const frame of frames.toReversed()) {
    const node = await nodeAt(frame);
    const found = node && [node, ...ancestorsOf(node)].find(isClass);
    if (found) return found;
  }
  return undefined;
}

/** What a function does itself, without the functions that are written in it. */
export const ownNodesOf = remembered((code: FunctionNode): readonly Node[] =>
  [...walk(code.body, (node) => !isFunction(node))].filter((node) => functionAround(node) === code),
);

export const isHookCall = (node: Node): boolean => isCall(node) && /^use[A-Z]/.test(calleeName(node));

/** The innermost component or custom hook that a node is written in, with a name or without. */
export const componentAround = remembered((node: Node): Node | undefined =>
  [...ancestorsOf(node)].find((around) =>
    isFunction(around)
      ? /^(use)?[A-Z]/.test(nameOf(around) ?? '') || ownNodesOf(around).some(isHookCall)
      : 'superClass' in around && !!around.superClass && /Component$/.test(codeOf(around.superClass)),
  ),
);

/** The name of the innermost component or custom hook that a node is written in. */
export function authorOf(node: Node): string | undefined {
  const isScope = (around: Node): boolean =>
    isFunction(around) || ('superClass' in around && around.superClass !== null);
  return [node, ...ancestorsOf(node)]
    .filter(isScope)
    .map(nameOf)
    .find((name) => name && /^(use)?[A-Z]/.test(name));
}
