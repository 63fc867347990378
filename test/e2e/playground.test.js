import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PLAYGROUND } from '../support/dev-server.js';
import { eventually, serve } from '../support/overlay-page.js';
import { click, SCREENS, see, stage } from '../support/playground-screens.js';

const visit = serve(PLAYGROUND);

async function play(path, steps) {
  const ui = await visit(path);
  for (const step of steps) await step(ui);
  return ui;
}

/** Everything the page's monitor has, once nothing is in doubt any more. */
function settledFindings(page) {
  return page.evaluate(async () => {
    const entry = performance.getEntriesByType('resource').find(({ name }) => name.includes('/dist/index.js'));
    // As a string, or Vitest would rewrite the import.
    const { startMonitor } = await (0, eval)(`import(${JSON.stringify(entry.name)})`);
    return (await startMonitor().report()).map(({ severity, rule }) => `${severity} ${rule}`);
  });
}

async function expectFinding({ open, panel, rows, detail, page }, id, { finds, at, beside = [] }) {
  const [severity, rule, component] = finds;
  const expected = [`${severity} ${rule}`, ...beside];
  await eventually(async () => [...new Set(await settledFindings(page))].sort()).toEqual(expected.sort());
  if (!(await panel.isVisible())) await open();

  const row = rows.filter({ hasText: `${rule} ${component} ${id}.broken.jsx:` });
  await row.click();
  const line = Number((await row.locator('.file').textContent()).split(':')[1]);
  const source = readFileSync(join(PLAYGROUND, `src/screens/${id}/${id}.broken.jsx`), 'utf8').split('\n')[line - 1];
  expect(source).toMatch(at);
  expect(await detail.locator('[aria-current=location]').textContent()).toContain(source.trim());

  await detail.getByRole('button', { name: `About ${rule}` }).click();
  await eventually(() => detail.locator('.page pre').count()).toBeGreaterThan(0);
}

test.each(Object.entries(SCREENS))(
  'broken, the %s screen shows its finding at its line, with the manual',
  async (id, screen) => {
    await expectFinding(await play(`/#/${id}`, screen.steps), id, screen);
  },
);

test('fixed, no screen shows anything after the same steps', async () => {
  const ui = await visit('/?fixed');
  for (const [id, { steps }] of Object.entries(SCREENS)) {
    await ui.page.evaluate((hash) => void (location.hash = hash), `/${id}`);
    await ui.page.getByText(`${id}.fixed.jsx`).waitFor();
    for (const step of steps) await step(ui);
    // An ignored request is a hint for as long as it is in flight.
    await eventually(async () => ({ [id]: await settledFindings(ui.page) })).toEqual({ [id]: [] });
  }
  await eventually(ui.summary).toBe('No findings');
});

describe('the hidden race', () => {
  const inOrder = [see('Design lead'), click('Kofi'), see('Backend engineer'), click('Ines'), see('Design lead')];

  async function provoke({ open, panel, page }) {
    await open();
    await panel.getByRole('switch', { name: 'Provoke races' }).click();
    // Both in one go, so that the second is never too late.
    await page.evaluate(async () => {
      for (const button of [...document.querySelectorAll('.choices button')].slice(1)) {
        button.click();
        await Promise.resolve();
      }
    });
  }

  test('broken, it stays hidden until races are provoked', async () => {
    const ui = await play('/#/profile', inOrder);
    expect(await settledFindings(ui.page)).toEqual([]);

    await provoke(ui);
    await expectFinding(ui, 'profile', { finds: ['error', 'stale-update', 'Profile'], at: 'setPerson(answer)' });
    expect(await stage(ui.page).getByRole('button', { pressed: true }).textContent()).toBe('Mei');
    await see('Kofi Mensah')(ui);
  });

  test('fixed, its aborts still work while races are provoked', async () => {
    const ui = await play('/?fixed#/profile', [...inOrder, provoke, see('Mei Tanaka')]);
    expect(await settledFindings(ui.page)).toEqual([]);
    expect(await ui.summary()).toBe('provoking races');
  });
});

test('the loop ends by itself', async () => {
  const ui = await visit('/#/account');
  const refused = ui.page.waitForResponse((response) => response.status() === 429);
  await ui.clickInApp('Open account');
  await refused;
  expect(await stage(ui.page).textContent()).toContain('Requests answered: 80');
});

test('findings add up across screens, and switching to Fixed starts afresh', async () => {
  const ui = await play('/#/clock', SCREENS.clock.steps);
  await ui.page.getByRole('link', { name: 'Shortcuts' }).click();
  await ui.clickInApp('Close editor');
  await eventually(ui.summary).toBe('2 errors');

  await ui.page.getByRole('link', { name: 'Fixed' }).click();
  await ui.page.getByText('shortcuts.fixed.jsx').waitFor();
  await eventually(ui.summary).toBe('No findings');
});

test('every screen is tested', () => {
  const folders = readdirSync(join(PLAYGROUND, 'src/screens')).filter((name) => !name.includes('.'));
  expect([...Object.keys(SCREENS), 'profile'].sort()).toEqual(folders.sort());
  expect(new Set(Object.values(SCREENS).map(({ finds }) => finds[1])).size).toBe(14);
});
