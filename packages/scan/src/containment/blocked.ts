import { maskAddresses } from '@react-effect-monitor/core/outside';
import { flagFor } from './allow';

/** Something that the app tried to send, and that did not go out. */
export interface Blocked {
  /** The HTTP method, or "WebSocket". */
  method: string;
  address: string;
  /** `unknown` is a POST that may as well read as write. No app waits for the response to a `beacon`. */
  kind: 'write' | 'unknown' | 'beacon' | 'message';
  /** When the app was told that it failed, and Infinity until then. For a message, when it was dropped. */
  at: number;
  /** The scan was provoking, so no flag would have let it through. */
  isProvoked: boolean;
}

/** Without the query, and without the origin where it is the app's. As a pattern for --allow, it matches this URL. */
export const addressOf = (url: URL, app: URL): string =>
  maskAddresses((url.origin === app.origin ? '' : url.origin) + url.pathname);

export const requestOf = ({ method, address }: Blocked): string => `${method} ${address}`;

export const mayRead = ({ kind }: Blocked): boolean => kind === 'unknown' || kind === 'message';

const MAX_FLAGS = 8;

/** The flags that would let these through. What may only read comes alone, if there is any. */
export function adviceOn(blocked: readonly Blocked[]): string {
  const unknown = blocked.filter(mayRead);
  const addresses = new Set((unknown.length > 0 ? unknown : blocked).map(({ address }) => address));
  const flags = [...addresses].slice(0, MAX_FLAGS).map(flagFor).join(' ');
  return unknown.length > 0 ? `If that only reads, add: ${flags}` : `If the app may write there, add: ${flags}`;
}
