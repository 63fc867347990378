import { spawnSync } from 'node:child_process';
import { existsSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, beforeEach, expect, onTestFinished, test } from 'vitest';
import { CLI, foundIn, scan, scanJson, temporaryFolder } from '../support/scan.js';
import { SCAN_APP, sendHtml, serve, serveScanApp } from '../support/scan-app.js';

let app;
beforeAll(async () => void (app = await serveScanApp()));
afterAll(() => app.close());
beforeEach(() => void (app.requests.length = app.messages.length = 0));

const writes = () => app.requests.filter((request) => request.includes('/write/'));

function sessionWith(localStorage, cookies = []) {
  const file = join(temporaryFolder(), 'session.json');
  const entries = Object.entries(localStorage).map(([name, value]) => ({ name, value }));
  writeFileSync(file, JSON.stringify({ cookies, origins: [{ origin: app.url, localStorage: entries }] }));
  return ['--storage-state', file];
}

test.each(['local', 'indexed', 'cookie'])(
  'what a press has left in %s storage is not sent at the next load',
  async (store) => {
    await scan(`${app.url}/outbox/${store}`, ['--no-provoke']);
    expect(app.told().length).toBeGreaterThan(1);
    expect(app.messages).toEqual(['start']);
  },
);

test('a blocked write does not go out by a script, an image or a GET, and other reads still do', async () => {
  const { report } = await scanJson(`${app.url}/fallbacks`);
  expect([writes(), app.messages, new Set(app.told())]).toEqual([[], [], new Set(['read'])]);
  expect(report.blocked.map(({ request }) => request)).toEqual(
    expect.arrayContaining(['.poll', 'poll', 'seen', 'pixel.gif', 'delete'].map((name) => `GET /write/${name}`)),
  );
});

test('the explorer submits a form only as a person can, and blames nobody for what it has blocked', async () => {
  const { code, report, stderr } = await scanJson(`${app.url}/forms`, ['--explore', '--seed', '1']);
  expect([code, report.error, foundIn(report), writes()], stderr).toEqual([0, undefined, [], []]);
  expect(new Set(app.told())).toEqual(new Set(['sent']));
  expect(report.coverage.explored.races).toBeGreaterThan(0);
  expect(report.blocked.map(({ request }) => request)).toContain('POST /write/create');
  expect(stderr).not.toContain('--allow');
});

test('a blocked check of the session is no clean result, and the flag in the message gets past it', async () => {
  const session = sessionWith({ token: 'made-up' });
  const { code, report } = await scanJson(`${app.url}/account`, session);
  expect([code, report.complete, report.error]).toEqual([2, false, expect.stringMatching(/logged in.*--allow \/rpc$/)]);
  expect(foundIn((await scanJson(`${app.url}/account`, [...session, '--allow', '/rpc'])).report)).toEqual([
    'leak Clock',
  ]);
});

test('nor is the scan complete where the blocked request had only a cookie of the session', async () => {
  const cookie = { name: 'sid', value: 'made-up', url: app.url };
  const { report } = await scanJson(`${app.url}/account`, [...sessionWith({}, [cookie]), '--no-provoke']);
  expect([report.complete, report.notes]).toEqual([false, [expect.stringContaining('may not be logged in')]]);
});

test('no output holds a secret, and a recheck still finds its way through a masked link', async () => {
  const team = '3b241101-e2bb-4255-8caf-4136c566a962';
  const [cwd, session] = [temporaryFolder(), sessionWith({ team })];
  const env = { GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: 'summary.md' };
  const { stdout, stderr, report } = await scanJson(`${app.url}/tokens`, [...session, '--html', 'page.html'], {
    cwd,
    env,
  });
  expect(foundIn(report)).toEqual([...Array(3).fill('leak Inbox'), 'stale-closure Inbox']);
  const files = ['page.html', 'summary.md'].map((name) => readFileSync(join(cwd, name), 'utf8'));
  for (const text of [stdout, stderr, ...files]) expect(text).not.toMatch(new RegExp(`SECRET(9f|-horse)|${team}`));

  writeFileSync(join(cwd, 'report.json'), stdout);
  const again = await scanJson(`${app.url}/tokens`, [...session, '--recheck', 'report.json'], { cwd });
  expect(again.report.recheck.map(({ result }) => result)).toEqual(Array(4).fill('still-there'));
});

test('a script that the page may not read is a note, and a job summary that cannot be written is a warning', async () => {
  const other = await serve((_, response) => response.end('window.ENV = {};'));
  const page = `<script src="${other.url}/env.js"></script>${readFileSync(join(SCAN_APP, 'index.html'), 'utf8')}`;
  const own = await serveScanApp({ before: ({ url }, response) => url === '/clean' && sendHtml(response, page) });
  for (const server of [other, own]) onTestFinished(server.close);
  const env = { GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: temporaryFolder() };
  const { code, report, stderr } = await scanJson(`${own.url}/clean`, ['--no-provoke'], { env });
  expect([code, report.notes]).toEqual([0, [expect.stringContaining('env.js')]]);
  expect(stderr).toContain("::warning::react-effect-monitor could not write the job's summary");
});

test.runIf(existsSync('/dev/full'))('output that cannot be written is no success', () => {
  const { status, stderr } = spawnSync(process.execPath, [CLI, '--help'], {
    stdio: ['ignore', openSync('/dev/full', 'w'), 'pipe'],
  });
  expect([status, String(stderr)]).toEqual([2, expect.stringContaining('Cannot write the report: ENOSPC')]);
});
