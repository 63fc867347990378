import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { foundIn, scan, scanJson, temporaryFolder } from '../support/scan.js';
import { SCAN_APP, sendHtml, serveScanApp } from '../support/scan-app.js';

let app;
beforeAll(async () => void (app = await serveScanApp()));
afterAll(() => app.close());
beforeEach(() => void (app.requests.length = 0));

const placeOf = (text) => {
  const lines = readFileSync(join(SCAN_APP, 'src/hidden.jsx'), 'utf8').split('\n');
  const from = lines.findIndex((line) => line.includes(text));
  return { file: 'src/hidden.jsx', line: lines.findIndex((line, at) => at > from && line.includes('useEffect(')) + 1 };
};

test.each([16, 17, 18, 19])(
  'React %i: what lives as long as the app is a hint, in an app with no state',
  async (major) => {
    const own = await serveScanApp({ major });
    onTestFinished(own.close);
    const { code, report } = await scanJson(`${own.url}/lifelong`);
    // Only a replay shows that <Theme> keeps one id for all its intervals.
    expect([code, foundIn(report), foundIn(report, true)]).toEqual([0, [], ['leak Shell', 'leak Theme']]);
    expect(report.findings).toMatchObject(
      Array(2).fill({ cause: 'leak/forced', provoked: expect.stringMatching(/^The scan/) }),
    );
    expect(report.coverage).toMatchObject({ effects: 3, testedEffects: 3, neverUnmounted: [] });
  },
);

test.each([17, 18])('React %i: flags are set under StrictMode too', async (major) => {
  const own = await serveScanApp({ major });
  onTestFinished(own.close);
  const { report } = await scanJson(`${own.url}/strict`);
  expect(foundIn(report)).toEqual(['Banner', 'Drawer', 'Flags', 'Legend', 'Tooltip'].map((name) => `leak ${name}`));
});

test('it remounts an app that has switched the DevTools off', async () => {
  const page = readFileSync(join(SCAN_APP, 'index.html'), 'utf8');
  const off = '<script>__REACT_DEVTOOLS_GLOBAL_HOOK__ = { isDisabled: true };</script>';
  const own = await serveScanApp({
    before: ({ url }, response) => url === '/fragile' && sendHtml(response, off + page),
  });
  onTestFinished(own.close);
  const { report } = await scanJson(`${own.url}/fragile`);
  expect(report.findings).toContainEqual(
    expect.objectContaining({ component: 'Session', provoked: 'The scan remounted the component.' }),
  );
});

test('a tab, a reducer and a store are flags too, and a prop that nothing sets gives only a hint', async () => {
  const { report } = await scanJson(`${app.url}/stores`);
  expect(foundIn(report)).toEqual(['leak Drawer', 'leak Notes', 'leak Toast']);
  expect(foundIn(report, true)).toEqual(['leak Spinner']);
});

test("an effect may wait for a store's text, for two flags at once, or for something typed", async () => {
  const { report } = await scanJson(`${app.url}/waiting`);
  expect(foundIn(report, true).concat(foundIn(report)).sort()).toEqual(['leak Brush', 'leak Lookup', 'leak Slider']);
});

test('an effect that waits for a missing value, and a listener on an element that a flag shows, give hints', async () => {
  const { code, report } = await scanJson(`${app.url}/missing`);
  expect([code, foundIn(report), foundIn(report, true)]).toEqual([
    0,
    [],
    ['leak Account', 'leak Fonts', 'leak Handle'],
  ]);
});

test('a flag that goes on importing modules does not keep the next flag from being set', async () => {
  const own = await serveScanApp({
    async before({ url }, response) {
      if (!url.startsWith('/preview.js')) return;
      await sleep(60);
      response.writeHead(200, { 'content-type': 'text/javascript' }).end('');
    },
  });
  onTestFinished(own.close);
  const { report } = await scanJson(`${own.url}/endless`, ['--timeout', '80']);
  expect(foundIn(report).concat(foundIn(report, true))).toContain('leak Brush');
  expect(report.complete).toBe(true);
});

test('a short timeout, a handler property and a subscription on a shared object are hints, and the replay does no more', async () => {
  const { code, report } = await scanJson(`${app.url}/brief`);
  const leaks = foundIn(report, true).filter((finding) => finding.startsWith('leak'));
  expect([code, foundIn(report)]).toEqual([0, []]);
  expect(leaks).toEqual(['leak Fade', 'leak NoMenu', 'leak Posts', 'leak Shelf']);
});

test.each(['elements', 'objects'])(
  'it opens the routes that no link leads to, given as %s, but none that may harm, and a crash is no failure',
  async (kind) => {
    const { code, report } = await scanJson(`${app.url}/routed/${kind}`);
    expect([code, report.error, app.told()]).toEqual([0, undefined, []]);
    expect(foundIn(report, true)).toEqual(['leak Inbox', 'leak Profile']);
    expect(foundIn((await scanJson(`${app.url}/routed/${kind}`, ['--no-provoke'])).report, true)).toEqual([]);
  },
);

test('a screen that a blocked request has crashed is still provoked, and still counts as unchecked', async () => {
  const { report } = await scanJson(`${app.url}/picky`);
  expect([foundIn(report), report.complete]).toEqual([['leak Brush'], false]);
  expect(report.error).toContain('POST /rpc');
  expect(app.requests).not.toContain('POST /rpc');
});

