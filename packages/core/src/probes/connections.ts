import { guarded } from '../guard';
import type { Held, Standing } from '../ownership/model';
import { workVia } from '../ownership/owners';
import type { ResourceKind } from '../types';
import { describeUrl, type Probe } from './probe';
import { callQuietly } from './targets';

const CONNECTIONS: [api: string, kind: ResourceKind, end: string, events: string[]][] = [
  ['WebSocket', 'websocket', 'close', ['open', 'message', 'error', 'close']],
  ['EventSource', 'event-source', 'close', ['open', 'message', 'error']],
  ['BroadcastChannel', 'broadcast-channel', 'close', ['message', 'messageerror']],
  ['Worker', 'worker', 'terminate', ['message', 'messageerror', 'error']],
];

// From 2 on, a WebSocket is closing or closed, and an EventSource has given up.
const hasEnded = (connection: any): boolean => connection?.readyState >= 2;
const standingOf = (connection: WeakRef<object>) => (): Standing => (hasEnded(connection.deref()) ? 'over' : 'stays');

/** Things that are opened with `new` and stay open until they are told otherwise. */
export const connections: Probe = ({ patcher, context, ledger, closed }) => {
  const open = new WeakMap<object, Held>();

  function end(connection: object): void {
    closed.add(connection);
    const held = open.get(connection);
    if (held) ledger.release(held);
  }

  const hear = guarded((connection: object, held: Held, event: Event) => {
    held.lastEvent = event.type;
    if (event.type === 'close' || hasEnded(connection)) end(connection);
    else ledger.fire(held);
    context.dispatchOf(event).source = workVia(held, true);
  });

  for (const [api, kind, endMethod, events] of CONNECTIONS) {
    patcher.constructs(
      api,
      ({ prototype }) => patcher.after(prototype, endMethod, end),
      ({ work, args: [url], boundary }) =>
        work &&
        ((connection) => {
          // A test's stand-in may keep its methods on the instance.
          if (Object.hasOwn(connection, endMethod)) patcher.after(connection, endMethod, () => end(connection));
          const standing = standingOf(new WeakRef(connection));
          const held = ledger.start(work, { kind, api, detail: describeUrl(url), standing }, boundary);
          open.set(connection, held);
          if (!('dispatchEvent' in connection)) return;
          const listener = (event: Event): void => hear(connection, held, event);
          for (const type of events) callQuietly(connection, 'addEventListener', type, listener);
        }),
    );
  }
};
