import { ordersHarm } from '../harm';
import type { Options } from '../options';
import { expressionOf, onHostOf } from './allow';
import { intentOfBody, intentOfQueryString } from './graphql';

export interface Outgoing {
  method: string;
  url: URL;
  isDocument: boolean;
  contentType: string;
  /** Undefined where there is none, or it is a stream or a file. */
  body: string | undefined;
}

/** `unknown` is a POST that may as well read as write. */
export type Ruling = 'pass' | 'write' | 'unknown';

/** Which of the user's flags hold just now. What is provoked never writes. */
export type Permission = 'all flags' | '--allow' | 'no flag';

export interface Rules extends Pick<Options, 'url' | 'allow' | 'allowWrites'> {
  permission: Permission;
}

export const mayWrite = ({ allowWrites, permission }: Rules): boolean => allowWrites && permission === 'all flags';

const READS = ['GET', 'HEAD', 'OPTIONS'];
// Where dev servers listen for stack frames, lazy compilation and hot updates.
const DEV_SERVER =
  '__nextjs|__vite|__webpack|_next/(webpack-)?hmr|_rspack/|rsbuild-hmr|sockjs-node/|lazy-compilation-using-';

/** The URLs to which anything may be sent. */
export const exemptionsOf = ({ url, allow, permission }: Rules): RegExp[] => [
  new RegExp(`${onHostOf(url)}(/[^?]*)?/(${DEV_SERVER})`),
  ...(permission === 'no flag' ? [] : allow).map((pattern) => expressionOf(pattern, url)),
];

function natureOf({ method, url, isDocument, contentType, body }: Outgoing): Ruling {
  if (ordersHarm(url) || intentOfQueryString(url.searchParams) === 'write') return 'write';
  if (READS.includes(method)) return 'pass';
  if (method !== 'POST' || isDocument) return 'write';
  const intent = body === undefined ? undefined : intentOfBody(body, contentType, url);
  return intent === 'read' ? 'pass' : (intent ?? 'unknown');
}

export function ruleOn(request: Outgoing, rules: Rules): Ruling {
  const { method, url, isDocument } = request;
  const isRead = READS.includes(method);
  const isAskedFor = isRead && url.origin + url.pathname + url.search === rules.url.href.split('#')[0];
  // Going to a page that logs out would end the tour, so --allow-writes does not cover it.
  const isCovered = mayWrite(rules) && !(isRead && isDocument);
  const isExempt = exemptionsOf(rules).some((exemption) => exemption.test(url.href));
  return isAskedFor || isCovered || isExempt ? 'pass' : natureOf(request);
}
