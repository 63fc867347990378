import { expect, test } from 'vitest';
import { eventually } from '../support/overlay-page.js';
import { serveScenes } from '../support/overlay-scenes.js';

const visit = serveScenes();

async function middleOf(badge) {
  const { x, y, width, height } = await badge.boundingBox();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

async function drag({ page, badge }, to) {
  await page.mouse.move(...(await middleOf(badge)));
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

const isOpen = async (badge) => (await badge.getAttribute('aria-expanded')) === 'true';

test('the badge follows the mouse without opening, is there after a reload, and opens on an unsteady click', async () => {
  const ui = await visit('guest');
  const { page, badge, panel, clickInApp } = ui;
  await clickInApp('menu');
  await drag(ui, [500, 300]);
  expect(await middleOf(badge)).toEqual([500, 300]);
  expect(await isOpen(badge)).toBe(false);
  expect(await page.locator('#menu').count()).toBe(1);

  await page.mouse.move(100, 100);
  await page.reload();
  expect(await middleOf(badge)).toEqual([500, 300]);
  await drag(ui, [400, 200]);
  await drag(ui, [402, 201]);
  await panel.waitFor();
});

test('it follows a finger without opening, and opens on a tap', async () => {
  const { page, badge, panel } = await visit('faults');
  const session = await page.context().newCDPSession(page);
  const touch = (type, ...points) =>
    session.send('Input.dispatchTouchEvent', { type, touchPoints: points.map(([x, y]) => ({ x, y })) });

  await touch('touchStart', await middleOf(badge));
  await touch('touchMove', [900, 600]);
  await touch('touchMove', [300, 200]);
  await touch('touchEnd');
  await eventually(() => middleOf(badge)).toEqual([300, 200]);
  await eventually(() => page.evaluate(() => localStorage['react-effect-monitor:overlay'])).toContain('badge');
  expect(await isOpen(badge)).toBe(false);

  await page.reload();
  expect(await middleOf(badge)).toEqual([300, 200]);
  await Promise.all([touch('touchStart', [300, 200]), touch('touchEnd')]);
  await panel.waitFor();
  await session.detach();
});

test('the arrow keys move it, and Home takes it back to its corner', async () => {
  const { page, badge, panel } = await visit('faults', { props: { overlay: { position: 'top-left' } } });
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'ArrowLeft']) await badge.press(key);
  await page.reload();
  expect(await middleOf(badge)).toEqual([55, 55]);

  await badge.press('Home');
  expect(await middleOf(badge)).toEqual([31, 31]);
  await page.reload();
  expect(await middleOf(badge)).toEqual([31, 31]);
  await badge.press('Enter');
  await panel.waitFor();
});

test('it stays in view and clear of the panel, as the window shrinks and it grows', async () => {
  const ui = await visit('faults');
  const { page, badge, panel, cause, open } = ui;
  await drag(ui, [-200, 2000]);
  expect(await badge.boundingBox()).toMatchObject({ x: 14, y: 812 });

  await drag(ui, [1240, 700]);
  await page.setViewportSize({ width: 400, height: 600 });
  await cause(['hook', 'observer', 'request'], '1 error, 1 warning, 1 hint');
  await open();
  const { x, y, width, height } = await badge.boundingBox();
  expect(Math.min(x, y)).toBeGreaterThan(0);
  expect(x + width).toBeLessThan(400);
  expect(y + height).toBeLessThan((await panel.boundingBox()).y);
});

test('a saved spot that is out of range or no number cannot hide it', async () => {
  const before = () => (localStorage['react-effect-monitor:overlay'] = '{"version":1,"badge":{"x":-7,"y":"9px"}}');
  const { badge } = await visit('faults', { before });
  expect(await badge.boundingBox()).toMatchObject({ x: 14, y: 812 });
});
