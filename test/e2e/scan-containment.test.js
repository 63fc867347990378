import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { scanJson } from '../support/scan.js';
import { CLOCK, serveScanApp } from '../support/scan-app.js';

let app;
beforeAll(async () => void (app = await serveScanApp()));
afterAll(() => app.close());
beforeEach(() => void (app.requests.length = 0));

test('a GraphQL query passes, and writes that the app does not wait for leave the tour complete', async () => {
  const { code, places, report, stderr } = await scanJson(`${app.url}/queries`, ['--no-provoke']);
  expect([code, places, report.complete], stderr).toEqual([1, [CLOCK], true]);
  expect(app.requests.filter((request) => request.startsWith('POST'))).toEqual(['POST /graphql']);
  expect(report.blocked).toEqual([
    { request: 'POST /graphql', count: 1 },
    { request: 'POST /write/track', count: 1, allow: '--allow /write/track' },
  ]);
});

test("what typing and pressing set off goes out over no WebSocket, and a screen's own messages do", async () => {
  const { places, report, stderr } = await scanJson(`${app.url}/live`);
  expect([...new Set(app.messages)].sort(), stderr).toEqual([
    'dev server',
    'start:feed',
    'start:page',
    'start:shared',
    'start:worker',
  ]);
  expect(new Set(app.told()), stderr).toEqual(new Set(['closed']));
  expect(report.blocked[0].request).toBe(`WebSocket ${app.url.replace('http', 'ws')}/live`);
  expect([places, report.coverage.searchFields, report.error]).toEqual([[CLOCK], 1, undefined]);
});
