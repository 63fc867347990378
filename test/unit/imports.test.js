import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const CORE = fileURLToPath(new URL('../../packages/core/src', import.meta.url));
const files = readdirSync(CORE, { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .map((name) => join(CORE, name));

/** Imports of types and dynamic imports count too. */
function importsOf(file) {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
  return importedFiles
    .filter(({ fileName }) => fileName.startsWith('.'))
    .map(({ fileName }) => join(dirname(file), fileName))
    .map((path) => (existsSync(`${path}.ts`) ? `${path}.ts` : join(path, 'index.ts')));
}

test('no import in core leads back to where it began', () => {
  const done = new Set();
  const circles = [];
  function visit(file, way) {
    if (way.includes(file))
      circles.push([...way.slice(way.indexOf(file)), file].map((one) => relative(CORE, one)).join(' → '));
    if (done.has(file)) return;
    done.add(file);
    for (const next of importsOf(file)) visit(next, [...way, file]);
  }
  for (const file of files) visit(file, []);
  expect(files.length).toBeGreaterThan(100);
  expect(circles).toEqual([]);
});
