import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import axe from 'axe-core';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { PLAYGROUND } from '../support/dev-server.js';
import { eventually, serve } from '../support/overlay-page.js';
import { tourPlayground } from '../support/playground-tour.js';

const visit = serve(PLAYGROUND);

async function afterTour(options) {
  const ui = await visit('/#/shortcuts', options);
  await tourPlayground(ui.page);
  return { ...ui, pick: (rule) => ui.rows.filter({ has: ui.page.getByText(rule, { exact: true }) }).click() };
}

async function edgesOf(locator) {
  const { x, width } = await locator.boundingBox();
  return { left: x, middle: x + width / 2, right: x + width };
}

async function violations(page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  const results = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return results.violations.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
  );
}

test('each picture shows what happened', async () => {
  const { open, pick, detail } = await afterTour();
  await open();

  await pick('stale-update');
  await eventually(() => detail.locator('.lane').allTextContents()).toEqual([
    expect.stringMatching(/^Older: .*q=b took/),
    expect.stringMatching(/^Newer: .*q=ber took/),
  ]);
  const [older, newer] = await Promise.all((await detail.locator('.bar').all()).map(edgesOf));
  expect(older.left).toBeLessThan(newer.left);
  expect(older.right).toBeGreaterThan(newer.right);
  expect((await edgesOf(detail.locator('.moment').first())).middle).toBeGreaterThan(newer.right);

  await pick('leak');
  await detail.getByText('still attached').waitFor();
  const [life, leak] = await Promise.all(['.bar.good', '.bar.endless'].map((bar) => edgesOf(detail.locator(bar))));
  expect(leak.left).toBeCloseTo(life.right, 0);
  expect(leak.right).toBeCloseTo((await edgesOf(detail.locator('.track').first())).right, 0);

  await pick('every-render');
  await eventually(() => detail.locator('.dependencies dt').allTextContents()).toEqual([
    'currency ',
    'filters the cause',
  ]);
  expect(await detail.locator('.unstable dd').allTextContents()).toEqual(
    Array(2).fill(expect.stringContaining('coffee')),
  );

  await pick('effect-loop');
  await eventually(() => detail.locator('.steps.loops').textContent()).toContain('account');
});

test('Live shows resources, runs and a staircase, and outlines a component', async () => {
  const { page, host, panel, open, clickInApp } = await visit('/#/chat');
  await open();
  await panel.getByRole('tab', { name: 'Live' }).click();
  const heights = async () =>
    [...new Set((await panel.locator('.steps-line').getAttribute('d')).match(/(?<=V)[\d.]+/g))].map(Number);

  await clickInApp('design');
  await eventually(() => panel.locator('.totals').textContent()).toBe('2 alive 1 leaked');
  await clickInApp('lunch');
  await eventually(() => panel.locator('.totals').textContent()).toBe('3 alive 2 leaked');
  const steps = await heights();
  expect(steps.length).toBeGreaterThan(1);
  expect(steps).toEqual(steps.toSorted((a, b) => b - a));

  const chat = panel.locator('.instance', { hasText: 'ChatRoom' });
  await eventually(() => chat.locator('.owner > p').textContent()).toBe('useEffect chat.broken.jsx:7 3 runs');
  expect(await chat.locator('.resource').allTextContents()).toEqual([
    expect.stringMatching(/^websocket .*\/chat\/general.* leaked [\d.]+ m?s$/),
    expect.stringMatching(/^websocket .*\/chat\/design.* leaked [\d.]+ m?s$/),
    expect.stringMatching(/^websocket .*\/chat\/lunch\S* +[\d.]+ m?s$/),
  ]);

  await chat.hover();
  const boxes = () =>
    Promise.all([host.locator('.outline'), page.locator('.stage ul')].map((part) => part.boundingBox()));
  await eventually(async () => new Set((await boxes()).map(JSON.stringify)).size).toBe(1);
  await page.mouse.move(0, 0);
  await host.locator('.outline').waitFor({ state: 'detached' });
});

