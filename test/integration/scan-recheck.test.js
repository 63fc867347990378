import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { serveVite } from '../support/app.js';
import { applyPatch } from '../support/patches.js';
import { createProject } from '../support/project.js';
import { scan, scanJson } from '../support/scan.js';

const project = createProject('test/fixtures/edits');
let server, first;
const recheck = (file, env) => scanJson(server.url, ['--recheck', file], { cwd: project.folder, env });
const alarmsOf = ({ findings }) => findings.filter(({ severity }) => severity !== 'info');

function resultsOf({ recheck }, earlier = first.report) {
  const nameOf = (id) => {
    const { component, location } = earlier.findings.find((finding) => finding.id === id);
    return component === 'Row' ? location.file : component;
  };
  return Object.fromEntries(recheck.map(({ id, result }) => [nameOf(id), result]));
}

// No screen shows <Cart>, so only the check that follows the tour finds its leak.
const FAULTY = [
  'Cart',
  'Cities',
  'Clock',
  'Drawer',
  'Footer',
  'Header',
  'Spinner',
  'src/orders/row.jsx',
  'src/users/row.jsx',
];
const all = (result) => Object.fromEntries(FAULTY.map((name) => [name, result]));

beforeAll(async () => {
  server = await serveVite(project);
  const env = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: project.path('..'), GITHUB_STEP_SUMMARY: 'summary.md' };
  first = await scanJson(server.url, [], { cwd: project.folder, env });
  // As PowerShell saves it.
  project.write('first.json', Buffer.from(`\uFEFF${first.stdout}`, 'utf16le'));
});
afterAll(async () => {
  await server?.close();
  project.remove();
});

test('a scan gives each finding its steps, and on GitHub Actions annotates its line', () => {
  const stepsOf = (name) => first.report.findings.find(({ component }) => component === name).steps;
  expect(stepsOf('Clock')).toContain('Click the link "clock", which leads to /#/clock');
  expect(stepsOf('Cities').slice(-2)).toEqual([
    'Type into the field "Search cities" quickly, before the earlier response arrives',
    'The scan typed into a search field, and held the older response back.',
  ]);
  expect(first.stderr).toMatch(/^::error file=effect-monitor-\w+\/src\/clock\.jsx,line=6,col=5,title=[^\n]*<Clock>/m);
  expect(project.read('summary.md')).toContain('### error: `leak` in `Clock`');
});

test('with no edit, each finding is still there', async () => {
  const { code, report, stderr } = await recheck('first.json');
  expect(resultsOf(report), stderr).toEqual(all('still-there'));
  expect(code).toBe(1);
});

test("in another folder than the bundler's root, paths begin there, and an earlier release's ids still match", async () => {
  const released = fileURLToPath(new URL('../fixtures/scan-report-1.json', import.meta.url));
  const { report, stderr } = await scanJson(server.url, ['--recheck', released], { cwd: project.path('src') });
  const { location, patch, evidence } = report.findings.find(({ component }) => component === 'Clock');
  expect(new Set(report.recheck.map(({ result }) => result)), stderr).toEqual(new Set(['still-there']));
  expect([location.file, patch.split('\n')[0]]).toEqual(['clock.jsx', '--- a/clock.jsx']);
  expect(evidence.formerIds).toContain('leak-04hx2az0n92s');
});

test('silence is no proof: code that no longer runs, or is no longer put to the test, is not reached', async () => {
  const files = ['src/clock.jsx', 'src/cities.jsx'].map((file) => [file, project.read(file)]);
  project.edit('src/clock.jsx', '    setInterval', '    if (window.isTicking) setInterval');
  project.edit('src/cities.jsx', '!query', 'query.length < 3');
  const isAbout = ({ component }) => component === 'Clock' || component === 'Cities';
  const ids = first.report.findings.filter(isAbout).map(({ id }) => id);
  const replays = first.report.replays.map((one) => ({
    ...one,
    findings: one.findings.filter(({ id }) => ids.includes(id)),
  }));
  project.write(
    'two.json',
    JSON.stringify({ ...first.report, findings: first.report.findings.filter(isAbout), replays }),
  );
  const { code, report, stderr } = await recheck('two.json');
  for (const [file, text] of files) project.write(file, text);
  expect(resultsOf(report), stderr).toEqual({ Cities: 'not-reached', Clock: 'not-reached' });
  expect(code).not.toBe(0);
});

test('a finding that a report reached by forcing a state is looked for by a whole scan', async () => {
  const clock = first.report.findings.find(({ component }) => component === 'Clock');
  const actions = ['load', 'setFlag', 'remount'].map((name) => ({ name, screen: '/', args: [{}], wait: 1 }));
  const replays = [{ actions, findings: [{ id: clock.id, from: 0, to: 2 }] }];
  project.write('forced.json', JSON.stringify({ ...first.report, findings: [clock], replays }));
  expect(resultsOf((await recheck('forced.json')).report)).toEqual({ Clock: 'still-there' });
});

test('after their patches, all are fixed, also on another port', async () => {
  await server.close();
  server = await serveVite(project);
  project.edit('src/cart.jsx', 'store.subscribe(', 'return store.subscribe(');
  const seen = alarmsOf(first.report).filter(({ component }) => component !== 'Cart');
  for (const patch of new Set(seen.map(({ patch }) => patch))) expect(applyPatch(project, patch)).toBe('');
  const { code, stdout } = await scan(server.url, ['--recheck', 'first.json'], { cwd: project.folder });
  expect(stdout).toContain(`Rechecked 9 findings: 9 fixed, 0 still there, 0 not reached.`);
  expect(stdout).toMatch(/^fixed +<Clock> left an interval/m);
  expect(code).toBe(0);
});

test('so are those of a report with no steps, as the first release wrote it', async () => {
  const released = readFileSync(new URL('../fixtures/scan-report-1.json', import.meta.url), 'utf8');
  project.write('released.json', released);
  const { code, report, stderr } = await recheck('released.json');
  expect(new Set(Object.values(resultsOf(report, JSON.parse(released)))), stderr).toEqual(new Set(['fixed']));
  expect(code).toBe(0);
});

test('a new leak on the way fails it, though all are fixed', async () => {
  project.edit('src/clock.jsx', '    return () =>', "    addEventListener('blur', () => {});\n$&");
  const { code, report } = await recheck('first.json');
  expect(resultsOf(report)).toEqual(all('fixed'));
  expect([code, alarmsOf(report).map(({ resource }) => resource.kind)]).toEqual([1, ['listener']]);
});

test.each([
  ['', 'it is empty'],
  ['{ "version": 2, "findings": [] }', 'this release reads version 1'],
  ['{ "version": 1, "findings": [], "error": "No browser" }', 'that scan failed'],
  ['{ "version": 1, "url": "/", "findings": [{}] }', 'finding 1 needs text for "id"'],
  ['{ "version": 1, "url": "/", "findings": [], "replays": [{ "actions": [{ "name": "eval" }] }] }', 'replay 1'],
])('a report of %s is refused', async (text, cause) => {
  project.write('bad.json', text);
  const { code, report } = await recheck('bad.json');
  expect([code, report.error]).toEqual([2, expect.stringContaining(cause)]);
});
