import { ordersHarm } from '../harm';
import { expressionOf, onHostOf } from './allow';
import { intentOfBody, intentOfQueryString } from './graphql';

export interface Outgoing {
  method: string;
  url: URL;
  /** What the response is for. `script` is a classic script, which any server can answer with a call. */
  loads: 'page' | 'data' | 'script' | 'other';
  contentType: string;
  /** Undefined where there is none, or it is a stream or a file. */
  body: string | undefined;
}

/** `unknown` is a POST that may as well read as write. */
export type Ruling = 'pass' | 'write' | 'unknown';

export interface Rules {
  url: URL;
  allow: string[];
  allowWrites: boolean;
  /** --allow-writes does not hold for what the scan provokes. */
  isProvoking: boolean;
  /** What the app sends now may come of a press or a key. */
  isPressing: boolean;
  holdsMessages: boolean;
}

export const mayWrite = ({ allowWrites, isProvoking }: Rules): boolean => allowWrites && !isProvoking;

const READS = ['GET', 'HEAD', 'OPTIONS'];
// Where dev servers listen for stack frames, lazy compilation, hot updates and the state of a preview.
const DEV_SERVER =
  '__nextjs|__vite|__webpack|_next/(webpack-)?hmr|_rspack/|rsbuild-hmr|sockjs-node/|lazy-compilation-using-|storybook-server-channel';

/** The URLs to which anything may be sent. */
export const exemptionsOf = ({ url, allow }: Rules): RegExp[] => [
  new RegExp(`${onHostOf(url)}(/[^?]*)?/(${DEV_SERVER})`),
  ...allow.map((pattern) => expressionOf(pattern, url)),
];

function natureOf({ method, url, loads, contentType, body }: Outgoing): Ruling {
  if (ordersHarm(url) || intentOfQueryString(url.searchParams) === 'write') return 'write';
  if (READS.includes(method)) return 'pass';
  if (method !== 'POST' || loads === 'page') return 'write';
  const intent = body === undefined ? undefined : intentOfBody(body, contentType, url);
  return intent === 'read' ? 'pass' : (intent ?? 'unknown');
}

/** `isSentAgain`: the request repeats something that was blocked. */
export function ruleOn(request: Outgoing, rules: Rules, isSentAgain: boolean): Ruling {
  const { method, url, loads } = request;
  const isRead = READS.includes(method);
  const isAskedFor = isRead && url.origin + url.pathname + url.search === rules.url.href.split('#')[0];
  // Going to a page that logs out would end the tour, so --allow-writes does not cover it.
  const isCovered = mayWrite(rules) && !(isRead && loads === 'page');
  const isExempt = exemptionsOf(rules).some((exemption) => exemption.test(url.href));
  if (isAskedFor || isCovered || isExempt) return 'pass';
  return isRead && isSentAgain ? 'write' : natureOf(request);
}
