import type { CDPSession } from 'playwright-core';
import { unlessGone } from '../errors';
import type { SessionSecrets } from '../storage-state';
import { type Blocked, requestOf } from './blocked';
import type { Ledger } from './ledger';
import { type Outgoing, type Rules, ruleOn } from './policy';

export interface RequestGate {
  /** The other origins that the tab was kept from going to. */
  refusedOrigins: Set<string>;
  /** Until this is called, the first page may pass through a login service on another origin. */
  stayOnOrigin(): void;
  /** The URLs of blocked requests that the app still takes to be on their way. */
  pending(): string[];
  /** Tells the app that those have failed. Choosing the moment lets the caller see what the failure changes. */
  failPending(): Blocked[];
  /** From now on these fail with a status, which an app may survive where it does not a network error. */
  answerWithStatus(requests: Blocked[]): void;
}

// A synchronous request stops the page, so nobody would come to fail it.
const MAX_PENDING_MS = 5000;
const FORBIDDEN = 403;

/** Undefined where the browser does not show all of it. */
function bodyOf(parts: { bytes?: string }[] | undefined): string | undefined {
  if (!parts?.every(({ bytes }) => bytes !== undefined)) return undefined;
  return Buffer.concat(parts.map(({ bytes = '' }) => Buffer.from(bytes, 'base64'))).toString();
}

function loadsOf(resourceType: string, headers: Map<string, string>): Outgoing['loads'] {
  if (resourceType === 'Document') return 'page';
  if (['XHR', 'Fetch', 'EventSource'].includes(resourceType)) return 'data';
  // A module is asked for with an Origin header.
  return resourceType === 'Script' && !headers.has('origin') ? 'script' : 'other';
}

/**
 * Stands in the browser, not in a page, so that it also sees redirects, popups, workers, service workers, and the
 * beacons of a page that has gone.
 */
export async function gateRequests(
  session: CDPSession,
  rules: Rules,
  ledger: Ledger,
  secrets: SessionSecrets,
): Promise<RequestGate> {
  const refusedOrigins = new Set<string>();
  const pending = new Map<string, { url: string; record: Blocked }>();
  const answered = new Set<string>();
  let mayLeave = true;

  async function isTab(frameId: string): Promise<boolean> {
    const { targetInfos } = await session.send('Target.getTargets');
    return targetInfos.some(({ targetId, type }) => targetId === frameId && type === 'page');
  }

  // An aborted navigation leaves the page as it is, where any other failure shows an error page.
  const fail = (requestId: string, errorReason: 'Aborted' | 'BlockedByClient'): void =>
    void session.send('Fetch.failRequest', { requestId, errorReason }).catch(unlessGone);

  function failIfPending(requestId: string): Blocked[] {
    const record = pending.get(requestId)?.record;
    if (!record) return [];
    pending.delete(requestId);
    record.at = Date.now();
    if (!answered.has(requestOf(record))) fail(requestId, 'BlockedByClient');
    else void session.send('Fetch.fulfillRequest', { requestId, responseCode: FORBIDDEN }).catch(unlessGone);
    return [record];
  }

  session.on('Fetch.requestPaused', ({ requestId, request, resourceType, frameId }) => {
    const { method, postDataEntries } = request;
    const headers = new Map(Object.entries(request.headers).map(([name, value]) => [name.toLowerCase(), value]));
    const [url, loads, body] = [new URL(request.url), loadsOf(resourceType, headers), bodyOf(postDataEntries)];
    const isDocument = loads === 'page';
    const outgoing = { method, url, loads, contentType: headers.get('content-type') ?? '', body };
    const ruling = ruleOn(outgoing, rules, ledger.isSentAgain(outgoing));

    async function pass(): Promise<void> {
      const leaves = isDocument && url.origin !== rules.url.origin && !mayLeave && (await isTab(frameId));
      if (!leaves) return void (await session.send('Fetch.continueRequest', { requestId }));
      refusedOrigins.add(url.origin);
      fail(requestId, 'Aborted');
    }

    if (ruling === 'pass') return void pass().catch(unlessGone);
    const isAwaited = resourceType === 'XHR' || resourceType === 'Fetch';
    const kind = isAwaited || isDocument ? ruling : 'beacon';
    const record = ledger.note(url, body ?? '', {
      method,
      kind,
      at: isAwaited ? Infinity : Date.now(),
      session: secrets.carriedBy(url, headers, body),
    });
    if (!isAwaited) return fail(requestId, isDocument ? 'Aborted' : 'BlockedByClient');
    pending.set(requestId, { url: request.url, record });
    setTimeout(failIfPending, MAX_PENDING_MS, requestId);
  });
  await session.send('Fetch.enable', { patterns: [{ urlPattern: 'http*' }] });

  return {
    refusedOrigins,
    stayOnOrigin: () => void (mayLeave = false),
    pending: () => [...pending.values()].map(({ url }) => url),
    failPending: () => [...pending.keys()].flatMap(failIfPending),
    answerWithStatus: (requests) => requests.forEach((request) => answered.add(requestOf(request))),
  };
}