test('what gives way to an error screen is a hint', async () => {
  const { code, report } = await scanJson(`${app.url}/gate`);
  expect([code, foundIn(report, true)]).toEqual([0, ['leak Session']]);
});

test('a forced state that crashes the screen is no finding and no failure, and the next flag is still set', async () => {
  const { report } = await scanJson(`${app.url}/fragile`);
  expect([foundIn(report), report.error, report.complete]).toEqual([['leak Drawer'], undefined, true]);
});

test('a screen is left while its request is pending', async () => {
  const { report } = await scanJson(`${app.url}/hasty`);
  expect(report.findings).toMatchObject([
    { severity: 'error', component: 'Redirect', provoked: expect.stringContaining('left /hasty/slow') },
  ]);
});

test.each([[['--allow-writes']], [['--allow', '/write/*', '--allow', '/live']]])(
  'what is provoked does not write, even with %j',
  async (flags) => {
    const { report } = await scanJson(`${app.url}/visits`, flags);
    const writes = app.requests.filter((request) => request.startsWith('POST'));
    expect(new Set(writes)).toEqual(new Set(['POST /write/visit']));
    if (flags[0] === '--allow-writes') expect(writes).toHaveLength(1);
    expect(app.messages).toEqual([]);
    expect(report.coverage.provoked.blocked).toEqual(
      expect.arrayContaining(['POST /write/provoked', 'POST /write/farewell', expect.stringMatching(/^WebSocket/)]),
    );
  },
);

test('--no-provoke only tours, and the untested effects are listed by file and line', async () => {
  const html = join(temporaryFolder(), 'report.html');
  const { code, report } = await scanJson(`${app.url}/flags`, ['--no-provoke', '--html', html]);
  const { effects, testedEffects, loadedEffects, untestedEffects, provoked } = report.coverage;
  expect([code, report.findings, provoked, effects, testedEffects]).toEqual([0, [], undefined, 3, 0]);
  expect(untestedEffects).toHaveLength(loadedEffects);
  expect(untestedEffects).toEqual(
    expect.arrayContaining([
      { ...placeOf('function Drawer'), why: 'never-ran' },
      { ...placeOf('function Flags'), why: 'returned-early' },
      { ...placeOf('An empty cleanup'), why: 'returned-early' },
      { ...placeOf('function Banner'), why: 'never-ended' },
    ]),
  );
  expect(readFileSync(html, 'utf8')).toContain(`src/hidden.jsx:${placeOf('function Drawer').line}</code> never ran`);
});

test("--explore goes on under a dev server's overlay", async () => {
  const page = readFileSync(join(SCAN_APP, 'index.html'), 'utf8');
  const overlay = '<iframe style="position: fixed; inset: 0; width: 100vw; height: 100vh; z-index: 9"></iframe>';
  const own = await serveScanApp({
    before: ({ url }, response) => url === '/flags' && sendHtml(response, page + overlay),
  });
  onTestFinished(own.close);
  await scanJson(`${own.url}/flags`, ['--explore', '--no-provoke', '--seed', '1']);
  expect(own.told()).toContain('pressed');
});

test('--explore chooses a file that the field accepts, and uploads none', async () => {
  const { report } = await scanJson(`${app.url}/uploads`, ['--explore', '--no-provoke', '--seed', '1']);
  expect(new Set(app.told().map(decodeURIComponent))).toEqual(
    new Set(['sample.png 32', 'sample.jpg 32', 'name,value', 'no video']),
  );
  expect(foundIn(report)).toEqual(['leak Cropper']);
  expect(report.findings[0].steps.join()).toContain('Choose a file for the file field');
  expect(report.blocked.map(({ request }) => request)).toEqual(['POST /write/upload']);
  expect(app.requests).not.toContain('POST /write/upload');
});

test('--explore keeps to the language in which it can tell what deletes', async () => {
  await scanJson(`${app.url}/translated`, ['--explore', '--no-provoke', '--seed', '1']);
  expect(new Set(app.told())).toEqual(new Set(['chose']));
});

test('a seed repeats a run of --explore, and another seed takes another way', async () => {
  const stepsOf = async (...seed) => {
    const { stderr, report } = await scanJson(`${app.url}/used`, ['--explore', '--no-provoke', ...seed]);
    expect(foundIn(report), stderr).toHaveLength(7);
    return { seed: report.coverage.explored.seed, steps: stderr.match(/^ {7}.*/gm) };
  };
  const first = await stepsOf();
  expect(await stepsOf('--seed', String(first.seed))).toEqual(first);
  expect((await stepsOf('--seed', String(first.seed + 1))).steps).not.toEqual(first.steps);
});

test.each([
  [['--explore', '--allow-writes'], /does not run with --allow-writes.*--allow\./],
  [['--seed', '1'], /--seed repeats a run of --explore/],
  [['--explore', '--seed', 'one'], /--seed needs a whole number/],
  [['--explore', '--manual'], /leave out --explore/],
])('%j is refused before anything is opened', async (args, message) => {
  const { code, stderr } = await scan(`${app.url}/used`, args);
  expect(stderr).toMatch(message);
  expect([code, app.requests]).toEqual([2, []]);
});
