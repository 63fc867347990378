import { chmodSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { build, transform } from 'esbuild';
import { licencesOf } from './licences.js';

const rawText = {
  name: 'raw-text',
  setup: ({ onLoad }) =>
    onLoad({ filter: /\.(css|md)$/ }, async ({ path }) => {
      const text = readFileSync(path, 'utf8');
      const contents = path.endsWith('.css') ? (await transform(text, { loader: 'css', minify: true })).code : text;
      return { contents, loader: 'text' };
    }),
};

/** The command, and the scripts that it and Playwright's fixture put into pages. Each is whole, and shares no file with an app's bundle. */
export async function buildScan() {
  const common = { bundle: true, outdir: 'dist/scan', target: 'es2022', logLevel: 'error', metafile: true };
  const builds = await Promise.all([
    build({
      ...common,
      entryPoints: {
        page: 'packages/scan/src/page/index.ts',
        viewer: 'packages/scan/src/viewer/index.ts',
        monitor: 'packages/core/src/runtime/outside/inject.ts',
      },
      format: 'iife',
      // Names stay: the monitor looks for its own functions on the stack.
      minifyWhitespace: true,
      // The page's React is the app's, and is met as it loads.
      alias: { react: './packages/scan/src/page/no-react.ts' },
      plugins: [rawText],
    }),
    build({
      ...common,
      // The sealed page brings its own React, so that the project needs none installed.
      entryPoints: { check: 'packages/scan/src/check/page/index.ts' },
      format: 'iife',
      minifyWhitespace: true,
      define: { 'process.env.NODE_ENV': '"development"' },
    }),
    build({
      ...common,
      entryPoints: ['packages/scan/src/cli.ts'],
      format: 'esm',
      platform: 'node',
      external: ['playwright-core'],
      // The ES build of a library, of which only the parts in use are bundled.
      mainFields: ['module', 'main'],
      // Some of the libraries are CommonJS, and require Node's own modules.
      banner: {
        js: "#!/usr/bin/env node\nimport { createRequire as $createRequire } from 'node:module';\nconst require = $createRequire(import.meta.url);",
      },
    }),
  ]);
  chmodSync('dist/scan/cli.js', 0o755);
  const modules = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs)).map((path) => resolve(path));
  writeFileSync('dist/scan/THIRD-PARTY-LICENSES.md', licencesOf(modules));
}

export const scanBundles = () => ({
  name: 'scan-bundles',
  writeBundle: ({ format }) => (format === 'es' ? buildScan() : undefined),
});
