import type { BrowserContext, Page } from '@playwright/test';
import type { Driver } from '../platform';
import { RANK } from '../report/store';
import type { Finding } from '../types';

/** What the monitor of one document has found so far. */
interface Snapshot {
  /** Tells the monitors of a test's documents apart. */
  id: string;
  findings: Finding[];
  inertBecause: string | undefined;
}

export interface PageFindings {
  /** Those of every document that the context has shown. */
  findings: Finding[];
  /** Why nothing was watched, if so. */
  blindBecause: string | undefined;
}

const BINDING = '__reactEffectMonitor';
const LEAVING = ['goto', 'reload', 'goBack', 'goForward', 'close'];

/** Runs in each document before its own scripts, so it can use nothing from this module. */
function reportFromDocument(binding: string): void {
  let sendNews: (() => void) | undefined;
  // Subscribers hear in batches, and a page that is leaving will not see the next one.
  addEventListener('beforeunload', () => sendNews?.());
  const driver: Driver = {
    setTimeout,
    performance,
    onStart(engine) {
      const id = crypto.getRandomValues(new Uint32Array(2)).join();
      let last: string | undefined;
      async function send(): Promise<void> {
        const snapshot: Snapshot = { id, findings: engine.findings(), inertBecause: engine.inertBecause() };
        const text = JSON.stringify(snapshot);
        if (text !== last) await Reflect.get(globalThis, binding)((last = text));
      }
      sendNews = () => void send().catch(() => {});
      engine.subscribe(sendNews);
      sendNews();
      const flush = (): Promise<void> => engine.report().then(send);
      Reflect.defineProperty(globalThis, `${binding}Flush`, { value: flush, configurable: true });
    },
  };
  Reflect.defineProperty(globalThis, Symbol.for('react-effect-monitor/driver'), { value: driver });
}

/** Has the page's monitor settle what is in doubt. A page that is gone has sent what it had. */
export async function flush(page: Page): Promise<void> {
  const ask = (binding: string): unknown => Reflect.get(globalThis, `${binding}Flush`)?.();
  // A frame with no URL is yet to load, perhaps lazily, and would keep us waiting.
  const frames = page.frames().filter((frame) => frame.url() !== '');
  await Promise.allSettled(frames.map((frame) => frame.evaluate(ask, BINDING)));
}

function flushBeforeLeaving(page: Page): void {
  for (const key of LEAVING) {
    const leave = Reflect.get(page, key);
    Reflect.set(page, key, async (...args: unknown[]) => {
      await flush(page);
      return Reflect.apply(leave, page, args);
    });
  }
}

export function merge(snapshots: Snapshot[]): Finding[] {
  const merged = new Map<string, Finding>();
  for (const finding of snapshots.flatMap(({ findings }) => findings)) {
    const known = merged.get(finding.id);
    const worst = known && RANK[known.severity] <= RANK[finding.severity] ? known : finding;
    merged.set(finding.id, { ...worst, count: finding.count + (known?.count ?? 0) });
  }
  return [...merged.values()];
}

/** Hears from every document of a context. The returned function gives the latest from each, and asks no page. */
export async function hearDocuments(context: BrowserContext): Promise<() => Snapshot[]> {
  const snapshots = new Map<string, Snapshot>();
  await context.exposeFunction(BINDING, (text: string) => {
    const snapshot: Snapshot = JSON.parse(text);
    snapshots.set(snapshot.id, snapshot);
  });
  await context.addInitScript(reportFromDocument, BINDING);
  return () => [...snapshots.values()];
}

/** Follows every page of a context across navigations. The returned function gives the result. */
export async function followPages(context: BrowserContext): Promise<() => Promise<PageFindings>> {
  const heard = await hearDocuments(context);
  let lastPage: Page | undefined;
  context.on('page', (page) => flushBeforeLeaving((lastPage = page)));

  return async () => {
    await Promise.all(context.pages().map(flush));
    const all = heard();
    const isWatched = !lastPage || all.some(({ inertBecause }) => !inertBecause);
    const reason = all[0]?.inertBecause ?? `No monitor ran on ${lastPage?.url()}`;
    return { findings: merge(all), blindBecause: isWatched ? undefined : reason };
  };
}
