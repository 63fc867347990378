import { rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';
import manifest from './package.json' with { type: 'json' };
import { bundledParser } from './scripts/bundled-parser.js';
import { compileOnce } from './scripts/compile-once.js';
import { licences } from './scripts/licences.js';
import { productionSwitch } from './scripts/production-switch.js';
import { rawText } from './scripts/raw-text.js';
import { scanBundles } from './scripts/scan-bundles.js';
import { analysisChunk, workspace } from './scripts/workspace.js';

const main = 'packages/devtools-panel/src/index.ts';
const testEntries = {
  testing: 'packages/core/src/testing/index.ts',
  vitest: 'packages/core/src/testing/vitest.ts',
  jest: 'packages/core/src/testing/jest.ts',
  playwright: 'packages/core/src/testing/playwright.ts',
  ...Object.fromEntries(
    ['vitest', 'jest', 'playwright'].map((runner) => [
      `${runner}-reporter`,
      `packages/core/src/testing/reporters/${runner}.ts`,
    ]),
  ),
};

// Jest itself provides @jest/globals to every module that it runs.
const installed = [...Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies }), '@jest/globals'];
const external = (id) => id.startsWith('node:') || installed.some((name) => id === name || id.startsWith(`${name}/`));
const output = (format, extension) => ({
  dir: 'dist',
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `chunks/[name].${extension}`,
  // Jest cannot run import() without a flag.
  dynamicImportInCjs: false,
  // Bundlers warn of a bare import from a package that has no side effects.
  hoistTransitiveImports: false,
});

// In Jest's sandbox each read of a global is a call into Node, many times slower than that of a constant.
const CONSTANT_GLOBALS =
  'const { Array, Boolean, Map, Math, Number, Object, Reflect, Set, String, WeakMap } = globalThis;';

// An import through an index file leaves these behind. Chunks have no side effects, so bundlers drop them, with a warning.
const dropBareImports = {
  name: 'drop-bare-imports',
  renderChunk: (code, { fileName }) =>
    fileName.startsWith('chunks/') ? code.replace(/^import '\.\/[\w-]+\.js';\n/gm, '') : null,
};

// In CommonJS, a lone default export is `module.exports` itself.
const exportEquals = {
  name: 'export-equals',
  renderChunk: (code) => code.replace(/^export \{ (\w+) as default \};$/m, 'export = $1;'),
};

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input: {
      'chunks/development': main,
      'chunks/production': 'packages/devtools-panel/src/production.ts',
      ...testEntries,
    },
    external,
    plugins: [
      workspace(),
      rawText(),
      bundledParser(),
      nodeResolve({ extensions: ['.ts', '.tsx', '.js'] }),
      // Some releases of webpack 5 drop the `?.` after an imported name.
      esbuild({ target: 'es2022', supported: { 'optional-chain': false } }),
      productionSwitch(),
      dropBareImports,
      compileOnce(),
      licences(),
      scanBundles(),
    ],
    output: [output('es', 'js'), output('cjs', 'cjs')].map((format) => ({
      ...format,
      intro: format.format === 'cjs' ? CONSTANT_GLOBALS : '',
      manualChunks: analysisChunk,
      onlyExplicitManualChunks: true,
    })),
  },
  {
    input: { index: main, ...testEntries },
    external,
    plugins: [workspace(), dts()],
    output: [output('es', 'd.ts'), { ...output('es', 'd.cts'), plugins: [exportEquals] }],
  },
];
