import type { Page, Request } from 'playwright-core';

/** What a page is waiting for. */
export interface Traffic {
  /** How many requests for data have started so far. */
  asked(): number;
  documents(): number;
  /** Whether the server has yet to answer with a new document. */
  isNavigating(): boolean;
  /** That, or a script asked for since then is on its way, which a dev server may first have to compile. */
  isLoadingCode(since: number): boolean;
  /** Whether data is on its way that was asked for between these times. Streams and long polls do not count. */
  isLoadingData(from: number, until: number): boolean;
  /** Whether the app's own server has yet to begin an answer to what it was asked between these times. */
  awaitsPage(from: number, until: number): boolean;
}

interface Pending {
  kind: 'document' | 'script' | 'data';
  url: URL;
  at: number;
  isAnswered: boolean;
}

const KINDS: Record<string, Pending['kind']> = { document: 'document', script: 'script', fetch: 'data', xhr: 'data' };
const LONG_MS = 4000;

export function watchTraffic(page: Page, app: URL): Traffic {
  const pending = new Map<Request, Pending>();
  const longLived = new Set<string>();
  const some = (test: (request: Pending) => boolean): boolean => [...pending.values()].some(test);
  let asked = 0;
  let documents = 0;
  let navigatedAt = 0;

  page.on('request', (request) => {
    const kind = KINDS[request.resourceType()];
    if (!kind || (kind === 'document' && request.frame() !== page.mainFrame())) return;
    if (kind === 'data') asked++;
    if (kind === 'document') navigatedAt = Date.now();
    pending.set(request, { kind, url: new URL(request.url()), at: Date.now(), isAnswered: false });
  });
  page.on('response', (response) => {
    const state = pending.get(response.request());
    if (state) state.isAnswered = true;
    if (state?.kind === 'document') documents++;
  });
  page.on('requestfinished', (request) => pending.delete(request));
  page.on('requestfailed', (request) => pending.delete(request));
  // The requests of a document that has gone are not always said to end.
  page.on('domcontentloaded', () => {
    for (const [request, { at }] of pending) if (at < navigatedAt) pending.delete(request);
  });

  const isNavigating = (): boolean => some(({ kind, isAnswered }) => kind === 'document' && !isAnswered);
  const isWorthWaiting = ({ url, at }: Pending): boolean => url.hostname === app.hostname || Date.now() - at < LONG_MS;

  return {
    asked: () => asked,
    documents: () => documents,
    isNavigating,
    isLoadingCode: (since) =>
      isNavigating() || some((request) => request.kind === 'script' && request.at >= since && isWorthWaiting(request)),
    isLoadingData(from, until) {
      for (const { url, at } of pending.values()) if (Date.now() - at > LONG_MS) longLived.add(url.pathname);
      return some(({ url, at }) => at >= from && at <= until && !longLived.has(url.pathname));
    },
    awaitsPage: (from, until) =>
      some(({ url, at, isAnswered }) => at >= from && at <= until && !isAnswered && url.origin === app.origin),
  };
}
