import { codeOf, type FunctionNode, isFunction, type Node, ownNodesOf, parentOf, walk } from '../code/syntax';
import { inDoubt } from './doubt';
import { CONTINUES, type Editor } from './editor';
import { conditionsOf, statementsOf } from './effect-code';

/** Makes the effect return nothing, and do the same. */
export function dropPromise(effect: FunctionNode, editor: Editor): void {
  const nodes = ownNodesOf(effect);
  const [last = inDoubt()] = statementsOf(effect).slice(-1);
  const results = nodes.flatMap((node) => (node.type === 'ReturnStatement' ? (node.argument ?? []) : []));
  if (effect.returnType) inDoubt();
  if (!effect.async) {
    if (last === effect.body) return void editor.separate(last);
    const [result] = results;
    if (!result || results.length > 1 || parentOf(result) !== last || result.extra?.parenthesized) inDoubt();
    if (CONTINUES.test(editor.textOf(result))) inDoubt();
    return editor.replaceRange(last.start, result.start, '');
  }

  editor.replaceRange(
    effect.start,
    (effect.start ?? 0) + (/^async\s*/.exec(editor.textOf(effect))?.[0].length ?? inDoubt()),
    '',
  );
  const awaits = nodes.some(
    (node) => node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await),
  );
  // With nothing to wait for, a function that it returns becomes the cleanup that it was meant to be.
  const isCleanup = (result: Node): boolean => isFunction(result) && !result.async && conditionsOf(result).length === 0;
  if (!awaits && last !== effect.body && results.every(isCleanup)) return;
  if (results.length > 0) inDoubt();
  const taken = new Set([...walk(effect)].map((node) => codeOf(node)));
  const name = ['load', 'run', 'runEffect'].find((one) => !taken.has(one)) ?? inDoubt();
  const [end = ''] = editor.statement('');
  editor.after(last, editor.statement(`${name}()`));
  editor.wrap(statementsOf(effect), `const ${name} = async () =>`, end);
}
