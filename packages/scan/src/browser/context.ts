import { readFileSync } from 'node:fs';
import type { Browser, BrowserContext } from 'playwright-core';
import { CannotCheck, firstLineOf, messageOf } from '../errors';
import { ordersHarm } from '../harm';
import type { Options } from '../options';
import { DOWNLOAD, type Download, type Entry, JOURNAL, type PageSettings } from '../protocol';
import { isLocal } from './local';

// By this name the monitor tells its own frames from the app's. No server is asked for it.
const SCRIPT_URL = 'scan:///node_modules/react-effect-monitor/dist/scan/page.js';

/** Runs in each document. */
function restoreSession({ origin, entries }: { origin: string; entries: [string, string][] }): void {
  if (location.origin !== origin || sessionStorage.length > 0) return;
  for (const [key, value] of entries) sessionStorage.setItem(key, value);
}

export async function createContext(browser: Browser, options: Options): Promise<BrowserContext> {
  const { url, credentials, manual, storageState } = options;
  const ignoreHTTPSErrors = await isLocal(url);
  try {
    const context = await browser.newContext({
      storageState: storageState?.content,
      httpCredentials: credentials && { ...credentials, origin: url.origin },
      viewport: manual ? null : { width: 1440, height: 900 },
      acceptDownloads: manual,
      // The monitor fetches source maps, which a policy may forbid.
      bypassCSP: true,
      ignoreHTTPSErrors,
    });
    const entries = storageState?.sessionStorage;
    if (entries?.length) await context.addInitScript(restoreSession, { origin: url.origin, entries });
    return context;
  } catch (error) {
    if (!storageState) throw error;
    // Where the browser refuses a cookie, the cause is on the second line.
    const cause = firstLineOf(messageOf(error).replace(/:\n/, ': '));
    throw new CannotCheck(`Cannot use --storage-state ${storageState.path}: ${cause}. Save it again.`);
  }
}

export async function injectMonitor(context: BrowserContext, options: Options, journal: Entry[]): Promise<void> {
  const { url, manual, earlier } = options;
  const settings: PageSettings = { origin: url.origin, manual, earlier: earlier?.findings ?? [] };
  await context.exposeFunction(JOURNAL, (text: string) => void journal.push(JSON.parse(text)));
  const script = readFileSync(new URL('page.js', import.meta.url), 'utf8');
  await context.exposeFunction(DOWNLOAD, async (address: string): Promise<Download | undefined> => {
    // Any script on the page can ask.
    const target = new URL(address);
    if (target.origin !== url.origin || ordersHarm(target)) return undefined;
    const response = await context.request.get(address, { maxRedirects: 0 });
    return response.status() === 200 ? { headers: response.headers(), text: await response.text() } : undefined;
  });
  await context.addInitScript(
    `{const scanSettings = ${JSON.stringify(settings)};${script}}\n//# sourceURL=${SCRIPT_URL}\n`,
  );
}

/** With nobody there, each question is answered with no, and each popup is closed. */
export function answerPrompts(context: BrowserContext): void {
  // Both fail only where the page has gone already.
  const gone = (): void => {};
  context.on('dialog', (dialog) => (dialog.type() === 'beforeunload' ? dialog.accept() : dialog.dismiss()).catch(gone));
  context.on('page', (page) => page.on('popup', (popup) => popup.close().catch(gone)));
}
