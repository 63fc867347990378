import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { afterAll, describe, expect, test } from 'vitest';
import { createProject } from '../support/project.js';
import { runJest, runVitest } from '../support/runners.js';
import { startCommand } from '../support/scan.js';

const BASELINE = 'effect-monitor-baseline.json';
const BOTH = ['reporter/first', 'reporter/second'];
const RUNNERS = {
  Vitest: (project, args, env) =>
    runVitest(project, [...args, '--retry=1', '--reporter=react-effect-monitor/vitest/reporter'], env),
  Jest: (project, args, env) =>
    runJest(project, [...args, '--reporters=default', '--reporters=react-effect-monitor/jest/reporter'], env),
};

function open() {
  const project = createProject('test/fixtures/runners');
  afterAll(project.remove);
  return project;
}

describe.each(Object.entries(RUNNERS))('%s', (_, run) => {
  const project = open();

  test('the run ends with what was watched, and each cause once with its tests', async () => {
    const github = { GITHUB_ACTIONS: 'true', GITHUB_WORKSPACE: project.folder, GITHUB_STEP_SUMMARY: 'summary.md' };
    const env = { ...github, EFFECT_MONITOR_REPORT: 'out/findings.json', WITH_TIMER: '1' };
    const { output } = await run(project, BOTH, env);
    const end = output.slice(output.lastIndexOf('[react-effect-monitor]\n'));
    expect(end.match(/^error {2}leak/gm), output).toHaveLength(3);
    expect(end).toContain(
      'In 3 tests:\n    reporter/first.test.jsx > clock\n    reporter/second.test.jsx > clock again',
    );
    expect(end).toMatch(
      /Watched 6 tests, of which 5 rendered: \d+ components, \d+ effect runs and \d+ resources.\nFound 3 errors/,
    );
    expect(end).toMatch(/3 findings fail the tests:\n( {2}leak at \S+:\d+\n){3}Next: /);
    expect(end).toMatch(/Patch, for git apply:\n[^]*^ {4}\+.*clearInterval/m);
    expect(project.read('summary.md')).not.toContain('Open /');

    const report = JSON.parse(project.read('out/findings.json'));
    expect(report.findings.map(({ component }) => component).sort()).toEqual(['Clock', 'Odd', 'Shortcuts', 'Timer']);
    expect(report).toMatchObject({ version: 1, known: [], gone: [], watched: { tests: 6, unwatchedTests: 0 } });
    expect(report.failing).toHaveLength(4);

    expect(output.match(/^::error file=[^,]+,line=\d+(?=,col=\d+,title=react-effect-monitor)/gm).sort()).toEqual([
      '::error file=reporter/first.test.jsx,line=8',
      '::error file=src/broken.jsx,line=15',
      '::error file=src/broken.jsx,line=6',
    ]);
    // Inside an annotation, it is only that one's text.
    expect(end.replace(/^::error file=.*/gm, '')).not.toMatch(/^\s*::|##\[/m);
    expect(project.read('summary.md')).toContain('c \\<b\\>');
  });

  test('a retry does not swallow a leak, and still saves a test that was only flaky', async () => {
    const { failed, errorsOf } = await run(project, ['reporter/retried']);
    expect(failed).toEqual(['leaks only the first time']);
    expect(errorsOf(failed[0]).at(-1)).toContain('<Shortcuts>');
  });
});

describe('with either runner', () => {
  const project = open();
  const run = (...args) => RUNNERS.Vitest(project, ...args);

  test('on GitHub, jest --json stays JSON, and neither --bail nor a summary that cannot be written throws', async () => {
    const reporters = ['--reporters=default', '--reporters=react-effect-monitor/jest/reporter'];
    const args = ['node_modules/jest/bin/jest.js', '--json', '--no-watchman', 'reporter/second', ...reporters];
    const env = { ...process.env, GITHUB_ACTIONS: 'true', GITHUB_STEP_SUMMARY: 'missing/summary.md' };
    const jest = (failOn, ...more) =>
      spawnSync(process.execPath, [...args, ...more], {
        cwd: project.folder,
        encoding: 'utf8',
        env: { ...env, EFFECT_MONITOR_FAIL_ON: failOn },
      });
    const { status, stdout, stderr } = jest('never');
    expect([status, JSON.parse(stdout).success]).toEqual([0, true]);
    expect(stderr).toMatch(/^::warning file=.*\n::warning::.*could not write/m);
    expect(jest('leak', '--bail').stderr).not.toContain('scandir');
  });

  test('an unwatched run says so', async () => {
    const { code, output } = await run(['reporter/second'], { SETUP: '' });
    expect([code, output]).toEqual([0, expect.stringContaining('No test was watched.')]);
  });

  test('EFFECT_MONITOR_FAIL_ON overrides failOn, and a bad level is named', async () => {
    const { code, output } = await run(['reporter/second'], { EFFECT_MONITOR_FAIL_ON: 'never' });
    expect([code, output]).toEqual([0, expect.stringContaining('Found 1 error.\n1 finding does not fail the tests.')]);
    const bad = await run(['reporter/second'], { EFFECT_MONITOR_FAIL_ON: 'all' });
    expect([bad.code, bad.output]).toEqual([1, expect.stringContaining('needs one of leak, error, warning, never')]);
  });

  test("shards' baselines merge, cover a hook's line in a new component, and tell what is gone", async () => {
    const stale = { id: 'leak-old', rule: 'leak', component: 'Old', file: 'old.jsx' };
    const before = JSON.stringify({ version: 1, findings: [{ ...stale, tests: ['reporter/first.test.jsx > odd'] }] });
    for (const shard of [1, 2]) {
      project.write(BASELINE, before);
      await run([...BOTH, `--shard=${shard}/2`], { EFFECT_MONITOR_UPDATE: '1' });
      cpSync(project.path(BASELINE), project.path(`shard-${shard}.json`));
    }
    project.write(BASELINE, before);
    const merge = (...files) => startCommand(['merge-baselines', ...files], { cwd: project.folder }).done;
    expect(await merge('missing.json')).toMatchObject({ code: 2, stderr: expect.stringContaining('no such file') });
    expect((await merge('shard-1.json', 'shard-2.json')).code).toBe(0);
    const entries = JSON.parse(project.read(BASELINE)).findings.map(
      ({ component, tests }) => `${component} ${tests.length}`,
    );
    expect(entries).toEqual(['Odd 1', 'Clock 2', 'Shortcuts 1']);

    project.edit('reporter/first.test.jsx', '<Shortcuts />', 'null');
    const { code, output } = await run(BOTH, { WITH_TIMER: '1' });
    expect(output).toMatch(/Baseline: 0 new, 3 known, 1 gone.*\n {2}leak in <Shortcuts>, src\/broken.jsx/);
    expect(code).toBe(0);
  });
});
