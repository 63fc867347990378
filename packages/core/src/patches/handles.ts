// Gives a cleanup a way to name what the effect has started.

import type { Identifier } from '@babel/types';
import { alwaysRuns, chainOf, isMember, writtenBy } from '../code/reads';
import { bindingOf, isReference, memberNameOf } from '../code/scopes';
import {
  ancestorsOf,
  bare,
  codeOf,
  componentAround,
  functionAround,
  type FunctionNode,
  isCall,
  isFunction,
  isInside,
  type Node,
  parentOf,
  programOf,
  walk,
} from '../code/syntax';
import { hookBehind, originOf, stateSetBy } from './changes';
import type { Cleanup } from './cleanup';
import { inDoubt } from './doubt';
import { isDiscarded, isSameCode, statementOf } from './effect-code';

export interface Handle {
  code: string;
  mayBeUnset: boolean;
}

/** The variable or the field that an expression's value is put in. */
export function holderOf(expression: Node): Node | undefined {
  const parent = parentOf(expression);
  if (parent && bare(parent) !== parent) return holderOf(parent);
  const holder =
    parent?.type === 'VariableDeclarator'
      ? parent.id
      : parent?.type === 'AssignmentExpression'
        ? parent.left
        : undefined;
  return holder && /^(Identifier|MemberExpression)$/.test(holder.type) ? holder : undefined;
}

/** Whether only this instance of the component can reach a variable or a field. */
export function isPrivate(holder: Node): boolean {
  const { root, path } = chainOf(holder);
  if (root.type !== 'Identifier') return root.type === 'ThisExpression' && path.length === 1;
  const binding = bindingOf(root);
  if (binding?.kind !== 'variable' || !functionAround(binding.id)) return false;
  return path.length === 0 || (path.join() === 'current' && hookBehind(root) === 'useRef');
}

/** Whether other code is given a value, and so may use it for longer than the component does. */
export function isHandedOn(value: Node, effect: FunctionNode): boolean {
  const holder = isCall(value) ? (holderOf(value) ?? value) : value;
  const isKept = (use: Node): boolean => {
    const parent = parentOf(use);
    if (!parent || bare(parent) !== parent) return !!parent && isKept(parent);
    if (isCall(parent)) return !!stateSetBy(parent.callee) || /^(console|document)\./.test(codeOf(parent));
    if (parent.type === 'AssignmentExpression')
      return isPrivate(parent.left) || originOf(parent.left, effect) === 'own';
    return isMember(parent) || /^(Expression|If)Statement$|^(Unary|Binary|Logical)Expression$/.test(parent.type);
  };
  const isUse = (node: Node): boolean => (isReference(node) || isMember(node)) && isSameCode(node, holder);
  return !(isCall(holder) ? [holder] : [...walk(effect)].filter(isUse)).every(isKept);
}

/** Whether it has the same value in the cleanup. A ref's has changed by then. */
export function isStable(node: Node, cleanup: Cleanup): boolean {
  if (/^(String|Boolean|Numeric)Literal$/.test(node.type)) return true;
  const { root, path } = chainOf(node);
  if (root.type === 'ThisExpression') {
    const isLater = (one: Node): boolean =>
      !/^(constructor|componentDidMount)$/.test(memberNameOf(functionAround(one)) ?? '');
    const isChanged = [...walk(componentAround(node) ?? node)].some(
      (one) => isSameCode(writtenBy(one), node) && isLater(one),
    );
    return cleanup.sees(node) && path.length === 1 && !isChanged;
  }
  if (root.type !== 'Identifier' || !cleanup.sees(node)) return false;
  const binding = bindingOf(root);
  if (!binding) return path.every((key) => /^(document|body|documentElement)$/.test(key));
  return path.length === 0 && (binding.kind !== 'variable' || binding.constant);
}

const usesOf = (name: Node, code: Node): Node[] =>
  name.type === 'Identifier' && bindingOf(name)
    ? [...walk(code)].filter(
        (one) =>
          one.type === 'Identifier' &&
          one.name === name.name &&
          isReference(one) &&
          bindingOf(one)?.id === bindingOf(name)?.id,
      )
    : [];

function isAlwaysEvaluated(node: Node, statement: Node): boolean {
  const way = [node, ...ancestorsOf(node)].filter((one) => isInside(one, statement));
  return way.every((child) => alwaysRuns(parentOf(child) ?? statement, child));
}

/** Moves an expression to a constant before its statement. `lines` is its code, where that is to change. */
export function extract(node: Node, wanted: string, cleanup: Cleanup, lines = cleanup.editor.linesOf(node)): string {
  const { editor } = cleanup;
  const statement = statementOf(node);
  // Making a function has no effect, so it may leave an optional call. TypeScript's narrowing would not follow it.
  const call = parentOf(node);
  const mayLeaveCall = isFunction(bare(node)) && isCall(call) && usesOf(chainOf(call.callee).root, node).length === 0;
  if (!isAlwaysEvaluated(mayLeaveCall ? call : node, statement)) inDoubt();
  const name = cleanup.newName(wanted);
  editor.before(statement, editor.statement(...lines.with(0, `const ${name} = ${lines[0]}`)));
  editor.replace(node, name);
  return name;
}

