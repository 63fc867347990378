import { expect, inject, onTestFinished, test } from 'vitest';
import { chromiumArgs, chromiumPath } from '../support/chromium.js';
import { copyProject, deleteCleanup, mustRun, run } from '../support/project.js';
import { runJest, runVitest, surprisesIn } from '../support/runners.js';
import tools from '../package.json' with { type: 'json' };

const pinned = (...names) => names.map((name) => `${name}@${tools.devDependencies[name]}`);
const REACT = pinned('react', 'react-dom', '@testing-library/react', '@testing-library/dom');

function open(from) {
  const project = copyProject(from);
  onTestFinished(project.remove);
  return project;
}

/** The Vitest example with its leak, and with none of the repository's packages. */
function openLeaking() {
  const project = open('examples/vitest');
  project.write('package.json', '{ "private": true, "type": "module" }');
  deleteCleanup(project, 'src/stopwatch.jsx');
  return project;
}

const install = ({ folder }, packages) =>
  mustRun('npm', ['install', '--no-audit', '--no-fund', '--prefer-offline', ...packages, inject('tarball')], {
    cwd: folder,
  });

test("the set-up line works in React Native's Jest preset", async () => {
  const project = open('test/fixtures/native');
  const native = ['react-native', '@react-native/jest-preset', '@react-native/babel-preset'].map(
    (name) => `${name}@0.89.1`,
  );
  const runner = [
    'jest@29',
    '@testing-library/react-native@14.1.1',
    'test-renderer@1',
    '@babel/core@7',
    '@babel/runtime@7',
  ];
  await install(project, [...pinned('react'), ...native, ...runner]);
  const result = await runJest(project, ['--forceExit']);
  expect(result.tests, result.output).toHaveLength(3);
  expect(surprisesIn(result)).toEqual([]);
});

test("it works in Vitest's browser mode, with the reporter", async () => {
  const project = openLeaking();
  await install(project, [...REACT, ...pinned('vite', 'vitest', '@vitest/browser-playwright', 'playwright')]);
  const launchOptions = JSON.stringify({ executablePath: chromiumPath(), args: chromiumArgs });
  project.write(
    'vitest.config.js',
    `import { playwright } from '@vitest/browser-playwright';
    const browser = { enabled: true, headless: true, instances: [{ browser: 'chromium' }], provider: playwright({ launchOptions: ${launchOptions} }) };
    export default { oxc: { jsx: { runtime: 'automatic' } }, test: { globals: true, browser, setupFiles: ['react-effect-monitor/vitest'] } };`,
  );
  const { failed, output } = await runVitest(project, ['--reporter=react-effect-monitor/vitest/reporter']);
  expect(failed, output).toHaveLength(1);
  expect(output).toMatch(/src\/stopwatch.jsx:\d+[^]*Watched 1 test, of which 1 rendered/);
});

test("it works under Yarn's Plug'n'Play", async () => {
  const project = open('examples/jest');
  const { test: script } = JSON.parse(project.read('package.json')).scripts;
  project.write('package.json', JSON.stringify({ private: true, scripts: { test: script } }));
  deleteCleanup(project, 'src/use-online.js');
  const registry = (await mustRun('npm', ['config', 'get', 'registry'])).trim();
  const env = {
    NO_COLOR: '1',
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_UNSAFE_HTTP_WHITELIST: new URL(registry).hostname,
    YARN_ENABLE_TELEMETRY: '0',
    YARN_ENABLE_IMMUTABLE_INSTALLS: '0',
  };
  const yarn = (...args) => [
    'npx',
    ['--yes', '--package=@yarnpkg/cli-dist@4', 'yarn', ...args],
    { cwd: project.folder, env },
  ];
  const runner = pinned('jest', 'jest-environment-jsdom', '@babel/core', '@babel/preset-env', '@babel/preset-react');
  await mustRun(...yarn('add', ...REACT, ...runner, `react-effect-monitor@file:${inject('tarball')}`));
  const { code, output } = await run(
    ...yarn('test', '--reporters=default', '--reporters=react-effect-monitor/jest/reporter'),
  );
  expect(project.read('.pnp.cjs')).toContain('react-effect-monitor');
  expect(output).toMatch(/error {2}leak[^]*src\/use-online.js:\d+[^]*Watched 1 test/);
  expect(code).toBe(1);
});

test.each([[['react@19.3.0-canary-ff8f88fc-20260915']], [['react@18', 'vitest@1']], [['react@18', 'jest@27']]])(
  'npm installs the package beside %s',
  async (packages) => {
    const project = openLeaking();
    const resolve = (...specs) =>
      run('npm', ['install', '--package-lock-only', '--no-audit', ...specs], { cwd: project.folder });
    expect((await resolve(...packages)).code).toBe(0);
    const { code, output } = await resolve(inject('tarball'));
    expect([code, output]).toEqual([0, expect.not.stringContaining('ERESOLVE')]);
  },
);
