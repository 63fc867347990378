import { setTimeout as sleep } from 'node:timers/promises';
import { meter } from './meter.js';

/** What to press in each app. Both get the same tour. */
export const APPS = {
  'react-admin': {
    first: '[aria-label="Go to page 1"]',
    next: '[aria-label="Go to next page"]',
    edit: 'tbody a[aria-label=Edit]',
    title: '[name=title]',
  },
  antd: { next: '.ant-pagination-next', edit: 'tbody .edit', title: '#title' },
};

const PAUSE_MS = 300;
const QUIET_MS = 1000;
const BUSY_SHARE = 0.1;
const MAX_WAITS = 30;

// Playwright's locators run in the page, and would add the same time to every tool. These cost next to nothing.
async function tour(page, { first, next, edit, title }, isRepeat) {
  const until = async (check, argument) => {
    await page.waitForFunction(check, argument, { polling: 100, timeout: 120_000 });
    await sleep(PAUSE_MS);
  };
  const showsPost = (text) => until((wanted) => document.querySelector('tbody')?.textContent.includes(wanted), text);
  const press = async (selector) => {
    const { x, y } = await page.evaluate((wanted) => {
      const element = document.querySelector(wanted);
      element.scrollIntoView({ block: 'center' });
      const { left, top, width, height } = element.getBoundingClientRect();
      return { x: left + width / 2, y: top + height / 2 };
    }, selector);
    await page.mouse.click(x, y);
  };

  if (!isRepeat) await page.evaluate(() => window.start());
  // One of the apps remembers its page.
  else if (first) await press(first);
  await showsPost('Post 1:');
  for (const text of ['Post 26:', 'Post 51:']) {
    await press(next);
    await showsPost(text);
  }
  await press(edit);
  await until((field) => document.querySelector(field)?.value, title);
  await press(title);
  await page.keyboard.type(' revised', { delay: 50 });
  await press('form [type=submit]');
  await showsPost('Post ');
}

/** Loads an app in a new page, short of its first render. */
export async function openApp(browser, server, name, tool) {
  // Tall enough for a whole table, so that no tool's badge covers the pager.
  const page = await browser.newPage({ viewport: { width: 1400, height: 2200 } });
  const fetched = [];
  const pending = new Set();
  let tours = 0;
  page.on('pageerror', (error) => console.error(`${name}, ${tool}: ${error.message}`));
  page.on('request', (request) => {
    const url = request.url();
    if (!url.startsWith(server.origin)) return;
    pending.add(request);
    if (['fetch', 'xhr'].includes(request.resourceType()) && !url.includes('/api/')) fetched.push(url);
  });
  for (const end of ['requestfinished', 'requestfailed']) page.on(end, (request) => pending.delete(request));

  const { session, threadTime, heap } = await meter(page);
  await page.goto(`${server.origin}/${tool}.html`, { timeout: 120_000 });

  return {
    page,
    session,
    threadTime,
    heap,
    /** Takes the tour, and waits for the work that a tool has put off. */
    async visit() {
      await tour(page, APPS[name], tours++ > 0);
      for (let waits = 0; waits < MAX_WAITS; waits++) {
        const before = await threadTime();
        await sleep(QUIET_MS);
        if (pending.size === 0 && (await threadTime()) - before < QUIET_MS * BUSY_SHARE) return;
      }
    },
    /** Source maps, and the scripts that were read again to find them, whether or not the browser had them cached. */
    async fetchedBytes() {
      let bytes = 0;
      for (const url of fetched) bytes += (await (await fetch(url)).arrayBuffer()).byteLength;
      return bytes;
    },
  };
}
