import { guarded } from '../platform/guard';
import type { Resource, Standing } from '../ownership/model';
import { workVia } from '../ownership/owners';
import type { ResourceKind } from '../types';
import { peek, UNREADABLE } from '../values/look';
import type { Groups } from './listener-groups';
import { describeUrl, keepUnder, type Probe } from './probe';

const CONNECTIONS: [api: string, kind: ResourceKind, end: string, events: string[]][] = [
  ['WebSocket', 'websocket', 'close', ['open', 'message', 'error', 'close']],
  ['EventSource', 'event-source', 'close', ['open', 'message', 'error']],
  ['BroadcastChannel', 'broadcast-channel', 'close', ['message', 'messageerror']],
  ['Worker', 'worker', 'terminate', ['message', 'messageerror', 'error']],
  ['RTCPeerConnection', 'peer-connection', 'close', ['icecandidate', 'track', 'datachannel', 'connectionstatechange']],
  ['AudioContext', 'audio-context', 'close', []],
];

// From 2 on, a WebSocket is closing or closed, and an EventSource has given up.
const hasEnded = (connection: any): boolean =>
  connection?.readyState >= 2 || (connection?.signalingState ?? connection?.state) === 'closed';

// Made out here, so that the closure holds no more than it names.
const standingOf = (ref: WeakRef<any>, isChannel: boolean, groups: Groups) => (): Standing => {
  const connection = ref.deref();
  if (hasEnded(connection)) return 'over';
  const isHeard = connection && (connection.onmessage || groups.find(connection, 'message', false));
  // A channel that nobody listens to is garbage once the app lets go of it.
  return isChannel && !isHeard ? 'harmless' : 'stays';
};

/** Things that are opened with `new` and stay open until they are told otherwise. */
export const connections: Probe = ({ patcher, context, registry, closed, groups }) => {
  const open = new WeakMap<object, Resource>();

  function end(connection: object): void {
    closed.add(connection);
    const resource = open.get(connection);
    if (resource) registry.release(resource);
  }

  const hear = guarded((event: Event) => {
    const connection = event.currentTarget ?? event.target;
    const resource = connection && open.get(connection);
    if (!resource) return;
    resource.lastEvent = event.type;
    if (event.type === 'close' || hasEnded(connection)) end(connection);
    else registry.fire(resource);
    context.dispatchOf(event).source = workVia(resource, true);
  });

  /** A listener keeps a connection from being collected, so ours is there only while the app has a handler. */
  function followHandler(connection: object, type: string, handler: unknown): void {
    if (open.has(connection))
      patcher.callQuietly(connection, handler ? 'addEventListener' : 'removeEventListener', type, hear);
  }

  for (const [api, kind, endMethod, events] of CONNECTIONS) {
    const ready = ({ prototype }: any): void => {
      patcher.after(prototype, endMethod, end);
      for (const type of events)
        patcher.assigns(prototype, `on${type}`, (self, handler) => followHandler(self, type, handler));
    };
    patcher.constructs(
      api,
      ready,
      ({ work, args: [url], boundary }) =>
        work &&
        ((connection) => {
          // A test's stand-in may keep its methods on the instance.
          if (Object.hasOwn(connection, endMethod)) patcher.after(connection, endMethod, () => end(connection));
          const standing = standingOf(new WeakRef(connection), kind === 'broadcast-channel', groups);
          const detail = kind === 'peer-connection' || kind === 'audio-context' ? api : describeUrl(url);
          const hearMockedRelease = patcher.afterStandIns(connection, { [endMethod]: end });
          keepUnder(
            registry,
            open,
            connection,
            registry.start(work, { kind, api, detail, standing, hearMockedRelease }, boundary),
          );
          if (!('dispatchEvent' in connection)) return;
          // An emulator's handlers may be plain fields, whose assignment cannot be heard.
          for (const type of events)
            if (peek(connection, `on${type}`) !== UNREADABLE) followHandler(connection, type, true);
        }),
    );
  }
};
