import { describe, expect, test } from 'vitest';
import { eventually } from '../support/overlay-page.js';
import { serveScenes } from '../support/overlay-scenes.js';

const visit = serveScenes();

const parentOf = (host) => eventually(() => host.evaluate(({ parentNode }) => parentNode.id || parentNode.localName));

/** Opens the panel, then clicks and types in it. */
async function usePanel({ open, panel }) {
  await open();
  await panel.getByRole('tab', { name: 'Live' }).click();
  await panel.getByRole('searchbox').click();
  await panel.page().keyboard.type('typed');
  expect(await panel.getByRole('searchbox').inputValue()).toBe('typed');
}

describe('with a modal dialog', () => {
  test('it stays usable in its place, and Escape closes the panel alone', async () => {
    const ui = await visit('guest');
    const place = await ui.badge.boundingBox();
    await ui.clickInApp('dialog');
    await parentOf(ui.host).toBe('first');
    expect(await ui.badge.boundingBox()).toEqual(place);

    await usePanel(ui);
    await ui.page.keyboard.press('Escape');
    await ui.page.keyboard.press('Escape');
    await ui.panel.waitFor({ state: 'detached' });
    expect(await ui.page.locator('#first').isVisible()).toBe(true);
  });

  test.each(['Close dialog', 'Remove dialog'])('it comes back after "%s"', async (way) => {
    const ui = await visit('guest');
    await ui.clickInApp('dialog');
    await parentOf(ui.host).toBe('first');
    await ui.clickInApp(way);
    await parentOf(ui.host).toBe('html');
    await usePanel(ui);
  });

  test('it follows the topmost one, while React changes their children', async () => {
    const { page, host, clickInApp, open } = await visit('guest');
    await clickInApp('dialog');
    await clickInApp('Add item');
    await clickInApp('Open another');
    await parentOf(host).toBe('second');

    await page.locator('#second').click();
    await page.getByText('Clicked 2 times').waitFor();
    await open();
    expect(await page.locator('#second').textContent()).toBe('Clicked 2 times');

    await page.locator('#second').evaluate((dialog) => dialog.close());
    await parentOf(host).toBe('first');
    expect(await page.locator('#first > p').allTextContents()).toEqual(['Item 0', 'Item 1']);
  });

  test('it finds one in a shadow root', async () => {
    const ui = await visit('guest');
    const dialog = await ui.page.evaluateHandle(() => {
      const root = document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
      const element = root.appendChild(document.createElement('dialog'));
      element.showModal();
      return element;
    });
    await parentOf(ui.host).toBe('dialog');
    await usePanel(ui);
    await dialog.evaluate((element) => element.remove());
    await parentOf(ui.host).toBe('html');
  });
});

describe('beside the app', () => {
  test('it works above an inert page and a focus trap, and hands the focus back', async () => {
    const ui = await visit('guest');
    await ui.clickInApp('trap');
    await usePanel(ui);
    await ui.button('Close').click();
    await eventually(ui.focused).toBe('Trapped');
  });

  test.each(['menu', 'popover'])(
    "using it does not close the app's %s, though a click in the app does",
    async (name) => {
      const ui = await visit('guest');
      const menu = ui.page.locator(`#${name}`);
      await ui.clickInApp(name);
      await usePanel(ui);
      expect(await menu.isVisible()).toBe(true);

      await ui.page.getByRole('heading', { name: 'Guest' }).click();
      await menu.waitFor({ state: 'hidden' });
      await parentOf(ui.host).toBe('html');
    },
  );

  test.each([
    ['a click', (page) => page.getByRole('heading', { name: 'Guest' }).click()],
    ['a script', (page) => page.getByRole('button', { name: 'menu' }).focus()],
  ])('a field gets its one blur when %s moves the focus on', async (_, moveOn) => {
    const ui = await visit('guest');
    const blurs = () => ui.page.locator('output').textContent();
    await ui.page.getByRole('textbox', { name: 'Field' }).click();
    await usePanel(ui);
    expect(await blurs()).toBe('0');
    await moveOn(ui.page);
    await eventually(blurs).toBe('1');
  });

  test('a drag that began in the app may end over it', async () => {
    const { page, badge } = await visit('guest');
    await page.evaluate(() => document.addEventListener('pointerup', () => (window.dropped = true)));
    await page.getByRole('heading').dragTo(badge);
    expect(await page.evaluate(() => window.dropped)).toBe(true);
  });

  test('it comes back when the app removes it', async () => {
    const { host, open } = await visit('guest');
    await host.evaluate((element) => element.remove());
    await open();
    await parentOf(host).toBe('html');
  });

  test('it is never part of its own data', async () => {
    const ui = await visit('guest');
    await ui.clickInApp('dialog');
    await usePanel(ui);
    expect(await ui.page.evaluate(() => window.startMonitor().resources())).toEqual([]);
  });

  test('no CSS crosses, either way', async () => {
    const { page, panel, open, badge } = await visit('guest');
    const styleOf = (locator) =>
      locator.evaluate((element) => {
        const style = getComputedStyle(element);
        return Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)]));
      });
    const appText = page.getByText('Text of the app');
    const appStyle = await styleOf(appText);
    await open();
    expect(await styleOf(appText)).toEqual(appStyle);

    const parts = [panel, badge, panel.getByRole('heading')];
    const before = await Promise.all(parts.map(styleOf));
    await page.addStyleTag({
      content: `
        html { font-size: 40px; direction: rtl; --bg: red; --size: 1px }
        *, [popover], .panel { color: red !important; letter-spacing: 4px !important; font-family: serif !important }
        html > :not(body) { display: none !important; opacity: 0.2 !important; transform: scale(2) !important }`,
    });
    expect(await Promise.all(parts.map(styleOf))).toEqual(before);
  });
});

test('it runs under a strict content security policy', async () => {
  const before = () => {
    window.violations = [];
    document.addEventListener('securitypolicyviolation', (event) => window.violations.push(event.violatedDirective));
  };
  const { page, cause, open, panel, button, detail } = await visit('faults', { query: 'strict-csp', before });
  await cause(['hook'], '1 error');
  await open();
  expect(await panel.boundingBox()).toEqual({ x: 0, y: 460, width: 1280, height: 400 });
  await detail.getByRole('button', { name: 'About leak' }).click();
  await detail.locator('.page').waitFor();
  await Promise.all([page.waitForEvent('download'), button('Export JSON').click()]);
  await panel.getByRole('tab', { name: 'Live' }).click();
  await panel.getByRole('img').waitFor();
  expect(await page.evaluate(() => window.violations)).toEqual([]);

  // The policy is in force.
  await page.evaluate(() =>
    document.head.append(Object.assign(document.createElement('style'), { textContent: 'p{}' })),
  );
  await eventually(() => page.evaluate(() => window.violations)).toEqual(['style-src-elem']);
});

test('without constructed style sheets, its style elements carry the nonce', async () => {
  const before = () => void delete ShadowRoot.prototype.adoptedStyleSheets;
  const { host, open, panel } = await visit('faults', { before, props: { overlay: { nonce: 'abc' } } });
  await open();
  expect(await host.locator('style').evaluateAll((styles) => styles.map(({ nonce }) => nonce))).toEqual(['abc', 'abc']);
  expect(await panel.boundingBox()).toMatchObject({ height: 400 });
});
