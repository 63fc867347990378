import { readFileSync } from 'node:fs';
import { launch } from 'puppeteer-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { findingsOn, soon } from '../support/app.js';
import { chromiumArgs, chromiumPath } from '../support/chromium.js';
import { PLAYGROUND, startDevServer } from '../support/dev-server.js';
import { launchFirefox } from '../support/firefox.js';

const DEMO = '[aria-label=Demo]';
let server, chromium, firefox;

beforeAll(async () => {
  server = await startDevServer(PLAYGROUND);
  const args = [...chromiumArgs, ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
  chromium = await launch({ executablePath: chromiumPath(), args });
  firefox = await launchFirefox();
});
afterAll(() => Promise.all([chromium?.close(), firefox?.close(), server?.close()]));

const click = (name) => (page) => page.locator(`${DEMO} button::-p-text(${name})`).click();
const see = (text) => (page) => page.waitForSelector(`${DEMO} ::-p-text(${text})`);

/** Types two letters, and keeps the answer to the first back until the second has had its own. */
async function raceSearches(page) {
  const held = [];
  await page.setRequestInterception(true);
  page.on('request', (request) => (request.url().endsWith('q=b') ? held.push(request) : request.continue()));
  await page.type(`${DEMO} input`, 'b');
  await soon(() => held.length).toBe(1);
  await page.type(`${DEMO} input`, 'e');
  await see('Results for “be”')(page);
  await held[0].continue();
  await see('Results for “b”')(page);
}

const SCREENS = [
  ['clock', 'error leak Clock', 'setInterval(', [see('Local time'), click('Hide clock')]],
  ['shortcuts', 'error leak Shortcuts', 'addEventListener(', [click('Close editor')]],
  ['chat', 'error leak ChatRoom', 'new WebSocket(', [see('#general'), click('design'), see('#design')]],
  ['gallery', 'warning leak LazyImage', /IntersectionObserver|\.observe\(/, [click('Close gallery')]],
  ['search', 'error stale-update CitySearch', 'setResults(answer)', [see('Bangkok'), raceSearches]],
  ['shop', 'warning every-render Shelf', 'useEffect(', Array(4).fill(click('Add'))],
];

async function play(browser, path, steps, count) {
  const page = await browser.newPage();
  page.setDefaultTimeout(90_000);
  await page.goto(server.url + path);
  for (const step of steps) await step(page);
  if (count > 0) await soon(() => findingsOn(page)).toHaveLength(count);
  const findings = await findingsOn(page);
  await page.close();
  return findings;
}

test.each(SCREENS)('the %s screen has the same finding in Firefox as in Chromium', async (id, what, code, steps) => {
  const file = `src/screens/${id}/${id}.broken.jsx`;
  const findings = await play(firefox, `#/${id}`, steps, 1);
  const line = Number(findings[0].split(':').pop());
  expect(findings).toEqual([`${what} ${file}:${line}`]);
  expect(readFileSync(`${PLAYGROUND}/${file}`, 'utf8').split('\n')[line - 1]).toMatch(code);
  expect(await play(chromium, `#/${id}`, steps, 1)).toEqual(findings);
});

test.each(SCREENS.filter(([id]) => id !== 'search'))(
  'fixed, the %s screen has none in Firefox',
  async (id, ...rest) => {
    expect(await play(firefox, `?fixed#/${id}`, rest.at(-1), 0)).toEqual([]);
  },
);
