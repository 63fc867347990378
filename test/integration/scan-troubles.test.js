import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { soon } from '../support/app.js';
import { freePort } from '../support/project.js';
import { placesIn, scan, scanJson, startCommand, startScan, temporaryFolder, tracedBrowser } from '../support/scan.js';
import { CLOCK, KEYS, RULER, sendHtml, serve, serveScanApp } from '../support/scan-app.js';

async function forThisTest(starting) {
  const server = await starting;
  onTestFinished(server.close);
  return server;
}

/** A browser for --browser, and a second way into it, as a person or the system has. */
async function reachableBrowser() {
  const port = await freePort();
  const browser = tracedBrowser('--headless', `--remote-debugging-port=${port}`);
  return {
    ...browser,
    page: async () =>
      (await chromium.connectOverCDP(`http://127.0.0.1:${port}`)).contexts().flatMap((context) => context.pages())[0],
  };
}

test('a clean app exits with 0, and --max-pages says what it left', async () => {
  const app = await forThisTest(serveScanApp());
  const { code, stdout } = await scan(`${app.url}/clean`, ['--max-pages', '2']);
  expect(stdout).toMatch(/no errors or warnings[^]*Visited 2 screens, with 1 link left[^]*Raise --max-pages/);
  expect(code).toBe(0);
});

test('it waits for a slow first compile, and for a screen that compiles on demand', async () => {
  const before = ({ url }) => /main\.jsx|slow\.js/.test(url) && delay(7000);
  const app = await forThisTest(serveScanApp({ before }));
  expect((await scanJson(`${app.url}/slow`)).places).toEqual([CLOCK]);
});

test.each([18, 19])('it waits for a screen that React %i renders in a transition', async (major) => {
  const app = await forThisTest(serveScanApp({ major }));
  const { places, report } = await scanJson(`${app.url}/transition`, ['--no-provoke']);
  expect([places, report.findings[0]?.count]).toEqual([[CLOCK], 2]);
});

test('findings add up across full-page links, under a strict content security policy', async () => {
  const before = (_, response) =>
    response.setHeader('content-security-policy', "default-src 'none'; script-src 'self'");
  const app = await forThisTest(serveScanApp({ before }));
  expect((await scanJson(`${app.url}/documents`)).places).toEqual([CLOCK, KEYS, RULER]);
});

test('a login wall is no clean result, and --storage-state gets past it', async () => {
  const app = await forThisTest(serveScanApp());
  const outside = await scan(`${app.url}/login`);
  expect(outside.stderr).toMatch(/asks for a login.*--storage-state/);
  expect(outside.code).toBe(2);

  const state = join(temporaryFolder(), 'state.json');
  const origins = [{ origin: app.url, localStorage: [{ name: 'user', value: 'ada' }] }];
  writeFileSync(state, JSON.stringify({ cookies: [], origins }));
  expect((await scanJson(`${app.url}/login`, ['--storage-state', state])).places).toEqual([CLOCK]);
});

test.each([
  [
    'redirects to another origin',
    (response, other) => response.writeHead(302, { location: other }).end(),
    /another origin/,
  ],
  ['refuses', (response) => sendHtml(response, 'No', 403), /answers 403.*--storage-state/],
  ['fails', (response) => sendHtml(response, 'Oops', 500), /has no React[^]*answered 500/],
  ['has a script that throws', (response) => sendHtml(response, '<script>boot()</script>'), /boot is not defined/],
])('a server that %s is named as the cause', async (_, answer, message) => {
  const other = await forThisTest(serve((_, response) => sendHtml(response, 'Log in')));
  const server = await forThisTest(serve((_, response) => answer(response, other.url)));
  const { code, stderr } = await scan(server.url);
  expect(stderr).toMatch(message);
  expect(code).toBe(2);
});

test('--timeout ends the wait for a server that never answers', async () => {
  const server = await forThisTest(serve(() => {}));
  const { code, stderr } = await scan(server.url, ['--timeout', '3']);
  expect(stderr).toMatch(/did not load within 3 s.*--timeout/);
  expect(code).toBe(2);
});

test('after a screen that hangs, the tour goes on and keeps what it had', async () => {
  const [app, browser] = [await forThisTest(serveScanApp()), tracedBrowser()];
  const { code, places, report } = await scanJson(`${app.url}/hangs`, ['--browser', browser.path, '--timeout', '300']);
  expect(report.error).toContain('The page hung at /hangs#/hang');
  expect([code, places, browser.isRunning()]).toEqual([1, [CLOCK, KEYS], false]);
});

