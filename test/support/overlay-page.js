import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launchChromium } from './chromium.js';
import { startDevServer } from './dev-server.js';

const PATIENCE_MS = 30_000;
const FAKE_DEVICES = ['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream'];
const DESKTOP = { width: 1280, height: 860 };

export const eventually = (read) => expect.poll(read, { timeout: PATIENCE_MS });

/** Serves an app for the tests of a file. Returns the way to visit it, each time as a new user. */
export function serve(root) {
  let server, browser, context, page;
  beforeAll(async () => {
    [server, browser] = await Promise.all([startDevServer(root), launchChromium({ args: FAKE_DEVICES })]);
    context = await browser.newContext({ permissions: ['clipboard-read', 'clipboard-write'] });
    context.setDefaultTimeout(PATIENCE_MS);
    // One tab for all tests: starting another takes longer than most of them do.
    page = await context.newPage();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  async function tidyUp() {
    await Promise.all(context.pages().map((tab) => tab !== page && tab.close()));
    await Promise.all([page, context].map((scope) => scope.unrouteAll({ behavior: 'ignoreErrors' })));
    // Any address of this origin at which no app runs.
    await page.goto(`${server.url}@vite/env`);
    await Promise.all([page.evaluate(() => (localStorage.clear(), sessionStorage.clear())), page.mouse.move(0, 0)]);
  }

  /** `before` runs in the page ahead of its scripts. `faults` matches the errors that the test expects. */
  return async function visit(path, { before = '', faults, badge = true, viewport = DESKTOP, ...media } = {}) {
    const errors = [];
    const onError = (error) => errors.push(error.message);
    const onLog = (message) => /failed; the app is not affected/.test(message.text()) && errors.push(message.text());
    page.on('pageerror', onError).on('console', onLog);
    const [script] = await Promise.all([
      page.addInitScript(before),
      page.setViewportSize(viewport),
      page.emulateMedia({ colorScheme: 'light', reducedMotion: 'no-preference', ...media }),
    ]);
    onTestFinished(async () => {
      page.off('pageerror', onError).off('console', onLog);
      await script.dispose();
      await tidyUp();
      expect(errors.filter((error) => !faults?.test(error))).toEqual([]);
    });

    await page.goto(new URL(path, server.url).href);
    const ui = partsOf(page);
    if (badge) await ui.badge.waitFor();
    return { ...ui, errors };
  };
}

export function partsOf(page) {
  const host = page.locator('effect-monitor-overlay');
  const badge = host.getByRole('button', { name: 'Effect monitor', exact: true });
  const panel = host.getByRole('region', { name: 'Effect monitor panel' });

  return {
    page,
    host,
    badge,
    panel,
    rows: panel.locator('.row'),
    detail: panel.getByRole('article', { name: 'Finding' }),
    summary: () => badge.getAttribute('title'),
    button: (name) => panel.getByRole('button', { name, exact: true }),
    clickInApp: (name) => page.locator('body').getByRole('button', { name, exact: true }).first().click(),
    async open() {
      await badge.click();
      await panel.waitFor();
    },
    /** The name of the control that has the focus, looking into shadow roots. */
    focused: () =>
      page.evaluate(() => {
        let element = document.activeElement;
        while (element.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
        return element.ariaLabel ?? element.textContent;
      }),
  };
}
