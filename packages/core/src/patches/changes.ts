// Tells the code that only reads, or only changes the effect's own things, from code that may change anything.

import { chainOf, isMember, writtenBy } from '../code/reads';
import { bindingOf, functionOf } from '../code/scopes';
import {
  bare,
  type Call,
  calleeName,
  codeOf,
  functionAround,
  type FunctionNode,
  isCall,
  isFunction,
  isInside,
  type Node,
  parentOf,
  walk,
} from '../code/syntax';
import { endsBefore, isDiscarded, reactNameOf } from './effect-code';

/** `own`: the effect made the value, or a ref of its component holds it. `component`: a prop, or what a hook gave. */
type Origin = 'own' | 'global' | 'module' | 'component';

type PromiseLink = Call & { callee: { type: 'MemberExpression' | 'OptionalMemberExpression' } };

export const isPromiseMethod = (node: Node | undefined): node is PromiseLink =>
  isCall(node) && /^(then|catch|finally)$/.test(calleeName(node));

/** The first name in `a.b(c).d`. */
export function rootOf(expression: Node): Node {
  const node = bare(expression);
  if (node.type === 'AwaitExpression') return rootOf(node.argument);
  return isMember(node) ? rootOf(node.object) : isCall(node) ? rootOf(node.callee) : node;
}

export function initOf(node: Node): Node | undefined {
  const binding = node.type === 'Identifier' ? bindingOf(node) : undefined;
  return binding?.kind === 'variable' ? binding.init : undefined;
}

/** The hook of React's that a name has its value from. */
export function hookBehind(name: Node): string | undefined {
  const init = initOf(name);
  return isCall(init) ? reactNameOf(init.callee) : undefined;
}

/** Whether an updater or a reducer may count, append or toggle, so that each call matters and not only the last. */
export const mayAccumulate = (code: FunctionNode): boolean =>
  [...walk(code.body)].some(
    (node) =>
      /^(Call|OptionalCall|Update|Unary|Assignment)Expression$/.test(node.type) ||
      (node.type === 'BinaryExpression' && !/^[!=]=/.test(node.operator)) ||
      (node.type === 'ObjectProperty' && node.computed) ||
      (node.type === 'SpreadElement' && parentOf(node)?.type === 'ArrayExpression'),
  );

/** The declaration of the state that a name sets. A `dispatch` counts if its reducer only replaces values. */
export function stateSetBy(name: Node): Node | undefined {
  const [binding, init] = [name.type === 'Identifier' ? bindingOf(name) : undefined, initOf(name)];
  if (binding?.path.join() !== '1' || !isCall(init)) return undefined;
  const reducer = hookBehind(name) === 'useReducer' ? functionOf(init.arguments[0]) : undefined;
  return hookBehind(name) === 'useState' || (reducer && !mayAccumulate(reducer)) ? parentOf(binding.id) : undefined;
}

export function originOf(expression: Node, effect: FunctionNode): Origin {
  const root = rootOf(expression);
  if (root.type === 'ThisExpression')
    return /^(props|context)$/.test(chainOf(expression).path[0] ?? '') ? 'component' : 'own';
  if (root.type !== 'Identifier') return /^(Logical|Conditional)Expression$/.test(root.type) ? 'component' : 'own';
  const [binding, init] = [bindingOf(root), initOf(root)];
  if (!binding) return 'global';
  if (!isInside(binding.id, effect)) {
    const isInComponent = functionAround(binding.kind === 'function' ? binding.node : binding.id);
    return hookBehind(root) === 'useRef' ? 'own' : isInComponent ? 'component' : 'module';
  }
  const isAlias = init && init.type !== 'NewExpression' && endsBefore(init, root);
  const origin = isAlias ? originOf(init, effect) : 'own';
  return origin === 'global' && isCall(init) ? 'own' : origin;
}

/** Whether a value is dropped, also by way of `&&`, `await` or the end of a chain of promises. */
export function isDropped(node: Node): boolean {
  const parent = parentOf(node);
  if (!parent || isDiscarded(node)) return true;
  const isBranch = /^(Logical|Conditional|Sequence)Expression$/.test(parent.type);
  if (isBranch || parent.type === 'AwaitExpression' || bare(parent) !== parent) return isDropped(parent);
  if (isMember(parent) && isPromiseMethod(parentOf(parent))) return !isPassedOn(node);
  if (isPromiseMethod(parent) && parent.callee !== node) return calleeName(parent) !== 'then' || !isPassedOn(parent);
  if (!isFunction(parent) && parent.type !== 'ReturnStatement') return false;
  const code = functionAround(node);
  const receiver = code && parentOf(code);
  if (code && isPromiseMethod(receiver)) return isDropped(code);
  // The callback of `map` gives a value. That of `forEach` or of a timer does not.
  return !isCall(receiver) || !isMember(receiver.callee) || isQuietGlobal(receiver.callee) || isDropped(receiver);
}

function isPassedOn(link: Node): boolean {
  const member = parentOf(link);
  const next = isMember(member) ? parentOf(member) : undefined;
  return isPromiseMethod(next) ? calleeName(next) === 'then' || isPassedOn(next) : !isDropped(link);
}

/** The function that a node calls, or hands to a promise by name. */
export function calledBy(node: Node): Node | undefined {
  const parent = parentOf(node);
  const isPassed = isPromiseMethod(parent) && parent.callee !== node && !isFunction(bare(node));
  if (isPassed && !isCall(node)) return bare(node);
  return isCall(node) && node.type !== 'NewExpression' && !isPromiseMethod(node) ? bare(node.callee) : undefined;
}

// The page's other objects, such as `history` or a storage, may be what a router or a store listens to.
const QUIET_GLOBAL =
  /^(console|document(?!\.dispatchEvent)|(window\.)?\w*(Timeout|Interval|Frame|Callback|Listener|fetch))\b/;
const isQuietGlobal = (target: Node): boolean => QUIET_GLOBAL.test(pathOf(target));

function pathOf(node: Node): string {
  const { root, path } = chainOf(node);
  return [codeOf(root), ...path].join('.');
}

/** Whether a call or an assignment may change something beyond the effect. A setter of the component's own is none. */
export function isCommand(node: Node, effect: FunctionNode): boolean {
  const called = calledBy(node);
  const target = called ?? writtenBy(node);
  if (!target || stateSetBy(target)) return false;
  const [scheduled] = isCall(node) && calleeName(node) === 'setTimeout' ? node.arguments : [];
  if (scheduled) return originOf(scheduled, effect) !== 'own';
  // A ref that is called holds a callback, and a method of the class may call one.
  const isIndirect = called && /\.current$|^this\.(?!setState$)\w+$/.test(pathOf(called));
  const origin = isIndirect ? 'component' : originOf(target, effect);
  if (origin === 'own' || (origin === 'global' && isQuietGlobal(target))) return false;
  // A function of the component's is known to be a query only where its promise is waited for.
  const isWaitedFor = isCall(node) && /^(Await|(Optional)?Member)Expression$/.test(parentOf(node)?.type ?? '');
  const isCallback = origin === 'component' && !isMember(target) && !isWaitedFor;
  return !called || isCallback || isDropped(node);
}
