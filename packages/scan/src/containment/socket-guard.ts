/** The global through which a frame or a worker is told to drop its messages. */
export const HOLD = '__reactEffectMonitorHold';
/** The global function that a frame or a worker calls with the URL of each message that it drops. */
export const DROPPED = '__reactEffectMonitorDropped';

interface GuardSettings {
  hold: string;
  dropped: string;
  /** The sources of regular expressions for the URLs that stay open. */
  exemptions: string[];
}

/** Runs in each frame and worker before its own scripts, so it can use nothing from this module. */
function guardSockets({ hold, dropped, exemptions }: GuardSettings): void {
  if (hold in globalThis || typeof WebSocket === 'undefined') return;
  const exempt = exemptions.map((source) => new RegExp(source));
  const state = { isOn: false };
  Reflect.defineProperty(globalThis, hold, { value: state });

  // Vite's socket has no address of its own.
  const isFree = ({ url, protocol }: WebSocket): boolean =>
    protocol === 'vite-hmr' || exempt.some((exemption) => exemption.test(url));

  const { prototype, OPEN } = WebSocket;
  prototype.send = new Proxy(prototype.send, {
    apply(send, socket: WebSocket, args) {
      // A socket that is not open sends nothing, and may have to throw.
      if (!state.isOn || socket.readyState !== OPEN || isFree(socket)) return Reflect.apply(send, socket, args);
      Reflect.get(globalThis, dropped)?.(socket.url);
    },
  });
}

export const guardScript = (exemptions: RegExp[]): string =>
  `(${guardSockets})(${JSON.stringify({ hold: HOLD, dropped: DROPPED, exemptions: exemptions.map(({ source }) => source) })});`;

export const HOLD_SCRIPT = `if (globalThis.${HOLD}) ${HOLD}.isOn = true;`;
