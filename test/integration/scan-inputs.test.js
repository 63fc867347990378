import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { createServer as createTlsServer } from 'node:tls';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { scan, scanJson, temporaryFolder } from '../support/scan.js';
import { CLOCK, serveScanApp } from '../support/scan-app.js';

let app;
beforeAll(async () => void (app = await serveScanApp()));
afterAll(() => app.close());

/** Passes the connections of this server on to the app, and gives its port. */
async function inFront(server, event, host) {
  server.on(event, (client) => {
    const upstream = connect(new URL(app.url).port, '127.0.0.1');
    for (const [from, to] of [
      [client, upstream],
      [upstream, client],
    ])
      from.on('error', () => to.destroy()).pipe(to);
  });
  await new Promise((resolve) => server.listen(0, host, resolve));
  onTestFinished(() => void server.close());
  return server.address().port;
}

test('an IPv6 address needs no scheme', async () => {
  const port = await inFront(createServer(), 'connection', '::1');
  expect((await scanJson(`[::1]:${port}/clean`)).report).toMatchObject({
    url: `http://[::1]:${port}/clean`,
    complete: true,
  });
});

test("a dev server's own certificate is accepted at 0.0.0.0", async () => {
  const cwd = temporaryFolder();
  const args = 'req -x509 -newkey rsa:2048 -nodes -keyout key -out cert -subj /CN=localhost -days 1';
  execFileSync('openssl', args.split(' '), { cwd, stdio: 'ignore' });
  const [key, cert] = ['key', 'cert'].map((name) => readFileSync(join(cwd, name)));
  const port = await inFront(createTlsServer({ key, cert }), 'secureConnection', '127.0.0.1');
  const { code, stderr } = await scan(`https://0.0.0.0:${port}/clean`);
  expect(code, stderr).toBe(0);
});

test.each(['utf8', 'utf16le'])('a storage state in %s with a byte-order mark is read', async (encoding) => {
  const file = join(temporaryFolder(), 'state.json');
  const origins = [{ origin: app.url, localStorage: [{ name: 'user', value: 'ada' }] }];
  writeFileSync(file, `\uFEFF${JSON.stringify({ cookies: [], origins })}`, encoding);
  expect((await scanJson(`${app.url}/login`, ['--storage-state', file])).places).toEqual([CLOCK]);
});

test("a password in the URL serves the app's own requests too, and is never printed", async () => {
  const before = ({ headers }, response) =>
    headers.authorization === `Basic ${btoa('ada:p@ss')}` ||
    response.writeHead(401, { 'www-authenticate': 'Basic realm="dev"' }).end();
  const guarded = await serveScanApp({ before });
  onTestFinished(guarded.close);
  const right = await scanJson(`${guarded.url.replace('//', '//ada:p%40ss@')}/fetches`);
  expect([right.code, guarded.told()[0]], right.stderr).toEqual([0, 'data']);
  const wrong = await scanJson(`${guarded.url.replace('//', '//ada:p%40st@')}/fetches`);
  expect([wrong.code, wrong.report.error]).toEqual([2, expect.stringContaining('password')]);
  expect(right.stdout + right.stderr + wrong.stdout + wrong.stderr).not.toMatch(/p(@|%40)s/);
});

test('no output holds a token, and an update takes it out of an old baseline', async () => {
  const cwd = temporaryFolder();
  const read = (name) => readFileSync(join(cwd, name), 'utf8');
  const entry = (id, test) => ({ id, rule: 'leak', component: id, file: 'a.jsx', tests: [test] });
  const findings = [
    entry('Fixed', 'scan > /secrets?token=SECRET0'),
    entry('Elsewhere', 'scan > /other?token=SECRET0'),
    entry('Tested', 'a.test.js > reads ?key=1'),
  ];
  writeFileSync(join(cwd, 'known.json'), JSON.stringify({ version: 1, findings }));
  const args = ['--html', 'report.html', '--baseline', 'known.json'];
  const options = { cwd, env: { EFFECT_MONITOR_UPDATE: '1' } };
  const { stdout, stderr, report } = await scanJson(`${app.url}/secrets?token=SECRET1`, args, options);

  expect(report.coverage.screens).toEqual(['/secrets?token=***', '/secrets?token=***#/clock?access_token=***']);
  expect(stdout + stderr + read('report.html') + read('known.json')).not.toMatch(/SECRET\d/);
  expect(JSON.parse(read('known.json')).findings).toMatchObject([
    { component: 'Elsewhere', tests: ['scan > /other?token=***'] },
    { component: 'Tested', tests: ['a.test.js > reads ?key=1'] },
    { component: 'Clock', tests: ['scan > /secrets?token=***'] },
  ]);
});
