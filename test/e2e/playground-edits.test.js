import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { serveVite, soon } from '../support/app.js';
import { launchChromium } from '../support/chromium.js';
import { partsOf } from '../support/overlay-page.js';
import { SCREENS, see, stage } from '../support/playground-screens.js';
import { createProject } from '../support/project.js';

const project = createProject('examples/playground', ['sortablejs']);
let server, browser;
beforeAll(async () => void ([server, browser] = await Promise.all([serveVite(project), launchChromium()])));
afterAll(async () => {
  await Promise.all([browser?.close(), server?.close()]);
  project.remove();
});

// Twice the time that the overlay takes to judge what it has seen.
const VERDICT_MS = 1200;

/** Reaches a screen through the menu, and takes its steps. */
async function findFault(id, title) {
  const context = await browser.newContext({ viewport: { width: 1280, height: 1400 } });
  onTestFinished(() => context.close());
  const page = await context.newPage();
  await page.goto(server.url);
  const ui = partsOf(page);
  await ui.open();
  await page.getByRole('link', { name: title, exact: true }).click();
  await page.getByRole('heading', { name: title, exact: true }).waitFor();
  const file = `src/screens/${id}/${id}.broken.jsx`;
  const rows = ui.rows.filter({ hasText: `${SCREENS[id].finds[1]} ` }).filter({ hasText: `${id}.broken.jsx` });
  const status = () =>
    rows.evaluateAll((all) => all.map((row) => row.querySelector('.pill')?.textContent ?? 'open').join());
  async function takeSteps() {
    for (const step of SCREENS[id].steps) await step(ui);
  }
  await takeSteps();
  await soon(status).toBe('open');
  const broken = project.read(file);
  return {
    ...ui,
    broken,
    takeSteps,
    fixed: project.read(file.replace('broken', 'fixed')),
    becomes: (wanted) => soon(status).toBe(wanted),
    /** The source pane shows the text once the dev server's update has been applied. */
    async save(text) {
      const mark = `// Edit ${Math.random()}`;
      project.write(file, `${text}${mark}\n`);
      await page.getByText(mark).waitFor();
    },
    async isNotFixed() {
      await page.waitForTimeout(VERDICT_MS);
      expect(await status()).toMatch(/^(open|changed)$/);
    },
  };
}

test('a stopwatch is fixed only once it runs', async () => {
  const { save, broken, fixed, isNotFixed, becomes } = await findFault('stopwatch', 'Stopwatch');
  await save(broken);
  await isNotFixed();
  await save(
    broken
      .replace('{ useEffect,', '{ useEffect, useRef,')
      .replace('useState(0);', '$&\n  const neverUpdated = useRef(tenths);')
      .replace('tenths + 1', 'neverUpdated.current + 1'),
  );
  await isNotFixed();
  await save(fixed);
  await becomes('fixed');
});

test('a field is fixed only once another text has come back, and was left out', async () => {
  const { page, save, broken, isNotFixed, becomes } = await findFault('rename', 'Rename');
  const field = stage(page).getByRole('textbox');
  await save(broken);
  await field.fill('Plans');
  await see('Saved as “Plans”')({ page });
  await isNotFixed();
  await save(broken.replace('setDraft(saved);', "if (document.activeElement.tagName !== 'INPUT') $&"));
  await field.fill('Trip ');
  await becomes('fixed');
});

test('a loop that the rate limit has stopped is not fixed, and neither is one whose fix was reverted', async () => {
  const { save, broken, fixed, isNotFixed, becomes, clickInApp, takeSteps } = await findFault(
    'account',
    'Request loop',
  );
  await save(broken);
  await isNotFixed();
  await save(fixed);
  await clickInApp('Close account');
  await takeSteps();
  await becomes('fixed');
  await save(broken);
  await becomes('changed');
});

test('a fix that remounts the component counts, though the old code renders once more', async () => {
  const { save, fixed, becomes, takeSteps } = await findFault('shop', 'Shop');
  await save(fixed);
  await becomes('changed');
  await takeSteps();
  await becomes('fixed');
});
