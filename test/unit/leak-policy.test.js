import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { KIND_NAMES } from '../../packages/core/src/ownership/kinds';
import { REASONS } from '../../packages/core/src/rules/leak/policy';

const textOf = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
const manual = textOf('../../docs/rules.md');
const section = (title) => manual.split(/^#+ /m).find((text) => text.startsWith(title));

test('the manual lists the reasons in the order of the policy, with their grades', () => {
  const WORDS = { error: 'Error', warning: 'Warning', info: 'Info', wait: 'None yet', none: 'None' };
  const rows = [...section('Reasons').matchAll(/^\| ([a-z].*?) +\|.*\| (.*?) +\|$/gm)].map((row) => row.slice(1));
  expect(rows).toEqual(REASONS.map(({ name, grade }) => [name, WORDS[grade]]));
});

test('the manual lists every kind', () => {
  expect(KIND_NAMES.filter((name) => !section('Kinds').includes(`\`${name}\``))).toEqual([]);
});

test('each reason has a test of its name', () => {
  const textsIn = (folder) => readdirSync(new URL(folder, import.meta.url)).map((name) => textOf(`${folder}/${name}`));
  const scenes = ['../behaviour', '../e2e'].flatMap(textsIn).join();
  expect(REASONS.map(({ name }) => name).filter((name) => !scenes.includes(name))).toEqual([]);
});
