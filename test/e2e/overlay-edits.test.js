import { readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { serveVite, soon } from '../support/app.js';
import { launchChromium } from '../support/chromium.js';
import { partsOf } from '../support/overlay-page.js';
import { applyPatch } from '../support/patches.js';
import { createProject } from '../support/project.js';

const KEY = 'react-effect-monitor:findings';
const project = createProject('test/fixtures/edits');
// A screen that the scan's tests of this fixture do not have.
project.edit('src/app.jsx', 'const SCREENS = {', "import { Cart } from './cart.jsx';\n$& cart: <Cart />,");
let server, browser;
beforeAll(async () => void ([server, browser] = await Promise.all([serveVite(project), launchChromium()])));
afterAll(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  project.remove();
});

async function visit() {
  const context = await browser.newContext({
    permissions: ['clipboard-read', 'clipboard-write'],
    viewport: { width: 1280, height: 1000 },
  });
  onTestFinished(() => context.close());
  context.setDefaultTimeout(60_000);
  const page = await context.newPage();
  await page.goto(server.url);
  const ui = partsOf(page);
  await ui.open();
  async function goTo(...screens) {
    for (const name of screens) {
      await page.locator('body').getByRole('link', { name }).click();
      await page.locator('body').getByRole('heading', { name }).waitFor();
    }
  }
  /** Each row as "status file". */
  const listed = () =>
    ui.rows.evaluateAll((rows) =>
      rows.map(
        (row) => `${row.querySelector('.pill')?.textContent ?? 'open'} ${row.querySelector('.file').textContent}`,
      ),
    );
  async function copy(name) {
    await ui.button(name).click();
    await ui.panel.getByText(/^Copied/).waitFor();
    return page.evaluate(() => navigator.clipboard.readText());
  }
  return { ...ui, goTo, copy, shows: (...rows) => soon(async () => (await listed()).sort()).toEqual(rows) };
}

