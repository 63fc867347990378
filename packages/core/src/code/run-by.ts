import { codeBehind } from './scopes';
import { bare, calleeName, type FunctionNode, isCall, isFunction, isInside, type Node, parentOf, walk } from './syntax';

// These call their function as part of the same run.
const RUNS_ALONG = /^(then|catch|finally|forEach|map|flatMap|filter|find\w*|some|every|reduce|sort|Promise)$/;

function runsAlong(code: Node): boolean {
  const call = parentOf(code);
  return isCall(call) && (call.callee === code || RUNS_ALONG.test(calleeName(call)));
}

/** All that a function evaluates, itself or through the component's functions, but not in callbacks that it hands over. */
export function nodesRunBy(code: FunctionNode, scope: Node, visited = new Set<Node>()): Node[] {
  if (visited.has(code) || !isInside(code, scope)) return [];
  visited.add(code);
  const nodes = isFunction(code.body) ? [] : [...walk(code.body, (node) => !isFunction(node) || runsAlong(node))];
  const called = nodes.filter(isCall).flatMap(({ callee }) => codeBehind(bare(callee)) ?? []);
  return [...nodes, ...called.flatMap((inner) => nodesRunBy(inner, scope, visited))];
}
