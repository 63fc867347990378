import type { ResourceKind } from '../types';
import type { Resource } from './model';

/** All that the monitor says and decides about one kind of resource. */
export interface Kind {
  /** Completes "<Clock> left …". */
  words(resource: Resource): string;
  release: string;
  lasts: Resource['lasts'];
  /** The kind of work that starting one is. */
  work: 'timer' | 'request' | 'subscription';
  /** Building one anew on every render is waste, whoever does it. */
  isCostly: boolean;
  /** Its callbacks are set as `onmessage` and the like. */
  hasHandlers: boolean;
  /** One that stays is no fault, only several from one line are. */
  onlyPiles: boolean;
  /** The user hears or sees that it goes on, so no library keeps one for itself. */
  isNoticed: boolean;
}

const LASTING = {
  lasts: 'released',
  work: 'subscription',
  isCostly: false,
  hasHandlers: false,
  onlyPiles: false,
  isNoticed: false,
} as const;
const ONE_SHOT = { lasts: 'once', work: 'timer' } as const;
const PILE = { onlyPiles: true } as const;
const NOTICED = { isNoticed: true } as const;
const CONNECTION = { isCostly: true, hasHandlers: true };

const kind = (
  name: ResourceKind,
  words: Kind['words'],
  release: string,
  more?: Partial<Kind>,
): Kind & { name: ResourceKind } => ({ ...LASTING, name, words, release, ...more });

const KINDS = [
  kind('interval', ({ detail: delay }) => `an interval (${delay}) running`, 'clearInterval(id)', { work: 'timer' }),
  kind('timeout', ({ detail: delay }) => `a timeout (${delay}) pending`, 'clearTimeout(id)', ONE_SHOT),
  kind('animation-frame', () => 'an animation frame pending', 'cancelAnimationFrame(id)', ONE_SHOT),
  kind('idle-callback', () => 'an idle callback pending', 'cancelIdleCallback(id)', ONE_SHOT),
  kind(
    'listener',
    ({ family, target }) => `a "${family}" listener on ${target?.name}`,
    'target.removeEventListener(type, handler)',
  ),
  kind('observer', ({ detail: what }) => `${/^[AEIOU]/.test(what) ? 'an' : 'a'} ${what}`, 'observer.disconnect()', {
    isCostly: true,
  }),
  kind('websocket', ({ detail: url }) => `a WebSocket to ${url} open`, 'socket.close()', CONNECTION),
  kind('event-source', ({ detail: url }) => `an EventSource to ${url} open`, 'source.close()', CONNECTION),
  kind('broadcast-channel', ({ detail: name }) => `the BroadcastChannel "${name}" open`, 'channel.close()', {
    hasHandlers: true,
  }),
  kind('worker', ({ detail: url }) => `the worker ${url} running`, 'worker.terminate()', CONNECTION),
  kind('geolocation', () => 'a position watch running', 'navigator.geolocation.clearWatch(id)'),
  kind('subscription', ({ detail: call }) => `a subscription (${call}) active`, 'unsubscribe()'),
  kind('instance', ({ detail: call }) => `a library's instance (${call}) alive`, 'instance.destroy()'),
  kind('webgl-context', () => 'WebGL contexts alive', "gl.getExtension('WEBGL_lose_context')?.loseContext()", {
    ...PILE,
    isCostly: true,
  }),
  kind(
    'media-stream',
    ({ detail: device }) => `the ${device} on`,
    'stream.getTracks().forEach((track) => track.stop())',
    {
      isNoticed: true,
      isCostly: true,
    },
  ),
  kind('sound', ({ detail: what }) => `a sound (${what}) playing`, 'audio.pause()', NOTICED),
  kind('peer-connection', () => 'a peer connection open', 'connection.close()', CONNECTION),
  kind('audio-context', () => 'audio contexts open', 'context.close()', { ...PILE, isCostly: true }),
  kind('object-url', () => 'object URLs in memory', 'URL.revokeObjectURL(url)', PILE),
  kind(
    'scroll-lock',
    ({ detail: how }) => `the page's scrolling locked (${how})`,
    "document.body.style.removeProperty('overflow')",
    NOTICED,
  ),
  kind('node', ({ detail: what }) => `copies of ${what}`, 'node.remove()', PILE),
  kind('request', ({ detail: what }) => `the request ${what} in flight`, 'controller.abort()', {
    lasts: 'response',
    work: 'request',
    isCostly: true,
  }),
];

export const KIND_NAMES = KINDS.map(({ name }) => name);

const byName = new Map<string, Kind>(KINDS.map((entry) => [entry.name, entry]));

export function kindOf({ kind: name }: { kind: ResourceKind }): Kind {
  const found = byName.get(name);
  if (!found) throw new Error(`There is no resource kind "${name}"`);
  return found;
}
