import { mask } from '@react-effect-monitor/core/outside';
import { flagFor } from './allow';

/** Something that the app tried to send, and that did not go out. */
export interface Blocked {
  /** The HTTP method, or the name of the class that was to send a message, such as "WebSocket". */
  method: string;
  address: string;
  /** `unknown` is a POST that may as well read as write. No app waits for the response to a `beacon`. */
  kind: 'write' | 'unknown' | 'beacon' | 'message';
  /** When the app was told that the request failed, and Infinity until then. For a message, when it was dropped. */
  at: number;
  /** The scan was provoking, so --allow-writes did not hold. */
  isProvoked: boolean;
  /** At some time, a press, a key or a submit has sent something to this address. */
  isPressed: boolean;
  /** What the request carried of the session that the scan was given. */
  session?: 'token' | 'cookie';
}

/** Without the query, and without the origin where it is the app's. As a pattern for --allow, it matches this URL. */
export const addressOf = (url: URL, app: URL): string =>
  mask((url.origin === app.origin ? '' : url.origin) + url.pathname);

export const requestOf = ({ method, address }: Blocked): string => `${method} ${address}`;

export const isAwaited = ({ kind }: Blocked): boolean => kind !== 'beacon';

export const mayRead = ({ kind }: Blocked): boolean => kind === 'unknown' || kind === 'message';

/** Whether the report may suggest --allow for the address, as one that only reads. */
export const isOffered = (one: Blocked): boolean => mayRead(one) && !one.isPressed;

const MAX_FLAGS = 8;

function flagsFor(blocked: Blocked[]): string {
  return [...new Set(blocked.map(({ address }) => address))].slice(0, MAX_FLAGS).map(flagFor).join(' ');
}

/** The flags that would let these through. The requests that may only read come alone, if there are any. */
export function adviceOn(blocked: readonly Blocked[]): string {
  const [offered, unpressed] = [blocked.filter(isOffered), blocked.filter(({ isPressed }) => !isPressed)];
  if (offered.length > 0) return `If that only reads, add: ${flagsFor(offered)}`;
  if (unpressed.length > 0) return `If the app may write there, add: ${flagsFor(unpressed)}`;
  return 'A press or a key sent that, so it may write. Check this part yourself, with --manual.';
}
