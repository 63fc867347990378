import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { applyPatch, typeErrorsIn } from '../support/patches.js';
import { createProject } from '../support/project.js';
import { runVitest } from '../support/runners.js';

const IN_DOUBT = ['InLoop', 'LeavesEarly', 'MayStayLoading', 'NextToSecret', 'RunsOnce', 'SetsOwnDependency'];

function open() {
  const project = createProject('test/fixtures/patches');
  onTestFinished(project.remove);
  return project;
}

async function findingsIn(project, args = []) {
  const env = { EFFECT_MONITOR_REPORT: 'findings.json' };
  await runVitest(project, ['--reporter=react-effect-monitor/vitest/reporter', ...args], env);
  return JSON.parse(project.read('findings.json')).findings;
}

const namesOf = (findings) => [...new Set(findings.map(({ component }) => component))].sort();
const patchesOf = (findings) => [...new Set(findings.flatMap(({ patch }) => patch ?? []))];

test('each patch applies, fixes its fault and type-checks, and code in doubt gets none', async () => {
  const project = open();
  const findings = await findingsIn(project);
  const patches = patchesOf(findings).sort();
  await expect(patches.join('\n')).toMatchFileSnapshot('../fixtures/patches/expected.diff');
  expect(namesOf(findings.filter(({ patch }) => !patch))).toEqual(IN_DOUBT);

  expect(patches.map((patch) => applyPatch(project, patch)).join('')).toBe('');
  expect(namesOf(await findingsIn(project))).toEqual(IN_DOUBT);
  const files = readdirSync(project.path('src')).map((name) => `src/${name}`);
  expect(typeErrorsIn(project, files, { allowJs: true, checkJs: true })).toEqual([]);

  const fixOf = (name, kind) => findings.find((one) => one.component === name && one.resource.kind === kind).fix;
  expect(fixOf('TwoLeaks', 'event-source')).toBe('return a cleanup from the effect: () => prices.close().');
  expect(fixOf('Interval', 'interval')).toBe(
    'keep it in a variable, `id`, and return a cleanup from the effect: () => clearInterval(id).',
  );
});

test('a patch has the tabs, line ends and semicolons of its file, also behind a byte-order mark', async () => {
  const project = open();
  const lines = (...body) =>
    [
      "\uFEFFimport { useEffect } from 'react'",
      'export function Odd() {',
      '\tuseEffect(() => {',
      ...body,
      '\t}, [])',
      '}',
    ].join('\r\n');
  project.write('src/odd one.jsx', lines("\t\tconst prices = new EventSource('/prices')"));
  const [{ patch }] = await findingsIn(project, ['-t', 'Odd']);
  expect(applyPatch(project, patch)).toBe('');
  expect(project.read('src/odd one.jsx')).toBe(
    lines("\t\tconst prices = new EventSource('/prices')", '\t\treturn () => {', '\t\t\tprices.close()', '\t\t}'),
  );
});