test('a finding survives loading a page, is changed by its patch, and is fixed from a clean run until a revert', async () => {
  const { page, goTo, shows, copy, summary, detail } = await visit();
  const faulty = project.read('src/clock.jsx');
  await goTo('clock', 'home');
  await shows('open clock.jsx:6');
  await soon(server.output).toMatch(/\[console.error] \[react-effect-monitor] error {2}leak {2}<Clock>[^]*Steps: Open/);
  await page.reload();
  await shows('open clock.jsx:6');
  expect(await summary()).toBe('1 error');
  const steps = [
    'Open /',
    'Click the link "clock", which leads to /#/clock',
    'Click the link "home", which leads to /#/home',
  ];
  expect(await detail.locator('.user-steps li').allTextContents()).toEqual(steps);
  expect(await copy('Copy as Markdown')).toMatch(/2\. Click the link "clock"[^]*```diff\n--- a\/src\/clock\.jsx/);
  expect(await detail.locator('.patch .added').count()).toBe(2);

  await page.goto(`${server.url}/?again`);
  expect(applyPatch(project, await copy('Copy patch'))).toBe('');
  await shows('changed clock.jsx:6');
  expect(await summary()).toBe('1 changed');
  await goTo('clock');
  await page.getByText('2 s').waitFor();
  await shows('changed clock.jsx:6');
  await goTo('home');
  await shows('fixed clock.jsx:6');
  expect(await summary()).toBe('No findings');

  await page.reload();
  await shows('fixed clock.jsx:6');
  await page.goto('about:blank');
  project.write('src/clock.jsx', faulty);
  await soon(async () => (await fetch(`${server.url}/src/clock.jsx`)).text()).not.toContain('clearInterval');
  await page.goto(server.url);
  await shows('changed clock.jsx:6');
});

test('an edit that fixes nothing brings the finding back, and leaves another Row alone', async () => {
  const { page, goTo, shows } = await visit();
  await goTo('rows', 'home', 'rows');
  await shows('open orders/row.jsx:5', 'open users/row.jsx:5');
  project.edit('src/users/row.jsx', '>Row<', '>Edited<');
  await page.getByText('Edited').waitFor();
  await shows('changed users/row.jsx:5', 'open orders/row.jsx:5');
  await goTo('home');
  await shows('open orders/row.jsx:5', 'open users/row.jsx:5');
});

test('an edit while the page was not open marks the finding after the reload', async () => {
  const { page, goTo, shows, clickInApp } = await visit();
  await goTo('menu');
  for (let clicks = 0; clicks < 2; clicks++) await clickInApp('Drawer');
  await shows('open drawer.jsx:5');
  await page.route(
    server.url + '/',
    async (route) => {
      project.edit('src/drawer.jsx', '>Open<', '>Opened<');
      await soon(async () => (await fetch(`${server.url}/src/drawer.jsx`)).text()).toContain('Opened');
      await route.continue();
    },
    { times: 1 },
  );
  await page.reload();
  await shows('changed drawer.jsx:5');
});

test('Live marks a frame loop as leaked, and its fix holds though the old loop runs on', async () => {
  const { page, panel, goTo, shows, copy } = await visit();
  async function spin() {
    await goTo('spinner');
    await page.getByText('Spinning').waitFor();
    await goTo('home');
  }
  await spin();
  await shows('open spinner.jsx:8');
  await panel.getByRole('tab', { name: 'Live' }).click();
  await panel.getByText('leaked').first().waitFor();
  await panel.getByRole('tab', { name: 'Findings' }).click();
  expect(applyPatch(project, await copy('Copy patch'))).toBe('');
  await shows('changed spinner.jsx:8');
  await spin();
  await shows('fixed spinner.jsx:8');
});

test("a fix in the parent's file counts", async () => {
  const { page, goTo, shows, clickInApp } = await visit();
  const add = async () => {
    for (let clicks = 0; clicks < 4; clicks++) await clickInApp('Add');
  };
  await goTo('shop');
  await add();
  await shows('open title.jsx:4');
  const fixed = project.read('src/shop.jsx').replace("{{ text: 'Shop' }} />", '{OPTIONS} />Edited');
  project.write('src/shop.jsx', `${fixed}const OPTIONS = { text: 'Shop' };\n`);
  await page.getByText('Edited').waitFor();
  await shows('changed title.jsx:4');
  await add();
  await shows('fixed title.jsx:4');
  project.edit('src/shop.jsx', '{OPTIONS}', "{{ text: 'Shop' }}");
  await shows('changed title.jsx:4');
});

test('a double click mutes one cause, which stays muted in a second component', async () => {
  const { page, goTo, shows, button, summary, panel, rows } = await visit();
  await goTo('header', 'rows', 'home');
  await soon(summary).toBe('3 errors');
  await rows.filter({ hasText: 'widths.jsx:6' }).click();
  await button('Mute').dblclick();
  await soon(summary).toBe('2 errors');
  await button('Clear findings').click();
  await page.reload();
  await goTo('footer', 'home');
  await panel.getByRole('button', { name: 'Muted 1' }).waitFor();
  await shows();
});

test('in a panel at the side, a double click on Mute clears nothing, and clearing can be undone', async () => {
  const { page, goTo, button, summary, rows, panel } = await visit();
  await page.evaluate(() =>
    localStorage.setItem('react-effect-monitor:overlay', '{"version":1,"open":true,"dock":"right"}'),
  );
  await page.reload();
  await goTo('header', 'rows', 'home');
  await soon(summary).toBe('3 errors');
  const clear = await button('Clear findings').boundingBox();
  await rows.first().click();
  await button('Mute').click();
  await page.mouse.move(clear.x + clear.width / 2, clear.y + clear.height / 2);
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
  expect(await summary()).toBe('2 errors');

  await button('Clear findings').click();
  await panel.getByText('No findings').waitFor();
  await button('Undo').click();
  await soon(summary).toBe('2 errors');
});

test('a subscription is fixed only by a cleanup that is sure to end it', async () => {
  const { page, goTo, shows } = await visit();
  const faulty = project.read('src/cart.jsx');
  async function visitWith(cleanup) {
    const ended = faulty.replace(/store\.subscribe.*/, `const unsubscribe = $&\n    return ${cleanup};`);
    project.write('src/cart.jsx', ended.replace('Items', `{'Ends with ${cleanup}'}`));
    await shows('changed cart.jsx:9');
    await goTo('cart');
    await page.getByText(`Ends with ${cleanup}`).waitFor();
    await goTo('home');
  }
  await goTo('cart', 'home');
  await shows('open cart.jsx:9');
  await visitWith('() => unsubscribe');
  await shows('open cart.jsx:9');
  await visitWith('() => () => unsubscribe()');
  await page.waitForTimeout(1200);
  await shows('changed cart.jsx:9');
  await visitWith('() => unsubscribe()');
  await shows('fixed cart.jsx:9');
});

test('a race is found by that word, and shows the pair whose response stayed', async () => {
  const { page, goTo, shows, panel, detail } = await visit();
  const held = new Map();
  await page.route(/echo\?[ac]$/, (route) => held.set(route.request().url().at(-1), route));
  await goTo('cities');
  for (const [older, newer] of ['ab', 'cd']) {
    await page.getByPlaceholder('Search cities').fill(older);
    await soon(() => held.has(older)).toBe(true);
    await page.getByPlaceholder('Search cities').fill(newer);
    await page.locator('body').getByText(`/?${newer}`).waitFor();
    await held.get(older).continue();
    await soon(() => detail.textContent()).toContain(`GET /echo?${older} finished`);
  }
  await panel.getByRole('searchbox').fill('race');
  await shows('open cities.jsx:10');
});

test('findings that version 1 stored open whole, and damaged ones are passed over', async () => {
  const stored = JSON.parse(readFileSync(new URL('../fixtures/overlay-findings-1.json', import.meta.url), 'utf8'));
  const { page, shows } = await visit();
  const findings = [null, { status: 'open', finding: {} }, ...stored.findings];
  await page.addInitScript(
    ([key, text]) => sessionStorage.setItem(key, text),
    [KEY, JSON.stringify({ ...stored, findings })],
  );
  await page.reload();
  await shows('changed gone.jsx:6', 'fixed done.jsx:6', 'open kept.jsx:6');
});
