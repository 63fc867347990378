import { readFileSync } from 'node:fs';
import type { Browser, BrowserContext } from 'playwright-core';
import { CannotCheck, firstLineOf } from '../errors';
import type { Options } from '../options';
import type { PageSettings } from '../protocol';

// By this name the monitor tells its own frames from the app's. No server is asked for it.
const SCRIPT_URL = 'scan:///node_modules/react-effect-monitor/dist/scan/page.js';
const LOOPBACK = /^(.*\.)?localhost$|^127\.[\d.]+$|^\[::1]$/;

export async function createContext(browser: Browser, options: Options): Promise<BrowserContext> {
  const { url, manual, storageState } = options;
  try {
    return await browser.newContext({
      storageState,
      viewport: manual ? null : { width: 1440, height: 900 },
      acceptDownloads: manual,
      // The monitor fetches source maps, which a policy may forbid.
      bypassCSP: true,
      ignoreHTTPSErrors: LOOPBACK.test(url.hostname),
    });
  } catch (error) {
    if (!storageState) throw error;
    throw new CannotCheck(`Cannot use --storage-state ${storageState}: ${firstLineOf(error)}. Save it again.`);
  }
}

export async function injectMonitor(context: BrowserContext, { url, manual }: Options): Promise<void> {
  const settings: PageSettings = { origin: url.origin, manual };
  const script = readFileSync(new URL('page.js', import.meta.url), 'utf8');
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
