import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { serveProject, serveVite } from '../support/app.js';
import { chromiumPath } from '../support/chromium.js';
import { copyProject, createProject, mustRun, run } from '../support/project.js';
import { scanJson } from '../support/scan.js';
import { aliasesFor, CLOCK, RULER, sendHtml, serve, serveScanApp } from '../support/scan-app.js';

// A busy machine must not end a tour.
const UNHURRIED = ['--timeout', '500'];

test.each([16, 17, 18, 19])('React %i under Vite: function and class components', async (major) => {
  const app = await serveScanApp({ major });
  onTestFinished(app.close);
  const { code, places } = await scanJson(`${app.url}/leaks`, UNHURRIED);
  expect([code, places]).toEqual([1, [CLOCK, RULER]]);
});

describe('webpack', () => {
  const ENTRY = `import React from 'react';
import { createRoot } from '#root';
function Clock() {
  React.useEffect(() => void setInterval(() => {}, 1000), []);
  return null;
}
class Ruler extends React.Component {
  componentDidMount() { addEventListener('resize', () => {}); }
  render() { return null; }
}
const h = React.createElement;
const root = createRoot(document.getElementById('root'));
onhashchange = () => root.render(h('p', null, h('a', { href: '#/in' }, 'In'), location.hash && h(Clock), location.hash && h(Ruler)));
onhashchange();`;

  async function serveBundle(major, config) {
    const project = createProject('test/fixtures/app');
    onTestFinished(project.remove);
    project.write('entry.js', ENTRY);
    const [, root, react] = aliasesFor(major);
    const alias = { '#root': root.replacement };
    for (const name of ['react', 'react-dom']) alias[name] = name.replace(react.find, react.replacement);
    const options = { ...config, context: project.folder, entry: './entry.js', output: { path: project.folder } };
    const stats = await new Promise((resolve, reject) =>
      webpack({ ...options, resolve: { alias } }, (error, result) => (error ? reject(error) : resolve(result))),
    );
    expect(stats.toJson().errors).toEqual([]);
    const server = await serve(({ url }, response) =>
      url.startsWith('/main.js')
        ? response.end(project.read(url))
        : sendHtml(response, '<div id="root"></div><script src="/main.js"></script>'),
    );
    onTestFinished(server.close);
    return server.url;
  }

  test.each([
    [16, 'source-map'],
    [17, 'cheap-module-source-map'],
    [18, 'eval-source-map'],
    [19, 'source-map'],
  ])('React %i with %s: function and class components', async (major, devtool) => {
    const { places } = await scanJson(await serveBundle(major, { mode: 'development', devtool }), UNHURRIED);
    expect(places).toEqual(['leak Clock entry.js:4', 'leak Ruler entry.js:8']);
  });

  test.each([16, 19])('a production build of React %i is refused', async (major) => {
    const url = await serveBundle(major, { mode: 'production', optimization: { minimize: false } });
    const { code, stderr } = await scanJson(url, UNHURRIED);
    expect(stderr).toMatch(/production build.*Scan the dev server/);
    expect(code).toBe(2);
  });
});

test('the preview of a minified Vite build is refused', async () => {
  const project = createProject('test/fixtures/app');
  onTestFinished(project.remove);
  const vite = 'node_modules/vite/bin/vite.js';
  await mustRun(process.execPath, [vite, 'build'], { cwd: project.folder });
  const server = await serveProject(project, [vite, 'preview', '--host', '127.0.0.1']);
  onTestFinished(server.close);
  const { code, stderr } = await scanJson(server.url, UNHURRIED);
  expect(stderr).toContain('production build');
  expect(code).toBe(2);
});

test('the unwrapped playground shows its leaks and its race, and none in the fixed screens', async () => {
  const project = createProject('examples/playground', ['sortablejs']);
  onTestFinished(project.remove);
  project.write(
    'src/main.jsx',
    project
      .read('src/main.jsx')
      .replace(/import .*'react-effect-monitor';/, '')
      .replace(/<(\/?)EffectMonitor[^>]*>/g, '<$1>'),
  );
  const server = await serveVite(project);
  onTestFinished(server.close);
  const { code, places, report } = await scanJson(server.url, [...UNHURRIED, '--max-pages', '100']);
  expect(places.map((place) => place.split(' ', 2).join(' '))).toEqual(
    expect.arrayContaining([
      ...['ChatRoom', 'Clock', 'Equalizer', 'LazyImage', 'Shortcuts', 'Ticker'].map((name) => `leak ${name}`),
      'stale-update CitySearch',
    ]),
  );
  expect(places.filter((place) => !place.includes('.broken.jsx:'))).toEqual([]);
  expect(report.coverage.screens).toContain('/?fixed#/search');
  expect(code).toBe(1);
});

