import { readdirSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { afterAll, describe, expect, test } from 'vitest';
import { createProject, mustRun } from '../support/project.js';

const project = createProject('test/fixtures/app');
afterAll(project.remove);

const USE = `
const monitor = startMonitor();
console.log(JSON.stringify([EffectMonitor({ children: 'app' }), unowned(() => 1), monitor.findings()]));
monitor.stop();`;
const NAMES = '{ EffectMonitor, startMonitor, unowned }';
const ENTRIES = {
  'import.js': `import ${NAMES} from 'react-effect-monitor';${USE}`,
  'require.cjs': `const ${NAMES} = require('react-effect-monitor');${USE}`,
  // The same calls to functions that cost no bytes, to measure against.
  'bare.js': `const ${NAMES} = globalThis;${USE}`,
};
for (const [file, code] of Object.entries(ENTRIES)) project.write(file, code);

const BUNDLERS = {
  Vite: (entry) =>
    `(await import('vite')).build({ configFile: false, logLevel: 'error', build: { outDir: 'out', rolldownOptions: { input: '${entry}' } } })`,
  esbuild: (entry, mode) =>
    `(await import('esbuild')).build({ entryPoints: ['${entry}'], outdir: 'out', bundle: true, minify: true, splitting: true, format: 'esm', define: { 'process.env.NODE_ENV': '"${mode}"' } })`,
  webpack: (entry, mode) => `(await import('webpack')).default(
    { entry: './${entry}', mode: 'production', optimization: { nodeEnv: '${mode}', minimize: ${mode === 'production'} }, output: { path: process.cwd() + '/out' } },
    (error, stats) => { if (error || stats.hasErrors()) throw error ?? new Error(stats.toString()); })`,
};

describe.each(Object.entries(BUNDLERS))('%s', (_, script) => {
  async function bundle(entry, mode) {
    rmSync(project.path('out'), { recursive: true, force: true });
    const options = { cwd: project.folder, env: { NODE_ENV: mode } };
    await mustRun(process.execPath, ['--input-type=module', '--eval', `await ${script(entry, mode)}`], options);
    return readdirSync(project.path('out'), { recursive: true })
      .filter((file) => file.endsWith('.js'))
      .map((file) => ({ file: `out/${file}`, code: project.read(`out/${file}`) }));
  }

  test('in production the import is a working pass-through of at most 300 bytes, with no other chunk', async () => {
    const [bare] = await bundle('bare.js', 'production');
    const chunks = await bundle('import.js', 'production');
    expect(chunks.map(({ file }) => file)).toHaveLength(1);
    expect(chunks[0].code.length - bare.code.length).toBeLessThanOrEqual(300);
    expect(await mustRun(process.execPath, [chunks[0].file], { cwd: project.folder })).toBe('["app",1,[]]\n');
  });

  test('in production a require() holds none of the monitor either', async () => {
    const chunks = await bundle('require.cjs', 'production');
    expect(chunks.map(({ file }) => file)).toHaveLength(1);
    expect(chunks[0].code).not.toContain('effect-monitor');
    expect(await mustRun(process.execPath, [chunks[0].file], { cwd: project.folder })).toBe('["app",1,[]]\n');
  });

  test('NODE_ENV=test is not production', async () => {
    const chunks = await bundle('import.js', 'test');
    expect(chunks.some(({ code }) => code.includes('stopped an endless effect loop'))).toBe(true);
  });
});

test('in development, analyses, the parser and the panel load only on demand, and the test code never', async () => {
  const { metafile, outputFiles } = await build({
    absWorkingDir: project.folder,
    entryPoints: ['import.js'],
    outdir: 'out',
    external: ['react'],
    define: { 'process.env.NODE_ENV': '"development"' },
    bundle: true,
    minify: true,
    splitting: true,
    format: 'esm',
    metafile: true,
    write: false,
  });
  const eager = new Set(['out/import.js']);
  for (const file of eager) {
    for (const { path, kind, external } of metafile.outputs[file].imports) {
      if (kind === 'import-statement' && !external) eager.add(path);
    }
  }
  const code = [...eager].map((file) => outputFiles.find(({ path }) => path === project.path(file)).text).join('');
  expect(code).toContain('stopped an endless effect loop');
  const all = outputFiles.map(({ text }) => text).join('');
  for (const lazy of ['The effect returns no cleanup', 'BABEL_PARSER', 'Filter findings']) {
    expect([lazy, all.includes(lazy), code.includes(lazy)]).toEqual([lazy, true, false]);
  }
  expect(all.includes('EFFECT_MONITOR_UPDATE')).toBe(false);
});
