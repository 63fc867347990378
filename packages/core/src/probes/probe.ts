import type { Context } from '../ownership/context';
import type { Events } from '../ownership/events';
import type { Resource, Sent } from '../ownership/model';
import type { Registry } from '../ownership/registry';
import { tagOf } from '../values/look';
import type { Groups } from './listener-groups';
import type { Patcher } from './patcher';
import type { HoldBack } from './provoke';

export interface Kit {
  patcher: Patcher;
  context: Context;
  registry: Registry;
  emit: Events;
  /** The emulator's window, where a runner has copied it onto the global object. Else the global object. */
  view: object;
  /** Sockets and the like that are closed, so that their listeners do no harm. */
  closed: WeakSet<object>;
  groups: Groups;
  holdBack: HoldBack;
  isRenderersListener(type: unknown, listener: unknown): boolean;
}

/** Patches one API. It passes over what the platform lacks. */
export type Probe = (kit: Kit) => void;

/** A test's stand-in may give the same handle each time. One release then ends all, so the latest resource stands for them. */
export function keepUnder<Handle>(
  registry: Registry,
  resources: Pick<Map<Handle, Resource>, 'get'> & { set(handle: Handle, resource: Resource): unknown },
  handle: Handle,
  resource: Resource,
): void {
  const earlier = resources.get(handle);
  if (earlier) registry.release(earlier);
  resources.set(handle, resource);
}

export const isRequest = (input: unknown): boolean => tagOf(input).endsWith('Request');

const shortened = (url: string): string => url.slice(0, 300).replace(/^(data:[^,]*,).+/s, '$1…');

/** Text for a URL that calls none of the app's code. */
export function describeUrl(input: any): string {
  if (typeof input === 'string') return shortened(input);
  const text = input instanceof URL || tagOf(input) === 'URL' ? input.href : isRequest(input) ? input.url : undefined;
  return typeof text === 'string' ? shortened(text) : '(unknown URL)';
}

const MAX_BODY = 4000;

export const bodyOf = (body: unknown): string | undefined =>
  typeof body === 'string' && body.length <= MAX_BODY ? body : undefined;

export function describeRequest(given: unknown, input: unknown, body?: unknown): { detail: string; request: Sent } {
  const [method, url] = [typeof given === 'string' ? given.toUpperCase() : 'GET', describeUrl(input)];
  return { detail: `${method} ${url}`, request: { method, url, body: bodyOf(body) } };
}
