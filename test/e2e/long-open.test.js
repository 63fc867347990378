import { cpSync } from 'node:fs';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium } from '../support/chromium.js';
import { createProject } from '../support/project.js';
import { servePage, summaryOf, visitParts } from '../support/sources.js';

const project = createProject('test/fixtures/long-open');
const placeOf = (text, offset = 0) => `src/main.js:${project.lineOf('src/main.js', text) + offset}`;
let browser;

beforeAll(async () => {
  for (const name of ['widgets', 'charts'])
    cpSync(project.path(name), project.path(`node_modules/${name}`), { recursive: true });
  browser = await launchChromium();
  await build({
    absWorkingDir: project.folder,
    entryPoints: ['src/main.js'],
    outfile: 'out/main.js',
    bundle: true,
    sourcemap: true,
    define: { 'process.env.NODE_ENV': '"development"' },
  });
});
afterAll(async () => {
  await browser.close();
  project.remove();
});

async function alarmsAfter(cleanRounds) {
  const url = await servePage(project, '<script src="/main.js"></script>');
  const { page, read, reportAlarms } = await visitParts(browser, url, { rounds: cleanRounds });
  const stacksTaken = await page.evaluate(async () => {
    const capture = Error.captureStackTrace;
    let count = 0;
    Error.captureStackTrace = (...args) => (count++, capture(...args));
    await window.visit({ rounds: 10 });
    Error.captureStackTrace = capture;
    return count;
  });
  const readWhileClean = [...read];
  await page.evaluate(() => window.visit({ rounds: 4, isFaulty: true }));
  const alarms = (await reportAlarms()).filter(({ severity }) => severity !== 'info');
  return { alarms: summaryOf(alarms).sort(), fixes: alarms.map(({ fix }) => fix), stacksTaken, readWhileClean };
}

test('a fault that first shows after a thousand clean runs has its grade and its line', async () => {
  const [early, late] = [await alarmsAfter(0), await alarmsAfter(1000)];
  expect(late.alarms).toEqual([
    `error leak Clock ${placeOf('setInterval')} app`,
    `error leak Form ${placeOf("'online'")} app`,
    `error leak Form ${placeOf("'offline'")} app`,
    `error leak Page ${placeOf("'hashchange'")} app`,
    `error leak Upload ${placeOf('Math.random')} app`,
    `warning every-render Search ${placeOf('if (asks)', -1)} app`,
    'warning leak Chart node_modules/charts/index.js:3 charts',
    'warning leak Popover node_modules/widgets/index.js:8 widgets',
    'warning leak Sticky node_modules/widgets/index.js:33 widgets',
    'warning leak Timer node_modules/widgets/index.js:16 widgets',
  ]);
  expect(late.alarms).toEqual(early.alarms);
  expect(late.fixes).toContainEqual(expect.stringContaining('this code is in widgets, which calls charts'));
  expect(late.stacksTaken).toBeLessThan(early.stacksTaken);
  expect([early.readWhileClean, late.readWhileClean]).toEqual([[], ['/main.js']]);
});
