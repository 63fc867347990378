import type { Page, Request } from 'playwright-core';

/** What a page is waiting for. */
export interface Traffic {
  /** How many requests for data have started so far. */
  asked(): number;
  documents(): number;
  /** When the latest document was asked for. */
  navigatedAt(): number;
  /** The HTTP status of the latest document. */
  status(): number;
  /** Whether the server has yet to answer with a new document. */
  isNavigating(): boolean;
  forgetNavigation(): void;
  /** That, or a script asked for since then is on its way, which a dev server may first have to compile. */
  isLoadingCode(since: number): boolean;
  /** Whether data is on its way that was asked for between these times. Streams and long polls do not count. */
  isLoadingData(from: number, until: number): boolean;
  /** What the app's own server was asked for since then, and has yet to finish. Long polls do not count. */
  unfinished(since: number): { path: string; isAnswered: boolean }[];
  /** The latest response of the app's own server to a request for data since then, by path. */
  statuses(since: number): Map<string, number>;
  /** Whether a WebSocket has just opened or sent something, to which a reply may come. */
  isExchanging(): boolean;
}

interface Pending {
  kind: 'document' | 'script' | 'data';
  url: URL;
  at: number;
  isAnswered: boolean;
  /** It began as one to the same path ended. */
  isRenewal: boolean;
}

const KINDS: Record<string, Pending['kind']> = { document: 'document', script: 'script', fetch: 'data', xhr: 'data' };
const LONG_MS = 4000;
const RENEWAL_MS = 100;
const REPLY_MS = 400;

/** `isIgnored` tells the requests for which the page will see no response. */
export function watchTraffic(page: Page, app: URL, isIgnored: (url: string) => boolean): Traffic {
  const pending = new Map<Request, Pending>();
  const longLived = new Set<string>();
  const latest = new Map<string, { status: number; at: number }>();
  const all = (): Pending[] => [...pending.values()].filter(({ url }) => !isIgnored(url.href));
  let lastEnded: { path: string; at: number } | undefined;
  let asked = 0;
  let documents = 0;
  let navigatedAt = 0;
  let exchangedAt = 0;
  let status = 200;

  page.on('request', (request) => {
    const kind = KINDS[request.resourceType()];
    if (!kind || (kind === 'document' && request.frame() !== page.mainFrame())) return;
    const [url, at] = [new URL(request.url()), Date.now()];
    if (kind === 'data') asked++;
    if (kind === 'document') navigatedAt = at;
    const isRenewal = lastEnded?.path === url.pathname && at - lastEnded.at < RENEWAL_MS;
    pending.set(request, { kind, url, at, isAnswered: false, isRenewal });
  });
  page.on('response', (response) => {
    const state = pending.get(response.request());
    if (!state) return;
    state.isAnswered = true;
    if (state.kind === 'document') [documents, status] = [documents + 1, response.status()];
    if (state.kind === 'data' && state.url.hostname === app.hostname)
      latest.set(state.url.pathname, { status: response.status(), at: state.at });
  });
  page.on('requestfinished', (request) => {
    const state = pending.get(request);
    if (state?.kind === 'data') lastEnded = { path: state.url.pathname, at: Date.now() };
    pending.delete(request);
  });
  page.on('requestfailed', (request) => pending.delete(request));
  // The requests of a document that has gone are not always said to end.
  page.on('domcontentloaded', () => {
    for (const [request, { at }] of pending) if (at < navigatedAt) pending.delete(request);
  });
  page.on('websocket', (socket) => {
    exchangedAt = Date.now();
    socket.on('framesent', () => (exchangedAt = Date.now()));
  });

  const isNavigation = ({ kind, isAnswered }: Pending): boolean => kind === 'document' && !isAnswered;
  const isNavigating = (): boolean => all().some(isNavigation);
  const isWorthWaiting = ({ url, at }: Pending): boolean => url.hostname === app.hostname || Date.now() - at < LONG_MS;

  return {
    asked: () => asked,
    documents: () => documents,
    navigatedAt: () => navigatedAt,
    status: () => status,
    isNavigating,
    forgetNavigation: () => pending.forEach((state, request) => isNavigation(state) && pending.delete(request)),
    isLoadingCode: (since) =>
      isNavigating() ||
      all().some((request) => request.kind === 'script' && request.at >= since && isWorthWaiting(request)),
    isLoadingData(from, until) {
      for (const { url, at } of all()) if (Date.now() - at > LONG_MS) longLived.add(url.pathname);
      return all().some(({ url, at }) => at >= from && at <= until && !longLived.has(url.pathname));
    },
    unfinished: (since) =>
      all()
        .filter(({ url, at, isRenewal }) => at >= since && !isRenewal && url.hostname === app.hostname)
        .map(({ url, isAnswered }) => ({ path: url.pathname, isAnswered })),
    statuses: (since) => new Map([...latest].flatMap(([path, one]) => (one.at >= since ? [[path, one.status]] : []))),
    isExchanging: () => Date.now() - exchangedAt < REPLY_MS,
  };
}
