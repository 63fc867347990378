import type { Browser } from 'playwright-core';
import { ordersHarm } from '../harm';
import type { Options } from '../options';

export interface Gate {
  /** How often each request was blocked, by its method and its address without the query. */
  blocked: Map<string, number>;
  /** The other origins that the tab was kept from going to. */
  refused: Set<string>;
  /** While the first page loads, it may pass through a login service on another origin. */
  isArriving: boolean;
}

const READS = ['GET', 'HEAD', 'OPTIONS'];
// What dev servers post to: stack frames, lazy compilation, and hot updates where there is no socket.
const DEV_SERVER =
  /\/(__nextjs|__vite|__webpack|_next\/(webpack-)?hmr|_rspack\/|sockjs-node\/|lazy-compilation-using-)/;
// Scripts, styles, images, fonts and media are only ever read, and a dev server has thousands.
const KINDS = ['Document', 'XHR', 'Fetch', 'EventSource', 'Ping', 'CSPViolationReport', 'Other'] as const;

/**
 * Stands in the browser, not in a page, so that it also sees redirects, popups, workers, service workers, and the
 * beacons of a page that has gone.
 */
export async function closeGate(browser: Browser, { url: start, allowWrites }: Options): Promise<Gate> {
  const gate: Gate = { blocked: new Map(), refused: new Set(), isArriving: true };
  const session = await browser.newBrowserCDPSession();

  async function isTab(frameId: string): Promise<boolean> {
    const { targetInfos } = await session.send('Target.getTargets');
    return targetInfos.some(({ targetId, type }) => targetId === frameId && type === 'page');
  }

  function isHarmful(method: string, url: URL, isDocument: boolean): boolean {
    if (url.hostname === start.hostname && DEV_SERVER.test(url.pathname)) return false;
    if (!READS.includes(method)) return !allowWrites;
    const isAskedFor = url.origin === start.origin && url.pathname === start.pathname && url.search === start.search;
    return ordersHarm(url) && !isAskedFor && (isDocument || !allowWrites);
  }

  session.on('Fetch.requestPaused', ({ requestId, request: { method, url: address }, resourceType, frameId }) => {
    const url = new URL(address);
    const isDocument = resourceType === 'Document';
    async function answer(): Promise<unknown> {
      const harms = isHarmful(method, url, isDocument);
      const leaves = isDocument && url.origin !== start.origin && !gate.isArriving && (await isTab(frameId));
      if (!harms && !leaves) return session.send('Fetch.continueRequest', { requestId });
      const key = `${method} ${url.origin === start.origin ? '' : url.origin}${url.pathname}`;
      if (harms) gate.blocked.set(key, (gate.blocked.get(key) ?? 0) + 1);
      else gate.refused.add(url.origin);
      // An aborted navigation leaves the page as it is, where any other failure shows an error page.
      return session.send('Fetch.failRequest', { requestId, errorReason: isDocument ? 'Aborted' : 'BlockedByClient' });
    }
    // The request was cancelled meanwhile, or the browser has closed. Unanswered, it goes nowhere.
    answer().catch(() => {});
  });
  await session.send('Fetch.enable', { patterns: KINDS.map((resourceType) => ({ resourceType })) });
  return gate;
}
