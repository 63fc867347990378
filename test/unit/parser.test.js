import * as babel from '@babel/parser';
import { expect, test } from 'vitest';
import { parseInSlices } from '../../packages/core/src/code/parser';

const SYNTAX = ['typescript', 'jsx'];
const components = (from, to) =>
  Array.from(
    { length: to - from },
    (_, index) => `export function Part${from + index}({ text }: Props) {\n  return <p>é {text}</p>;\n}\n`,
  ).join('');
const lookalikes = 'const inside = 1;\n'.repeat(800);

async function parse(text) {
  const lengths = [];
  const counting = { parse: (slice, options) => (lengths.push(slice.length), babel.parse(slice, options)) };
  return { program: await parseInSlices(counting, text, SYNTAX), longest: Math.max(...lengths) };
}

const shapeOf = ({ body, end, loc }) =>
  JSON.stringify({ body, end, loc }, (key, value) => (key === 'extra' ? undefined : value));

test.each([
  ['declarations', components(0, 1500)],
  ['Windows line ends', components(0, 1500).replaceAll('\n', '\r\n')],
  ['a template that holds code', `const sample = \`\n${lookalikes}\`;\n${components(0, 1500)}`],
  ['a comment that holds code', `/*\n${lookalikes}*/\n${components(0, 1500)}`],
  ['an export far from its declaration', `const first = 1;\n${components(0, 1500)}export { first };\n`],
])('a large file with %s is parsed in slices, to the same tree', async (_, text) => {
  const { program, longest } = await parse(text);
  const whole = babel.parse(text, { sourceType: 'module', plugins: SYNTAX, attachComment: false }).program;
  expect(shapeOf(program) === shapeOf(whole)).toBe(true);
  expect(longest).toBeLessThan(text.length / 4);
});

test('a bundle that is one function is parsed whole', async () => {
  const { program } = await parse(`(function () {\n${components(0, 1500).replaceAll('export ', '')}})();\n`);
  expect(program.body.map(({ expression }) => expression.callee.body.body.length)).toEqual([1500]);
});

test("a syntax error in a late slice has the file's line", async () => {
  await expect(parse(`${components(0, 1000)}const = 1;\n${components(1000, 1500)}`)).rejects.toThrow('(3001:6)');
});
