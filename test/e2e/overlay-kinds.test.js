import { expect, test } from 'vitest';
import { eventually } from '../support/overlay-page.js';
import { serveScenes } from '../support/overlay-scenes.js';

const visit = serveScenes();

// By component: its button, the resource's lane in the picture, and its line in Live. Some are leaks only in a pile.
const LEAKS = {
  Subscriber: ['subscription', 'subscription still in place', 'subscription bus.on "news"'],
  Recorder: ['media-stream', 'media stream still on', 'media stream microphone'],
  Siren: ['sound', 'sound still playing', 'sound an oscillator'],
  Call: ['peer-connection', 'peer connection still open', 'peer connection RTCPeerConnection'],
  Mixer: ['audio-context', 'audio context still open', 'audio context AudioContext', 2],
  Avatar: ['object-url', 'object URL still in memory', 'object URL createObjectURL', 2],
  Modal: ['scroll-lock', 'scroll lock still in place', 'scroll lock overflow: hidden on <body>'],
  Portal: ['node', 'node still on the page', 'node <aside> in <body>', 2],
  Layout: ['handler', 'listener still attached', 'listener "resize" on window'],
  Poller: ['root', 'interval still running', 'interval 200 ms'],
};

const stepsOf = (detail) => eventually(() => detail.locator('.steps li').allTextContents());

test('each kind of resource has its row, a picture of it going on, and its line in Live', async () => {
  const { page, panel, rows, detail, open, clickInApp, summary } = await visit('kinds');
  for (const [button, , , times = 1] of Object.values(LEAKS)) {
    for (let time = 0; time < times; time++) {
      await clickInApp(button);
      await page.locator('progress').waitFor({ state: 'detached' });
      await clickInApp(button);
    }
  }
  await eventually(summary).toBe('8 errors, 2 warnings');
  await page.evaluate(() => window.emit());
  await eventually(summary).toBe('9 errors, 1 warning');
  await open();

  for (const [component, [button, lane]] of Object.entries(LEAKS)) {
    await rows.filter({ hasText: `<${component}>` }).click();
    await eventually(() => detail.locator('.timeline').textContent()).toMatch(
      RegExp(`<${component}> lived .*${lane} .* later${button === 'root' ? 'found off the page' : 'unmounted'} at`),
    );
    expect(await detail.locator('.bar.bad.endless').count()).toBe(1);
  }

  await panel.getByRole('tab', { name: 'Live' }).click();
  for (const [component, [, , line]] of Object.entries(LEAKS)) {
    const resource = panel
      .locator('.instance', { has: page.getByTitle(component, { exact: true }) })
      .locator('.resource');
    await eventually(() => resource.first().textContent()).toContain(`${line} leaked`);
  }
});

test("a handler's timeout that navigated stays, and its bar ends where it fired", async () => {
  const { detail, open, clickInApp } = await visit('kinds');
  await clickInApp('timeout');
  await clickInApp('save');
  await open();
  await detail.getByText(/navigated after <\w+> had unmounted/).waitFor();
  expect(await detail.locator('.lane').last().textContent()).toMatch(/^timeout fired .* later$/);
  expect(await detail.locator('.bar.bad').getAttribute('class')).not.toContain('endless');
});

test('a race with no request to time is told step by step', async () => {
  const { page, detail, open, clickInApp } = await visit('kinds');
  await clickInApp('promise');
  await clickInApp('next note');
  await page.evaluate(() => window.answer(1, 'second'));
  await page.getByText('second').waitFor();
  await page.evaluate(() => window.answer(0, 'first'));
  await open();
  await stepsOf(detail).toEqual([
    'The older work began',
    'Newer work began, and wrote its result',
    'The older work finished, and replaced "second" with "first"',
  ]);
});

test("so is an unmounted child's late write", async () => {
  const { page, detail, open, clickInApp } = await visit('kinds');
  const routes = [];
  await page.route('**/pending/address', (route) => routes.push(route));
  await clickInApp('orphan');
  await eventually(() => routes.length).toBe(1);
  await clickInApp('type it');
  await open();
  await routes[0].fulfill({ body: 'found' });
  await stepsOf(detail).toEqual([
    '<Lookup> began GET /pending/address',
    '<Lookup> unmounted, and other code set `address`',
    'The response came, and replaced "typed" with "found"',
  ]);
});

test("so is StrictMode's double append", async () => {
  const { page, detail, open, clickInApp } = await visit('kinds', { query: 'strict-mode' });
  await page.route('**/pending/posts', (route) => route.fulfill({ json: [{ id: 1 }, { id: 2 }] }));
  await clickInApp('replay');
  await open();
  await stepsOf(detail).toContain('One run added its response to `posts`');
});
