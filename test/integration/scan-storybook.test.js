import { expect, onTestFinished, test } from 'vitest';
import { serveProject } from '../support/app.js';
import { copyProject, mustRun } from '../support/project.js';
import { foundIn, scanJson } from '../support/scan.js';

test('each story is mounted and unmounted, also the last, and one that throws is named', async () => {
  const project = copyProject('test/fixtures/storybook');
  onTestFinished(project.remove);
  await mustRun('npm', ['install', '--no-audit', '--no-fund'], { cwd: project.folder });
  const flags = '--host 127.0.0.1 --ci --disable-telemetry --no-version-updates'.split(' ');
  const server = await serveProject(project, ['node_modules/.bin/storybook', 'dev', ...flags]);
  onTestFinished(server.close);
  const { code, report, stderr } = await scanJson(server.url, ['--timeout', '500']);
  expect([code, foundIn(report)], stderr).toEqual([1, ['leak Keys', 'leak Ruler']]);
  expect(report.coverage.screens).toEqual(['Widgets/First', 'Widgets/Stopped', 'Widgets/Failing', 'Widgets/Last']);
  expect(report.notes).toEqual([expect.stringContaining('The play function of Widgets/Stopped threw (No button)')]);
  expect([report.blocked, report.coverage.loadedEffects]).toEqual([[], 2]);
  expect(report.error).toMatch(/^Could not check the story Widgets\/Failing. It threw \(No data\)[^\n]*$/);
});
