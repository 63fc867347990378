import { expect, test } from 'vitest';
import { eventually } from '../support/overlay-page.js';
import { serveScenes } from '../support/overlay-scenes.js';

const visit = serveScenes();

const sizeOf = (host) => host.evaluate(({ shadowRoot }) => shadowRoot.querySelectorAll('*').length);

// The cost of drawing follows the number of elements, which can be counted where time could only be guessed.
test('500 findings and 10,000 resources are drawn a page at a time, and each can be found', async () => {
  const { host, panel, rows, clickInApp, summary, open, button } = await visit('crowd');
  await clickInApp('Leak');
  await eventually(summary).toBe('500 errors');
  await open();
  expect(await rows.count()).toBe(50);
  expect(await sizeOf(host)).toBeLessThan(1500);

  await button('Show 50 more of 450').click();
  await eventually(() => rows.count()).toBe(100);
  await panel.getByRole('searchbox').fill('Widget499');
  await eventually(() => rows.locator('.component').allTextContents()).toEqual(['Widget499']);

  await panel.getByRole('tab', { name: 'Live' }).click();
  await eventually(() => panel.locator('.totals').textContent()).toBe('10,500 alive 500 leaked');
  await panel.getByRole('searchbox').fill('crowd.jsx');
  await eventually(() => panel.locator('.name').first().textContent()).toBe('Row');
  expect(await sizeOf(host)).toBeLessThan(1500);
});

test('once closed, it keeps no timer and draws nothing but the badge', async () => {
  const before = () => {
    const [start, stop] = [setInterval, clearInterval];
    window.intervals = new Set();
    window.setInterval = (...args) => [start(...args)].map((id) => (window.intervals.add(id), id))[0];
    window.clearInterval = (id) => (window.intervals.delete(id), stop(id));
  };
  const { page, host, panel, badge, open, cause } = await visit('faults', { before });
  const intervals = () => page.evaluate(() => window.intervals.size);
  const idle = await intervals();
  await open();
  await panel.getByRole('tab', { name: 'Live' }).click();
  await eventually(intervals).toBeGreaterThan(idle);
  await badge.click();
  expect(await intervals()).toBe(idle);

  await host.evaluate(({ shadowRoot }) => {
    window.drawn = new Set();
    const observer = new MutationObserver((records) =>
      records.forEach(({ target }) => window.drawn.add(target.className)),
    );
    observer.observe(shadowRoot, { subtree: true, childList: true, attributes: true, characterData: true });
  });
  await cause(['observer'], '1 warning');
  expect(await page.evaluate(() => [...window.drawn])).toEqual(['badge']);
});
