import { expect, onTestFinished, test } from 'vitest';
import { createProject, deleteCleanup } from '../support/project.js';
import { runJest, runVitest } from '../support/runners.js';

test.each([
  ['examples/vitest', runVitest, 'src/stopwatch.jsx', 'setInterval'],
  ['examples/jest', runJest, 'src/use-online.js', "addEventListener('offline'"],
])('%s passes, and fails once its cleanup is deleted', async (example, runner, file, call) => {
  const project = createProject(example);
  onTestFinished(project.remove);
  const sound = await runner(project);
  expect([sound.code, sound.tests.length], sound.output).toEqual([0, 1]);

  deleteCleanup(project, file);
  const broken = await runner(project);
  expect(broken.code).toBe(1);
  expect(broken.output).toContain(`${file}:${project.lineOf(file, call)}:`);
  expect(broken.output).toContain('The effect returns no cleanup.');
});
