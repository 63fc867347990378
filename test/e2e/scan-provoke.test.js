import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { foundIn, scanJson } from '../support/scan.js';
import { serveScanApp } from '../support/scan-app.js';

let app;
beforeAll(async () => void (app = await serveScanApp()));
afterAll(() => app.close());
beforeEach(() => void (app.requests.length = 0));

test('flags bring out what lies behind plain buttons, and none is pressed', async () => {
  const { code, report, stderr } = await scanJson(`${app.url}/flags`);
  const how = Object.fromEntries(report.findings.map(({ component, provoked }) => [component, provoked]));
  expect(how, stderr).toEqual({
    Drawer: 'The scan set isOpen in <Flags> to true and back.',
    Tooltip: 'The scan set hasTip in <Help> to true and back.',
    Flags: 'The scan set isDragging in <Flags> to true and back.',
    Legend: 'The scan set hasLegend in <Chart> to true and back.',
    Banner: 'The scan set hasBanner in <Flags> to false.',
  });
  for (const { severity, message, provoked } of report.findings)
    expect([severity, message.endsWith(provoked)]).toEqual(['error', true]);
  expect([code, app.told(), report.coverage.unpressedControls]).toEqual([1, [], 5]);
  expect(stderr.trim().split('\n').at(-1)).toMatch(/^Left 5 controls unpressed. Add --explore/);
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
