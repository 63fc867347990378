import { describe, expect, test } from 'vitest';
import { eventually } from '../support/overlay-page.js';
import { serveScenes } from '../support/overlay-scenes.js';

const visit = serveScenes();

const loadedChunks = (page) =>
  page.evaluate(() =>
    performance.getEntriesByType('resource').flatMap(({ name }) => /\/dist\/chunks\/([\w-]+)/.exec(name)?.[1] ?? []),
  );

function countPulses() {
  const { animate } = Element.prototype;
  window.pulses = 0;
  Element.prototype.animate = function (...args) {
    window.pulses++;
    return animate.apply(this, args);
  };
}

describe('the badge', () => {
  test('is small on a clean page, and the panel is not loaded until it is opened', async () => {
    const { page, badge, summary, open, panel } = await visit('faults');
    expect(await summary()).toBe('No findings');
    expect(await badge.boundingBox()).toMatchObject({ width: 34, height: 34 });
    expect(await loadedChunks(page)).not.toContain('create-panel');

    await open();
    expect(await loadedChunks(page)).toContain('create-panel');
    expect(await panel.textContent()).toContain('No findings');
    expect(await badge.getAttribute('aria-expanded')).toBe('true');
  });

  test('counts by severity, and neither opens itself nor takes the focus', async () => {
    const { cause, badge, panel, focused, open } = await visit('faults');
    await cause(['hook', 'observer', 'request'], '1 error, 1 warning, 1 hint');
    expect(await badge.locator('span').allTextContents()).toEqual(['1', '1', '1']);
    expect(await panel.count()).toBe(0);

    await open();
    expect(await focused()).toBe('request');
  });

  test('pulses for a new finding, but not for a hint or a repeat', async () => {
    const { page, cause, open, detail } = await visit('faults', { before: countPulses });
    await cause(['observer'], '1 warning');
    await cause(['observer', 'request'], '1 warning, 1 hint');
    await open();
    await detail.getByText('2 times', { exact: true }).waitFor();
    expect(await page.evaluate(() => window.pulses)).toBe(1);
  });

  test('keeps still for those who ask for reduced motion', async () => {
    const { page, cause } = await visit('faults', { before: countPulses, reducedMotion: 'reduce' });
    await cause(['observer'], '1 warning');
    expect(await page.evaluate(() => window.pulses)).toBe(0);
  });

  test('says so while responses are held back, by the option or by the switch', async () => {
    const { page, badge, open, panel } = await visit('faults', { props: { provokeRaces: true } });
    const notes = () => badge.locator('span').allTextContents();
    expect(await notes()).toEqual(['Provoking races']);

    await open();
    await panel.getByText('Responses are held back').waitFor();
    await panel.getByRole('switch', { name: 'Provoke races', checked: true }).click();
    await eventually(notes).toEqual([]);

    await page.evaluate(() => void window.startMonitor({ provokeRaces: true }));
    await eventually(notes).toEqual(['Provoking races']);

    await panel.getByRole('switch', { name: 'Slow network', checked: false }).click();
    await eventually(notes).toEqual(['Provoking races', 'Slow network']);
  });
});

