import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { findingsOn, serveProject, soon, toggleClock } from '../support/app.js';
import { launchChromium } from '../support/chromium.js';
import { copyProject, mustRun } from '../support/project.js';
import { runJest, runVitest, surprisesIn } from '../support/runners.js';
import tools from '../package.json' with { type: 'json' };

const pinned = (...names) => names.map((name) => `${name}@${tools.devDependencies[name]}`);

function install(project, packages) {
  const all = [...pinned('react', 'react-dom'), ...packages, inject('tarball')];
  return mustRun('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...all], { cwd: project.folder });
}

describe.each([
  { vite: 5, plugin: 4 },
  { vite: 6, plugin: 4 },
  { vite: 7, plugin: 5 },
  { vite: 8, plugin: 6 },
])('Vite $vite', ({ vite, plugin }) => {
  const VITE = 'node_modules/vite/bin/vite.js';
  const said = [];
  let project, server, browser, page;

  beforeAll(async () => {
    project = copyProject('test/fixtures/app');
    await install(project, [`vite@${vite}`, `@vitejs/plugin-react@${plugin}`]);
    writeFileSync(project.path('code'), `#!/bin/sh\necho "$@" > "${project.path('opened')}"\n`, { mode: 0o755 });
    // Started from another folder than its root, as in a monorepo.
    server = await serveProject(
      { folder: project.path('src') },
      [project.path(VITE), project.folder, '--host', '127.0.0.1', '--base=/shop/'],
      { LAUNCH_EDITOR: project.path('code') },
    );
    browser = await launchChromium();
    page = await browser.newPage();
    page.setDefaultTimeout(90_000);
    page.on('console', (message) => /\[react-effect-monitor] [A-Z]/.test(message.text()) && said.push(message.text()));
    await page.goto(`${server.url}/shop/`);
  });
  afterAll(async () => {
    await Promise.all([browser?.close(), server?.close()]);
    project.remove();
  });

  test('findings have their lines, and the source is read', async () => {
    await toggleClock(page);
    for (let clicks = 0; clicks < 4; clicks++) await page.getByRole('button', { name: /Clicks/ }).click();
    await soon(() => findingsOn(page)).toEqual([
      'error leak Clock src/clock.jsx:6',
      expect.stringMatching(/ every-render Title src\/title\.jsx:6$/),
    ]);
    const [, rerun] = await page.evaluate(() => globalThis[Symbol.for('react-effect-monitor')].engine.findings());
    expect(rerun.message).toContain('`options`');
    expect(said).toEqual([]);
  });

  test('a finding opens in the editor, and one whose file is gone says that it could not', async () => {
    await page.getByRole('button', { name: 'Effect monitor' }).click();
    await page.getByRole('button', { name: 'Open in editor' }).click();
    await soon(() => existsSync(project.path('opened')) && project.read('opened')).toContain(
      project.path('src/clock.jsx:6:5'),
    );
    await page.route(/clock\.jsx/, (route) => route.fulfill({ status: 404 }));
    await page.getByRole('button', { name: 'Open in editor' }).click();
    await page.getByText('No dev server opened the file').waitFor();
  });

  test('an app that imports only named hooks gains under 300 bytes in production', async () => {
    async function build() {
      await mustRun(process.execPath, [VITE, 'build'], { cwd: project.folder });
      return readdirSync(project.path('dist/assets')).map((file) => project.read(`dist/assets/${file}`));
    }
    const wrapped = await build();
    project.edit('src/main.jsx', "import { EffectMonitor } from 'react-effect-monitor';", '');
    project.write('src/main.jsx', project.read('src/main.jsx').replaceAll('EffectMonitor', ''));
    const bare = await build();
    expect(wrapped).toHaveLength(1);
    expect(wrapped[0].length - bare[0].length).toBeLessThan(300);
  });
});

const LIBRARY = pinned('@testing-library/dom', '@testing-library/react', '@testing-library/user-event');

async function projectWith(packages) {
  const project = copyProject('test/fixtures/runners');
  onTestFinished(project.remove);
  await install(project, [...LIBRARY, ...packages]);
  return project;
}

function expectNoSurprises(result) {
  expect(result.tests.length, result.output).toBeGreaterThan(50);
  expect(surprisesIn(result)).toEqual([]);
  expect(result.errorsOf('fails with "keydown" listener: the same leak again')[0]).toContain('src/broken.jsx:6:14');
}

// 3.0 is the last that runs no hook after `context.skip()`.
test.each(['2.0', '2', '3.0', '3', '4'])(
  'under Vitest %s, the tests with a fault fail and the others pass',
  async (version) => {
    const project = await projectWith([`vitest@${version}`, ...pinned('jsdom')]);
    if (version !== '4')
      project.edit('vitest.config.js', "oxc: { jsx: { runtime: 'automatic' } }", "esbuild: { jsx: 'automatic' }");
    expectNoSurprises(await runVitest(project, ['both/', 'vitest/skip', '--globals']));
  },
);

test.each([29, 30])('under Jest %s, the tests with a fault fail and the others pass', async (version) => {
  const babel = pinned('@babel/core', '@babel/preset-env', '@babel/preset-react');
  const project = await projectWith([`jest@${version}`, `jest-environment-jsdom@${version}`, ...babel]);
  // Before 30, concurrent tests run at any time, so that no test of their file can be blamed.
  expectNoSurprises(
    await runJest(project, ['both/', 'jest/', ...(version < 30 ? ['--testPathIgnorePatterns=concurrent'] : [])]),
  );
});

test('the assertions work under Bun', async () => {
  const project = copyProject('test/fixtures/bun');
  onTestFinished(project.remove);
  const library = pinned('@testing-library/react', '@testing-library/dom');
  await install(project, ['bun@1', '@happy-dom/global-registrator@20', ...library]);
  const output = await mustRun(project.path('node_modules/.bin/bun'), ['test', '--preload', './dom.js'], {
    cwd: project.folder,
  });
  expect(output).toContain('4 pass');
});
