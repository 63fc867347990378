import { chainOf, isUnconditional } from '../code/reads';
import { bindingOf, isReference, memberNameOf, methodOf } from '../code/scopes';
import {
  ancestorsOf,
  bare,
  componentAround,
  functionAround,
  type FunctionNode,
  isClass,
  isFunction,
  isInside,
  type Node,
  parentOf,
  walk,
} from '../code/syntax';
import { inDoubt } from './doubt';
import type { Editor } from './editor';
import {
  anchorOf,
  conditionsOf,
  conditionsOfStart,
  endAfter,
  isDidMount,
  isSameCode,
  reactNameOf,
  statementOf,
  statementsOf,
} from './effect-code';

/** The cleanup that runs once the effect has come to some node. It may be yet to be written. */
export interface Cleanup {
  editor: Editor;
  effect: FunctionNode;
  isClass: boolean;
  /** The effect was seen to run again sooner than its work takes. */
  isRestless: boolean;
  /** It also runs after a way through the effect that never came to the node. */
  mayRunAlone: boolean;
  /** The nodes of the one that is there. */
  nodes: Node[];
  add(lines: string[]): void;
  /** Whether it can use the variable that a name stands for, or one that is declared at a statement. */
  sees(node: Node): boolean;
  /** A name that the component does not use yet. */
  newName(wanted: string): string;
  /** Declares a variable for the whole effect. `type` is for TypeScript. */
  declare(name: string, type: string | undefined): void;
  /** A variable that is true once the cleanup has run. */
  flag(): string;
}

export interface Cleanups {
  after(node: Node): Cleanup;
  /** Writes what has been added. */
  finish(): void;
}

interface Addition {
  existing: FunctionNode | undefined;
  lines: string[];
}

