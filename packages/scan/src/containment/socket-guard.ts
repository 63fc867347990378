/** The global through which a frame or a worker is told to drop its messages. */
export const HOLD = '__reactEffectMonitorHold';
/** The global function that a frame or a worker calls with the URL of each message that it drops. */
export const DROPPED = '__reactEffectMonitorDropped';

/** Runs in each frame and worker before its own scripts, so it can use nothing from this module. */
function guardSockets(hold: string, dropped: string): void {
  if (hold in globalThis || typeof WebSocket === 'undefined') return;
  // Once it holds messages: the sources of regular expressions for the URLs that stay open.
  const state: { exemptions?: string[] } = {};
  Reflect.defineProperty(globalThis, hold, { value: state });

  // Vite's socket has no address of its own.
  const isFree = ({ url, protocol }: WebSocket): boolean =>
    protocol === 'vite-hmr' || (state.exemptions?.some((source) => new RegExp(source).test(url)) ?? true);

  const { prototype, OPEN } = WebSocket;
  prototype.send = new Proxy(prototype.send, {
    apply(send, socket: WebSocket, args) {
      // A socket that is not open sends nothing, and may have to throw.
      if (socket.readyState !== OPEN || isFree(socket)) return Reflect.apply(send, socket, args);
      Reflect.get(globalThis, dropped)?.(socket.url);
    },
  });
}

export const GUARD_SCRIPT = `(${guardSockets})('${HOLD}', '${DROPPED}');`;

export const holdScript = (exemptions: RegExp[]): string =>
  `if (globalThis.${HOLD}) ${HOLD}.exemptions = ${JSON.stringify(exemptions.map(({ source }) => source))};`;
