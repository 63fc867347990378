import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { playwright } from '@vitest/browser-playwright';
import { defineConfig } from 'vitest/config';
import { chromiumArgs, chromiumPath } from './support/chromium.js';
import { respell } from './support/respell.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));

const BROWSER_ARGS = [
  '--js-flags=--expose-gc',
  '--use-fake-device-for-media-stream',
  '--use-fake-ui-for-media-stream',
  '--autoplay-policy=no-user-gesture-required',
];

/** The behaviour tests, on one version of React in one environment. They use the built package. */
function behaviour(major, environment) {
  const home = major === 19 ? '.' : `react-${major}`;
  const alias = [
    { find: 'react-effect-monitor', replacement: here('../dist/index.js') },
    { find: '#root', replacement: here(major >= 18 ? 'support/root.js' : 'support/legacy-root.js') },
    { find: /^(react|react-dom)(?=$|\/)/, replacement: here(`${home}/node_modules/$1`) },
  ];
  // A `.once` file depends on neither the version nor the environment.
  const suffixes = ['test', environment, ...(major === 19 && environment === 'chromium' ? ['once'] : [])];
  const include = [`behaviour/*.{${suffixes}}.jsx`, ...(environment === 'jsdom' ? ['rules/*.test.jsx'] : [])];
  const browser = {
    enabled: true,
    headless: true,
    screenshotFailures: false,
    instances: [{ browser: 'chromium' }],
    provider: playwright({
      launchOptions: { executablePath: chromiumPath(), args: [...chromiumArgs, ...BROWSER_ARGS] },
    }),
  };
  return {
    cacheDir: here(`node_modules/.vite/react-${major}-${environment}`),
    resolve: { alias },
    plugins: [respell()],
    oxc: { jsx: { runtime: 'automatic' } },
    // Forced, because Vite cannot tell that the package was built again.
    optimizeDeps: {
      force: true,
      entries: include,
      include: ['react/jsx-dev-runtime', 'react-effect-monitor'],
    },
    server: { fs: { allow: [here('..')] } },
    test: {
      name: `react-${major}-${environment}`,
      include,
      globalSetup: ['support/server.js'],
      testTimeout: 30_000,
      env: { TEST_ENVIRONMENT: environment },
      execArgv: ['--expose-gc'],
      ...(environment === 'chromium'
        ? { browser }
        : { environment, server: { deps: { inline: [/\/dist\/(index|chunks)/] } } }),
    },
  };
}

const EVERY_DAY = [behaviour(19, 'chromium'), behaviour(18, 'jsdom')];
const THE_REST = [
  behaviour(16, 'chromium'),
  behaviour(17, 'happy-dom'),
  behaviour(18, 'chromium'),
  behaviour(19, 'happy-dom'),
];
// For the units that import core by its name.
const { paths } = JSON.parse(readFileSync(here('../tsconfig.json'), 'utf8')).compilerOptions;
const alias = Object.entries(paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: here(`../${path}`),
}));
const unit = { resolve: { alias }, test: { name: 'unit', include: ['unit/*.test.js'], testTimeout: 60_000 } };
const SLOW_E2E = [
  'e2e/{sources,long-open,patches,playground,playground-edits,playground-panel}.test.js',
  'e2e/overlay-{edits,guest,list,settings}.test.js',
  'e2e/scan-{command,provoke,tour}.test.js',
  'e2e/runner-{baseline,differential,habits,playwright,reporter,unchecked}.test.js',
];
const e2e = (include, exclude) => ({
  test: { name: 'e2e', include, exclude, testTimeout: 180_000, hookTimeout: 300_000 },
});

export default defineConfig(({ mode }) => ({
  test: {
    // The scenes mostly wait, for timers and for the server.
    maxWorkers: 3,
    projects:
      mode === 'matrix' ? [...THE_REST, e2e(SLOW_E2E, [])] : [...EVERY_DAY, unit, e2e(['e2e/*.test.js'], SLOW_E2E)],
  },
}));
