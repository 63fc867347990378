import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { eventually } from '../support/overlay-page.js';
import { serveScenes } from '../support/overlay-scenes.js';

const visit = serveScenes();

const KEY = 'react-effect-monitor:overlay';
const DARK = 'rgb(22, 24, 31)';
const LIGHT = 'rgb(255, 255, 255)';
const AT_THE_BOTTOM = { x: 0, y: 460, width: 1280, height: 400 };

const stored = (text) => ({ before: `localStorage[${JSON.stringify(KEY)}] ??= ${JSON.stringify(text)}` });
const saved = (page) => page.evaluate((key) => JSON.parse(localStorage[key]), KEY);
const boxOf = (panel) => eventually(() => panel.boundingBox());
const colourOf = (panel) => eventually(() => panel.evaluate((element) => getComputedStyle(element).backgroundColor));

test('the panel docks, resizes by pointer and by keys, and is the same after a reload', async () => {
  const { page, panel, badge, open, button } = await visit('faults');
  await open();
  await boxOf(panel).toEqual(AT_THE_BOTTOM);

  await panel.getByRole('separator').hover();
  await page.mouse.down();
  await page.mouse.move(600, 360, { steps: 4 });
  await page.mouse.up();
  await boxOf(panel).toMatchObject({ height: 500 });

  await button('Dock left').click();
  await boxOf(panel).toEqual({ x: 0, y: 0, width: 480, height: 860 });
  await button('Dock right').click();
  await panel.getByRole('separator').press('ArrowLeft');
  await panel.getByRole('tab', { name: 'Live' }).click();
  await button('Use the dark theme').click();
  expect(await saved(page)).toEqual({
    version: 1,
    open: true,
    height: 500,
    dock: 'right',
    width: 504,
    tab: 'live',
    theme: 'dark',
  });

  await page.reload();
  await boxOf(panel).toEqual({ x: 776, y: 0, width: 504, height: 860 });
  await colourOf(panel).toBe(DARK);
  expect(await panel.getByRole('tab', { selected: true }).textContent()).toBe('Live');
  expect((await badge.boundingBox()).x).toBeLessThan(776);
  expect(await page.evaluate(() => document.activeElement.localName)).toBe('body');
});

test("the theme follows the system's until one is picked", async () => {
  const { page, panel, open, button } = await visit('faults', { colorScheme: 'dark' });
  await open();
  await colourOf(panel).toBe(DARK);
  await page.emulateMedia({ colorScheme: 'light' });
  await colourOf(panel).toBe(LIGHT);
  await button('Use the dark theme').click();
  await colourOf(panel).toBe(DARK);
});

test('a mute reaches the other tabs', async () => {
  const { page, cause, open, button, summary } = await visit('faults');
  await cause(['observer'], '1 warning');
  await open();
  await button('Mute').click();
  const other = await page.context().newPage();
  await other.goto(page.url());
  await other.getByRole('button', { name: 'observer' }).dblclick();
  await other.getByRole('button', { name: 'Muted 1' }).click();
  await other.getByRole('button', { name: 'Unmute' }).click();
  await eventually(summary).toBe('1 warning');
});

describe('saved settings', () => {
  // As the first release wrote them. Every later one must read all of this, and keep the same findings muted.
  const VERSION_1 = readFileSync(new URL('../fixtures/overlay-settings-1.json', import.meta.url), 'utf8');

  test('of version 1 open whole, and stay as they are', async () => {
    const { page, panel, cause, button } = await visit('faults', stored(VERSION_1));
    await boxOf(panel).toEqual({ x: 0, y: 0, width: 504, height: 860 });
    await colourOf(panel).toBe(DARK);
    expect(await panel.getByRole('tab', { selected: true }).textContent()).toBe('Live');
    expect(await saved(page)).toEqual(JSON.parse(VERSION_1));

    await button('Dock bottom').click();
    await boxOf(panel).toMatchObject({ height: 376 });
    await panel.getByRole('tab', { name: 'Findings' }).click();
    await cause(['observer', 'hook'], '1 error');
    await button('Muted 1 not counted').waitFor();
  });

  test('of version 1 mute a finding whose id has changed since, until it is unmuted', async () => {
    const { page, panel, rerender, button, summary, rows } = await visit('mixed', stored(VERSION_1));
    await button('Dock bottom').click();
    await panel.getByRole('tab', { name: 'Findings' }).click();
    await rerender('renamed');
    await button('Muted 1 not counted').click();
    expect(await summary()).toBe('No findings');
    const { id } = await page.evaluate(() => window.startMonitor().findings()[0]);
    expect(JSON.parse(VERSION_1).muted).not.toContain(id);

    await rows.click();
    await button('Unmute').click();
    await eventually(summary).toBe('1 warning');
    expect((await saved(page)).muted).toEqual(JSON.parse(VERSION_1).muted.slice(0, 1));
  });

  test('of a later release are read as far as they are known, and kept', async () => {
    const { page, open } = await visit('faults', stored('{"version":7,"tab":"timeline","zoom":2}'));
    await open();
    expect(await saved(page)).toEqual({ version: 7, tab: 'timeline', zoom: 2, open: true });
  });

  test.each([
    '{oops',
    'null',
    '[1]',
    '{"version":1,"open":"yes","dock":"up","height":"x","tab":3,"theme":{},"muted":7,"badge":"far"}',
  ])('that are junk give the defaults: %s', async (text) => {
    const { panel, open, cause, button, summary } = await visit('faults', stored(text));
    await cause(['observer'], '1 warning');
    await open();
    await boxOf(panel).toEqual(AT_THE_BOTTOM);
    await colourOf(panel).toBe(LIGHT);
    await button('Mute').click();
    await eventually(summary).toBe('No findings');
  });

  test('cannot put the panel off the screen', async () => {
    const { panel } = await visit('faults', stored('{"version":1,"open":true,"height":99999}'));
    await boxOf(panel).toMatchObject({ y: 62 });
  });

  test('last as long as the page when there is no storage', async () => {
    const before = () =>
      Object.defineProperty(window, 'localStorage', {
        get() {
          throw new DOMException('Denied', 'SecurityError');
        },
      });
    const { panel, open, cause, button, summary } = await visit('faults', { before });
    await cause(['observer'], '1 warning');
    await open();
    await button('Mute').click();
    await button('Dock left').click();
    await button('Close').click();
    await open();
    await boxOf(panel).toMatchObject({ x: 0, y: 0 });
    expect(await summary()).toBe('No findings');
  });
});
