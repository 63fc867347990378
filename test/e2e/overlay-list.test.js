import { describe, expect, test } from 'vitest';
import { eventually } from '../support/overlay-page.js';
import { serveScenes } from '../support/overlay-scenes.js';

const visit = serveScenes();

const components = (rows) => eventually(() => rows.locator('.component').allTextContents());

async function withAllKinds(options) {
  const ui = await visit('faults', options);
  await ui.cause(['request', 'library', 'observer', 'hook'], '1 error, 2 warnings, 1 hint');
  await ui.open();
  return ui;
}

describe('the list', () => {
  test('groups by cause, worst first, and folds away the hints', async () => {
    const { rows, button, detail } = await withAllKinds();
    await components(rows).toEqual(['Sidebar +1', 'Tooltip', 'Thumbnail']);
    expect(await rows.first().locator('.count').textContent()).toBe('×2');

    await button('Footer').click();
    await eventually(() => detail.getByRole('heading').textContent()).toContain('<Footer>');
    expect(await detail.locator('.path').textContent()).toMatch(/Scene.*Footer/);
    expect(await detail.locator('.stack').textContent()).toContain('faults.jsx:9');

    await button('Hints 1').click();
    await components(rows).toEqual(['Sidebar +1', 'Tooltip', 'Thumbnail', 'Loader']);
  });

  test('filters by severity and text, also in what is folded', async () => {
    const { rows, panel, button } = await withAllKinds();
    await button('2 warnings').click();
    await components(rows).toEqual(['Tooltip', 'Thumbnail']);
    await button('2 warnings').click();

    await panel.getByRole('searchbox').pressSequentially('PENDING load');
    await components(rows).toEqual(['Loader']);
    await panel.getByRole('searchbox').fill('no such thing');
    await button('Reset filters').click();
    await components(rows).toEqual(['Sidebar +1', 'Tooltip', 'Thumbnail']);
  });

  test('filters by rule', async () => {
    const { rows, panel, cause, open, clickInApp } = await visit('faults');
    for (const name of ['rerun', 'count', 'count', 'count', 'count']) await clickInApp(name);
    await cause(['observer'], '2 warnings');
    await open();
    await panel.getByRole('combobox', { name: 'Rule' }).selectOption('leak');
    await components(rows).toEqual(['Thumbnail']);
  });

  test('marks a finding as new until it is picked or the panel is closed on it', async () => {
    const { rows, badge, open, cause, page } = await withAllKinds();
    const fresh = rows.filter({ has: page.getByText('new', { exact: true }) });
    await rows.first().click();
    await components(fresh).toEqual(['Tooltip', 'Thumbnail']);

    await badge.click();
    await cause(['markup'], '2 errors, 2 warnings, 1 hint');
    await open();
    await components(fresh).toEqual(['<b>Odd`Name</b>']);
  });

  test('has the counts of the badge and the tab, whatever is muted or filtered', async () => {
    const { rows, panel, button, summary } = await withAllKinds();
    const counts = async () => ({
      badge: await summary(),
      chips: await panel.locator('.chips .chip').evaluateAll((chips) => chips.map((chip) => chip.ariaLabel).join(', ')),
      tab: await panel.getByRole('tab', { name: 'Findings' }).locator('.count').textContent(),
    });
    const all = '1 error, 2 warnings, 1 hint';
    for (const chip of all.split(', ')) {
      await button(chip).click();
      await eventually(() => rows.count()).toBe(parseInt(chip));
      expect(await counts()).toEqual({ badge: all, chips: all, tab: '4' });
    }
    await button('Mute').click();
    await button('0 hints').click();
    await eventually(counts).toEqual({ badge: '1 error, 2 warnings', chips: '1 error, 2 warnings', tab: '3' });
  });

  test('has a request on each render above milder re-runs that came first', async () => {
    const { rows, open, rerender, summary } = await visit('mixed');
    await rerender('title');
    await eventually(summary).toBe('1 warning');
    await rerender('costly');
    await open();
    await components(rows).toEqual(['OrganisationMembershipSettings', 'Title']);
  });

  test('has cheap re-runs last even where they are made errors', async () => {
    const rules = { 'every-render': 'error', leak: 'warning' };
    const { rows, open, rerender, cause } = await visit('mixed', { props: { rules } });
    await rerender('cheap');
    await cause(['framed'], '1 error, 1 warning');
    await open();
    await components(rows).toEqual(['Ticking', 'Marker']);
  });

  test('the badge counts a cheap re-run before the panel has been opened', async () => {
    const { rerender, summary } = await visit('mixed');
    await rerender('cheap');
    await eventually(summary).toBe('1 hint');
  });

  test('shows hints while there is nothing worse, and opens on what is worse once there is', async () => {
    const { rows, open, cause, detail, badge } = await visit('faults');
    await cause(['request'], '1 hint');
    await open();
    await components(rows).toEqual(['Loader']);
    await cause(['observer'], '1 warning, 1 hint');
    await components(rows).toEqual(['Thumbnail', 'Loader']);
    expect(await detail.getByRole('heading').textContent()).toContain('<Loader>');

    await badge.click();
    await cause(['hook'], '1 error, 1 warning, 1 hint');
    await open();
    await components(rows).toEqual(['Sidebar +1', 'Thumbnail']);
    expect(await detail.getByRole('heading').textContent()).toContain('<Sidebar>');
  });

  test("asks for the hints in libraries, and says that they are not in the badge's count", async () => {
    const { rows, open, cause, button, summary } = await visit('mixed', { props: { libraryHints: true } });
    await cause(['cache'], 'No findings');
    await open();
    await components(rows).toEqual(['Cached']);
    await button('Hints in libraries 1 not counted').waitFor();
    expect(await summary()).toBe('No findings');
  });

  test('keeps showing what is being read when something worse arrives', async () => {
    const { rows, open, cause, detail } = await visit('faults');
    await cause(['observer'], '1 warning');
    await open();
    await cause(['hook'], '1 error, 1 warning');
    await components(rows).toEqual(['Sidebar +1', 'Thumbnail']);
    expect(await detail.getByRole('heading').textContent()).toContain('<Thumbnail>');
  });
});

test('no name is broken across lines, wide or narrow', async () => {
  const { page, panel, rows, detail, open, rerender } = await visit('mixed');
  const brokenNames = () =>
    panel.evaluate((root) => {
      const broken = [];
      const texts = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
      for (let text = texts.nextNode(); text; text = texts.nextNode()) {
        for (const { 0: name, index } of text.data.matchAll(/\w+(-\w+)*/g)) {
          const range = new Range();
          range.setStart(text, index);
          range.setEnd(text, index + name.length);
          if (new Set([...range.getClientRects()].map(({ top }) => top)).size > 1) broken.push(name);
        }
      }
      return broken;
    });
  await rerender('costly');
  await open();
  await rows.click();
  await detail.locator('.dependencies').waitFor();

  for (const tab of ['Findings', 'Live']) {
    await panel.getByRole('tab', { name: tab }).click();
    for (const width of [1280, 800, 480, 360]) {
      await page.setViewportSize({ width, height: 860 });
      expect(await brokenNames(), `${tab} at ${width} px`).toEqual([]);
    }
  }
});
