import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KIND_NAMES } from '../../packages/core/src/ownership/kinds';
import { gradeLeak, QUALIFIERS, TABLE } from '../../packages/core/src/rules/leak/causes';

const textOf = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const manual = textOf('../../docs/rules/leak.md');
const section = (title) => manual.split(/^#+ /m).find((text) => text.startsWith(`${title}\n`));
const cellsOf = (row) =>
  row
    .split('|')
    .slice(1, -1)
    .map((cell) => cell.trim());
const [leakTable, qualifierTable] = section('Grades')
  .match(/(^\|.*\n)+/gm)
  .map((table) => table.trim().split('\n').map(cellsOf));
const idIn = (cell) => cell.split('`')[1];
const GRADES = { Error: 'error', Warning: 'warning', Hint: 'info', Nothing: 'none' };

const PLAIN = { code: 'app', state: 'stays', reachesComponent: true };
const FACTS_OF = {
  'did-harm': { didHarm: true },
  'piles-up': { pilesUp: true },
  stays: {},
  pending: { state: 'pending' },
  ended: { state: 'ended' },
  'cannot-reach': { reachesComponent: false },
  'app-wide': { isAppWide: true },
  'react-complains': { state: 'ended', reactComplains: true },
  'known-from-source': { ceiling: 'known-from-source' },
  'never-destroyed': { ceiling: 'never-destroyed' },
  'only-sets-state': { state: 'pending', onlySetsState: true },
  'may-go-away': { ceiling: 'may-go-away' },
};

test("each cell of the manual's table is the grade that is given", () => {
  const [[, ...columns], , ...rows] = leakTable;
  expect(rows.map(([code]) => idIn(code))).toEqual(Object.keys(TABLE));
  expect(columns.map(idIn)).toEqual(Object.keys(TABLE.app));
  for (const [code, ...cells] of rows) {
    const given = columns.map((column) => gradeLeak({ ...PLAIN, code: idIn(code), ...FACTS_OF[idIn(column)] }).grade);
    expect(given, code).toEqual(cells.map((cell) => GRADES[cell]));
  }
});

test('so is each cause that changes a grade, and harm outranks them all', () => {
  const rows = qualifierTable.slice(2).map(([id, , grade]) => [idIn(id), GRADES[grade]]);
  expect(rows.map(([id]) => id).sort()).toEqual(Object.keys(QUALIFIERS).sort());
  for (const [id, grade] of rows) {
    expect(gradeLeak({ ...PLAIN, ...FACTS_OF[id] })).toMatchObject({ grade, cause: { id } });
    expect(gradeLeak({ ...PLAIN, ...FACTS_OF[id], didHarm: true }).cause.id).toBe('app-did-harm');
  }
});

test('the manual lists every kind', () => {
  expect(KIND_NAMES.filter((name) => !section('Kinds').includes(`\`${name}\``))).toEqual([]);
});

// Model-labelled alarms from open-source projects. A change to a table shows here which of them it moves.
const labelled = JSON.parse(textOf('../fixtures/labelled-facts.json'));

test.each(labelled)('$project, $label: $what', ({ facts, grade, label }) => {
  expect(gradeLeak(facts).grade).toBe(grade);
  if (label === 'worth') expect(['error', 'warning']).toContain(grade);
});
