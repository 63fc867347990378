import { readFileSync } from 'node:fs';
import { join } from 'node:path';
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

test.each(['elements', 'objects'])(
  'it tours the routes that no link leads to, given as %s, but none that may harm, and a crash is no failure',
  async (kind) => {
    const { code, report, stderr } = await scanJson(`${app.url}/routed/${kind}`);
    expect([code, report.error, app.told()]).toEqual([1, undefined, []]);
    expect(foundIn(report)).toEqual(['leak Inbox', 'leak Keys', 'leak Profile']);
    const [visited, ofKnown, complete] = kind === 'elements' ? [4, 6, false] : [3, 4, true];
    expect([stderr, report.complete]).toEqual([
      expect.stringContaining(` on ${visited} of ${ofKnown} routes`),
      complete,
    ]);
    const toured = (await scanJson(`${app.url}/routed/${kind}`, ['--no-provoke'])).report;
    expect([foundIn(toured), toured.complete]).toEqual([[], false]);
  },
);

test('a screen is left while its request is pending', async () => {
  const { report } = await scanJson(`${app.url}/hasty`);
  expect(report.findings).toMatchObject([
    { severity: 'error', component: 'Redirect', provoked: expect.stringContaining('left /hasty/slow') },
  ]);
});

test('--allow-writes holds for the tour, and not for what is provoked', async () => {
  const { report } = await scanJson(`${app.url}/visits`, ['--allow-writes']);
  expect(app.requests.filter((request) => request.startsWith('POST'))).toEqual(Array(2).fill('POST /write/visit'));
  expect(report.coverage.provoked).toEqual({ routes: 0, earlyLeaves: 1, blocked: ['POST /write/visit'] });
});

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
