import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import { transform } from 'esbuild';
import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { afterEach, expect, test, vi } from 'vitest';

// As in a browser, and on the test's clock.
vi.mock('../../packages/core/src/platform', async (original) => ({
  ...(await original()),
  builtin: undefined,
  now: () => Date.now(),
  inBackground: (callback, ms) => setTimeout(callback, ms),
}));
const { parseSourceMap } = await import('../../packages/core/src/source/source-maps');
const { createPageResolver } = await import('../../packages/core/src/source/page-resolver');
const { isMinified } = await import('../../packages/core/src/source/libraries');
const { nodeAt, parentOf } = await import('../../packages/core/src/code/syntax');

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

const SOURCE = readFileSync(new URL('../../packages/core/src/code/syntax.ts', import.meta.url), 'utf8');
const compile = (minify) => transform(SOURCE, { loader: 'ts', sourcemap: true, sourcefile: 'a.ts', minify });

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

test.each([false, true])(
  'every place maps as in a reader that decodes the whole map (minified: %s)',
  async (minify) => {
    const { code, map } = await compile(minify);
    const [ours, theirs] = [parseSourceMap(map), new TraceMap(map)];
    const [found, expected] = [[], []];
    for (const [index, text] of [...code.split('\n'), 'past the end'].entries()) {
      for (let column = 0; column < text.length; column += 3) {
        const [place, known] = [
          await ours.originalAt(index + 1, column + 1),
          originalPositionFor(theirs, { line: index + 1, column }),
        ];
        found.push(place && `${place.line}:${place.column}`);
        expected.push(known.source ? `${known.line}:${known.column + 1}` : undefined);
      }
    }
    expect(new Set(expected).size).toBeGreaterThan(500);
    expect(found).toEqual(expected);
  },
);

test('code is minified by its statements, not by a long line of data', async () => {
  const image = `export const logo = 'data:image/png;base64,${'iVBORw0KGgo/'.repeat(2000)}';\n`;
  expect([image, SOURCE, (await compile(true)).code].map(isMinified)).toEqual([false, false, true]);
});

test('a map is let go of when idle, and its sources stay the same objects', async () => {
  vi.useFakeTimers();
  vi.stubGlobal('location', new URL('http://localhost'));
  vi.stubGlobal('document', { scripts: [] });
  vi.stubGlobal('performance', { getEntriesByType: () => [] });
  const { code, map } = await compile(false);
  const files = { '/a.js': `${code}//# sourceMappingURL=a.js.map`, '/a.js.map': map };
  const fetch = vi.fn(async (url) => new Response(files[new URL(url).pathname]));
  const { locate } = createPageResolver(fetch, undefined);
  const sourceAt = async (line) => (await locate({ file: 'http://localhost/a.js', line, column: 1 })).source;

  const source = await sourceAt(1);
  await sourceAt(2);
  expect([source.path, fetch.mock.calls.length]).toEqual(['a.ts', 2]);
  vi.advanceTimersByTime(60_000);
  expect(await sourceAt(3)).toBe(source);
  expect(fetch).toHaveBeenCalledTimes(4);
});

test("a frame in a script that only evaluates its modules is webpack's, and no module's map is taken for its own", async () => {
  vi.stubGlobal('location', new URL('http://localhost'));
  vi.stubGlobal('document', { scripts: [] });
  vi.stubGlobal('performance', { getEntriesByType: () => [] });
  const warn = vi.spyOn(console, 'warn');
  const { code, map } = await compile(false);
  const inline = `//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')}`;
  const evaluated = JSON.stringify(`${code}${inline}\n//# sourceURL=webpack-internal:///./a.ts\n`);
  const script = `modules.a = function (__webpack_require__) {\neval(${evaluated});\n};\n`;
  const { locate } = createPageResolver(async () => new Response(script), undefined);
  const frame = await locate({ file: 'http://localhost/main.js', line: 2, column: 1 });
  expect([frame.library, frame.isUnmapped, warn.mock.calls]).toEqual(['webpack', false, []]);
});

test('when idle, a syntax tree stays only if one of its nodes is still held', async () => {
  vi.useFakeTimers();
  const placeIn = (source) => ({ source, line: 1, column: 1 });
  const [held, dropped] = ['held.js', 'dropped.js'].map((path) => ({ path, text: 'start();' }));
  const node = await nodeAt(placeIn(held));
  const weak = new WeakRef(parentOf(await nodeAt(placeIn(dropped))));
  vi.advanceTimersByTime(60_000);
  vi.useRealTimers();
  await expect.poll(async () => (await new Promise(setImmediate), collect(), weak.deref())).toBeUndefined();
  expect(await nodeAt(placeIn(held))).toBe(node);
  expect(await nodeAt(placeIn(dropped))).toMatchObject({ name: 'start' });
});
