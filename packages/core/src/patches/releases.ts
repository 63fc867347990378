import { isReference, isSetter } from '../source/scopes';
import { bare, type Call, calleeName, codeOf, isCall, type Node, parentOf, walk } from '../source/syntax';
import type { ResourceKind } from '../types';
import type { Cleanup } from './cleanup';
import { inDoubt } from './doubt';
import { isCalledOnce, isInLoop, isLate, isSameCode, statementOf } from './effect-code';
import { type Handle, holderOf, keepResult, keepValue, prefixOf } from './handles';
import { removeListener, targetOf } from './listeners';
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
  /** The expression of that value. `isResult`: it is made here. */
  value: Node;
  isResult: boolean;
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

function releaseOf({ kind, node: call, method }: Started): Release | undefined {
  if (!isCall(call)) return undefined;
  const [api, target, [argument]] = [calleeName(call), targetOf(call), call.arguments];
  const by = (value: Node | undefined, name: string, code: Release['code']): Release | undefined =>
    value && { value, name, code, isResult: isCall(bare(value)) };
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
  const name = release?.isResult ? holderOf(release.value) : release?.value;
  return name && release?.code(codeOf(name));
}

function unlockScrolling(node: Node, cleanup: Cleanup): void {
  const { editor } = cleanup;
  const isOnPage = /^document\.(body|documentElement)\./.test(codeOf(node));
  if (!isOnPage || !cleanup.sees(statementOf(node))) inDoubt();
  if (isCall(node) && calleeName(node) === 'add')
    return cleanup.add(editor.statement(editor.textOf(node).replace('.add(', '.remove(')));
  if (node.type !== 'AssignmentExpression' || !/\.style\.overflow\w?$/.test(codeOf(node.left))) inDoubt();
  const [property, before] = [editor.textOf(node.left), cleanup.newName('previousOverflow')];
  editor.before(statementOf(node), editor.statement(`const ${before} = ${property}`));
  cleanup.add(editor.statement(`${property} = ${before}`));
}

/** Whatever else gets a URL may show it for longer than the component does. */
function isHandedOn(call: Call, { effect }: Cleanup): boolean {
  const holder = holderOf(call);
  const uses = holder ? [...walk(effect)].filter((node) => isReference(node) && isSameCode(node, holder)) : [call];
  return uses
    .map(parentOf)
    .some((use) => use?.type !== 'AssignmentExpression' && !(isCall(use) && isSetter(use.callee)));
}

function keep({ value, isResult, name }: Release, cleanup: Cleanup): Handle {
  if (isResult)
    return keepResult(value, name, value.type === 'NewExpression' ? codeOf(value.callee) : undefined, cleanup);
  const isOptional = Object(parentOf(value)).optional === true;
  return { code: keepValue(value, name, cleanup), mayBeUnset: isOptional };
}

/** Has the cleanup release what the effect starts. */
export function release(started: Started, cleanup: Cleanup): void {
  const { kind, node } = started;
  const { editor, effect } = cleanup;
  if (isInLoop(node, effect)) inDoubt();
  if (isCall(node) && TIMERS.has(calleeName(node))) return clearTimer(node, cleanup);
  if (isCall(node) && kind === 'media-stream') return stopStream(node, cleanup);
  if (!isCalledOnce(node, effect) || isLate(node, effect)) inDoubt();
  if (kind === 'scroll-lock') return unlockScrolling(node, cleanup);
  if (!isCall(node)) inDoubt();
  if (kind === 'listener' || kind === 'subscription') return removeListener(node, cleanup);

  const how = releaseOf(started) ?? inDoubt();
  // Closing it would call a handler that may open it again.
  const mayReconnect = [...walk(effect)].some((one) => /^(onclose|['"]close['"])$/.test(codeOf(one)));
  if ((kind === 'websocket' && mayReconnect) || (kind === 'object-url' && isHandedOn(node, cleanup))) inDoubt();
  const { code, mayBeUnset } = keep(how, cleanup);
  const call = how.code(code);
  if (cleanup.nodes.some((one) => codeOf(one, Infinity).replace('?.', '.') === call)) inDoubt();
  const isMethod = call.startsWith(`${code}.`);
  cleanup.add(editor.statement(!mayBeUnset ? call : isMethod ? how.code(`${code}?`) : `if (${code}) ${call}`));
}
