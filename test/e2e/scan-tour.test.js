import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { scan, scanJson } from '../support/scan.js';
import { CLOCK, KEYS, RACE, RULER, serve, serveScanApp } from '../support/scan-app.js';

let app;
beforeAll(async () => void (app = await serveScanApp()));
afterAll(() => app.close());

describe('a tour', () => {
  let result, told;
  beforeAll(async () => {
    result = await scanJson(`${app.url}/tour`, ['--no-provoke']);
    told = app.told();
  });

  test('finds the faults behind a link in a menu, a tab, a dialog and a debounced filter', () => {
    expect(result.places, result.stderr).toEqual([CLOCK, KEYS, RULER, RACE]);
    expect(result.code).toBe(1);
  });

  test('visits each screen and opens each section twice', () => {
    for (const name of ['details', 'orders/1', 'users/ada'])
      expect(told.filter((event) => event.slice(1) === name)).toEqual([`+${name}`, `-${name}`, `+${name}`, `-${name}`]);
  });

  test('takes two of the links that differ only in a number or a name', () => {
    expect(result.report.coverage.screens.toSorted()).toEqual(
      ['', '/clock', '/orders/1', '/orders/2', '/users/ada', '/users/bob'].map((path) => `/tour${path}`),
    );
  });

  test('says what it covered', () => {
    expect(result.report).toMatchObject({
      version: 1,
      complete: true,
      coverage: { tabs: 1, popups: 3, searchFields: 1, effects: 6, neverUnmounted: ['Tour'] },
    });
    expect(result.stderr).toContain('/tour/clock');
    expect(result.stderr).toContain('Visited 6 screens. 6 effects of the app ran');
  });
});

describe('doing no harm', () => {
  const writes = () => [...new Set(app.requests)].filter((request) => /\/write\/|delete/.test(request)).sort();
  beforeEach(() => void (app.requests.length = 0));

  test('it submits nothing, clicks no plain button, agrees to nothing, and stays on the origin', async () => {
    const other = await serve((_, response) => response.end());
    onTestFinished(other.close);
    const { code, report, stderr } = await scanJson(`${app.url}/harm?other=${other.url}`);

    expect(code, stderr).toBe(0);
    expect(new Set(app.told())).toEqual(new Set(['prompts answered']));
    expect(app.requests.filter((request) => request.startsWith('GET /never'))).toEqual([]);
    expect(other.requests).toEqual([]);
    expect(app.requests).toEqual(expect.arrayContaining(['GET /farewell', 'GET /attachment']));
    expect(report.coverage).toMatchObject({ popups: 2, searchFields: 1 });
    expect(report.coverage.screens.slice(1)).toEqual(['/harm/prompts', '/plain.html']);
    expect(report.coverage.skippedLinks).toHaveLength(5);
  });

  test("it blocks the writes of the page and its workers, but not the dev server's", async () => {
    const { stdout } = await scan(`${app.url}/writes`);
    expect(writes()).toEqual([]);
    expect(app.requests).toContain('POST /__nextjs_original-stack-frames');
    expect(stdout).toMatch(/Blocked \d+ requests.*PUT \/write\/service.*--allow-writes/);
  });

  test('--allow-writes lets them through', async () => {
    const { report } = await scanJson(`${app.url}/writes`, ['--allow-writes']);
    expect(report.blocked).toEqual([]);
    expect(writes()).toEqual([
      'DELETE /write/xhr',
      'GET /api/delete?id=1',
      'POST /write/beacon',
      'POST /write/fetch',
      'POST /write/leaving',
      'PUT /write/service',
      'PUT /write/worker',
    ]);
  });
});

test("an app's own <EffectMonitor> keeps its options, and nothing is counted twice", async () => {
  const { places, report } = await scanJson(`${app.url}/wrapped`, ['--no-provoke']);
  expect(places).toEqual([CLOCK]);
  expect(report.findings[0].count).toBe(2);
  expect(report.coverage).toMatchObject({ popups: 0, libraryEffects: 0 });
  expect(report.coverage.untestedEffects.filter(({ file }) => !file.startsWith('src/'))).toEqual([]);
});