describe('the overlay option', () => {
  test('sets the corner, the theme and the shortcut', async () => {
    const overlay = { position: 'top-left', theme: 'dark', shortcut: 'Ctrl+Alt+9' };
    const { page, badge, panel } = await visit('faults', { props: { overlay } });
    expect(await badge.boundingBox()).toMatchObject({ x: 14, y: 14 });
    expect(await badge.evaluate((element) => getComputedStyle(element).backgroundColor)).toBe('rgb(28, 30, 38)');

    await page.keyboard.press('Alt+Shift+E');
    expect(await badge.getAttribute('aria-expanded')).toBe('false');
    await page.keyboard.press('Control+Alt+9');
    await panel.waitFor();
  });

  test('when false, loads nothing of the overlay', async () => {
    const { page, host, clickInApp } = await visit('faults', { props: { overlay: false }, badge: false });
    await clickInApp('hook');
    await clickInApp('hook');
    expect(await page.evaluate(async () => (await window.startMonitor().report()).length)).toBe(2);
    expect(await host.count()).toBe(0);
    expect(await loadedChunks(page)).not.toContain('mount');
  });

  test.each([
    [{ place: 'top' }, 'Unknown overlay option "place". Valid options: position, theme, editorUrl, nonce, shortcut.'],
    [{ theme: 'blue' }, 'Invalid overlay theme "blue". Valid: system, light, dark.'],
    [{ editorUrl: 'vscode://' }, 'Valid: a URL with {file}.'],
    [{ shortcut: 'Hyper+E' }, 'Invalid overlay shortcut "Hyper+E"'],
    ['yes', 'must be true, false or an object'],
  ])('logs what is valid when given %j, and carries on', async (overlay, message) => {
    const before = () => {
      window.logged = [];
      console.error = console.warn = (...args) => window.logged.push(args.join(' '));
    };
    const { page } = await visit('faults', { props: { overlay }, before });
    expect(await page.evaluate(() => window.logged)).toEqual([expect.stringContaining(message)]);
    expect(await page.getByRole('heading').textContent()).toBe('Faults');
  });

  test('gives one overlay however many providers there are, until the last has gone', async () => {
    const { page, host, badge } = await visit('faults');
    await page.evaluate(() => void (window.second = window.addProvider({ overlay: { position: 'top-left' } })));
    await eventually(() => badge.boundingBox()).toMatchObject({ x: 14, y: 14 });
    expect(await host.count()).toBe(1);

    await page.evaluate(() => window.second.unmount());
    await eventually(async () => (await badge.boundingBox()).x).toBeGreaterThan(1000);
    await page.evaluate(() => window.appRoot.unmount());
    await eventually(() => host.count()).toBe(0);
  });
});

test('the overlay stays when an uncaught error takes the whole app down', async () => {
  const { page, clickInApp, summary, open, rows } = await visit('faults', { faults: /Maximum update depth/ });
  await clickInApp('crash');
  await eventually(summary).toBe('1 error');
  await open();
  expect(await page.locator('#root').innerHTML()).toBe('');
  expect(await rows.textContent()).toContain('effect-loop Runaway');
});

describe('a fault of the overlay', () => {
  test('while it handles a click never reaches the app', async () => {
    const { page, cause, open, button, errors } = await visit('faults', { faults: /The overlay failed/ });
    await cause(['observer'], '1 warning');
    await open();
    await page.evaluate(() => void (URL.createObjectURL = undefined));
    await button('Export JSON').click();
    await eventually(() => errors).toEqual([expect.stringContaining('The overlay failed')]);
    await cause(['hook'], '1 error, 1 warning');
  });

  test('while it draws leaves the rest of the panel working', async () => {
    const { page, open, panel, button } = await visit('faults', { faults: /The overlay failed/ });
    await open();
    await page.evaluate(() => {
      window.toLocaleString_ = Number.prototype.toLocaleString;
      Number.prototype.toLocaleString = undefined;
    });
    await panel.getByRole('tab', { name: 'Live' }).click();
    await panel.getByText('This view could not be drawn').waitFor();

    await page.evaluate(() => void (Number.prototype.toLocaleString = window.toLocaleString_));
    await button('Try again').click();
    await panel.getByText('Nothing is alive').waitFor();
  });

  test('while it loads never reaches the app', async () => {
    const { page, badge, cause, errors } = await visit('faults', { faults: /The overlay failed/ });
    await page.route(/create-panel/, (route) => route.abort());
    await badge.click();
    await eventually(() => errors).toEqual([expect.stringContaining('The overlay failed')]);
    await cause(['observer'], '1 warning');
  });
});
