import { isUnconditional } from '../../source/reads';
import { bindingOf, isReference, isSetter } from '../../source/scopes';
import {
  ancestorsOf,
  calleeName,
  codeOf,
  isCall,
  isFunction,
  isHookCall,
  nodeAt,
  ownNodesOf,
  parentOf,
  walk,
  type Call,
  type FunctionNode,
  type Node,
} from '../../source/syntax';
import { isNative, sourceOf } from '../../values/look';

const statementsOf = ({ body }: FunctionNode): Node[] => (body.type === 'BlockStatement' ? body.body : [body]);

/** It begins by testing whether there is anything to do. */
export function guardsItself(callback: FunctionNode): boolean {
  const [only, ...more] = statementsOf(callback);
  const loop = only?.type === 'ExpressionStatement' ? only.expression : only;
  const step = isCall(loop) && /^(forEach|map)$/.test(calleeName(loop)) ? loop.arguments[0] : undefined;
  if (isFunction(step) && more.length === 0) return guardsItself(step);
  const acts = ownNodesOf(callback).filter(
    (node) =>
      (isCall(node) && !isRead(node)) ||
      (node.type === 'AssignmentExpression' && !/\.current$/.test(codeOf(node.left))),
  );
  const hasTest = statementsOf(callback).some(
    (node) => node.type === 'IfStatement' || /&&|\?/.test(codeOf(node, Infinity)),
  );
  return hasTest && acts.every((node) => !isUnconditional(node));
}

/** A call whose result is used, in a test or a variable. */
const isRead = (call: Node): boolean => parentOf(call)?.type !== 'ExpressionStatement' && !isFunction(parentOf(call));

function comesFromRef(node: Node, visited = new Set<Node>()): boolean {
  if (/\.current\b/.test(codeOf(node, Infinity))) return true;
  return [...walk(node)].filter(isReference).some((identifier) => {
    const binding = bindingOf(identifier);
    const value = binding?.kind === 'variable' ? binding.init : binding?.kind === 'function' ? binding.node : undefined;
    return !!value && !visited.has(value) && comesFromRef(value, visited.add(value));
  });
}

/** Each of its statements works on what a ref holds, as painting a canvas does. */
export function onlyWorksOnNode(callback: FunctionNode): boolean {
  const acts = statementsOf(callback).filter(({ type }) => type !== 'VariableDeclaration');
  return acts.length > 0 && acts.every((statement) => comesFromRef(statement));
}

/** It keeps one of its dependencies in a ref, and reads that first: it is there to notice what changed since its last run. */
export function comparesWithLastRun(callback: FunctionNode, dependencies: (Node | null)[]): boolean {
  const nodes = ownNodesOf(callback);
  const names = dependencies.map((node) => node && codeOf(node));
  return nodes.some((store) => {
    if (store.type !== 'AssignmentExpression' || !names.includes(codeOf(store.right))) return false;
    const ref = codeOf(store.left);
    return ref.endsWith('.current') && nodes.find((node) => codeOf(node) === ref) !== store.left;
  });
}

/** Its set-up does nothing but hand functions to an emitter, which is as cheap as swapping a listener. */
export function onlySwapsHandler(callback: FunctionNode): boolean {
  const isSwap = (call: Call): boolean => /^(on|add\w*Listener)$/.test(calleeName(call));
  return ownNodesOf(callback).filter(isCall).every(isSwap);
}

/** A store's hook gives its setter as `useState` does: `const [open, setOpen] = useAtom(…)`. */
function isStoresSetter(callee: Node): boolean {
  const binding = callee.type === 'Identifier' && /^set[A-Z]/.test(callee.name) ? bindingOf(callee) : undefined;
  return binding?.kind === 'variable' && !!binding.init && isHookCall(binding.init);
}

/** It has a call that sets state or moves the focus. */
export const hasVisibleAct = (callback: FunctionNode): boolean =>
  ownNodesOf(callback)
    .filter(isCall)
    .some((call) => isSetter(call.callee) || isStoresSetter(call.callee) || calleeName(call) === 'focus');

/** A function of the running app, parsed. A method's text is no expression, and a bound function has none. */
async function syntaxOf(value: unknown): Promise<FunctionNode | undefined> {
  const text = sourceOf(value);
  if (isNative(value) || !/^(function\b|\(|[\w$]+ =>)/.test(text) || /\b(super|import)\b|#/.test(text))
    return undefined;
  const node = await nodeAt({ source: { path: 'a dependency', text: `(${text})` }, line: 1, column: 2 });
  return node && [node, ...ancestorsOf(node)].findLast(isFunction);
}

/** All that it does is to call one of its dependencies, which guards itself. */
export async function onlyCallsGuarded(
  callback: FunctionNode,
  nodes: (Node | null)[],
  deps: readonly unknown[],
): Promise<boolean> {
  const [only, ...more] = statementsOf(callback);
  const call = only?.type === 'ExpressionStatement' ? only.expression : only;
  if (!isCall(call) || more.length > 0) return false;
  const called = await syntaxOf(deps[nodes.findIndex((node) => node && codeOf(node) === codeOf(call.callee))]);
  return !!called && guardsItself(called);
}
