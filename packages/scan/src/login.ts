import { setTimeout as delay } from 'node:timers/promises';
import type { BrowserContext, Page } from 'playwright-core';
import { createContext } from './browser/context';
import { launch } from './browser/launch';
import { until } from './browser/tab';
import { CannotCheck, unlessGone } from './errors';
import { progress } from './log';
import type { Options } from './options';
import { loginSigns } from './page/login';
import type { LoginSigns } from './protocol';
import type { StorageState } from './storage-state';
import { loadFailure } from './session/arrive';

type Entries = [string, string][];

const POLL_MS = 250;
// A login may take several screens, with a moment between them.
const LOGGED_IN_POLLS = 10;

/** What a tab of the app shows, as far as a login goes. */
async function glimpse(page: Page): Promise<{ isEmpty: boolean; asksToLogIn: boolean; sessionStorage: Entries }> {
  const signs = await page.evaluate<LoginSigns>(`(${loginSigns})()`);
  const rest = await page.evaluate(() => ({
    isEmpty: !document.body?.innerText.trim(),
    sessionStorage: Object.entries<string>(sessionStorage),
  }));
  return { ...rest, asksToLogIn: Object.values(signs).includes(true) };
}

async function awaitLogin(
  context: BrowserContext,
  first: Page,
  origin: string,
  isDone: () => boolean,
): Promise<Entries> {
  let [hasAsked, calm, latest] = [false, 0, new Array<[string, string]>()];
  for (let isLast = false; !isLast && context.pages().length > 0 && calm < LOGGED_IN_POLLS; await delay(POLL_MS)) {
    isLast = isDone();
    const isInApp = !first.isClosed() && first.url().startsWith(`${origin}/`);
    const seen = isInApp ? await glimpse(first).catch(unlessGone) : undefined;
    latest = seen?.sessionStorage ?? latest;
    const asks = !seen || seen.isEmpty || seen.asksToLogIn || context.pages().length > 1;
    hasAsked ||= !isInApp || seen?.asksToLogIn === true;
    calm = hasAsked && !asks ? calm + 1 : 0;
  }
  return latest;
}

/** Opens a window with nothing blocked, and gives the session that the user has there in the end. It is kept in memory. */
export async function logIn(options: Options, interrupted: AbortSignal): Promise<StorageState> {
  const inWindow = { ...options, manual: true };
  const browser = await launch(inWindow);
  let hasPressedEnter = false;
  try {
    const context = await createContext(browser, inWindow);
    // With a listener, Playwright leaves dialogs to the person.
    context.on('dialog', () => {});
    const page = await context.newPage();
    await page
      .goto(options.url.href, { waitUntil: 'commit', timeout: 0 })
      .catch((error) => Promise.reject(loadFailure(options.url, error)));
    progress(
      'Log in in the window. The scan starts when it sees the app, when you close the window, or when you press Enter here.',
    );
    process.stdin.once('data', () => (hasPressedEnter = true));
    const sessionStorage = await until(
      interrupted,
      awaitLogin(context, page, options.url.origin, () => hasPressedEnter),
    );
    if (!browser.isConnected())
      throw new CannotCheck('The browser quit, and the session with it. Close only its window, or press Enter.');
    return { path: 'of --login', content: await context.storageState({ indexedDB: true }), sessionStorage };
  } catch (error) {
    throw error === interrupted.reason ? new CannotCheck('The login was interrupted.') : error;
  } finally {
    process.stdin.pause();
    await browser.close();
  }
}
