import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { foundIn, scanJson } from '../support/scan.js';
import { serveScanApp } from '../support/scan-app.js';

let app;
beforeAll(async () => void (app = await serveScanApp()));
afterAll(() => app.close());
beforeEach(() => void (app.requests.length = 0));

test('a default scan sets no state, and mounts and unmounts nothing by itself', async () => {
  const { code, report, stderr } = await scanJson(`${app.url}/flags`);
  expect([code, report.findings, app.told(), report.coverage.unpressedControls]).toEqual([0, [], ['mounted'], 2]);
  expect(stderr.trim().split('\n').at(-1)).toMatch(/^Left 2 controls unpressed. Add --explore/);
});

test('--explore finds what lies behind an intro, cards, gestures, a form and a pair of clicks', async () => {
  const args = ['--explore', '--seed', '1', '--no-provoke', '--allow', '/rpc'];
  const { report, stderr } = await scanJson(`${app.url}/used`, args);
  expect(foundIn(report), stderr).toEqual([
    ...['Editor', 'Menu', 'Palette', 'Player', 'Preview', 'Receipt'].map((name) => `leak ${name}`),
    'stale-update Mail',
  ]);
  expect(report.findings.find(({ rule }) => rule === 'stale-update').provoked).toMatch(/used "\w+" and then "\w+"/);
  expect(app.told()).toEqual([]);
  expect(new Set(app.requests.filter((request) => !request.startsWith('GET')))).toEqual(new Set(['POST /rpc']));
  expect(report.blocked).toMatchObject([{ request: 'POST /write/order' }]);
});
