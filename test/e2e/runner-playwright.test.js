import { cpSync, rmSync } from 'node:fs';
import { afterAll, expect, onTestFinished, test } from 'vitest';
import { createProject, damageAnalysis, deleteCleanup, ROOT } from '../support/project.js';
import { runPlaywright, surprisesIn } from '../support/runners.js';

const project = createProject('examples/playwright');
afterAll(project.remove);

test('the example passes', async () => {
  const { code, tests, output } = await runPlaywright(project);
  expect([code, tests.length], output).toEqual([0, 1]);
});

test('the fixture fails the tests whose pages leak, and attaches the findings', { timeout: 300_000 }, async () => {
  deleteCleanup(project, 'src/app.jsx');
  cpSync(`${ROOT}/test/fixtures/playwright`, project.path('tests'), { recursive: true });
  cpSync(`${ROOT}/test/fixtures/runners/src/news.jsx`, project.path('src/news.jsx'));
  project.write('news.html', project.read('index.html').replace('/src/main.jsx', '/tests/news-main.jsx'));
  const result = await runPlaywright(project, ['fixture.spec']);
  expect(result.tests, result.output).toHaveLength(14);
  expect(surprisesIn(result)).toEqual([]);

  const [{ errors, attachments }] = result.tests;
  const location = { file: 'src/app.jsx', line: project.lineOf('src/app.jsx', 'addEventListener'), column: 14 };
  const { body } = attachments.find(({ name }) => name === 'effect-monitor');
  expect(JSON.parse(Buffer.from(body, 'base64'))).toMatchObject([
    { rule: 'leak', component: 'Help', count: 2, location },
  ]);
  expect(errors[0]).toContain(`> ${location.line} |     document.addEventListener('keydown', closeOnEscape);`);
  expect(errors[0]).not.toContain('react-effect-monitor/dist');
  expect(result.output).toMatch(/\[react-effect-monitor] .* > failOn never\n\nerror {2}leak {2}<Help>/);
});

test('a leak and a subscription in the baseline pass', async () => {
  const args = ['--grep=Escape closes|nothing ends'];
  await runPlaywright(project, args, { EFFECT_MONITOR_UPDATE: '1' });
  expect(JSON.parse(project.read('effect-monitor-baseline.json')).findings).toMatchObject([
    { component: 'Help', tests: ['tests/help.spec.js > Escape closes the help'] },
    { component: 'News', file: 'src/news.jsx' },
  ]);
  const { code, tests, output } = await runPlaywright(project, args);
  expect([code, tests.length], output).toEqual([0, 2]);
});

test('an app with no wrapper is watched, a retry swallows no leak, and the reporter ends the run', async () => {
  const main = project.read('src/main.jsx');
  onTestFinished(() => project.write('src/main.jsx', main));
  project.write('src/main.jsx', main.replace(/^import { EffectMonitor.*/m, '').replaceAll('EffectMonitor', ''));
  rmSync(project.path('effect-monitor-baseline.json'));
  const reporters = '--reporter=list,json,react-effect-monitor/playwright/reporter';
  const { code, output } = await runPlaywright(project, ['retried.spec', '--retries=1', reporters]);
  expect(output).toMatch(/1 failed\n.*leaks only the first time.*\n +1 passed/);
  expect(output).toMatch(/src\/app.jsx:6:14[^]*In 1 test:[^]*Watched 2 tests, of which 2 rendered.*\nFound 1 error/);
  expect(code).toBe(1);
});

test('a fault of the monitor fails the test', async () => {
  damageAnalysis(project);
  const { tests, output } = await runPlaywright(project, ['--grep=Escape closes']);
  expect(tests[0].errors, output).toEqual([expect.stringContaining('The monitor failed (damaged)')]);
});
