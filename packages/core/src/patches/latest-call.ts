// For a loader outside the effect, as in `useCallback`. Handlers may call it too, so it counts its calls in a ref.

import { bindingOf, isReference } from '../code/scopes';
import {
  ancestorsOf,
  type Call,
  calleeName,
  componentAround,
  functionAround,
  type FunctionNode,
  isCall,
  isFunction,
  isInside,
  type Node,
  parentOf,
  walk,
} from '../code/syntax';
import { calledBy, isPromiseMethod, stateSetBy } from './changes';
import { nameMaker } from './cleanup';
import { inDoubt } from './doubt';
import type { Editor } from './editor';
import { conditionsOf, dependenciesOf, isEarly, reactNameOf, statementOf, statementsOf, testOf } from './effect-code';
import { awaitsIn, inRows, isWrite, wrapIn } from './ignore-flag';

/** The function of the component's own that a late write stands in. */
function loaderAround(write: Call, effect: FunctionNode): FunctionNode | undefined {
  const component = functionAround(effect);
  return [...ancestorsOf(write)].filter(isFunction).find((code) => component && functionAround(code) === component);
}

/** How the file can name `useRef`, after an import that is added if need be. */
function useRefIn(effect: FunctionNode, editor: Editor): string {
  const call = parentOf(effect);
  const hook = isCall(call) ? call.callee : inDoubt();
  if (hook.type === 'MemberExpression') return `${editor.textOf(hook.object)}.useRef`;
  const specifier = parentOf((hook.type === 'Identifier' ? bindingOf(hook)?.id : undefined) ?? inDoubt());
  const declaration = specifier && parentOf(specifier);
  if (specifier?.type !== 'ImportSpecifier' || declaration?.type !== 'ImportDeclaration') inDoubt();
  const names = [...walk(parentOf(declaration) ?? declaration)].filter((node) => Object(node).name === 'useRef');
  if (names.length > 0)
    return names.filter(isReference).every((name) => reactNameOf(name) === 'useRef') ? 'useRef' : inDoubt();
  editor.replaceRange(specifier.end, specifier.end, ', useRef');
  return 'useRef';
}

/** Whether two calls of the loader may write different states, so that the newer one does not make up for the older. */
function mayDiffer(write: Node, loader: FunctionNode, wait: Node): boolean {
  const around = [write, ...ancestorsOf(write)].filter(
    (node) => node === write || (isFunction(node) && isInside(node, loader)),
  );
  const conditions = around.flatMap(conditionsOf).filter((condition) => (condition.end ?? 0) > (wait.start ?? 0));
  const names = conditions.flatMap((condition) => [...walk(testOf(condition) ?? inDoubt())].filter(isReference));
  return names.some((name) => {
    const id = bindingOf(name)?.id;
    const isFromResponse = id && isInside(id, loader) && (id.start ?? 0) >= (wait.start ?? 0);
    return id && functionAround(id) && !isFromResponse;
  });
}

function declarationOf(loader: FunctionNode, editor: Editor): Node {
  const declaration = [loader, ...ancestorsOf(loader)].find((node) => parentOf(node) === functionAround(loader)?.body);
  return declaration && !editor.textOf(loader).includes('@ts-') ? declaration : inDoubt();
}

/** Lets only the loader's latest call write. */
export function keepLatestCall(seen: Call, effect: FunctionNode, editor: Editor, isRestless: boolean): void {
  const [loader, newName] = [loaderAround(seen, effect) ?? inDoubt(), nameMaker(effect)];
  const all = [...walk(loader.body)];
  const start = all.find((node) => node.type === 'AwaitExpression' || isPromiseMethod(node)) ?? inDoubt();
  const wait = statementsOf(loader).find((statement) => isInside(start, statement)) ?? inDoubt();
  const isLate = (node: Node): boolean =>
    functionAround(node) === loader ? (node.end ?? 0) > (start.end ?? 0) : !isEarly(node, loader);
  const late = all.filter((node) => isLate(node) && isWrite(node, loader));
  // Each call's error is worth showing, so whatever else a `catch` does stays as it is.
  const isSetter = (write: Node): boolean => !!stateSetBy(calledBy(write) ?? write);
  const writes = late.filter(
    (write) => isSetter(write) || ![...ancestorsOf(write)].some(({ type }) => type === 'CatchClause'),
  );
  const replacesState = (write: Node): boolean =>
    isCall(write) && isSetter(write) && !write.arguments.some(isFunction) && awaitsIn(statementOf(write)).length === 0;
  // A loader that is called more often than its responses come would never write.
  const mayStarve =
    isRestless ||
    !dependenciesOf(effect) ||
    [...walk(componentAround(effect) ?? effect)].some((node) => isCall(node) && calleeName(node) === 'setInterval');
  const maySkipWait = conditionsOf(start).some(
    (condition) => (condition.start ?? 0) >= (wait.start ?? 0) && condition.type !== 'TryStatement',
  );
  if (
    mayStarve ||
    maySkipWait ||
    !writes.includes(seen) ||
    !writes.every(replacesState) ||
    writes.some((write) => mayDiffer(write, loader, wait))
  )
    inDoubt();

  const declaration = declarationOf(loader, editor);
  // Named after the loader, so that the patch of a second loader fits beside this one.
  const name = [...walk(declaration)].find((node) => node.type === 'Identifier') ?? inDoubt();
  const [latest, own] = [newName(`${name.name}Count`), newName('call')];
  const hook = useRefIn(effect, editor);
  editor.before(declaration, editor.statement(`const ${latest} = ${hook}(0)`));
  editor.before(wait, editor.statement(`const ${own} = ++${latest}.current`));
  for (const row of inRows(writes.map(statementOf))) wrapIn(row, `if (${own} === ${latest}.current)`, editor);
}