// TypeScript takes no cleanup that returns a value.
const GIVES_NOTHING = /^(window\.)?(clear|cancel)\w+\(|^[\w.?]*removeEventListener\(/;

const isNothing = (node: Node | null | undefined): boolean =>
  !node || (node.type === 'Identifier' && node.name === 'undefined');

/** A new method would hide one that the class inherits, so only React's own classes may be its parent. */
function willUnmountOf(owner: Node | undefined): FunctionNode | undefined {
  const existing = methodOf(owner, 'componentWillUnmount');
  if (existing) return existing;
  if (owner?.type !== 'ClassDeclaration' && owner?.type !== 'ClassExpression') inDoubt();
  const extendsReact = /^(Pure)?Component$/.test((owner.superClass && reactNameOf(owner.superClass)) ?? '');
  const hasField = owner.body.body.some((member) => memberNameOf(member) === 'componentWillUnmount');
  return extendsReact && !hasField && !owner.decorators?.length ? undefined : inDoubt();
}

function existingAt(end: Node, effect: FunctionNode): FunctionNode | undefined {
  if (end === effect) return willUnmountOf([...ancestorsOf(effect)].find(isClass));
  if (end.type !== 'ReturnStatement' || isNothing(end.argument)) return undefined;
  const returned = end.argument ? bare(end.argument) : undefined;
  return isFunction(returned) ? returned : inDoubt();
}

function scopeOf(declared: Node): Node | undefined {
  const isScope = (node: Node): boolean => /^(BlockStatement|Program|For)/.test(node.type) || isFunction(node);
  const own = parentOf(declared);
  return [...ancestorsOf(own?.type === 'FunctionDeclaration' && own.id === declared ? own : declared)].find(isScope);
}

/** Gives names that the component does not use yet. */
export function nameMaker(effect: FunctionNode): (wanted: string) => string {
  const names = new Set([...walk(componentAround(effect) ?? effect)].flatMap((node) => Object(node).name ?? []));
  return (wanted) => {
    let name = wanted;
    for (let count = 2; names.has(name); count++) name = wanted + count;
    names.add(name);
    return name;
  };
}

export function createCleanups(editor: Editor, effect: FunctionNode, isRestless: boolean): Cleanups {
  const inClass = isDidMount(effect);
  const additions = new Map<Node, Addition>();
  const newName = nameMaker(effect);
  const declarations: { at: Node; line: string }[] = [];
  let flag: string | undefined;

  function extend(cleanup: FunctionNode, lines: string[]): void {
    const [first, last] = [statementsOf(cleanup)[0], statementsOf(cleanup).at(-1)];
    if (!first || !last) return editor.replace(cleanup.body, ...editor.block('', lines).with(0, '{'));
    if (isUnconditional(last) && last.type !== 'ReturnStatement') editor.after(last, lines);
    else editor.before(first, lines);
  }

  function write(end: Node, { existing, lines }: Addition): void {
    if (existing) return extend(existing, lines);
    const override = effect.type === 'ClassMethod' && effect.override ? 'override ' : '';
    if (inClass) return editor.after(effect, ['', ...editor.block(`${override}componentWillUnmount()`, lines)]);
    const [only = ''] = lines;
    const isShort = lines.length === 1 && GIVES_NOTHING.test(only);
    const code = isShort ? [`return () => ${only}`] : editor.statement(...editor.block('return () =>', lines));
    if (end.type === 'ReturnStatement') editor.replace(end, ...code);
    else editor.after(end, code);
  }

  function after(node: Node): Cleanup {
    // What an expression gives is the cleanup already, or React would have complained.
    const hasNoRoom = effect.async || (effect.body.type !== 'BlockStatement' && effect.body.type !== 'UnaryExpression');
    // A copy of a line would lack the comment that silences its type error.
    const mayNotTypeCheck = (effect.returnType && !inClass) || editor.textOf(effect).includes('@ts-');
    if (hasNoRoom || mayNotTypeCheck) inDoubt();
    const end = inClass ? effect : endAfter(anchorOf(node, effect), effect);
    // A cleanup that is returned in a branch would skip the one after that branch.
    if ([...additions.keys()].some((other) => isInside(other, end) || isInside(end, other))) inDoubt();
    const addition = additions.get(end) ?? { existing: existingAt(end, effect), lines: [] };
    additions.set(end, addition);
    if (end === effect.body) editor.separate(end);
    const first = statementsOf(effect).find((one) => one === node || isInside(node, one)) ?? inDoubt();
    const anchor = statementsOf(effect).find((one) => isInside(anchorOf(node, effect), one)) ?? first;
    const declareBefore = (line: string): void => {
      if (inClass) inDoubt();
      declarations.push({ at: (anchor.start ?? 0) < (first.start ?? 0) ? anchor : first, line });
    };
    const nodes = addition.existing ? [...walk(addition.existing.body)] : [];
    const ownNames = nodes.flatMap((one) => (one.type === 'VariableDeclarator' ? one.id : []));
    const add = (lines: string[]): void => {
      if (lines.length > 1 || !addition.lines.includes(lines.join())) addition.lines.push(...lines);
    };

    return {
      editor,
      effect,
      add,
      newName,
      nodes,
      isRestless,
      isClass: inClass,
      mayRunAlone: conditionsOfStart(node, effect).some((one) => inClass || !conditionsOf(end).includes(one)),
      sees(name) {
        if (name === end) return !inClass;
        const { root } = chainOf(name);
        if (root.type === 'ThisExpression') return inClass && functionAround(root) === effect;
        if (ownNames.some((one) => isSameCode(one, root))) return false;
        const declared = isReference(root) ? bindingOf(root)?.id : statementOf(name);
        const scope = declared && scopeOf(declared);
        const isBareBranch = !isReference(root) && parentOf(statementOf(name))?.type === 'IfStatement';
        return !declared || (!isBareBranch && isInside(inClass ? (parentOf(effect) ?? effect) : end, scope));
      },
      declare: (name, type) => declareBefore(`let ${name}${editor.isTypeScript ? `: ${type ?? inDoubt()}` : ''}`),
      flag() {
        flag ??= newName('ignore');
        declareBefore(`let ${flag} = false`);
        add(editor.statement(`${flag} = true`));
        return flag;
      },
    };
  }

  return {
    after,
    finish() {
      const [first] = declarations.map(({ at }) => at).sort((one, other) => (one.start ?? 0) - (other.start ?? 0));
      const lines = [...new Set(declarations.map(({ line }) => line))].flatMap((line) => editor.statement(line));
      if (first) editor.before(first, lines);
      for (const [end, addition] of additions) if (addition.lines.length > 0) write(end, addition);
    },
  };
}
