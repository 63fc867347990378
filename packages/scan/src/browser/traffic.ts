import type { Page, Request } from 'playwright-core';

/** What a page is waiting for. */
export interface Traffic {
  /** How many requests for data have started so far. */
  asked(): number;
  documents(): number;
  /** Whether a document or a script is on its way, which a dev server may first have to compile. */
  isLoadingCode(): boolean;
  /** Whether data is on its way that was asked for between these times. Streams and long polls do not count. */
  isLoadingData(from: number, until: number): boolean;
  /** Whether the app's own server has yet to begin an answer to what it was asked between these times. */
  awaitsPage(from: number, until: number): boolean;
}

const CODE = ['document', 'script'];
const DATA = ['fetch', 'xhr'];
const LONG_MS = 4000;

export function watchTraffic(page: Page, origin: string): Traffic {
  const pending = new Map<Request, { at: number; isAnswered: boolean }>();
  const longLived = new Set<string>();
  const pathOf = (request: Request): string => request.url().replace(/\?.*/, '');
  let asked = 0;
  let documents = 0;

  page.on('request', (request) => {
    const type = request.resourceType();
    if (DATA.includes(type)) asked++;
    else if (!CODE.includes(type)) return;
    pending.set(request, { at: Date.now(), isAnswered: false });
  });
  page.on('response', (response) => {
    const state = pending.get(response.request());
    if (state) state.isAnswered = true;
  });
  page.on('requestfinished', (request) => pending.delete(request));
  page.on('requestfailed', (request) => pending.delete(request));
  // The requests of a document that has gone are not always said to end.
  page.on('domcontentloaded', () => {
    documents++;
    const startedAt = [...pending].findLast(([request]) => request.isNavigationRequest())?.[1].at ?? 0;
    for (const [request, { at }] of pending) if (at < startedAt) pending.delete(request);
  });

  const isOwnCode = (request: Request): boolean =>
    CODE.includes(request.resourceType()) && new URL(request.url()).hostname === new URL(origin).hostname;

  return {
    asked: () => asked,
    documents: () => documents,
    isLoadingCode: () => [...pending.keys()].some(isOwnCode),
    isLoadingData(from, until) {
      for (const [request, { at }] of pending) if (Date.now() - at > LONG_MS) longLived.add(pathOf(request));
      return [...pending].some(([request, { at }]) => at >= from && at <= until && !longLived.has(pathOf(request)));
    },
    awaitsPage: (from, until) =>
      [...pending].some(
        ([request, { at, isAnswered }]) =>
          at >= from && at <= until && !isAnswered && new URL(request.url()).origin === origin,
      ),
  };
}
