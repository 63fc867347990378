import type { ResourceKind } from '../types';

/** All that the monitor says and decides about one kind of resource. */
export interface Kind {
  /** Completes "<Clock> left …". */
  words(detail: string): string;
  release: string;
  /** `once`: it ends by firing. `response`: it ends with its response. `released`: nothing else ends it. */
  lasts: 'once' | 'response' | 'released';
  /** The grade of one that app code leaves behind, unless the leak policy has a reason for another. */
  grade: 'error' | 'warning' | 'info';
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
  grade: 'error',
  work: 'subscription',
  isCostly: false,
  hasHandlers: false,
  onlyPiles: false,
  isNoticed: false,
} as const;
const ONE_SHOT = { lasts: 'once', work: 'timer' } as const;
const PILE = { grade: 'warning', onlyPiles: true } as const;
const NOTICED = { grade: 'warning', isNoticed: true } as const;
const CONNECTION = { isCostly: true, hasHandlers: true };

const kind = (
  name: ResourceKind,
  words: Kind['words'],
  release: string,
  more?: Partial<Kind>,
): Kind & { name: ResourceKind } => ({ ...LASTING, name, words, release, ...more });

const KINDS = [
  kind('interval', (delay) => `an interval (${delay}) running`, 'clearInterval(id)', { work: 'timer' }),
  kind('timeout', (delay) => `a timeout (${delay}) pending`, 'clearTimeout(id)', ONE_SHOT),
  kind('animation-frame', () => 'an animation frame pending', 'cancelAnimationFrame(id)', ONE_SHOT),
  kind('idle-callback', () => 'an idle callback pending', 'cancelIdleCallback(id)', ONE_SHOT),
  kind(
    'listener',
    (where) => `a ${where.replace('" on ', '" listener on ')}`,
    'target.removeEventListener(type, handler)',
  ),
  kind('observer', (what) => `${what.startsWith('I') ? 'an' : 'a'} ${what}`, 'observer.disconnect()', {
    isCostly: true,
  }),
  kind('websocket', (url) => `a WebSocket to ${url} open`, 'socket.close()', CONNECTION),
  kind('event-source', (url) => `an EventSource to ${url} open`, 'source.close()', CONNECTION),
  kind('broadcast-channel', (name) => `the BroadcastChannel "${name}" open`, 'channel.close()', { hasHandlers: true }),
  kind('worker', (url) => `the worker ${url} running`, 'worker.terminate()', CONNECTION),
  kind('geolocation', () => 'a position watch running', 'navigator.geolocation.clearWatch(id)'),
  kind('subscription', (call) => `a subscription (${call}) in place`, 'unsubscribe()', { grade: 'warning' }),
  kind('media-stream', (device) => `the ${device} on`, 'stream.getTracks().forEach((track) => track.stop())', {
    isNoticed: true,
    isCostly: true,
  }),
  kind('sound', (what) => `a sound (${what}) playing`, 'audio.pause()', NOTICED),
  kind('peer-connection', () => 'a peer connection open', 'connection.close()', CONNECTION),
  kind('audio-context', () => 'audio contexts open', 'context.close()', { ...PILE, isCostly: true }),
  kind('object-url', () => 'object URLs in memory', 'URL.revokeObjectURL(url)', PILE),
  kind(
    'scroll-lock',
    (how) => `the page's scrolling locked (${how})`,
    "document.body.style.removeProperty('overflow')",
    NOTICED,
  ),
  kind('node', (what) => `copies of ${what}`, 'node.remove()', PILE),
  kind('request', (what) => `the request ${what} in flight`, 'controller.abort()', {
    lasts: 'response',
    grade: 'info',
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
