import { mkdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { createProject } from '../support/project.js';
import { runJest, runVitest } from '../support/runners.js';

const FILE = 'known/findings.json';
const UPDATE = { EFFECT_MONITOR_UPDATE: '1' };

const run = (project, args = [], env = {}) =>
  runVitest(project, ['--dir=baseline', '--environment=happy-dom', '--maxWorkers=2', ...args], {
    SETUP: 'react-effect-monitor/vitest,./baseline/set-up.js',
    ...env,
  });

const first = createProject('test/fixtures/runners');
afterAll(first.remove);
let recording;
beforeAll(async () => void (recording = await run(first, [], UPDATE)));

/** The same code in another folder. */
function checkOut(baseline = first.read(FILE)) {
  const project = createProject('test/fixtures/runners');
  onTestFinished(project.remove);
  mkdirSync(project.path('known'));
  project.write(FILE, baseline);
  return project;
}

test('an update passes, and records the findings of parallel workers in order', () => {
  const entry = (component, test) => ({
    id: expect.stringMatching(/^leak-\w+$/),
    rule: 'leak',
    severity: expect.stringMatching(/^(error|warning)$/),
    code: expect.any(String),
    component,
    file: 'src/broken.jsx',
    tests: [test],
  });
  expect(recording.code, recording.output).toBe(0);
  expect(JSON.parse(first.read(FILE))).toEqual({
    version: 2,
    findings: [
      entry('Clock', 'baseline/clock.test.jsx > clock'),
      entry('Copy', 'baseline/copy.test.jsx > copy'),
      entry('Shortcuts', 'baseline/clock.test.jsx > shortcuts'),
      { ...entry('News', 'baseline/news.test.jsx > news'), file: 'src/news.jsx' },
    ],
  });
});

test('only a new finding fails, after a move, unrelated edits and a save on Windows', async () => {
  const windows = first.read(FILE).replaceAll('/', '\\\\').replaceAll('\n', '\r\n');
  const project = checkOut(Buffer.from(`\uFEFF${windows}`, 'utf16le'));
  project.edit(
    'src/broken.jsx',
    'export function Shortcuts',
    '// A note.\n\nexport const unrelated = () => setInterval(Date.now, 1);\n\n$&',
  );
  project.edit(
    'src/broken.jsx',
    'setCopied(true);',
    "$&\n    window.addEventListener('blur', () => setCopied(false));",
  );
  project.write('src/broken.jsx', project.read('src/broken.jsx').replaceAll('\n', '\r\n'));

  const { failed, errorsOf } = await run(project);
  expect(failed).toEqual(['copy']);
  expect(errorsOf('copy')[0]).toMatch(/has 1 finding[^]*"blur" listener/);
});

test('an update drops what is fixed, and keeps the entries of tests that did not run', async () => {
  const project = checkOut();
  project.edit('src/broken.jsx', 'setInterval(() => setTicks((count) => count + 1), 60_000);', 'setTicks(1);');
  await run(project, ['clock', '-t', 'clock'], UPDATE);
  expect(JSON.parse(project.read(FILE)).findings.map(({ component }) => component)).toEqual([
    'Copy',
    'Shortcuts',
    'News',
  ]);
});

test('a broken baseline is named, and is not overwritten', async () => {
  const broken = first.read(FILE).slice(0, 100);
  const project = checkOut(broken);
  const { code, output } = await run(project, ['copy'], UPDATE);
  expect(code).toBe(1);
  expect(output).toContain(`Cannot read the baseline ${project.path(FILE)}: it is not valid JSON`);
  expect(project.read(FILE)).toBe(broken);
});

test('Jest records a subscription as Vitest does, and then lets it pass', async () => {
  const project = checkOut('{ "version": 1, "findings": [] }');
  const runNews = (env) =>
    runJest(project, ['baseline/news'], { SETUP: 'react-effect-monitor/jest,./baseline/set-up.js', ...env });
  await runNews(UPDATE);
  expect(JSON.parse(project.read(FILE)).findings).toEqual(JSON.parse(first.read(FILE)).findings.slice(-1));
  const { code, output } = await runNews();
  expect(code, output).toBe(0);
});

test('a baseline of release 0.1.0 still matches findings that have moved, and an update renews their ids', async () => {
  const project = checkOut();
  const idsNow = () => JSON.parse(project.read('released/baseline.json')).findings.map(({ id }) => id);
  const runReleased = (env) => runVitest(project, ['released/', '--environment=happy-dom'], env);
  const released = idsNow();
  const { code, tests, output } = await runReleased();
  expect([code, tests.length], output).toEqual([0, 4]);

  await runReleased(UPDATE);
  expect(idsNow().filter((id) => !released.includes(id))).toHaveLength(4);
});

test('a baseline of version 1 matches whole, also after some of its tests have recorded again', async () => {
  const released = readFileSync(new URL('../fixtures/baseline-1.json', import.meta.url), 'utf8');
  const project = checkOut(released);
  await run(project, ['copy'], UPDATE);
  const { version, findings } = JSON.parse(project.read(FILE));
  const isCopy = ({ component }) => component === 'Copy';
  expect(version).toBe(2);
  expect(findings.filter(isCopy)).toEqual(JSON.parse(first.read(FILE)).findings.filter(isCopy));
  expect(findings.filter((one) => !isCopy(one))).toEqual(JSON.parse(released).findings.filter((one) => !isCopy(one)));
  const { code, output } = await run(project);
  expect(code, output).toBe(0);
});
