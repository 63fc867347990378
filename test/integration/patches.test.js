import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { serveVite, soon } from '../support/app.js';
import { launchChromium } from '../support/chromium.js';
import { partsOf } from '../support/overlay-page.js';
import { applyPatch, typeErrorsIn } from '../support/patches.js';
import { SCREENS } from '../support/playground-screens.js';
import { createProject } from '../support/project.js';
import { runVitest } from '../support/runners.js';

const AS_JAVASCRIPT = { allowJs: true, checkJs: true, strict: false };

const SCENES_CONFIG = `export default {
  oxc: { jsx: { runtime: 'automatic' } },
  resolve: { alias: { '#root': new URL('support/root.js', import.meta.url).pathname } },
  test: {
    include: ['behaviour/*.test.jsx'],
    environment: 'jsdom',
    globalSetup: ['support/server.js'],
    env: { TEST_ENVIRONMENT: 'jsdom' },
    testTimeout: 120_000,
    maxWorkers: 3,
  },
};`;

test('each patch of the scenes applies, ends its finding and adds no type error', async () => {
  const project = createProject('test');
  onTestFinished(project.remove);
  project.write('vitest.config.js', SCENES_CONFIG);
  const names = readdirSync(project.path('behaviour')).map((name) => `behaviour/${name}`);
  const files = names.filter((file) => file.endsWith('.test.jsx') && /\bscene\(/.test(project.read(file)));
  const originals = files.map((file) => [file, project.read(file)]);
  const typeErrors = typeErrorsIn(project, files, AS_JAVASCRIPT);

  async function play(pattern) {
    await runVitest(project, [...files, '-t', pattern]);
    return JSON.parse(project.read('report.json')).testResults.flatMap((file) => file.assertionResults);
  }

  let waiting = (await play('(?<!\\(StrictMode\\))$')).flatMap(
    ({ title, meta }) => meta.patches?.map((one) => ({ ...one, title })) ?? [],
  );
  expect(waiting.length).toBeGreaterThan(25);
  // Those that change the same lines take turns.
  while (waiting.length > 0) {
    for (const [file, text] of originals) project.write(file, text);
    const applied = [...new Set(waiting.map(({ patch }) => patch))].filter(
      (patch) => applyPatch(project, patch) === '',
    );
    const round = waiting.filter(({ patch }) => applied.includes(patch));
    expect(round.length, waiting[0].patch).toBeGreaterThan(0);
    expect(typeErrorsIn(project, files, AS_JAVASCRIPT).filter((error) => !typeErrors.includes(error))).toEqual([]);

    const results = await play(`^(${round.map(({ title }) => title.replace(/[^\w ]/g, '.')).join('|')})$`);
    const isGone = ({ id, title }) =>
      results.some((one) => one.title === title && one.meta.ids?.includes(id) === false);
    expect(round.filter((one) => !isGone(one)).map(({ title, patch }) => `${title}\n${patch}`)).toEqual([]);
    waiting = waiting.filter((one) => !round.includes(one));
  }
});

describe('the playground', () => {
  const PATCHED = [
    'clock',
    'shortcuts',
    'chat',
    'gallery',
    'toast',
    'equalizer',
    'ticker',
    'camera',
    'team',
    'search',
    'inbox',
    'board',
  ];
  const project = createProject('examples/playground', ['sortablejs']);
  let server, browser;
  beforeAll(async () => {
    const args = ['--use-fake-device-for-media-stream', '--use-fake-ui-for-media-stream'];
    [server, browser] = await Promise.all([serveVite(project), launchChromium({ args })]);
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    project.remove();
  });

  test.each(Object.entries(SCREENS))(
    'the patch of the %s screen, if it has one, is seen to fix it',
    async (id, { steps }) => {
      const page = await browser.newPage({ viewport: { width: 1280, height: 1400 } });
      onTestFinished(() => page.close());
      const [ui, errors, file] = [partsOf(page), [], `src/screens/${id}/${id}.broken.jsx`];
      const findings = () =>
        page.evaluate(() => globalThis[Symbol.for('react-effect-monitor')].engine.reportLive('wait'));
      await page.goto(`${server.url}/#/${id}`);
      await ui.open();
      for (const step of steps) await step(ui);
      await soon(async () => (await findings()).some(({ rule }) => rule === SCREENS[id].finds[1])).toBe(true);
      const [{ patch }] = await findings();
      expect(patch !== undefined).toBe(PATCHED.includes(id));
      if (!patch) return;

      const typeErrors = typeErrorsIn(project, [file], AS_JAVASCRIPT);
      await page.evaluate(() => (globalThis.isSameDocument = true));
      expect(applyPatch(project, patch)).toBe('');
      expect(typeErrorsIn(project, [file], AS_JAVASCRIPT).filter((error) => !typeErrors.includes(error))).toEqual([]);
      await ui.panel.getByRole('button', { name: /^(Changed|Fixed) 1/ }).waitFor();
      expect(await page.evaluate(() => globalThis.isSameDocument)).toBe(true);

      await page.unrouteAll();
      await page.reload();
      page.on('pageerror', ({ message }) => errors.push(message));
      await ui.panel.waitFor();
      for (const step of steps) await step(ui);
      await ui.panel.getByRole('button', { name: 'Fixed 1' }).waitFor();
      expect([await findings(), errors]).toEqual([[], []]);
    },
  );
});
