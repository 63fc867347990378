import { mkdirSync, readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import { build, transform } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { serveVite } from '../support/app.js';
import { launchChromium } from '../support/chromium.js';
import { createSourcesProject, idsOf, servePage, summaryOf, visitParts } from '../support/sources.js';

// The ids in these tests are those that earlier releases gave in the same set-up.

const project = createSourcesProject();
const lineOf = (text) => `src/parts.js:${project.lineOf('src/parts.js', text)}`;
const CLOCK = `error leak Clock ${lineOf('setInterval')} app`;
const BUNDLE = '<script src="/js/main.js"></script>';
let browser, code, map;

beforeAll(async () => {
  browser = await launchChromium();
  await build({
    absWorkingDir: project.folder,
    entryPoints: ['src/main.js'],
    outfile: 'out/js/main.js',
    bundle: true,
    sourcemap: true,
    define: { 'process.env.NODE_ENV': '"development"' },
  });
  code = project.read('out/js/main.js');
  map = JSON.parse(project.read('out/js/main.js.map'));
  // As if every package were installed in the project, and not linked.
  map.sources = map.sources.map((source) => source.replace(/^.*\/node_modules\//, '../../node_modules/'));
});
afterAll(async () => {
  await browser.close();
  project.remove();
});

async function visitBundle(names, { json = JSON.stringify(map), script = code, tags = '' } = {}) {
  project.write('out/js/main.js', script);
  project.write('out/js/main.js.map', json);
  return visitParts(browser, await servePage(project, tags + BUNDLE), names);
}

const withSources = (change, rest) =>
  JSON.stringify({ ...map, sources: map.sources.map((source) => change(source.replace('../../', ''))), ...rest });

describe('a bundle', () => {
  test.each([
    ['relative sources', () => JSON.stringify(map), 'leak-1n5k6jl18nea'],
    ['a sourceRoot', () => withSources(String, { sourceRoot: '/' }), 'leak-0z7zdss03qkj'],
    ['absolute sources', () => withSources((source) => `/home/me/app/${source}`), 'leak-1pyyp2g10rqi'],
    [
      'sources on a Windows drive',
      () => withSources((source) => `C:/me/app/${source}`.replaceAll('/', '\\')),
      'leak-0atgpj00wncn',
    ],
    ['file URLs', () => withSources((source) => `file:///C:/me/app/${source}`), 'leak-0ic241i1pj8d'],
    [
      'sources on a network share',
      () => withSources((source) => `//wsl/me/app/${source}`.replaceAll('/', '\\')),
      'leak-0teak3q0pwgd',
    ],
    [
      'a folder named C#',
      () => withSources((source) => `D:/C#/app/${source}`.replaceAll('/', '\\')),
      'leak-1dhtrml1v7vc',
    ],
    [
      'sections',
      () => JSON.stringify({ version: 3, sections: [{ offset: { line: 0, column: 0 }, map }] }),
      'leak-1n5k6jl18nea',
    ],
  ])('whose map has %s gives paths in the project, and keeps its old ids', async (_, json, id) => {
    const findings = await (await visitBundle(['Clock', 'Status'], { json: json() })).report();
    expect(idsOf(findings[0])).toContain(id);
    expect(summaryOf(findings)).toEqual([CLOCK, 'info leak Status online']);
  });

  test("takes what its map's ignoreList names for a library", async () => {
    const ignoreList = map.sources.flatMap((source, index) => (source.includes('node_modules') ? index : []));
    const json = withSources((source) => `../../${source.replace('node_modules/online', 'vendor/online')}`, {
      ignoreList,
    });
    const findings = await (await visitBundle(['Status'], { json })).report();
    expect(summaryOf(findings)).toEqual(['info leak Status online']);
  });

  test('takes a folder named @app for the app', async () => {
    const json = withSources((source) => `../../${source.replace(/^src/, '@app/src')}`);
    const findings = await (await visitBundle(['Clock'], { json })).report();
    expect(summaryOf(findings)).toEqual([CLOCK.replace('src/', '@app/src/')]);
  });

  test("takes a copy of React's renderer among the app's files for React", async () => {
    const json = withSources((source) => `../../${source.replace(/.*react-dom-client.*/, 'src/engine.js')}`);
    const [hint] = await (await visitBundle(['Price'], { json })).report();
    expect(hint.evidence.stack.map(({ file }) => file)).toEqual(['src/parts.js']);
  });

  test('with an inline map keeps the letters of its source', async () => {
    const inline = `data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString('base64')}`;
    const script = code.replace(/main\.js\.map\n$/, inline);
    const [leak] = await (await visitBundle(['Clock'], { script })).report();
    expect(leak.evidence.codeFrame.lines.join()).toContain('déjà');
  });

  test('says so once, and tells piling up in a bundle with no map from alone in a bundle with no map', async () => {
    const script = code.replace(/\/\/# sourceMappingURL=main.*\n$/, '');
    const { report, said } = await visitBundle(['Clock', 'Status'], { script });
    const findings = await report();
    expect(findings.map(({ severity, component }) => `${severity} ${component}`)).toEqual([
      'warning Clock',
      'info Status',
    ]);
    expect(said.filter((text) => text.includes('has no source map'))).toHaveLength(1);
  });

  test.each([
    ['warning', 'a map', () => code],
    ['info', 'no map', () => code.replace(/\/\/# sourceMappingURL=main.*\n$/, '')],
  ])('gives a %s for needless runs where it has %s', async (grade, _, script) => {
    const { page, report } = await visitBundle(['Restless', 'Late'], { script: script() });
    await page.evaluate(() => window.waiting.forEach((resolve) => resolve()));
    const findings = (await report()).filter(({ rule }) => /every-render|after-unmount/.test(rule));
    expect(findings.map(({ severity, rule }) => `${severity} ${rule}`).sort()).toEqual(
      [`${grade} every-render`, 'info update-after-unmount'].sort(),
    );
  });

  test('with a broken map says that it could not read it', async () => {
    const { report, said } = await visitBundle(['Clock'], { json: '{"version":3,' });
    expect(await report()).toMatchObject([{ component: 'Clock', location: { file: 'js/main.js' } }]);
    expect(said.join()).toContain('Could not read js/main.js or its source map (SyntaxError');
  });

  test('with no error or warning is not read, until someone asks for its hints', async () => {
    const { read, report, reportAlarms } = await visitBundle(['Tidy', 'Price']);
    expect([await reportAlarms(), read]).toEqual([[], []]);
    expect(summaryOf(await report())).toEqual([`info derived-state Price ${lineOf('setPrice(round')} app`]);
    expect(read).toEqual(['/js/main.js', '/js/main.js.map']);
  });
});

describe("the singleton of a script outside node_modules is a library's", () => {
  const helpers = Array.from({ length: 30 }, (_, n) => `window.help${n} = function () { return ${n}; };`).join('\n');
  const widget = `${helpers}
    let listener;
    window.createWidget = function () {
      if (!listener) document.addEventListener('copy', (listener = () => {}));
      return () => {};
    };`;
  const serve = (file, text) => {
    mkdirSync(project.path(`out/${file}/..`), { recursive: true });
    project.write(`out/${file}`, text);
    return `<script src="/${file}"></script>`;
  };
  const evaluated = (url) => serve('widget.js', `eval(${JSON.stringify(`${widget}\n//# sourceURL=${url}`)})`);

  test.each([
    ['minified', async () => serve('widget.js', (await transform(widget, { minify: true })).code), 'leak-19ud6bm00yii'],
    [
      'on another origin',
      async () => serve('npm/widget@2.0.0/all.js', widget).replace('"/', `"${await servePage(project)}/`),
      'leak-0w64mt91yjb4',
    ],
    [
      "in another project's webpack namespace",
      async () => evaluated('webpack://widget/./src/all.js?'),
      'leak-1uzd99l1ek3h',
    ],
  ])('where it is %s, and keeps its old id', async (_, tags, id) => {
    const findings = await (await visitBundle(['Widget'], { tags: await tags() })).report();
    expect(idsOf(findings[0])).toContain(id);
    expect(summaryOf(findings)).toEqual(['info leak Widget widget']);
  });

  test("but not that of a readable script from the app's own origin", async () => {
    const { report, said } = await visitBundle(['Widget'], { tags: serve('widget.js', widget) });
    expect(await report()).toMatchObject([{ location: { file: 'widget.js' } }]);
    expect(said.join()).not.toContain('source map');
  });
});

test.each([
  ['eval-source-map', 'leak-0ccwu641gbff'],
  ['source-map', 'leak-0ccwu641gbff'],
])("webpack's %s gives paths without the name of a scoped package", async (devtool, id) => {
  const output = { path: project.path('out/webpack') };
  await promisify(webpack)({ mode: 'development', context: project.folder, devtool, entry: './src/main.js', output });
  const url = await servePage(project, '<script src="/webpack/main.js"></script>');
  const findings = await (await visitParts(browser, url, ['Clock', 'Status'])).report();
  expect(idsOf(findings[0])).toContain(id);
  expect(summaryOf(findings)).toEqual([CLOCK, 'info leak Status online']);
});

test("webpack's default devtool is named as the cause of wrong lines", async () => {
  const output = { path: project.path('out/webpack') };
  await promisify(webpack)({ mode: 'development', context: project.folder, entry: './src/main.js', output });
  const url = await servePage(project, '<script src="/webpack/main.js"></script>');
  const { report, said } = await visitParts(browser, url, ['Clock']);
  await report();
  expect(said.join()).toContain("Set `devtool: 'eval-source-map'`");
});

describe('a module that the map of its bundle leaves out', () => {
  async function withEsbuild(filter) {
    // esbuild maps a module by itself unless its map has a segment.
    const blank = btoa(JSON.stringify({ version: 3, sources: [''], mappings: 'AAAA' }));
    const link = `\n//# sourceMappingURL=data:application/json;base64,${blank}`;
    const load = ({ path }) => ({ contents: readFileSync(path, 'utf8') + link });
    await build({
      absWorkingDir: project.folder,
      entryPoints: ['src/main.js'],
      outfile: 'out/gaps/main.js',
      bundle: true,
      sourcemap: true,
      define: { 'process.env.NODE_ENV': '"development"' },
      plugins: [{ name: 'unmap', setup: ({ onLoad }) => onLoad({ filter }, load) }],
    });
  }

  async function withWebpack(test) {
    const empty = JSON.stringify({ version: 3, sources: [], names: [], mappings: '' });
    // The comment looks like one with which esbuild begins a module.
    project.write(
      'unmap.cjs',
      `module.exports = function (text) { this.callback(null, '// a.js\\n' + text, ${empty}); };`,
    );
    await promisify(webpack)({
      mode: 'development',
      context: project.folder,
      devtool: 'cheap-module-source-map',
      entry: './src/main.js',
      output: { path: project.path('out/gaps') },
      module: { rules: [{ test, loader: project.path('unmap.cjs') }] },
    });
  }

  async function reportOf(names) {
    const url = await servePage(project, '<script src="/gaps/main.js"></script>');
    return (await visitParts(browser, url, names)).report();
  }

  test.each([
    ['webpack', () => withWebpack(/node_modules.online/), 'leak-1up5zol1qj9z'],
    ['esbuild', () => withEsbuild(/node_modules.online/), 'leak-1i912ej1vhw3'],
    [
      'esbuild, with React and the monitor left out too',
      () => withEsbuild(/node_modules.*\.[cm]?js$/),
      'leak-1i912ej1vhw3',
    ],
  ])("is a library's by the name that the bundler gave it, and keeps its old id: %s", async (_, bundle, id) => {
    await bundle();
    const findings = await reportOf(['Clock', 'Status']);
    expect(idsOf(findings[1])).toContain(id);
    expect(summaryOf(findings)).toEqual([CLOCK, 'info leak Status online']);
  });

  test.each([
    ['webpack', withWebpack],
    ['esbuild', withEsbuild],
  ])("stays the app's where it is in no package: %s", async (_, bundle) => {
    await bundle(/src.parts\.js$/);
    expect(summaryOf(await reportOf(['Clock']))).toEqual([
      expect.stringMatching(/^error leak Clock gaps.main.js:\d+ app$/),
    ]);
  });
});

describe('Vite', () => {
  async function serve(...args) {
    const server = await serveVite(project, ...args);
    onTestFinished(server.close);
    return server.url;
  }

  test("with a base gives paths without it, and reads no library's map for a leak of the app's", async () => {
    const { report, read } = await visitParts(browser, `${await serve('--base=/shop/')}/shop/`, ['Clock', 'Price']);
    const findings = await report();
    expect(idsOf(findings[0])).toContain('leak-16gyuwk0y5pg');
    expect(summaryOf(findings)).toEqual([CLOCK, `info derived-state Price ${lineOf('setPrice(round')} app`]);
    expect(read.filter((path) => /\.map$|react-dom/.test(path))).toEqual([]);
  });

  test("behind a backend's page on another host is read all the same", async () => {
    const vite = (await serve()).replace('127.0.0.1', 'localhost');
    const url = await servePage(project, `<script type="module" src="${vite}/src/main.js"></script>`);
    const findings = await (await visitParts(browser, url, ['Clock', 'Status'])).report();
    expect(idsOf(findings[0])).toContain('leak-187emvr1kk1v');
    expect(summaryOf(findings)).toEqual([CLOCK, 'info leak Status online']);
    expect(findings[0].evidence.codeFrame.lines.join()).toContain('setInterval');
  });
});
