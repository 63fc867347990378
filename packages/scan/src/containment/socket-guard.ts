import { MAX_CONTENT_LENGTH } from './ledger';

/** The globals through which the guard and the command speak. */
export const GLOBALS = {
  /** Holds the guard's state. */
  guard: '__reactEffectMonitorGuard',
  /** A frame asks at its start whether its messages are held. */
  ask: '__reactEffectMonitorHeld',
  /** A frame or a worker tells a `GuardNews`, as JSON. */
  tell: '__reactEffectMonitorTell',
};

/** The guard has dropped a message, or has seen a write to storage that outlasts the document. */
export type GuardNews = { dropped: { method: string; url: string; content: string } } | { dropped?: undefined };

interface GuardState {
  /** While messages are held: the sources of regular expressions for the URLs that stay open. */
  exemptions?: string[];
  hasToldOfStorage?: boolean;
}

/** Runs in each frame and worker before its own scripts, so it can use nothing from this module. */
function guard(globals: typeof GLOBALS, maxLength: number): void {
  if (globals.guard in globalThis) return;
  const state: GuardState = {};
  Reflect.defineProperty(globalThis, globals.guard, { value: state });
  const tell = (news: GuardNews): void => Reflect.get(globalThis, globals.tell)?.(JSON.stringify(news));

  let answer: Promise<unknown> | undefined = Reflect.get(globalThis, globals.ask)?.().then((exemptions?: string[]) => {
    state.exemptions ??= exemptions;
    answer = undefined;
  });

  function around(className: string, key: string, apply: NonNullable<ProxyHandler<() => void>['apply']>): void {
    const prototype: object = Reflect.get(globalThis, className)?.prototype ?? {};
    const descriptor = Reflect.getOwnPropertyDescriptor(prototype, key);
    const part = descriptor?.set ? 'set' : 'value';
    if (descriptor)
      Reflect.defineProperty(prototype, key, { ...descriptor, [part]: new Proxy(descriptor[part], { apply }) });
  }

  function textOf(data: unknown): string {
    const isBytes = data instanceof ArrayBuffer || ArrayBuffer.isView(data);
    return (isBytes ? new TextDecoder().decode(data) : String(data)).slice(0, maxLength);
  }

  for (const method of ['WebSocket', 'RTCDataChannel'])
    around(method, 'send', function sendIfFree(send, channel, args): unknown {
      const { url = location.origin, protocol, readyState } = channel;
      // A channel that is not open sends nothing, and may have to throw.
      const isOpen = readyState === WebSocket.OPEN || readyState === 'open';
      if (isOpen && answer) return void answer.then(() => sendIfFree(send, channel, args));
      // Vite's socket has no address of its own.
      const isFree = protocol === 'vite-hmr' || (state.exemptions?.some((one) => new RegExp(one).test(url)) ?? true);
      return !isOpen || isFree
        ? Reflect.apply(send, channel, args)
        : tell({ dropped: { method, url, content: textOf(args[0]) } });
    });

  // The command hears of localStorage and sessionStorage from the browser, since an assignment to those is no call.
  const storageWrites = {
    IDBObjectStore: ['add', 'put'],
    IDBCursor: ['update'],
    Cache: ['put'],
    FileSystemWritableFileStream: ['write'],
    FileSystemSyncAccessHandle: ['write'],
    Document: ['cookie'],
    CookieStore: ['set'],
  };
  for (const [className, keys] of Object.entries(storageWrites))
    for (const key of keys)
      around(className, key, (write, storage, args) => {
        if (state.exemptions && !state.hasToldOfStorage) tell({});
        state.hasToldOfStorage = true;
        return Reflect.apply(write, storage, args);
      });
}

export const GUARD_SCRIPT = `(${guard})(${JSON.stringify(GLOBALS)}, ${MAX_CONTENT_LENGTH});`;

/** The guard cannot see into these streams. A library that does not find them falls back to a WebSocket. */
export const NO_STREAMS_SCRIPT = 'delete globalThis.WebTransport; delete globalThis.WebSocketStream;';

export const holdScript = (exemptions: string[]): string =>
  `Object.assign(globalThis.${GLOBALS.guard} ?? {}, ${JSON.stringify({ exemptions, hasToldOfStorage: false })});`;
