import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { applyPatch } from 'diff';
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest';
import { findingsOn, serveProject, soon } from '../support/app.js';
import { launchChromium } from '../support/chromium.js';
import { copyProject, mustRun } from '../support/project.js';

const NEXT = 'node_modules/next/dist/bin/next';
const CLOCK = 'app/(widgets)/clock/page.jsx';
const HOOK = 'app/(widgets)/clock/use-seconds.js';
const env = { NEXT_TELEMETRY_DISABLED: '1' };
const project = copyProject('examples/next');
const originals = [CLOCK, HOOK].map((file) => [file, project.read(file)]);
let browser;

// Route handlers run in the process that renders the pages.
const SERVER_PROBE = `import { types } from 'node:util';
export const dynamic = 'force-dynamic';
export const GET = () => Response.json({
  monitor: Symbol.for('react-effect-monitor') in globalThis,
  patched: [setTimeout, setInterval, fetch, EventTarget.prototype.addEventListener].filter(types.isProxy).length,
});`;

// A leak that waits for a click, in the file that comes second in its chunk.
const LATE_LEAK = {
  [CLOCK]: `'use client';
import { listen } from './use-seconds';
export default function Clock() {
  return <><h1>Clock</h1><button onClick={() => listen()}>Listen</button></>;
}`,
  [HOOK]: `export function listen() {
  window.addEventListener('focus', () => {});
}`,
};

beforeAll(async () => {
  await mustRun('npm', ['install', '--no-audit', '--no-fund', inject('tarball')], { cwd: project.folder });
  project.write('next.config.mjs', "export default { logging: { browserToTerminal: 'warn' } };");
  mkdirSync(project.path('app/probe'));
  project.write('app/probe/route.js', SERVER_PROBE);
  browser = await launchChromium();
});
afterAll(async () => {
  await browser?.close();
  project.remove();
});

describe.each(['turbopack', 'webpack'])('Next.js with %s', (bundler) => {
  describe('in development', () => {
    const complaints = [];
    let server, page;

    async function goTo(name) {
      await page.getByRole('link', { name }).click();
      await page.getByRole('heading', { name }).waitFor();
    }

    beforeAll(async () => {
      rmSync(project.path('.next'), { recursive: true, force: true });
      server = await serveProject(project, [NEXT, 'dev', `--${bundler}`, '--hostname', '127.0.0.1'], env);
      // Compiled now, since that can make an open page reload.
      for (const path of ['clock', 'about', 'probe']) await fetch(`${server.url}/${path}`);
      page = await browser.newPage();
      page.setDefaultTimeout(120_000);
      page.on(
        'console',
        (message) =>
          /error|warning/.test(message.type()) && complaints.push(`${message.text()} ${message.location().url}`),
      );
      page.on('pageerror', (error) => complaints.push(error.message));
      await page.goto(server.url);
      await page.getByRole('button', { name: 'Effect monitor' }).waitFor();
    });
    afterAll(async () => {
      await page?.close();
      await server?.close();
      for (const [file, code] of originals) project.write(file, code);
    });

    test("hydrating and navigating bring no warning, and no finding from Next's own code", async () => {
      for (let round = 0; round < 4; round++) for (const name of ['About', 'Home']) await goTo(name);
      await page.goBack();
      await page.getByRole('heading', { name: 'About' }).waitFor();
      expect(await findingsOn(page)).toEqual([]);
      expect(complaints).toEqual([]);
    });

    test('nothing is patched on the server', async () => {
      expect(await (await fetch(`${server.url}/probe`)).json()).toEqual({ monitor: false, patched: 0 });
    });

    const leakAt = (file, code) => `error leak Clock ${file}:${project.lineOf(file, code)}`;
    const bothLeaks = () => [leakAt(CLOCK, 'addEventListener'), leakAt(HOOK, 'setInterval')];
    const leaks = async () => (await findingsOn(page)).sort();
    let edits = 0;

    /** Edits a file while the clock is showing, and waits for the page to have the edit. */
    async function edit(file, change) {
      const mark = `Edit ${++edits}`;
      await goTo('Clock');
      const applied = page.waitForEvent('console', (message) => message.text() === mark);
      project.write(file, `${change(project.read(file))}\nconsole.log('${mark}');\n`);
      await applied;
      // A new visit runs the new code.
      for (const name of ['About', 'Clock', 'Home']) await goTo(name);
    }

    test('leaks are found at their lines in the source', async () => {
      await goTo('Clock');
      await goTo('Home');
      await soon(leaks).toEqual(bothLeaks());
    });

    test('they reach the terminal', () =>
      soon(server.output).toMatch(/\[browser] \[react-effect-monitor] error {2}leak {2}<Clock>[^]*Fix: /));

    test.each([HOOK, CLOCK, CLOCK])('the lines are right after an edit that moves those of %s', async (file) => {
      await edit(file, (code) => code.replace('  useEffect(', '  void Math.random();\n  void Date.now();\n$&'));
      await soon(leaks).toEqual(bothLeaks());
    });

    test('a fix clears its finding', async () => {
      await edit(HOOK, (code) => code.replace(/setInterval.*/, 'const id = $&\nreturn () => clearInterval(id);'));
      await soon(leaks).toEqual([leakAt(CLOCK, 'addEventListener')]);
    });

    test('a fix while its component is not mounted marks the finding, which is fixed after the next visit', async () => {
      const summary = () => page.getByRole('button', { name: 'Effect monitor' }).getAttribute('title');
      const [{ patch }] = await page.evaluate(() => globalThis[Symbol.for('react-effect-monitor')].engine.findings());
      await soon(summary).toBe('1 error');
      // git apply deletes the file for a moment, and on a busy machine Next.js can then lose the route.
      project.write(CLOCK, applyPatch(project.read(CLOCK), patch));
      await soon(summary).toBe('1 changed');
      for (const name of ['Clock', 'Home']) await goTo(name);
      await soon(summary).toBe('No findings');
    });

    test('the lines are right in a file that is first looked at after an edit to its neighbour', async () => {
      for (const file of [HOOK, CLOCK]) project.write(file, LATE_LEAK[file]);
      await soon(async () => (await fetch(`${server.url}/clock`)).text()).toContain('Listen<');
      await page.reload();
      await page.getByRole('button', { name: 'Effect monitor' }).waitFor();
      await edit(CLOCK, (code) => `${code}\n${'void Date.now();\n'.repeat(9)}`);
      await goTo('Clock');
      await page.getByRole('button', { name: 'Listen' }).click();
      await goTo('Home');
      await soon(leaks).toEqual([leakAt(HOOK, 'addEventListener')]);
    });
  });

  test('in production the wrapper adds at most 300 bytes of script', async () => {
    async function build() {
      rmSync(project.path('.next'), { recursive: true, force: true });
      await mustRun(process.execPath, [NEXT, 'build', `--${bundler}`], { cwd: project.folder, env });
      const files = readdirSync(project.path('.next/static'), { recursive: true }).filter((file) =>
        file.endsWith('.js'),
      );
      return files.map((file) => project.read(`.next/static/${file}`));
    }
    const layout = project.read('app/layout.jsx');
    onTestFinished(() => project.write('app/layout.jsx', layout));
    const wrapped = await build();
    project.write('app/layout.jsx', layout.replace(/^import { EffectMonitor.*|<\/?EffectMonitor>/gm, ''));
    const bare = await build();
    expect(wrapped.filter((code) => code.includes('effect-monitor'))).toHaveLength(0);
    expect(wrapped.join('').length - bare.join('').length).toBeLessThanOrEqual(300);
  });
});