test("a finding opens in the editor through Vite's endpoint", async () => {
  const folder = mkdtempSync(join(tmpdir(), 'effect-monitor-editor-'));
  const [editor, opened] = [join(folder, 'code'), join(folder, 'opened')];
  writeFileSync(editor, `#!/bin/sh\necho "$@" > "${opened}"\n`, { mode: 0o755 });
  vi.stubEnv('LAUNCH_EDITOR', editor);
  onTestFinished(() => {
    vi.unstubAllEnvs();
    rmSync(folder, { recursive: true });
  });

  const { clickInApp, open, button } = await visit('/#/clock');
  await clickInApp('Hide clock');
  await open();
  await button('Open in editor').click();
  await eventually(() => existsSync(opened) && readFileSync(opened, 'utf8')).toContain(
    join(PLAYGROUND, 'src/screens/clock/clock.broken.jsx:8:5'),
  );
});

describe('everyone can use it', () => {
  test.each(['light', 'dark'])(
    'axe finds nothing in any view, in the %s theme',
    async (colorScheme) => {
      const { page, panel, open, pick, detail, button } = await afterTour({ colorScheme });
      const steps = [
        () => {},
        open,
        () => pick('stale-update'),
        () => pick('every-render'),
        () => pick('effect-loop').then(() => button('Mute').click()),
        () =>
          detail
            .getByRole('button', { name: 'About' })
            .click()
            .then(() => detail.locator('.page').waitFor()),
        () =>
          panel
            .getByRole('switch', { name: 'Slow network' })
            .click()
            .then(() => panel.getByRole('tab', { name: 'Live' }).click()),
        () =>
          panel
            .getByRole('tab', { name: 'Findings' })
            .click()
            .then(() => button('Clear findings').click()),
      ];
      for (const step of steps) {
        await step();
        expect(await violations(page)).toEqual([]);
      }
    },
    120_000,
  );

  test('with the keyboard alone', async () => {
    const { page, panel, detail, focused, summary } = await afterTour();
    const press = (key) => page.keyboard.press(key);
    const tabTo = async (name) => {
      for (let stops = 0; stops < 30 && !name.test(await focused()); stops++) await press('Tab');
      expect(await focused()).toMatch(name);
    };

    await press('Alt+Shift+E');
    await eventually(focused).toBe('Findings 5');
    await press('ArrowRight');
    await panel.getByRole('img', { name: 'Live resources' }).waitFor();
    await press('ArrowLeft');

    await tabTo(/^error: /);
    await press('End');
    await detail.getByText('every-render', { exact: true }).waitFor();
    await tabTo(/^Mute$/);
    await press('Enter');
    await eventually(summary).toBe('3 errors, 1 hint');
    await tabTo(/^Undo$/);
    await press('Space');
    await eventually(summary).toBe('3 errors, 1 warning, 1 hint');

    await press('Escape');
    await panel.waitFor({ state: 'detached' });
    expect(await page.evaluate(() => document.activeElement.value)).toBe('ber');
  });

  test('at 360 px, where the detail takes the place of the list', async () => {
    const { page, panel, open, pick, rows, detail, button, focused } = await afterTour({
      viewport: { width: 360, height: 640 },
    });
    const overflowing = () =>
      panel.evaluate((root) =>
        [root, ...root.querySelectorAll('.header, .toolbar, .list, .detail, .overview, .instances')]
          .filter((part) => part.scrollWidth > part.clientWidth || part.getBoundingClientRect().right > 360)
          .map((part) => part.className),
      );
    await open();

    for (const rule of ['leak', 'stale-update', 'every-render']) {
      expect(await detail.isVisible()).toBe(false);
      await pick(rule);
      await eventually(focused).toBe('All');
      expect(await rows.first().isVisible()).toBe(false);
      expect(await overflowing()).toEqual([]);
      await button('All').click();
      await eventually(focused).toContain(rule);
    }
    expect(await overflowing()).toEqual([]);
    await panel.getByRole('tab', { name: 'Live' }).click();
    expect(await overflowing()).toEqual([]);
    expect(await violations(page)).toEqual([]);
  });
});
