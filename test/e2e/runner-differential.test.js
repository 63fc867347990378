import { cpSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { createProject, ROOT } from '../support/project.js';
import { runJest, runVitest, surprisesIn } from '../support/runners.js';

const project = createProject('test/fixtures/runners');
afterAll(project.remove);
cpSync(`${ROOT}/test/support/programs`, project.path('programs'), { recursive: true });

test.each([
  ['Jest', runJest, []],
  ["Vitest's vmThreads", runVitest, ['--pool=vmThreads']],
])('generated programs do the same with the monitor in the sandbox of %s', async (_, runner, args) => {
  const env = { SETUP: '', VITE_SEEDS: process.env.VITE_SEEDS };
  const result = await runner(project, ['manual/differential', ...args], env);
  expect(result.tests, result.output).toHaveLength(3);
  expect(surprisesIn(result)).toEqual([]);
  expect(result.output).not.toContain('the app is not affected');
});