describe('installed in a Next.js app', () => {
  const project = copyProject('examples/next');
  const layout = project.read('app/layout.jsx');
  const unwrapped = layout.replace(/import .*'react-effect-monitor';/, '').replace(/<(\/?)EffectMonitor>/g, '<$1>');
  const HOOK = 'app/(widgets)/clock/use-seconds.js';
  const RULER_PAGE = `'use client';
import { Component } from 'react';
export default class Ruler extends Component {
  componentDidMount() { window.addEventListener('resize', () => {}); }
  render() { return <h1>About</h1>; }
}`;

  beforeAll(async () => {
    await mustRun('npm', ['install', '--no-audit', '--no-fund', inject('tarball')], { cwd: project.folder });

    project.write('app/about/page.jsx', RULER_PAGE);
  });
  afterAll(project.remove);

  test.each([
    ['turbopack', 'without', unwrapped],
    ['webpack', 'without', unwrapped],
    ['turbopack', 'with', layout],
  ])('npx finds both leaks under %s, %s <EffectMonitor>, with no page compiled yet', async (bundler, _, source) => {
    project.write('app/layout.jsx', source);
    rmSync(project.path('.next'), { recursive: true, force: true });
    const next = ['node_modules/next/dist/bin/next', 'dev', `--${bundler}`, '--hostname', '127.0.0.1'];
    const server = await serveProject(project, next, { NEXT_TELEMETRY_DISABLED: '1' });
    onTestFinished(server.close);
    const args = ['--no', 'react-effect-monitor', 'scan', server.url, '--browser', chromiumPath(), ...UNHURRIED];
    const { code, output } = await run('npx', args, { cwd: project.folder });
    expect(output).toContain(`${HOOK}:${project.lineOf(HOOK, 'setInterval')}:`);
    expect(output).toContain('app/about/page.jsx:4:');
    expect(output).toContain('Visited 3 screens');
    expect(output).toMatch(/Tested the cleanup of (\d) of the \1 effects/);
    expect(output).not.toMatch(/Blocked|production|Tried/);
    expect(code).toBe(1);
  });

  test('a screen that throws and one that needs a server action are named, and a redirect is none of them', async () => {
    const pages = {
      throws: "export default function Page() { throw new Error('No database'); }",
      moved: "import { redirect } from 'next/navigation';\nexport default function Page() { redirect('/about'); }",
      orders: `'use client';
import { useEffect, useState } from 'react';
import { list } from './actions';
export default function Page() {
  const [rows, setRows] = useState(null);
  useEffect(() => void list().then(setRows), []);
  return rows;
}`,
    };
    for (const [name, source] of Object.entries(pages)) {
      mkdirSync(project.path(`app/${name}`));
      project.write(`app/${name}/page.jsx`, source);
    }
    project.write('app/orders/actions.js', "'use server';\nexport const list = async () => 'One order';");
    const links = Object.keys(pages).map((name) => `<Link href="/${name}">${name}</Link>`);
    project.write('app/layout.jsx', layout.replace('<nav>', `<nav>${links.join('')}`));
    const next = ['node_modules/next/dist/bin/next', 'dev', '--hostname', '127.0.0.1'];
    const server = await serveProject(project, next, { NEXT_TELEMETRY_DISABLED: '1' });
    onTestFinished(server.close);
    const { report } = await scanJson(server.url, UNHURRIED);
    expect(report.error.split('\n')).toEqual([
      expect.stringContaining('Could not check /throws.'),
      expect.stringMatching(/^Could not check \/orders.*--allow \/orders$/),
    ]);
    expect(server.output()).not.toContain('POST /orders');
  });

  test("no file that an app's bundle can reach holds the scan", () => {
    const dist = 'node_modules/react-effect-monitor/dist';
    const holders = readdirSync(project.path(dist), { recursive: true })
      .filter((file) => /\.c?js$/.test(file))
      .filter((file) =>
        /MonitorScan|playwright-core|watchCoverage|scan\/(?!monitor\.js)/.test(project.read(`${dist}/${file}`)),
      );
    expect(holders.sort()).toEqual(['scan/cli.js', 'scan/page.js', 'scan/viewer.js']);
  });
});
