import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { readEntries, updateEntries } from '../../packages/core/src/testing/baseline-file';

const ENTRY = { id: 'leak-1', rule: 'leak', component: 'Größe', file: 'src/a.tsx', tests: ['src/a.test.tsx > a\\b'] };
const json = (findings, version = 1) => JSON.stringify({ version, findings }, null, 2);
const TEXT = json([ENTRY]);

let folder, path;
beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), 'effect-monitor-'));
  path = join(folder, 'baseline.json');
});
afterEach(() => rmSync(folder, { recursive: true }));

test.each([
  ['a byte-order mark', `\uFEFF${TEXT}`],
  ['CRLF', TEXT.replaceAll('\n', '\r\n')],
  ['Windows paths', TEXT.replaceAll('/', '\\\\')],
  ['UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${TEXT}`, 'utf16le').swap16()],
  ['UTF-16 and no mark', Buffer.from(TEXT, 'utf16le')],
])('a file with %s reads the same', (_, content) => {
  writeFileSync(path, content);
  expect(readEntries(path)).toEqual([ENTRY]);
});

test.each([
  ['it is empty', '\n'],
  ['it holds an unresolved merge conflict', `<<<<<<< HEAD\n${TEXT}`],
  ['it has no "version"', '[]'],
  ['its "version" is 3, and this release reads versions 1 and 2', json([], 3)],
  ['finding 1 needs "error" or "warning" for "severity"', json([{ ...ENTRY, severity: 'fatal' }], 2)],
  ['it has no "findings" list', json({})],
  ['finding 2 needs text for "id"', json([ENTRY, null])],
  ['finding 1 needs a list for "tests"', json([{ ...ENTRY, tests: 'a' }])],
  ['it is neither UTF-8 nor UTF-16', Buffer.from(TEXT, 'latin1')],
])('a broken file is refused because %s', async (cause, content) => {
  writeFileSync(path, content);
  await expect(updateEntries(path, () => [])).rejects.toThrow(`Cannot read the baseline ${path}: ${cause}.`);
  expect(readdirSync(folder)).toEqual(['baseline.json']);
});

test('a writer waits for the one that holds the lock, and keeps what that one wrote', async () => {
  mkdirSync(`${path}.lock`);
  const waiting = updateEntries(path, (entries) => [...entries, { ...ENTRY, id: 'leak-0' }]);
  expect(existsSync(path)).toBe(false);
  writeFileSync(path, TEXT);
  rmSync(`${path}.lock`, { recursive: true });
  await waiting;
  expect(readEntries(path).map(({ id }) => id)).toEqual(['leak-0', 'leak-1']);
});

test('the lock of a killed process is taken over', { timeout: 60_000 }, async () => {
  mkdirSync(`${path}.lock`);
  await updateEntries(path, () => [ENTRY]);
  expect(readEntries(path)).toEqual([ENTRY]);
});
