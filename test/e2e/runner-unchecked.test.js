import { afterAll, expect, test } from 'vitest';
import { createProject, damageAnalysis } from '../support/project.js';
import { runJest, runVitest, surprisesIn } from '../support/runners.js';

const [damaged, sound] = [1, 2].map(() => createProject('test/fixtures/runners'));
damageAnalysis(damaged);
afterAll(() => [damaged, sound].forEach((project) => project.remove()));

const RUNNERS = [
  ['Vitest', runVitest],
  ['Jest', runJest],
];

function expectAsTitled(result, count) {
  expect(result.tests, result.output).toHaveLength(count);
  expect(surprisesIn(result)).toEqual([]);
}

test.each(RUNNERS)('%s: a fault of the monitor fails the test that it happened in', async (_, runner) => {
  const result = await runner(damaged, ['manual/damaged']);
  expectAsTitled(result, 4);
  expect(result.output).toContain('[react-effect-monitor] This test could not be fully checked.');
});

test('a fault of the monitor drops no entry of the baseline', async () => {
  const tests = ['manual/damaged.test.jsx > fails with The monitor failed (damaged): a leak'];
  const findings = [{ id: 'leak-000000000000', rule: 'leak', component: 'Clock', file: 'src/broken.jsx', tests }];
  damaged.write('effect-monitor-baseline.json', JSON.stringify({ version: 1, findings }));
  await runVitest(damaged, ['manual/damaged'], { EFFECT_MONITOR_UPDATE: '1' });
  expect(JSON.parse(damaged.read('effect-monitor-baseline.json')).findings).toEqual(findings);
});

test('a limit that drops work fails the test that passed it', async () => {
  expectAsTitled(await runVitest(sound, ['manual/limits']), 2);
});

test.each(RUNNERS)('%s: with no DOM, the monitor starts once React renders', async (_, runner) => {
  // With no window to close, the leaked interval keeps Jest's process alive.
  expectAsTitled(await runner(sound, ['manual/no-dom', ...(runner === runJest ? ['--forceExit'] : [])]), 3);
});

test.each(RUNNERS)('%s: spies, stubs and a stack overflow are as without the monitor', async (_, runner) => {
  expectAsTitled(await runner(sound, ['manual/unchanged']), 3);
});

test.each(RUNNERS)(
  '%s: an uncaught error fails the run, though an effect has set window.onerror',
  async (_, runner) => {
    const codes = [];
    for (const env of [{ SETUP: '' }, {}]) codes.push((await runner(sound, ['manual/uncaught'], env)).code);
    expect(codes).toEqual([1, 1]);
  },
);
