import { existsSync, rmSync } from 'node:fs';
import { relative } from 'node:path';
import { chromiumPath } from './chromium.js';
import { freePort, run } from './project.js';

/** Both runners write the same JSON. Gives each test's failure text, or undefined if it did not fail. */
async function runWithReport(project, args, env) {
  rmSync(project.path('report.json'), { force: true });
  const { code, output } = await run(process.execPath, args, { cwd: project.folder, env: { NO_COLOR: '1', ...env } });
  if (!existsSync(project.path('report.json'))) throw new Error(`The runner wrote no report:\n${output}`);
  const files = JSON.parse(project.read('report.json')).testResults.map(({ name, status, assertionResults }) => ({
    file: relative(project.folder, name).replaceAll('\\', '/'),
    status,
    tests: assertionResults,
  }));
  const tests = files.flatMap(({ file, tests }) =>
    tests.map(({ title, status, failureMessages }) => ({ file, title, status, errors: failureMessages })),
  );
  return {
    code,
    output,
    tests,
    statusOf: (file) => files.find((result) => result.file === file)?.status,
    failed: tests
      .filter(({ status }) => status === 'failed')
      .map(({ title }) => title)
      .sort(),
    errorsOf: (title) => tests.find((test) => test.title === title).errors,
  };
}

export const runVitest = (project, args = [], env = {}) =>
  runWithReport(
    project,
    [
      'node_modules/vitest/vitest.mjs',
      'run',
      '--reporter=default',
      '--reporter=json',
      '--outputFile=report.json',
      ...args,
    ],
    env,
  );

export const runJest = (project, args = [], env = {}) =>
  runWithReport(
    project,
    [
      'node_modules/jest/bin/jest.js',
      '--json',
      '--outputFile=report.json',
      '--no-watchman',
      '--cacheDirectory=node_modules/.cache',
      ...args,
    ],
    env,
  );

/** In the fixtures, a test that is to fail says so: its title is "fails with TEXT: what it does". */
export function surprisesIn({ tests }) {
  return tests.filter(({ title, status, errors }) => {
    const [, text] = /^fails with (.*?): /.exec(title) ?? [];
    if (title.startsWith('is skipped: ')) return !/^(skipped|pending)$/.test(status);
    return text ? status !== 'failed' || errors.length !== 1 || !errors[0].includes(text) : status !== 'passed';
  });
}

export async function runPlaywright(project, args = [], env = {}) {
  const { code, output } = await run(
    process.execPath,
    ['node_modules/@playwright/test/cli.js', 'test', '--reporter=list,json', '--timeout=90000', '--workers=1', ...args],
    {
      cwd: project.folder,
      env: {
        CHROMIUM: chromiumPath(),
        PORT: await freePort(),
        PLAYWRIGHT_JSON_OUTPUT_NAME: 'report.json',
        NO_COLOR: '1',
        ...env,
      },
    },
  );
  const specsOf = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsOf)];
  const tests = specsOf(JSON.parse(project.read('report.json'))).map(
    ({
      title,
      tests: [
        {
          results: [result],
        },
      ],
    }) => ({
      title,
      status: result.status,
      errors: result.errors.map(({ message }) => message),
      attachments: result.attachments,
    }),
  );
  return { code, output, tests };
}
