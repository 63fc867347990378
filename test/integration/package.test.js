import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { parse } from '@babel/parser';
import { describe, expect, inject, onTestFinished, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { findingsOn, serveVite, soon, toggleClock } from '../support/app.js';
import { launchChromium } from '../support/chromium.js';
import { copyProject, createProject, mustRun, ROOT, run } from '../support/project.js';
import tools from '../package.json' with { type: 'json' };

const bin = (name) => `${ROOT}/test/node_modules/.bin/${name}`;
const pinned = (...names) => names.map((name) => `${name}@${tools.devDependencies[name]}`);

function temporary(project) {
  onTestFinished(project.remove);
  return project;
}

test.each([
  ['publint', ['run', '--strict']],
  ['attw', []],
])('%s finds no problem in the tarball', async (name, args) => {
  const { code, output } = await run(bin(name), [...args, inject('tarball')]);
  expect(code, output).toBe(0);
});

test('the tarball has the licence of each bundled package', async () => {
  const notice = await mustRun('tar', ['-xzOf', inject('tarball'), 'package/dist/THIRD-PARTY-LICENSES.md']);
  expect(notice.match(/^## \S+/gm)).toEqual(
    [
      '@babel/parser',
      '@jridgewell/resolve-uri',
      '@jridgewell/sourcemap-codec',
      '@jridgewell/trace-mapping',
      'diff',
      'dom-accessibility-api',
      'error-stack-parser-es',
      'preact',
    ].map((name) => `## ${name}`),
  );
});

test('no module has an optional chain, which some releases of webpack 5 break', async () => {
  const list = await mustRun('tar', ['-tzf', inject('tarball')]);
  const modules = list.match(/^package\/dist\/(?!scan\/).*\.js$/gm);
  expect(modules).toContain('package/dist/chunks/singleton.js');
  for (const name of modules) {
    const code = await mustRun('tar', ['-xzOf', inject('tarball'), name]);
    expect(
      parse(code, { sourceType: 'module', tokens: true }).tokens.some(({ type }) => type.label === '?.'),
      name,
    ).toBe(false);
  }
});

test('TypeScript 4.6 finds the types', async () => {
  const project = temporary(copyProject('test/fixtures/app'));
  const packages = ['typescript@4.6', '@types/react@18.0.0', ...pinned('react'), inject('tarball')];
  await mustRun('npm', ['install', '--no-audit', '--no-fund', ...packages], { cwd: project.folder });
  project.write(
    'typed.ts',
    `import { startMonitor } from 'react-effect-monitor';
    import { configure } from 'react-effect-monitor/testing';
    // @ts-expect-error
    startMonitor({ console: 1 });
    configure({ failOn: 'never' });`,
  );
  const args = [
    '--noEmit',
    '--strict',
    '--skipLibCheck',
    '--target',
    'es2020',
    '--moduleResolution',
    'node',
    'typed.ts',
  ];
  const { code, output } = await run('node_modules/.bin/tsc', args, { cwd: project.folder });
  expect(code, output).toBe(0);
});

test('import and require give the same names, and no others', async () => {
  const project = temporary(createProject('test/fixtures/app'));
  project.write(
    'names.cjs',
    `const namesOf = (module) => Object.keys(module).sort().join(' ');
    const both = async (id) => [namesOf(require(id)), namesOf(await import(id))];
    Promise.all(['', '/testing', '/playwright'].map((entry) => both('react-effect-monitor' + entry)))
      .then((names) => console.log(JSON.stringify(names)));`,
  );
  const expected = [
    'EffectMonitor startMonitor unowned',
    'allowFindings configure expectNoFindings expectNoLeaks',
    'test',
  ];
  const names = JSON.parse(await mustRun(process.execPath, ['names.cjs'], { cwd: project.folder }));
  expect(names).toEqual(expected.map((list) => [list, list]));
});

test.each(['vitest', 'jest'])('examples/%s passes where it is, with the package linked', async (example) => {
  const { code, output } = await run('npm', ['test'], { cwd: `${ROOT}/examples/${example}`, env: { NO_COLOR: '1' } });
  expect(code, output).toBe(0);
  expect(output).toContain('1 passed');
});

/** The last commit, not the working tree. */
async function gitUrl() {
  const commit = await mustRun('git', ['rev-parse', 'HEAD'], { cwd: ROOT });
  return `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}#${commit.trim()}`;
}

const MANAGERS = {
  npm: ['npm', 'install', '--no-audit', '--no-fund'],
  pnpm: ['npx', '--yes', manifest.packageManager, 'add'],
};

describe.each(Object.entries(MANAGERS))('%s', (_, [command, ...args]) => {
  test.each([
    ['the tarball', () => inject('tarball')],
    ['a git URL', gitUrl],
  ])('installed from %s in a new Vite app, wrapping the root shows a leak', async (_, source) => {
    const project = temporary(copyProject('test/fixtures/app'));
    const spec = await source();
    const packages = [...pinned('react', 'react-dom', 'vite', '@vitejs/plugin-react'), spec];
    // A git dependency is built on install, which pnpm must be told to allow.
    if (spec.startsWith('git+'))
      project.write('pnpm-workspace.yaml', `onlyBuiltDependencies: ['${manifest.name}@${spec}']\n`);
    await mustRun(command, [...args, ...packages], { cwd: project.folder });
    expect(
      ['vitest', 'jest', '@playwright'].filter((name) => existsSync(project.path(`node_modules/${name}`))),
    ).toEqual([]);

    const [server, browser] = [await serveVite(project), await launchChromium()];
    onTestFinished(() => Promise.all([server.close(), browser.close()]));
    const page = await browser.newPage();
    page.setDefaultTimeout(90_000);
    await page.goto(server.url);
    await toggleClock(page);
    await soon(() => findingsOn(page)).toEqual(['error leak Clock src/clock.jsx:6']);
    await page.getByRole('button', { name: 'Effect monitor' }).click();
    await page.getByText('clock.jsx:6').first().waitFor();
  });
});