test('a browser that gets no processor time for a while has not hung', async () => {
  const [app, browser] = [await forThisTest(serveScanApp()), tracedBrowser()];
  const { done, printed } = startScan(`${app.url}/leaks`, ['--json', '--browser', browser.path, '--timeout', '300']);
  await soon(() => printed.stderr).toContain('2  /leaks');
  browser.signal('SIGSTOP');
  await delay(30_000);
  browser.signal('SIGCONT');
  const report = JSON.parse((await done).stdout);
  expect([report.error, placesIn(report)]).toEqual([undefined, [CLOCK, RULER]]);
});

test('a page that crashes still gives the findings so far, and is no clean result', async () => {
  const [app, browser] = [await forThisTest(serveScanApp()), await reachableBrowser()];
  const { done } = startScan(`${app.url}/waits`, ['--json', '--browser', browser.path, '--fail-on', 'never']);
  await soon(app.told).toContain('waiting');
  const page = await browser.page();
  await expect((await page.context().newCDPSession(page)).send('Page.crash')).rejects.toThrow();
  const { code, stdout, stderr } = await done;
  expect(stderr).toContain('The page crashed');
  expect([code, placesIn(JSON.parse(stdout)), browser.isRunning()]).toEqual([2, [CLOCK], false]);
});

test('--manual shows the overlay, lets writes through, and reports when the window closes', async () => {
  const [app, browser] = [await forThisTest(serveScanApp()), await reachableBrowser()];
  const { done, printed } = startScan(`${app.url}/leaks`, ['--manual', '--json', '--browser', browser.path]);
  await soon(() => printed.stderr).toContain('1  /leaks');
  const page = await browser.page();
  await page.getByRole('link', { name: 'both' }).click();
  await page.getByText('Ruler').waitFor();
  await page.evaluate(() => fetch('/write/login', { method: 'POST' }).then(() => history.back()));
  await page.locator('effect-monitor-overlay .badge[title^="2 errors"]').waitFor();
  await page.close({ runBeforeUnload: true });
  const { code, stdout } = await done;
  expect(app.requests).toContain('POST /write/login');
  expect([code, placesIn(JSON.parse(stdout)), browser.isRunning()]).toEqual([1, [CLOCK, RULER], false]);
});

test.each([
  ['sees the app', (page) => page.reload()],
  ['hears Enter', (_, child) => child.stdin.write('\n')],
  ['loses its window', (page) => delay(1000).then(() => page.close({ runBeforeUnload: true }))],
])('--login scans with the cookies and storage of its window, once it %s', async (_, finish) => {
  const before = ({ url, headers }, response) => {
    if (url === '/write/login') response.writeHead(200, { 'set-cookie': 'user=ada; Path=/; HttpOnly' }).end();
    if (url === '/me') response.writeHead(200).end(headers.cookie);
  };
  const [app, browser] = [await forThisTest(serveScanApp({ before })), await reachableBrowser()];
  const { done, printed, child } = startScan(`${app.url}/members`, ['--login', '--json', '--browser', browser.path]);
  await soon(() => printed.stderr).toContain('Log in in the window');
  const page = await browser.page();
  await page.getByLabel('Password').waitFor();
  await delay(1000);
  await page.evaluate(async () => {
    await fetch('/write/login', { method: 'POST' });
    sessionStorage.token = localStorage.name = 'ada';
  });
  await finish(page, child);
  const { code, stdout, stderr } = await done;
  expect([code, placesIn(JSON.parse(stdout)).length, browser.isRunning()], stderr).toEqual([1, 2, false]);
});

// Elsewhere a browser is found outside the PATH too.
const hasOnlyPath = process.platform === 'linux' && !['/opt/google', '/opt/microsoft'].some(existsSync);

test.runIf(hasOnlyPath)('with no browser, it says which to install', async () => {
  const empty = temporaryFolder();
  const env = { PATH: empty, PLAYWRIGHT_BROWSERS_PATH: empty };
  const { code, stderr } = await startCommand(['scan', `localhost:${await freePort()}`], { env }).done;
  expect(stderr).toMatch(/No browser was found. Install Chrome, Chromium or Edge.*--browser/);
  expect(code).toBe(2);
});