/** For a value that the effect uses, such as a listener's target. */
export function keepValue(node: Node, wanted: string, cleanup: Cleanup, lines?: string[]): string {
  if (isStable(node, cleanup)) return cleanup.editor.operandOf(node);
  return cleanup.sees(statementOf(node)) ? extract(node, wanted, cleanup, lines) : inDoubt();
}

/** Turns `const id = …` in an inner block into an assignment to a variable of the whole effect. */
export function hoist(id: Node, type: string | undefined, cleanup: Cleanup): void {
  const declaration = statementOf(id);
  if (id.type !== 'Identifier' || declaration.type !== 'VariableDeclaration') inDoubt();
  const isOther = (node: Node): boolean => isReference(node) && node.name === id.name && bindingOf(node)?.id !== id;
  const hasOwnType = id.typeAnnotation || declaration.declarations.some(({ init }) => init && bare(init) !== init);
  if (hasOwnType || declaration.declarations.length > 1 || [...walk(cleanup.effect)].some(isOther)) inDoubt();
  cleanup.declare(id.name, type);
  cleanup.editor.replaceRange(declaration.start, id.start, '');
}

/** For a variable or a field that the effect assigns to. */
export function keptIn(holder: Node, cleanup: Cleanup): Handle {
  const binding = holder.type === 'Identifier' ? bindingOf(holder) : undefined;
  // TypeScript cannot infer the type of `let id` for a function that uses it.
  const isUntyped =
    binding?.kind === 'variable' && !binding.id.typeAnnotation && binding.init?.type !== 'NumericLiteral';
  if (!isPrivate(holder) || !cleanup.sees(holder) || (isUntyped && cleanup.editor.isTypeScript)) inDoubt();
  return { code: cleanup.editor.textOf(holder), mayBeUnset: true };
}

/** Replaces code of the cleanup. TypeScript may reject a variable that only this code used. */
export function rewrite(node: Node, code: string, { editor }: Cleanup): void {
  const dropped = [...walk(node)].filter(isReference).filter(({ name }) => !code.split(/[^\w$]/).includes(name));
  const isInNode = (one: Node): boolean => one === node || isInside(one, node);
  const isOrphaned = (name: Identifier): boolean =>
    !isInNode(bindingOf(name)?.id ?? name) && usesOf(name, programOf(node)).every(isInNode);
  if (editor.isTypeScript && dropped.some(isOrphaned)) inDoubt();
  editor.replace(node, code);
}

/** For what a call returns. `type` is for TypeScript. */
export function keepResult(call: Node, wanted: string, type: string | undefined, cleanup: Cleanup): Handle {
  const { editor } = cleanup;
  const holder = holderOf(call);
  const isSeen = cleanup.sees(statementOf(call));
  if (holder && parentOf(holder)?.type === 'AssignmentExpression') {
    const writes = [...walk(cleanup.effect)].filter((node) => isSameCode(writtenBy(node), holder));
    return writes.filter((write) => !cleanup.nodes.includes(write)).length > 1 ? inDoubt() : keptIn(holder, cleanup);
  }
  if (holder?.type === 'Identifier') {
    if (!isSeen) hoist(holder, type, cleanup);
    return { code: holder.name, mayBeUnset: !isSeen };
  }
  if (!isDiscarded(call)) return { code: keepValue(call, wanted, cleanup), mayBeUnset: false };

  const name = cleanup.newName(wanted);
  // A class in TypeScript would have to declare the field.
  if (cleanup.isClass && editor.isTypeScript) inDoubt();
  if (!cleanup.isClass && !isSeen) cleanup.declare(name, type);
  const code = cleanup.isClass ? `this.${name}` : name;
  assign(call, isSeen ? `const ${code}` : code, cleanup);
  return { code, mayBeUnset: !isSeen };
}

/** For a call whose result is discarded. */
export function assign(call: Node, target: string, { editor }: Cleanup): void {
  const parent = parentOf(call);
  if (parent?.type === 'UnaryExpression' && statementOf(call).start === parent.start && !call.extra?.parenthesized)
    editor.replaceRange(parent.start, call.start, `${target} = `);
  else if (statementOf(call).start === call.start) editor.prefix(call, `${target} = `);
  else inDoubt();
}

/** What a callee is called on, as in `window.` of `window.setTimeout`. */
export const prefixOf = (callee: Node): string => /^(window|globalThis|self)\./.exec(codeOf(callee))?.[0] ?? '';
