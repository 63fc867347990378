import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { soon } from '../support/app.js';
import { launchChromium } from '../support/chromium.js';
import { freePort } from '../support/project.js';
import { scan, scanJson, startCommand, startScan, temporaryFolder, tracedBrowser } from '../support/scan.js';
import { CLOCK, RULER, serveScanApp } from '../support/scan-app.js';

let app;
beforeAll(async () => void (app = await serveScanApp({ major: 16 })));
afterAll(() => app.close());

test('a baseline is recorded as in tests, and its findings then pass', async () => {
  const cwd = temporaryFolder();
  const file = join(cwd, 'effect-monitor-baseline.json');
  const recording = await scan(`${app.url}/leaks`, [], { cwd, env: { EFFECT_MONITOR_UPDATE: '1' } });
  expect(recording.code, recording.stderr).toBe(0);
  const baseline = JSON.parse(readFileSync(file, 'utf8'));
  expect(baseline.findings).toMatchObject([
    { component: 'Clock', tests: ['scan > /leaks'] },
    { component: 'Ruler', tests: ['scan > /leaks'] },
  ]);

  writeFileSync(file, JSON.stringify({ ...baseline, findings: baseline.findings.slice(0, 1) }));
  const { code, places, report } = await scanJson(`${app.url}/leaks`, ['--baseline', file]);
  expect([code, places, report.known]).toEqual([1, [RULER], [baseline.findings[0].id]]);
});

test("--html shows the findings with no request, and the app's text stays text", async () => {
  const file = join(temporaryFolder(), 'new/report.html');
  const json = file.replace(/html$/, 'json');
  const { code, stdout } = await scan(`${app.url}/markup`, ['--html', file, '--report', json, '--fail-on', 'never']);
  expect(JSON.parse(readFileSync(json, 'utf8')).findings).toMatchObject([{ component: 'Markup' }]);
  expect(stdout).toMatch(/leak {2}<Markup> left[^]*> \d+ \| +addEventListener[^]*does not fail the scan/);
  expect(code).toBe(0);

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const noise = [];
  page.on('request', (request) => noise.push(request.url()));
  page.on('console', (message) => noise.push(message.text()));
  page.on('pageerror', (error) => noise.push(error.message));
  await page.goto(pathToFileURL(file).href);
  await page.locator('.detail').getByText('</script><img src=x').first().waitFor();
  await page.keyboard.press('Escape');
  expect(await page.locator('.detail').isVisible()).toBe(true);
  expect(await page.getByText('Provoke races').isVisible()).toBe(false);
  expect(await page.locator('details', { hasText: 'Screens visited' }).textContent()).toContain('/markup');
  expect(await page.locator('img').count()).toBe(0);
  const summary = await page.locator('body > header').boundingBox();
  expect((await page.locator('.panel').boundingBox()).y).toBeGreaterThanOrEqual(summary.y + summary.height - 1);
  expect(noise).toEqual([pathToFileURL(file).href]);
});

test('Ctrl+C gives the findings so far, and leaves no browser', async () => {
  const browser = tracedBrowser();
  const { child, done } = startScan(`${app.url}/waits`, ['--browser', browser.path]);
  await soon(app.told).toContain('waiting');
  expect(browser.isRunning()).toBe(true);
  child.kill('SIGINT');
  const { code, stdout, stderr } = await done;
  expect(stdout).toContain(CLOCK.split(' ')[2]);
  expect(stderr).toContain('interrupted');
  expect([code, browser.isRunning()]).toEqual([1, false]);
});

test('where nothing listens, it says to start the dev server, in JSON too', async () => {
  const { code, stderr, report } = await scanJson(`127.0.0.1:${await freePort()}`);
  expect(stderr).toMatch(/Nothing listens at http:\/\/127.*Start the dev server/);
  expect([code, report.error]).toEqual([2, expect.stringContaining('Nothing listens')]);
});

test('a page with no React cannot be checked', async () => {
  const { code, stdout, stderr } = await scan(`${app.url}/plain.html`);
  expect(stderr).toContain('has no React');
  expect([code, stdout]).toEqual([2, '']);
});

test.each([
  ['', 'No command given'],
  ['test URL', 'Unknown command "test"'],
  ['scan', "needs the dev server's URL"],
  ['scan index.html', '"index.html" is not an http or https URL'],
  ['scan URL URL', 'takes one URL'],
  ['scan URL --jsno', "Unknown option '--jsno'"],
  ['scan URL --html', '--html'],
  ['scan URL --html .', 'it is a folder'],
  ['scan URL --max-pages 1.5', '--max-pages needs a whole number above 0'],
  ['scan URL --timeout 0', '--timeout needs a number of seconds above 0'],
  ['scan URL --fail-on all', '--fail-on needs one of leak, error, warning, never'],
  ['scan URL --allow rpc', '--allow needs a path or a URL'],
  ['scan http://ada:p/w@localhost', '"http://***@localhost" is not an http or https URL'],
  ['scan URL --storage-state broken.json', 'it is not valid JSON'],
  ['scan URL --baseline broken.json', 'Cannot read the baseline'],
  ['scan URL --browser broken.json', 'is not a program'],
])('"%s" is refused with: %s', async (line, message) => {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, 'broken.json'), '{');
  const args = line.replaceAll('URL', app.url).split(' ').filter(Boolean);
  const { code, stdout, stderr } = await startCommand(args, { cwd }).done;
  expect(stderr).toContain(message);
  expect(stderr).not.toContain('The scan itself failed');
  expect([code, stdout]).toEqual([2, '']);
});
