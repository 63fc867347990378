import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { CORRECT, FAULTY, SURROUNDINGS } from '../fixtures/check-cases.js';
import { check, checkJson, git, writeProject } from '../support/check.js';
import { temporaryFolder } from '../support/scan.js';

const effect = (name, body) => `export function ${name}() {\n  useEffect(() => {\n    ${body}\n  }, []);\n}\n`;
const leaking = (name) => effect(name, 'setInterval(() => {}, 1000);');

describe('in a project with nothing installed', () => {
  let result;
  const alarmsIn = (name) => result.alarms.filter(({ evidence }) => evidence.effectAt.file === `src/(all)/${name}.tsx`);

  beforeAll(async () => {
    const folder = mkdtempSync(join(tmpdir(), 'effect-monitor-check-'));
    const cases = [...Object.entries(FAULTY).map(([name, [, text]]) => [name, text]), ...Object.entries(CORRECT)];
    const files = Object.fromEntries(cases.map(([name, text]) => [`src/(all)/${name}.tsx`, text]));
    result = await checkJson(writeProject(folder, { ...files, ...SURROUNDINGS }));
    return () => rmSync(folder, { recursive: true });
  });

  test.each(Object.entries(FAULTY))('it reports %s', (name, [rule]) => {
    expect([...new Set(alarmsIn(name).map((finding) => finding.rule))]).toEqual([rule]);
  });

  test.each(Object.keys(CORRECT))('it has no alarm for %s', (name) => {
    expect(alarmsIn(name).map(({ message }) => message)).toEqual([]);
  });

  test('it runs every effect, and fails', () => {
    expect(result).toMatchObject({ code: 1, report: { complete: true, coverage: { untestedEffects: [] } } });
  });

  test('a finding has its line, what was forced, and a patch', () => {
    const [{ location, provoked, patch }] = alarmsIn('behind-a-guard');
    expect(location).toEqual({ file: 'src/(all)/behind-a-guard.tsx', line: 5, column: 14 });
    expect(provoked).toContain("`status === 'open'` as true, `isBusy` as false");
    expect(patch).toContain('removeEventListener');
    expect(alarmsIn('race-on-state')[0].provoked).toContain('changed `id` while a request was out');
  });

  test.each([
    ['race-in-a-loader', 'if (call === loadCount.current) setOrder(loaded);'],
    ['race-through-a-store', 'if (!ignore) setCurrent(loaded);'],
    ['late-onclose', 'if (ignore) return;'],
  ])('%s has a proven patch', (name, line) => {
    expect(alarmsIn(name)[0].patch).toContain(line);
  });

  test('a loader whose calls may write different states gets no patch', () => {
    expect(alarmsIn('race-in-a-quiet-loader')[0].patch).toBeUndefined();
  });

  test('what the app was not seen to do is a hint', () => {
    const causeIn = (component) => result.report.findings.find((one) => one.component === component).cause;
    expect(['App', 'Fixed'].map(causeIn)).toEqual(['leak/app-wide', 'stale-update/may-not-change']);
  });
});

test('it sends nothing, runs no configuration, and names the effects that it cannot run', async () => {
  let connections = 0;
  const server = createServer().on('connection', (socket) => (connections++, socket.destroy()));
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => server.close());
  const url = `http://127.0.0.1:${server.address().port}`;
  const folder = writeProject(temporaryFolder(), {
    'vite.config.js': "require('node:fs').writeFileSync('ran-in-node', '');",
    'sends.jsx': effect(
      'Sends',
      `navigator.sendBeacon('${url}/beacon');
      new Image().src = '${url}/pixel';
      const frame = document.body.appendChild(document.createElement('iframe'));
      frame.contentWindow.fetch('${url}/past-the-stand-in');
      document.head.insertAdjacentHTML('beforeend', '<link rel="preconnect" href="${url}">');
      location.assign('${url}/checkout');
      return () => frame.remove();`,
    ),
    'spins.jsx': effect('Spins', 'for (;;);'),
    'broken.jsx': `${leaking('Broken')} <<<<<<< HEAD`,
  });
  const { report } = await checkJson(folder);
  expect(connections).toBe(0);
  expect(existsSync(join(folder, 'ran-in-node'))).toBe(false);
  expect(report).toMatchObject({ complete: false, coverage: { effects: 3, testedEffects: 1 } });
  expect(report.coverage.untestedEffects).toMatchObject([
    { file: 'broken.jsx', line: 3, reason: expect.stringContaining('does not parse') },
    { file: 'spins.jsx', line: 3, reason: 'a loop did not end' },
  ]);
});

test('--changed takes what differs from a ref, without tests and ignored files, and --recheck proves a patch', async () => {
  const folder = writeProject(temporaryFolder(), { 'old.jsx': leaking('Old'), '.gitignore': 'built' });
  git(folder, 'init');
  git(folder, 'add', '.');
  git(folder, 'commit', '-m', 'First');
  writeProject(folder, {
    'new.jsx': leaking('New'),
    'other.jsx': leaking('Other'),
    'new.test.jsx': leaking('InTest'),
    'built/app.jsx': leaking('Built'),
  });
  const { report, alarms } = await checkJson(folder, ['--changed']);
  expect(alarms.map(({ component }) => component)).toEqual(['New', 'Other']);

  writeFileSync(join(folder, 'report.json'), JSON.stringify(report));
  writeFileSync(join(folder, 'fix.diff'), alarms[0].patch);
  git(folder, 'apply', 'fix.diff');
  const { code, stdout } = await check(folder, ['--recheck', 'report.json', '--html', 'report.html']);
  expect(stdout).toContain('Rechecked 2 findings: 1 fixed, 1 still there, 0 not reached.');
  expect(readFileSync(join(folder, 'report.html'), 'utf8')).toContain('The check ran 2 of the 2 effects');
  expect(code).toBe(1);
});

test('a finding in the baseline does not fail', async () => {
  const folder = writeProject(temporaryFolder(), { 'old.jsx': leaking('Old') });
  await check(folder, [], { EFFECT_MONITOR_UPDATE: '1' });
  writeProject(folder, { 'new.jsx': leaking('New') });
  const { report, alarms } = await checkJson(folder);
  expect([report.known.length, ...alarms.map(({ component }) => component)]).toEqual([1, 'New']);
});

test.each([
  [['missing.jsx'], 'Cannot check missing.jsx: there is no such file or folder.'],
  [[], 'There is no JavaScript or TypeScript source in'],
  [['--explore'], '--explore is an option of scan, not of check.'],
  [['--changed', 'main'], '--changed needs git and a repository'],
])('check %j says what is wrong', async (args, message) => {
  expect(await check(temporaryFolder(), args)).toMatchObject({ code: 2, stderr: expect.stringContaining(message) });
});
