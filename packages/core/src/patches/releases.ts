import { functionOf } from '../code/scopes';
import {
  bare,
  type Call,
  calleeName,
  codeOf,
  functionAround,
  type FunctionNode,
  isCall,
  isInside,
  type Node,
  walk,
} from '../code/syntax';
import type { ResourceKind } from '../types';
import { initOf, originOf } from './changes';
import type { Cleanup } from './cleanup';
import { inDoubt } from './doubt';
import { isEarly, isInLoop, isSameCode, statementOf, statementsOf } from './effect-code';
import { type Handle, holderOf, isHandedOn, isStable, keepResult, prefixOf } from './handles';
import { removeListener, targetOf } from './listeners';
import { requireSafeRestart } from './restarts';
import { stopStream } from './streams';
import { clearTimer, TIMERS } from './timers';

/** What was left behind, and where the source starts it. */
export interface Started {
  kind: ResourceKind;
  /** A call, or the assignment that locks scrolling. */
  node: Node;
  /** For a library's instance: the method that destroys it. */
  method?: string;
}

/** How to release something through the value that stands for it. */
interface Release {
  /** The expression of that value. */
  value: Node;
  name: string;
  code(handle: string): string;
}

const CLOSED_BY: Partial<Record<ResourceKind, [name: string, method: string]>> = {
  websocket: ['socket', 'close'],
  'event-source': ['source', 'close'],
  'broadcast-channel': ['channel', 'close'],
  worker: ['worker', 'terminate'],
  'peer-connection': ['connection', 'close'],
  'audio-context': ['context', 'close'],
  observer: ['observer', 'disconnect'],
};

export function releaseOf({ kind, node: call, method }: Started): Release | undefined {
  if (!isCall(call)) return undefined;
  const [api, target, [argument]] = [calleeName(call), targetOf(call), call.arguments];
  const by = (value: Node | undefined, name: string, code: Release['code']): Release | undefined =>
    value && { value, name, code };
  const byMethod = (value: Node | undefined, name: string, called: string): Release | undefined =>
    by(value, name, (handle) => `${handle}.${called}()`);
  const [timer, closing] = [TIMERS.get(api), CLOSED_BY[kind]];

  if (timer) return by(call, 'id', (id) => `${prefixOf(call.callee)}${timer.clear}(${id})`);
  if (method) return byMethod(call, 'instance', method);
  if (closing)
    return byMethod(api === 'observe' ? target : call.type === 'NewExpression' ? call : undefined, ...closing);
  if (kind === 'sound') return byMethod(target, 'audio', api === 'start' ? 'stop' : 'pause');
  if (kind === 'node') return byMethod(call.arguments.length === 1 ? argument : undefined, 'node', 'remove');
  if (api === 'createObjectURL') return by(call, 'url', (url) => `URL.revokeObjectURL(${url})`);
  return api === 'watchPosition' ? by(call, 'watchId', (id) => `navigator.geolocation.clearWatch(${id})`) : undefined;
}

