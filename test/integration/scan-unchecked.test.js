import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { scan, scanJson, temporaryFolder } from '../support/scan.js';
import { CLOCK, KEYS, RULER, SCAN_APP, sendHtml, serve, serveScanApp } from '../support/scan-app.js';

const UPDATE = { EFFECT_MONITOR_UPDATE: '1' };
const PAGE = '<div id="root"></div><script type="module" src="/src/main.jsx"></script>';

async function before({ url }, response) {
  const status = /status=(\d+)/.exec(url)?.[1];
  if (status) sendHtml(response, PAGE, Number(status));
  if (url.endsWith('?overlay')) sendHtml(response, `${PAGE}<vite-error-overlay></vite-error-overlay>`);
  if (url.startsWith('/unbuilt.js')) response.writeHead(500).end();
  if (url.endsWith('?_rsc')) {
    // The response begins at once, and ends only after the first try has been given up.
    response.writeHead(200).write('0:');
    response.end(await delay(12_000, '[]'));
  }
}

let app;
beforeAll(async () => void (app = await serveScanApp({ before })));
afterAll(() => app.close());

function folderWithBaseline(...findings) {
  const cwd = temporaryFolder();
  const file = join(cwd, 'effect-monitor-baseline.json');
  const entries = findings.map((entry, index) => ({ id: `old-${index}`, rule: 'leak', file: 'a.jsx', ...entry }));
  writeFileSync(file, JSON.stringify({ version: 1, findings: entries }));
  return { cwd, read: () => JSON.parse(readFileSync(file, 'utf8')).findings };
}

describe('the first screen', () => {
  test.each([
    ['/clean?status=404', /answered 404/],
    ['/clean?status=502', /answered 502/],
    ['/clean?overlay', /dev server shows an error/],
    ['/first/empty', /shows nothing/],
    ['/first/loading', /does not finish loading/],
    ['/first/throws', /It threw \(<Broken>: Cannot read/],
    ['/first/caught', /It threw \(<Broken>: Cannot read/],
    ['/first/modal', /leaves the page inert/],
    ...['password', 'sso', 'email', 'redirect', 'denied'].map((name) => [`/first/${name}`, /a login.*--storage-state/]),
  ])('%s is no clean result', async (path, cause) => {
    const { code, stdout, stderr } = await scan(app.url + path, ['--timeout', '50']);
    expect(stderr).toMatch(cause);
    expect(stdout).not.toContain('no errors or warnings');
    expect(code).toBe(2);
  });

  test.each([
    ['a "Sign in" button on an open app', 'optional'],
    ['a blocked POST that nothing can be waiting for', 'tracked'],
  ])('%s is no obstacle', async (_, name) => {
    const { code, report } = await scanJson(`${app.url}/first/${name}`);
    expect([code, report.complete]).toEqual([0, true]);
  });
});

describe('a blocked POST', () => {
  test('that stops the app keeps the baseline, and the flag in the message gets past it', async () => {
    const { cwd, read } = folderWithBaseline({ component: 'Clock', tests: ['scan > /opaque'] });
    const { code, report } = await scanJson(`${app.url}/opaque`, [], { cwd, env: UPDATE });
    expect([code, report.complete, read().length]).toEqual([2, false, 1]);
    const flag = /--allow \S+/.exec(report.error)[0];
    expect((await scanJson(`${app.url}/opaque`, flag.split(' '))).places).toEqual([CLOCK]);
  });

  test('names each screen that needs it, and blames nobody for a crash that it caused', async () => {
    const { code, places, report } = await scanJson(`${app.url}/needs`);
    expect(report.error.split('\n')).toEqual([
      expect.stringMatching(/#\/shows. It needs POST \/rpc.*--allow \/rpc$/),
      expect.stringMatching(/#\/spins. It needs POST \/rpc/),
      expect.stringMatching(/#\/crashes. The app crashed .* after the scan blocked POST \/rpc/),
    ]);
    expect([code, places]).toEqual([2, []]);
  });

  test('that the app does not wait for keeps only the entries of components that did not show', async () => {
    const tests = ['scan > /queries'];
    const { cwd, read } = folderWithBaseline({ component: 'Screens', tests }, { component: 'Unseen', tests });
    await scan(`${app.url}/queries`, [], { cwd, env: UPDATE });
    expect(read().map(({ component }) => component)).toEqual(['Unseen', 'Clock']);
  });
});

test.each([16, 19])('on React %i, each screen and tab that throws is named, and the tour goes on', async (major) => {
  const own = await serveScanApp({ major, before });
  onTestFinished(own.close);
  const { code, places, report } = await scanJson(`${own.url}/throws`, ['--fail-on', 'never', '--timeout', '300']);
  expect(report.error.split('\n')).toEqual([
    expect.stringMatching(/#\/bare. It threw \(<Broken>: Cannot read/),
    expect.stringMatching(/#\/caught. It threw \(<Broken>: Cannot read/),
    expect.stringMatching(/#\/unbuilt. The server answered 500 for \/unbuilt.js/),
    expect.stringMatching(/"broken" at \/throws#\/tabs. It threw/),
  ]);
  expect([code, places, report.complete]).toEqual([2, [CLOCK, RULER], false]);
});

test('the controls that a combobox left inert are still tried', async () => {
  const { places, report } = await scanJson(`${app.url}/inert`);
  expect([places, report.complete]).toEqual([[CLOCK, KEYS], true]);
});

test('a slow screen gets a second try, and a link that never answers is named', async () => {
  const { places, report } = await scanJson(`${app.url}/compiles`, ['--timeout', '120']);
  expect(report.error).toMatch(/^Could not check \/stall.js. The server did not respond[^\n]*$/);
  expect([places, report.complete]).toEqual([[CLOCK, KEYS], false]);
});

test("the app's service worker does not keep source maps from the monitor", async () => {
  expect((await scanJson(`${app.url}/refusing`)).places).toEqual([CLOCK]);
});

describe("the monitor's own troubles", () => {
  async function scanBundle(effect) {
    const contents = `import { useEffect } from 'react';
      import { createRoot } from 'react-dom/client';
      const Part = () => void useEffect(() => { ${effect} }, []);
      const root = createRoot(document.getElementById('root'));
      (onhashchange = () => root.render(<><a href="#/in">In</a>{location.hash && <Part />}</>))();`;
    const stdin = { contents, loader: 'jsx', resolveDir: SCAN_APP };
    const { outputFiles } = await build({ stdin, bundle: true, write: false, jsx: 'automatic' });
    const server = await serve(({ url }, response) =>
      url === '/app.js'
        ? response.end(outputFiles[0].text)
        : sendHtml(response, '<div id="root"></div><script src="/app.js"></script>'),
    );
    onTestFinished(server.close);
    return scanJson(server.url, ['--fail-on', 'never']);
  }

  test('a missing source map is a note', async () => {
    const { report } = await scanBundle("addEventListener('resize', () => {});");
    expect(report.notes).toEqual([expect.stringContaining('has no source map')]);
  });

  test('work that a limit dropped is no clean result', async () => {
    const { code, report } = await scanBundle('for (let n = 0; n < 60_000; n++) setTimeout(() => {}, 1e6);');
    expect([code, report.complete, report.error]).toEqual([2, false, expect.stringContaining('More than')]);
  });
});
