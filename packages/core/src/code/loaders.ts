// The code that loads data for a value: the effect's own, and any other in its component.

import { hookKindOf, isEffectCallback, isUpdateLifecycle, listIn } from './effects';
import { isMember } from './reads';
import { nodesRunBy } from './run-by';
import { bindingOf, codeBehind, isReference, isSetter } from './scopes';
import {
  ancestorsOf,
  type Call,
  calleeName,
  type FunctionNode,
  isCall,
  isFunction,
  isInside,
  type Node,
  parentOf,
  walk,
} from './syntax';
import { assignmentsIn, callsIn, isPartOf, isSame } from './values';

/** An effect's callback or `componentDidMount`, and the component, hook or class that has it. */
export interface Loader {
  code: FunctionNode;
  scope: Node;
}

export function isAwaited(call: Node): boolean {
  const parent = parentOf(call);
  const next = isMember(parent) ? parentOf(parent) : undefined;
  return parent?.type === 'AwaitExpression' || (isCall(next) && calleeName(next) === 'then');
}

/** The calls that a node is an argument of, innermost first. */
export function callsGiven(node: Node): Call[] {
  const around = [...ancestorsOf(node)];
  const calls = around.slice(0, around.findIndex(isFunction)).filter(isCall);
  return calls.filter(({ callee }) => callee !== node && !isInside(node, callee));
}

export const awaitedCallGiven = (node: Node): Call | undefined =>
  callsGiven(node).find((call) => isAwaited(call) || codeBehind(call.callee)?.async === true);

/** Whether some code calls this function as it runs. */
export const runsCallOf = ({ code, scope }: Loader, callee: Node): boolean =>
  nodesRunBy(code, scope).some((node) => isCall(node) && isSame(node.callee, callee));

const isInEffect = (node: Node): boolean =>
  [node, ...ancestorsOf(node)].some((around) => isEffectCallback(codeBehind(around)) || isUpdateLifecycle(around));

/** The functions of the component that something other than this effect may call. */
function otherEntries({ code, scope }: Loader): { entry: FunctionNode; from: Node }[] {
  const own = new Set(nodesRunBy(code, scope));
  return [...walk(scope)].flatMap((node) => {
    const parent = parentOf(node);
    const isListed = parent?.type === 'ArrayExpression';
    if (own.has(node) || node === code || node === scope || isInside(node, code) || isListed) return [];
    const isDeclared = /^(VariableDeclarator|BlockStatement|ClassProperty)$/.test(parent?.type ?? '');
    const isInline = isFunction(node) && !isDeclared && hookKindOf(parent) !== 'callback';
    const isUse =
      isReference(node) || isMember(node) || (isInline && (node.type !== 'ClassMethod' || isInEffect(node)));
    const entry = isUse ? codeBehind(node) : undefined;
    return entry && entry !== code ? { entry, from: node } : [];
  });
}

/**
 * Other code loads for the value that `read` reads, into one of the states with these setters. For a prop that has to
 * be an effect. For the component's own state, which has `ownSetter`, it may be a handler, as in a search form.
 */
export function isLoadedElsewhere(loader: Loader, read: Node, ownSetter: Node | undefined, setters: Node[]): boolean {
  const [sender] = callsGiven(read);
  const loadsTheSame = (node: Node): boolean =>
    setters.length > 0
      ? isReference(node) && setters.some((setter) => isSame(setter, node))
      : !!sender && isCall(node) && isSame(node.callee, sender.callee);
  const usesValue = (node: Node): boolean =>
    (isReference(node) || isMember(node)) && (isPartOf(read, node) || isSame(node, ownSetter));
  const mayLoad = (node: Node): boolean =>
    isAwaited(node) || (isCall(node) && !!sender && calleeName(node) === calleeName(sender));
  return otherEntries(loader).some(({ entry, from }) => {
    const nodes = ownSetter || isInEffect(from) ? nodesRunBy(entry, loader.scope) : [];
    return nodes.some(usesValue) && nodes.some(mayLoad) && nodes.some(loadsTheSame);
  });
}

/** Another effect lists the value and works on what this code made, as when it updates an editor that is kept in a ref. */
export function isKeptCurrent({ code, scope }: Loader, read: Node): boolean {
  const fields = assignmentsIn(code).map(({ target }) => target);
  const setters = callsIn(code).flatMap(({ callee }) => (isSetter(callee) ? callee : []));
  const declarationOf = (name: Node): Node | undefined => {
    const id = name.type === 'Identifier' ? bindingOf(name)?.id : undefined;
    return id && parentOf(id);
  };
  const isMadeHere = (node: Node): boolean =>
    isMember(node)
      ? fields.some((field) => isSame(field, node))
      : isReference(node) && !isSetter(node) && setters.some((one) => declarationOf(one) === declarationOf(node));
  return callsIn(scope).some((call) => {
    const other = codeBehind(call.arguments[0]);
    if (!other || other === code || !isEffectCallback(other)) return false;
    const nodes = nodesRunBy(other, scope);
    const isListed = listIn(call)?.some((dep) => dep && isPartOf(read, dep));
    return isListed && nodes.some((node) => isSame(node, read)) && nodes.some(isMadeHere);
  });
}
