import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PLAYGROUND } from '../support/dev-server.js';
import { eventually, serve } from '../support/overlay-page.js';

const visit = serve(PLAYGROUND);

const stage = (page) => page.getByRole('region', { name: 'Demo' });
const see = (text) => (ui) => stage(ui.page).getByText(text).first().waitFor();
const click = (name) => (ui) => ui.clickInApp(name);
const times = (count, step) => Array(count).fill(step);
const type = (text) => (ui) => stage(ui.page).getByRole('textbox').pressSequentially(text);

/** Keeps the answer to one request back until the steps are done, so that the order does not depend on speed. */
const whileHeld =
  (url, ...steps) =>
  async (ui) => {
    const routes = [];
    await ui.page.route(url, (route) => routes.push(route));
    await steps[0](ui);
    await eventually(() => routes.length).toBe(1);
    for (const step of steps.slice(1)) await step(ui);
    const finished = ui.page.waitForEvent('requestfinished', (request) => request === routes[0].request());
    await routes[0].continue();
    await finished;
  };

// `at` is text of the line that the finding must point to; `beside` is what else is true of that code.
const SCREENS = {
  clock: { finds: ['error', 'leak', 'Clock'], at: 'setInterval(', steps: [see('Local time'), click('Hide clock')] },
  shortcuts: { finds: ['error', 'leak', 'Shortcuts'], at: 'addEventListener(', steps: [click('Close editor')] },
  chat: {
    finds: ['error', 'leak', 'ChatRoom'],
    at: 'new WebSocket(',
    steps: [see('#general'), click('design'), see('#design')],
  },
  gallery: {
    finds: ['warning', 'leak', 'LazyImage'],
    at: /new IntersectionObserver|\.observe\(/,
    steps: [click('Close gallery')],
  },
  toast: { finds: ['error', 'leak', 'UndoToast'], at: 'setTimeout(', steps: [click('Delete draft'), click('Undo')] },
  equalizer: {
    finds: ['error', 'leak', 'Equalizer'],
    at: 'requestAnimationFrame(',
    steps: [
      ({ page }) =>
        page.evaluate(async () => {
          for (let n = 0; n < 3; n++) await new Promise(requestAnimationFrame);
        }),
      click('Stop'),
    ],
  },
  ticker: { finds: ['error', 'leak', 'Ticker'], at: 'new EventSource(', steps: [see('€'), click('Unfollow')] },
  alerts: {
    finds: ['error', 'leak', 'Alerts'],
    at: "bus.on('alert'",
    steps: [click('Send an alert'), see('1'), click('Hide alerts'), click('Send an alert')],
  },
  camera: {
    finds: ['error', 'leak', 'Preview'],
    at: 'getUserMedia(',
    steps: [click('Join call'), ({ page }) => page.getByLabel('Your camera').waitFor(), click('Leave call')],
  },
  team: {
    finds: ['error', 'stale-update', 'Member'],
    at: 'store.set(',
    steps: [see('Design lead'), whileHeld(/members\?id=kofi$/, click('Kofi'), click('Mei'), see('Mei Tanaka'))],
  },
  search: {
    finds: ['error', 'stale-update', 'CitySearch'],
    at: 'setResults(answer)',
    steps: [see('Bangkok'), whileHeld(/q=b$/, type('b'), type('e'), see('Results for “be”'))],
  },
  report: {
    finds: ['info', 'update-after-unmount', 'Report'],
    at: 'setReport(answer)',
    steps: [whileHeld('**/api/report', click('Open report'), click('Close report'))],
  },
  shop: { finds: ['warning', 'every-render', 'Shelf'], at: 'useEffect(', steps: times(4, click('Add')) },
  account: {
    finds: ['error', 'effect-loop', 'Account'],
    at: /useEffect\(|setAccount\(/,
    steps: [click('Open account'), see('Ines')],
  },
  article: { finds: ['error', 'render-side-effect', 'Article'], at: 'fetch(', steps: times(4, click('Clap')) },
  inbox: {
    finds: ['error', 'async-effect', 'Inbox'],
    at: 'useEffect(',
    steps: [click('Open inbox'), see('3 unread'), click('Close inbox')],
  },
  stopwatch: {
    finds: ['warning', 'stale-closure', 'Stopwatch'],
    at: /useEffect\(|setInterval\(/,
    steps: [click('Start'), see(/[1-9]/)],
  },
  customer: {
    finds: ['warning', 'missing-dependency', 'Customer'],
    at: 'useEffect(',
    steps: [see('Design lead'), click('Kofi')],
  },
  board: { finds: ['warning', 'leak', 'Board'], at: 'Sortable.create(', steps: [click('Close board')] },
  rename: {
    finds: ['warning', 'lost-input', 'Title'],
    at: 'useEffect(',
    steps: [type('Plan '), see('Saved as “Plan”')],
  },
  signup: { finds: ['info', 'derived-state', 'SignUp'], at: /useEffect\(|setHandle\(/, steps: [type('abcd')] },
  shipping: {
    finds: ['info', 'effect-chain', 'OrderTotal'],
    beside: ['info derived-state'],
    at: 'useEffect(',
    steps: [click('2'), see('€30')],
  },
  checkout: { finds: ['info', 'event-in-effect', 'Checkout'], at: 'useEffect(', steps: [click('Place order')] },
  dashboard: { finds: ['info', 'overloaded-effect', 'Dashboard'], at: 'useEffect(', steps: [click('Open dashboard')] },
};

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

test('every screen is tested, and every rule has a screen', () => {
  const folders = readdirSync(join(PLAYGROUND, 'src/screens')).filter((name) => !name.includes('.'));
  expect([...Object.keys(SCREENS), 'profile'].sort()).toEqual(folders.sort());
  expect(new Set(Object.values(SCREENS).map(({ finds }) => finds[1])).size).toBe(12);
});
