// Gives a cleanup a way to name what the effect has started.

import { alwaysRuns, chainOf } from '../source/reads';
import { bindingOf, isReference } from '../source/scopes';
import { ancestorsOf, bare, codeOf, isInside, type Node, parentOf, walk } from '../source/syntax';
import type { Cleanup } from './cleanup';
import { inDoubt } from './doubt';
import { isDiscarded, statementOf } from './effect-code';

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

/** Whether it has the same value in the cleanup. A ref's has changed by then. */
export function isStable(node: Node, cleanup: Cleanup): boolean {
  if (/^(String|Boolean|Numeric)Literal$/.test(node.type)) return true;
  const { root, path } = chainOf(node);
  if (root.type === 'ThisExpression') return cleanup.sees(node) && path.length === 1;
  if (root.type !== 'Identifier' || !cleanup.sees(node)) return false;
  const binding = bindingOf(root);
  if (!binding) return path.every((key) => /^(document|body|documentElement|visualViewport)$/.test(key));
  return path.length === 0 && (binding.kind !== 'variable' || binding.constant);
}

function isAlwaysEvaluated(node: Node, statement: Node): boolean {
  const way = [node, ...ancestorsOf(node)].filter((one) => isInside(one, statement));
  return way.every((child) => alwaysRuns(parentOf(child) ?? statement, child));
}

/** Moves an expression to a constant before its statement. `lines` is its code, where that is to change. */
export function extract(node: Node, wanted: string, cleanup: Cleanup, lines = cleanup.editor.linesOf(node)): string {
  const { editor } = cleanup;
  const statement = statementOf(node);
  if (!isAlwaysEvaluated(node, statement)) inDoubt();
  const name = cleanup.newName(wanted);
  editor.before(statement, editor.statement(...lines.with(0, `const ${name} = ${lines[0]}`)));
  editor.replace(node, name);
  return name;
}

/** For a value that the effect uses, such as a listener's target. */
export function keepValue(node: Node, wanted: string, cleanup: Cleanup, lines?: string[]): string {
  if (isStable(node, cleanup)) return cleanup.editor.textOf(node);
  return cleanup.sees(statementOf(node)) ? extract(node, wanted, cleanup, lines) : inDoubt();
}

/** Turns `const id = …` in an inner block into an assignment to a variable of the whole effect. */
export function hoist(id: Node, type: string | undefined, cleanup: Cleanup): void {
  const declaration = statementOf(id);
  if (id.type !== 'Identifier' || declaration.type !== 'VariableDeclaration') inDoubt();
  const isOther = (node: Node): boolean => isReference(node) && node.name === id.name && bindingOf(node)?.id !== id;
  if (id.typeAnnotation || declaration.declarations.length > 1 || [...walk(cleanup.effect)].some(isOther)) inDoubt();
  cleanup.declare(id.name, type);
  cleanup.editor.replaceRange(declaration.start, id.start, '');
}

/** For what a call returns. `type` is for TypeScript. */
export function keepResult(call: Node, wanted: string, type: string | undefined, cleanup: Cleanup): Handle {
  const { editor } = cleanup;
  const holder = holderOf(call);
  const isSeen = cleanup.sees(statementOf(call));
  if (holder && parentOf(holder)?.type === 'AssignmentExpression')
    return cleanup.sees(holder) ? { code: editor.textOf(holder), mayBeUnset: true } : inDoubt();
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
  if (parent?.type === 'UnaryExpression' && statementOf(call).start === parent.start)
    editor.replaceRange(parent.start, call.start, `${target} = `);
  else if (parent?.type === 'ExpressionStatement' || statementOf(call) === call) editor.prefix(call, `${target} = `);
  else inDoubt();
}

/** What a callee is called on, as in `window.` of `window.setTimeout`. */
export const prefixOf = (callee: Node): string => /^(window|globalThis|self)\./.exec(codeOf(callee))?.[0] ?? '';
