import { readdirSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { applyPatch, typeErrorsIn } from '../support/patches.js';
import { createProject } from '../support/project.js';
import { restyle } from '../support/restyle.js';
import { runVitest } from '../support/runners.js';

// Each seed restyles all scenes. VITE_SEEDS=10-16 tries others.
const [first, end] = (process.env.VITE_SEEDS ?? '0-4').split('-').map(Number);
const SEEDS = Array.from({ length: end - first }, (_, index) => first + index);
const SAFE_SCENES = ['cleanups.tsx', 'misses.tsx', 'responses.tsx'];
const SCENES = [...SAFE_SCENES, 'doubts.tsx'];

const oddFile = (...body) =>
  [
    "\uFEFFimport { useEffect } from 'react'",
    'export function Odd() {',
    '\tuseEffect(() => {',
    ...body,
    '\t}, [])',
    '}',
  ].join('\r\n');

const project = createProject('test/fixtures/patches');
let before, after, refusal;

async function play() {
  const { output, failed } = await runVitest(project);
  expect(failed, output).toEqual([]);
  const { findings, visits } = JSON.parse(project.read('played.json'));
  const files = readdirSync(project.path('src')).map((name) => `src/${name}`);
  const typeErrors = typeErrorsIn(project, files, { allowJs: true, checkJs: true, noUnusedLocals: true });
  return { findings, visits, typeErrors, alarms: findings.filter(({ severity }) => severity !== 'info') };
}

const componentsIn = (name) => project.read(`src/${name}`).match(/(?<=^(export )?(function|class) )[A-Z]\w+/gm);
const placeOf = ({ location, component }) => `${location.file} ${component}`;
const placesOf = (findings) => [...new Set(findings.map(placeOf))].sort();
const patchesOf = (findings) => [...new Set(findings.flatMap(({ patch }) => patch ?? []))].sort();
const isAsWritten = ({ location }) => /^src\/[a-z]+\.[jt]sx$/.test(location.file);
const isInDoubt = ({ location }) => location.file.endsWith('doubts.tsx');

beforeAll(async () => {
  for (const seed of SEEDS)
    for (const name of SCENES) project.write(`src/${seed}-${name}`, await restyle(project.read(`src/${name}`), seed));
  project.write('src/odd one.jsx', oddFile("\t\tconst prices = new EventSource('/prices')"));
  before = await play();
  refusal = applyPatch(project, patchesOf(before.findings).join(''));
  after = await play();
});
afterAll(project.remove);

test('each safe shape gets its patch', async () => {
  const alarms = before.alarms.filter((one) => isAsWritten(one) && !isInDoubt(one));
  const patched = alarms.filter(({ patch }) => patch).map(({ component }) => component);
  const safe = [...SAFE_SCENES, 'lock.tsx', 'promises.jsx'].flatMap(componentsIn);
  expect(safe.filter((name) => !patched.includes(name))).toEqual([]);
  await expect(patchesOf(alarms).join('\n')).toMatchFileSnapshot('../fixtures/patches/expected.diff');
});

test('each shape that a patch would break is found, and gets none in any style', () => {
  const found = before.findings.filter((one) => isAsWritten(one) && isInDoubt(one)).map(({ component }) => component);
  expect(componentsIn('doubts.tsx').filter((name) => !found.includes(name))).toEqual(['Dialog', 'Upload', 'Screen']);
  expect(placesOf(before.findings.filter((one) => isInDoubt(one) && one.patch))).toEqual([]);
});

test('a hint gets no patch', () => {
  const hints = before.findings.filter(({ severity }) => severity === 'info');
  expect(placesOf(hints)).toContain('src/doubts.tsx OnlyAHint');
  expect(patchesOf(hints)).toEqual([]);
});

describe('in any style', () => {
  test('most safe shapes keep their patch', () => {
    const alarms = before.alarms.filter((one) => !isAsWritten(one) && !isInDoubt(one));
    expect(alarms.filter(({ patch }) => patch).length).toBeGreaterThan(alarms.length * 0.75);
  });

  test('all patches apply with one git apply', () => expect(refusal).toBe(''));

  test('the patched files type-check', () => expect(after.typeErrors).toEqual([]));

  test('a plain visit shows the same, with StrictMode too', () => {
    expect(before.visits).toContainEqual(expect.stringMatching(/^.\/src\/responses.tsx Then: \/users\/1/));
    const didNotCrash = (_, index) => !before.visits[index].includes('Threw');
    expect(after.visits.filter(didNotCrash)).toEqual(before.visits.filter(didNotCrash));
    expect(after.visits.filter((shown) => shown.includes('Threw'))).toEqual([]);
  });

  test('only the findings that had no patch are left', () => {
    expect(placesOf(after.alarms)).toEqual(placesOf(before.alarms.filter(({ patch }) => !patch)));
  });
});

test('a patch has the tabs, line ends and semicolons of its file, also behind a byte-order mark', () => {
  expect(project.read('src/odd one.jsx')).toBe(
    oddFile("\t\tconst prices = new EventSource('/prices')", '\t\treturn () => {', '\t\t\tprices.close()', '\t\t}'),
  );
});

test("the advice uses the source's own names", () => {
  const fixOf = (name, kind) =>
    before.alarms.find((one) => isAsWritten(one) && one.component === name && one.resource.kind === kind).fix;
  expect(fixOf('TwoLeaks', 'event-source')).toBe('return a cleanup from the effect: `() => prices.close()`.');
  expect(fixOf('Interval', 'interval')).toBe(
    "keep the interval's id in a variable, `id`, and return a cleanup from the effect: `() => clearInterval(id)`.",
  );
});
