import type { Standing, Target } from '../ownership/model';
import { builtin } from '../platform';
import { isConnected, isNode, nodeProperty, tagOf } from '../values/look';
import { holderOf } from './slots';

const isMediaQuery = (target: any): boolean =>
  !isNode(target) && typeof target.media === 'string' && 'matches' in target;

/** Vitest copies the emulator's window onto Node's global object, so events name a window that is not `window`. */
export function findView(): object {
  if (!builtin || typeof dispatchEvent !== 'function') return globalThis;
  try {
    const event = document.createEvent('Event');
    event.initEvent('effect-monitor');
    dispatchEvent(event);
    return event.target ?? globalThis;
  } catch {
    return globalThis;
  }
}

/** Reads `window.event` through the platform's own getter, since React before 19 overwrites the property for a while. */
export function currentEventOf(view: any): () => Event | undefined {
  const get = Object.getOwnPropertyDescriptor(holderOf(view, 'event') ?? {}, 'event')?.get;
  return get ? get.bind(view) : () => view.event;
}

/** Every object that has its own copy of an EventTarget method. Emulators and Node each bring some. */
export function eventTargetHolders(view: object, key: string): object[] {
  const scope: any = globalThis;
  const classes = ['EventTarget', 'AbortSignal', 'WebSocket', 'BroadcastChannel', 'XMLHttpRequest', 'MediaQueryList'];
  const objects = [scope.document, scope, view, ...classes.map((name) => scope[name]?.prototype)];
  return [...new Set(objects.map((object) => holderOf(object, key)))].filter(Boolean);
}

export function describeTarget(target: any): string {
  if (target === globalThis) return 'window';
  const nodeType = nodeProperty(target, 'nodeType');
  if (typeof nodeType !== 'number') {
    if (isMediaQuery(target)) return `the media query ${target.media}`;
    const name = tagOf(target) || 'Object';
    return `${/^[AEIOX]/.test(name) ? 'an' : 'a'} ${name}`;
  }
  if (nodeType === 9) return 'document';
  const id = nodeProperty(target, 'id');
  return `<${String(nodeProperty(target, 'nodeName')).toLowerCase()}${id ? `#${id}` : ''}>`;
}

export function targetOf(target: any): Target {
  const name = describeTarget(target);
  const nodeType = nodeProperty(target, 'nodeType');
  const isGlobal = target === globalThis || nodeType === 9;
  const mayLeave = nodeType === 1 && !/^<(html|body)[#>]/.test(name);
  return { name, code: isGlobal ? name : undefined, mayLeave };
}

/** A script, a style sheet and the page itself load once. */
export function comesOnce(target: any, type: string): boolean {
  if (/^(script|link)$/i.test(String(nodeProperty(target, 'nodeName')))) return type === 'load' || type === 'error';
  return type === 'DOMContentLoaded' || (type === 'load' && target === globalThis);
}

/** The page keeps these alive for as long as they have a listener. */
export const isPermanent = (target: any): boolean =>
  target === globalThis || isMediaQuery(target) || /^(Window|VisualViewport|ScreenOrientation)$/.test(tagOf(target));

/** `new Audio()` plays and fires with no place on the page. */
export const isOffPagePlayer = (target: any): boolean =>
  /^audio$/i.test(String(nodeProperty(target, 'nodeName'))) && !isConnected(target);

export function standingOfTarget(target: any, closed: WeakSet<object>): Standing {
  if (isNode(target)) return isConnected(target) ? 'stays' : 'harmless';
  if (isPermanent(target)) return 'stays';
  const ended = /WebSocket|EventSource/.test(tagOf(target)) && target.readyState >= 2;
  return ended || closed.has(target) || target.aborted === true ? 'harmless' : 'object';
}
