import { afterAll, expect, test } from 'vitest';
import { createProject, mustRun } from '../support/project.js';

const project = createProject('test/fixtures/runners');
afterAll(project.remove);

const TEST = `import { render } from '@testing-library/react';
import { Shortcuts } from '../src/broken.jsx';
test('leaks', () => void render(<Shortcuts />));`;

// As in watch mode, one process runs the files, and again after an edit that only moves the lines.
const TWO_RUNS = `const { runCLI } = require('jest');
const fs = require('node:fs');
process.env.NODE_ENV = 'test';
async function places() {
  const options = { _: ['jest/again'], runInBand: true, watchman: false, reporters: [], cacheDirectory: 'node_modules/.cache' };
  const { results } = await runCLI(options, [process.cwd()]);
  return results.testResults.map((file) => /src\\/broken.jsx:\\d+/.exec(file.testResults[0].failureMessages[0])[0]);
}
places().then(async (before) => {
  fs.writeFileSync('src/broken.jsx', '\\n\\n' + fs.readFileSync('src/broken.jsx', 'utf8'));
  fs.writeFileSync('places.json', JSON.stringify({ before, after: await places() }));
});`;

test('what a Jest worker keeps for the next file gives the right line, also after an edit', async () => {
  for (const name of ['one', 'two']) project.write(`jest/again-${name}.test.jsx`, TEST);
  project.write('two-runs.cjs', TWO_RUNS);
  await mustRun(process.execPath, ['two-runs.cjs'], { cwd: project.folder });
  expect(JSON.parse(project.read('places.json'))).toEqual({
    before: ['src/broken.jsx:6', 'src/broken.jsx:6'],
    after: ['src/broken.jsx:8', 'src/broken.jsx:8'],
  });
});
