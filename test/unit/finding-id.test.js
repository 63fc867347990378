import { expect, test } from 'vitest';
import { toFinding } from '../../packages/core/src/rules/finding.ts';

/** The id of a leak at the call that follows the caret. */
function idOf(marked) {
  const before = marked.slice(0, marked.indexOf('^')).split(/\r?\n/);
  const at = {
    source: { path: 'src/a.tsx', text: marked.replace('^', '') },
    line: before.length,
    column: before.at(-1).length + 1,
  };
  const draft = {
    severity: 'error',
    cause: { id: 'app-stays', reason: '' },
    at,
    stack: [],
    headline: '',
    fix: '',
    resource: { kind: 'listener', detail: '' },
  };
  return toFinding('leak', { path: { name: 'Page' } }, draft, 1).id;
}

const page = (body) => `export function Page() {\n${body}\n}`;
const SCROLL = "window.^addEventListener('scroll', one);";

test.each([
  [
    'lines and other functions above it',
    `import x from 'x';\nfunction other() { addEventListener('scroll', x); }\n${page(SCROLL)}`,
  ],
  ['a listener for another event before it', page(`addEventListener('resize', two);\n${SCROLL}`)],
  ['a comment that mentions the call', page(`// addEventListener('scroll', old);\n${SCROLL}`)],
  [
    'other quotes, line breaks and CRLF',
    page('window.^addEventListener(\n  "scroll",\n  one,\n);').replaceAll('\n', '\r\n'),
  ],
])('an id survives %s', (_, source) => {
  expect(idOf(source)).toBe(idOf(page(SCROLL)));
});

test.each([
  ['another event', page("window.^addEventListener('resize', one);")],
  ['a second listener for the same event', page(`addEventListener('scroll', two);\n${SCROLL}`)],
])('%s has another id', (_, source) => {
  expect(idOf(source)).not.toBe(idOf(page(SCROLL)));
});
