import type { BrowserContext, Frame, Page } from '@playwright/test';
import { inBackground } from '../platform';
import { RANK } from '../report/store';
import type { Watched } from '../runtime/engine-types';
import { projectFolder } from '../source/files';
import type { Finding } from '../types';
import { type Download, driveDocument, type Snapshot } from './page-driver';
import { createFileFinder } from './project-files';

export interface PageFindings {
  /** Those of every document that the context has shown. */
  findings: Finding[];
  /** Why nothing was watched, if so. */
  blindBecause: string | undefined;
  unchecked: string[];
  watched: Watched;
}

const BINDING = '__reactEffectMonitor';
const LEAVING = ['goto', 'reload', 'goBack', 'goForward', 'close'];
// After these, the page may no longer be able to load the monitor's code.
const CUTTING_OFF = ['setOffline', 'route', 'routeFromHAR'];
const PATIENCE_MS = 3000;

const findFile = createFileFinder(projectFolder);

const pause = (ms: number): Promise<false> => new Promise((resolve) => inBackground(() => resolve(false), ms));

type Errand = 'Flush' | 'FlushLive' | 'Finish' | 'Preload';

// A page that is gone has sent what it had.
const settled = (work: Promise<unknown>): Promise<true> => Promise.allSettled([work]).then(() => true);

// A frame with no URL is yet to load, perhaps lazily, and would keep us waiting.
const framesOf = (page: Page): Frame[] => page.frames().filter((frame) => frame.url() !== '');

const ask = (frame: Frame, errand: Errand): Promise<true> =>
  settled(frame.evaluate((name) => Reflect.get(globalThis, name)?.(), BINDING + errand));

/** Has the page's monitor settle what is in doubt. Before the page is left, that includes its short timeouts. */
export const flush = async (page: Page, isLeaving: boolean): Promise<void> =>
  void (await Promise.all(framesOf(page).map((frame) => ask(frame, isLeaving ? 'Finish' : 'FlushLive'))));

/**
 * Waits only for as long as the frame answers at all. Behind a dialog or a pending navigation it does not, and to
 * listen for dialogs would keep Playwright from dismissing them.
 */
async function askWhileAnswering(frame: Frame, errand: Errand): Promise<void> {
  const done = ask(frame, errand);
  while (!(await Promise.race([done, pause(PATIENCE_MS / 10)]))) {
    if (!(await Promise.race([done, settled(frame.evaluate('0')), pause(PATIENCE_MS)]))) return;
  }
}

const askAll = async (pages: Page[], errand: Errand): Promise<void> =>
  void (await Promise.all(pages.flatMap(framesOf).map((frame) => askWhileAnswering(frame, errand))));

function runBefore(target: object, keys: string[], work: () => Promise<void> | undefined): void {
  for (const key of keys.filter((one) => one in target)) {
    const method = Reflect.get(target, key);
    Reflect.set(target, key, (...args: unknown[]) => {
      const call = (): unknown => Reflect.apply(method, target, args);
      return work()?.then(call) ?? call();
    });
  }
}

/** Only from the frame's own origin, since any script on the page can ask. */
async function downloadFor(frame: Frame, url: string): Promise<Download> {
  if (new URL(url).origin !== new URL(frame.url()).origin) throw new Error('It is on another origin.');
  const response = await frame.page().request.get(url, { maxRedirects: 0 });
  return { status: response.status(), headers: response.headers(), text: await response.text() };
}

export function merge(snapshots: Snapshot[]): Finding[] {
  const merged = new Map<string, Finding>();
  for (const finding of snapshots.flatMap(({ findings }) => findings)) {
    const known = merged.get(finding.id);
    // Among equals, one that came of using the app tells more than one that the scan provoked.
    const rankOf = ({ severity, provoked }: Finding): number => RANK[severity] + (provoked ? 0.5 : 0);
    const worst = known && rankOf(known) <= rankOf(finding) ? known : finding;
    merged.set(finding.id, { ...worst, count: finding.count + (known?.count ?? 0) });
  }
  return [...merged.values()];
}

/** Hears from every document of a context. The returned function gives the latest from each, and asks no page. */
export async function hearDocuments(context: BrowserContext, wantsFormerIds: boolean): Promise<() => Snapshot[]> {
  const snapshots = new Map<string, Snapshot>();
  await context.exposeFunction(BINDING, (text: string) => {
    const snapshot: Snapshot = JSON.parse(text);
    snapshots.set(snapshot.id, snapshot);
  });
  await context.exposeFunction(`${BINDING}File`, findFile);
  await context.addInitScript(driveDocument, { binding: BINDING, wantsFormerIds });
  return () => [...snapshots.values()];
}

/** Follows every page of a context across navigations. The returned function gives the result. */
export async function followPages(
  context: BrowserContext,
  monitorScript: string,
  wantsFormerIds: boolean,
): Promise<() => Promise<PageFindings>> {
  await context.exposeBinding(`${BINDING}Download`, ({ frame }, url: string) => downloadFor(frame, url));
  const heard = await hearDocuments(context, wantsFormerIds);
  await context.addInitScript(monitorScript);
  let lastPage: Page | undefined;

  // With nothing to wait for, a route is in place at once, as a test that does not await it expects.
  const preload = (): Promise<void> | undefined =>
    heard().some(({ isLoading }) => isLoading) ? askAll(context.pages(), 'Preload') : undefined;
  runBefore(context, CUTTING_OFF, preload);
  context.on('page', (page) => {
    lastPage = page;
    runBefore(page, CUTTING_OFF, preload);
    runBefore(page, LEAVING, () => askAll([page], 'Flush'));
  });

  return async () => {
    await askAll(context.pages(), 'Flush');
    const all = heard();
    const isWatched = !lastPage || all.some(({ inertBecause }) => !inertBecause);
    const reason = all[0]?.inertBecause ?? `No monitor ran on ${lastPage?.url()}`;
    const unchecked = [...new Set(all.flatMap((snapshot) => snapshot.unchecked))];
    const sum = (key: keyof Watched): number => all.reduce((count, { watched }) => count + watched[key], 0);
    const watched = { components: sum('components'), effectRuns: sum('effectRuns'), resources: sum('resources') };
    return { findings: merge(all), blindBecause: isWatched ? undefined : reason, unchecked, watched };
  };
}
