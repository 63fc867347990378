import { bindingOf, codeBehind } from '../../source/scopes';
import {
  calleeName,
  functionAround,
  isFunction,
  ownNodesOf,
  parentOf,
  walk,
  type Call,
  type Node,
} from '../../source/syntax';

// Verbs that have an opposite, which a cleanup could call.
const BEGINS =
  /^(start|begin|connect|listen|watch|subscribe|observe|play|open|run|enable|activate|mount|attach|bind|poll|track|show|lock|resume|add|on)/;

/** A function, or what a ref holds. What a parameter is cannot be told, so it may be either. */
function mayLeadBack(node: Node): boolean {
  if (isFunction(node) || node.type === 'ThisExpression') return true;
  if (node.type !== 'Identifier') return false;
  return (
    /^(current$|(on|set|handle)[A-Z])/.test(node.name) || !!codeBehind(node) || bindingOf(node)?.kind === 'parameter'
  );
}

/** A call such as `editor.defineTheme(name, colours)`: the library gets no way back to the component, nor the app a way to end anything. */
export const onlyConfigures = (call: Call): boolean =>
  call.type !== 'NewExpression' &&
  parentOf(call)?.type === 'ExpressionStatement' &&
  !BEGINS.test(calleeName(call)) &&
  !call.arguments.some((argument) => [...walk(argument)].some(mayLeadBack));

/** A custom effect hook may keep that cleanup for itself, so React never sees it. */
export function isFollowedByCleanup(call: Call): boolean {
  const code = functionAround(call);
  return (
    !!code && ownNodesOf(code).some((node) => node.type === 'ReturnStatement' && isFunction(node.argument ?? undefined))
  );
}
