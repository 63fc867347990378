import { rmSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { dts } from 'rollup-plugin-dts';
import esbuild from 'rollup-plugin-esbuild';
import manifest from './package.json' with { type: 'json' };
import { rawText } from './scripts/raw-text.js';

const input = { index: 'packages/devtools-panel/src/index.ts' };

const installed = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies });
const external = (id) => id.startsWith('node:') || installed.some((name) => id === name || id.startsWith(`${name}/`));
const output = (format, extension) => ({
  dir: 'dist',
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `chunks/[name].${extension}`,
  // Jest cannot run import() without a flag.
  dynamicImportInCjs: false,
});

rmSync('dist', { recursive: true, force: true });

export default [
  {
    input,
    external,
    plugins: [rawText(), nodeResolve({ extensions: ['.ts', '.tsx', '.js'] }), esbuild({ target: 'es2022' })],
    output: [output('es', 'js'), output('cjs', 'cjs')],
  },
  { input, external, plugins: [dts()], output: [output('es', 'd.ts'), output('es', 'd.cts')] },
];