/** The call that releases it, in the source's own names. Undefined where the source has no name for it. */
export function namedRelease(started: Started): string | undefined {
  const { kind, node: call } = started;
  if (kind === 'listener' && isCall(call) && calleeName(call) === 'addEventListener') {
    const [[event, handler], target] = [call.arguments, targetOf(call)];
    const isNamed = handler && /^(Identifier|MemberExpression)$/.test(handler.type);
    const on = !target ? '' : /\(|\.current\b/.test(codeOf(target)) ? 'target.' : `${codeOf(target)}.`;
    return event && `${on}removeEventListener(${codeOf(event)}, ${isNamed ? codeOf(handler) : 'handler'})`;
  }
  const release = releaseOf(started);
  const name = release && isCall(bare(release.value)) ? holderOf(release.value) : release?.value;
  return name && release?.code(codeOf(name));
}

function unlockScrolling(node: Node, cleanup: Cleanup): void {
  const { editor } = cleanup;
  const isOnPage = /^document\.(body|documentElement)\./.test(codeOf(node));
  if (!isOnPage || cleanup.mayRunAlone || !cleanup.sees(statementOf(node))) inDoubt();
  if (isCall(node) && calleeName(node) === 'add' && node.arguments.every((name) => isStable(name, cleanup)))
    return cleanup.add(editor.statement(editor.textOf(node).replace('.add(', '.remove(')));
  if (node.type !== 'AssignmentExpression' || !/\.style\.overflow\w?$/.test(codeOf(node.left))) inDoubt();
  const [property, before] = [editor.textOf(node.left), cleanup.newName('previousOverflow')];
  editor.before(statementOf(node), editor.statement(`const ${before} = ${property}`));
  cleanup.add(editor.statement(`${property} = ${before}`));
}

/** The call that makes a value in this run. What was made elsewhere, other components may be using. */
function makerOf(value: Node, effect: FunctionNode): Call {
  const assigned = [...walk(effect)].filter(isCall).find((call) => isSameCode(holderOf(call), value));
  const maker = isCall(bare(value)) ? bare(value) : (initOf(bare(value)) ?? assigned);
  return isCall(maker) && isInside(maker, effect) ? maker : inDoubt();
}

/** The handler in `socket.onclose = handler` or in `socket.addEventListener('error', handler)`. */
function closingHandlerIn(node: Node): Node | undefined {
  if (node.type === 'AssignmentExpression')
    return /\.on(close|error)$/.test(codeOf(node.left)) ? node.right : undefined;
  const [event, handler] = isCall(node) ? node.arguments : [];
  return event?.type === 'StringLiteral' && /^(close|error)$/.test(event.value) ? handler : undefined;
}

/** Closing a socket calls such a handler, which may reconnect or show an error unless it only logs. */
function mayReactToClosing(node: Node): boolean {
  const handler = closingHandlerIn(node);
  const code = functionOf(handler);
  const actions = code ? [...walk(code)].filter(isCall) : handler ? [handler] : [];
  return actions.some((action) => !codeOf(action).startsWith('console.'));
}

function keep({ value, name }: Release, { node }: Started, cleanup: Cleanup): Handle {
  const maker = makerOf(value, cleanup.effect);
  // Any other call may give the same value to every component.
  const isNew = maker === node || maker.type === 'NewExpression' || codeOf(maker).startsWith('document.create');
  if (!isNew || isHandedOn(maker, cleanup.effect)) inDoubt();
  const isPlatformClass = maker.type === 'NewExpression' && originOf(maker.callee, cleanup.effect) === 'global';
  return keepResult(maker, name, isPlatformClass ? codeOf(maker.callee) : undefined, cleanup);
}

/** For a socket that the cleanup closes, and whose `onclose` then calls the function that opened it. */
function stopReconnecting(opening: Node, cleanup: Cleanup): void {
  const [connect, holder] = [functionAround(opening) ?? inDoubt(), holderOf(opening)];
  const isClosing = (node: Node): boolean =>
    isCall(node) && calleeName(node) === 'close' && isSameCode(targetOf(node), holder);
  const [first = inDoubt()] = statementsOf(connect);
  if (connect.async || connect.returnType || !holder || !cleanup.nodes.some(isClosing)) inDoubt();
  cleanup.editor.before(first, cleanup.editor.statement(`if (${cleanup.flag()}) return`));
}

const TAKES_NO_TIME: ResourceKind[] = ['listener', 'subscription', 'observer', 'scroll-lock', 'node'];

/** Has the cleanup release what the effect starts. */
export function release(started: Started, cleanup: Cleanup): void {
  const { kind, node } = started;
  const { editor, effect } = cleanup;
  const isListener = kind === 'listener' || kind === 'subscription';
  if (isInLoop(node, effect) || (node.type === 'OptionalCallExpression' && !isListener)) inDoubt();
  if (isCall(node) && TIMERS.has(calleeName(node))) return clearTimer(node, cleanup);
  requireSafeRestart(node, TAKES_NO_TIME.includes(kind) ? 'nothing' : 'time', cleanup);
  if (isCall(node) && kind === 'media-stream') return stopStream(node, cleanup);
  const reconnects = kind === 'websocket' && [...walk(effect)].some(mayReactToClosing);
  if (reconnects && functionAround(node) !== effect) return stopReconnecting(node, cleanup);
  if (!isEarly(node, effect)) inDoubt();
  if (kind === 'scroll-lock') return unlockScrolling(node, cleanup);
  if (!isCall(node) || reconnects) inDoubt();
  if (isListener) return removeListener(node, cleanup);

  const how = releaseOf(started) ?? inDoubt();
  const { code, mayBeUnset } = keep(how, started, cleanup);
  const call = how.code(code);
  if (cleanup.nodes.some((one) => codeOf(one, Infinity).replace('?.', '.') === call)) inDoubt();
  const isMethod = call.startsWith(`${code}.`);
  cleanup.add(editor.statement(!mayBeUnset ? call : isMethod ? how.code(`${code}?`) : `if (${code}) ${call}`));
}
