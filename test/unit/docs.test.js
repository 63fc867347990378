import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name.replaceAll('\\', '/')}`),
];
const textOf = (page) => readFileSync(join(root, page), 'utf8');

// What the samples take for granted: React's hooks, and the reader's own modules.
const GIVEN = `
  declare const useEffect: typeof import('react').useEffect;
  declare const useRef: typeof import('react').useRef;
  declare const useState: typeof import('react').useState;`;
const READERS_OWN = /^Cannot find module '\.\//;

test('the code samples type-check against the built package', () => {
  const folder = join(root, 'test').replaceAll('\\', '/');
  const files = new Map([[`${folder}/given.d.ts`, GIVEN]]);
  for (const page of pages) {
    for (const { 1: language, 2: code, index } of textOf(page).matchAll(/^```([tj]sx?)\n([^]*?)^```/gm)) {
      files.set(`${folder}/${page.replaceAll('/', '-')}-${index}.${language}`, code);
    }
  }
  const options = {
    strict: true,
    allowJs: true,
    skipLibCheck: true,
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.Preserve,
    moduleDetection: ts.ModuleDetectionKind.Force,
    target: ts.ScriptTarget.ES2022,
    types: ['node'],
  };
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => files.get(name) ?? readFile(name);
  const program = ts.createProgram([...files.keys()], options, host);
  const faults = [...files.keys()].flatMap((name) =>
    ts
      .getPreEmitDiagnostics(program, program.getSourceFile(name))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, ' '))
      .filter((message) => !READERS_OWN.test(message))
      .map((message) => `${name}: ${message}`),
  );
  expect(files.size).toBeGreaterThan(15);
  expect(faults).toEqual([]);
}, 120_000);

test.each(pages)('the links in %s lead to a file, and to a heading in it', (page) => {
  const broken = [...textOf(page).matchAll(/]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    if (!existsSync(join(root, target))) return true;
    const headings =
      anchor &&
      [...textOf(target).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
        title
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
    return anchor && !headings.includes(anchor);
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(pages.filter((page) => page.startsWith('docs/rules/')))('%s has every part, and is in the index', (page) => {
  const headings = textOf(page).match(/(?<=^## ).*/gm);
  expect(headings).toEqual(expect.arrayContaining(['Incorrect', 'Correct', 'Not reported', 'Silence it']));
  expect(textOf('docs/rules.md')).toContain(`(${page.replace('docs/', '')})`);
});
