import { afterEach, expect, test, vi } from 'vitest';

// The samples are written in each engine's format. As in a browser, sources come from the dev server.
vi.mock('../../packages/core/src/platform', async (original) => ({ ...(await original()), builtin: undefined }));
vi.mock('../../packages/core/src/stack', async (original) => ({
  ...(await original()),
  ownStack: () => ({ raw: `ownStack@${OWN}:9:1` }),
}));
const { createFrames, parseFrames } = await import('../../packages/core/src/source/frames');
const { createEffectSites } = await import('../../packages/core/src/react/effect-sites');

const HOST = 'http://localhost:5173';
const APP = `${HOST}/src/clock.jsx?t=1`;
const OWN = `${HOST}/node_modules/react-effect-monitor/dist/chunks/monitor.js`;
const REACT = `${HOST}/node_modules/react/cjs/react.development.js`;
const REACT_DOM = `${HOST}/node_modules/react-dom/cjs/react-dom-client.development.js`;

afterEach(() => vi.unstubAllGlobals());

async function read(method, lines) {
  vi.stubGlobal('location', new URL(HOST));
  vi.stubGlobal('document', { scripts: [] });
  const frames = createFrames(async () => new Response('', { status: 404 }));
  const found = await frames[method]({ raw: lines.join('\n') });
  return found?.map(({ source, line, column }) => `${source.path}:${line}:${column}`);
}

test.each([
  ['V8', `    at Clock.useEffect (${APP}:12:5)`, APP, 'Clock.useEffect'],
  ['V8, after an await', `    at async ${APP}:12:5`, APP, undefined],
  [
    'V8, with parentheses',
    '    at Page (C:\\My app (old)\\(shop)\\page.jsx:12:5)',
    'C:\\My app (old)\\(shop)\\page.jsx',
    'Page',
  ],
  [
    'V8, with parentheses last',
    `    at ${HOST}/a.js?id=(shop)/b.js+(ecmascript):12:5`,
    `${HOST}/a.js?id=(shop)/b.js+(ecmascript)`,
    undefined,
  ],
  ['Firefox', `Clock/<@${APP}:12:5`, APP, 'Clock/<'],
  ['Firefox, after an await', `async*load@${APP}:12:5`, APP, 'load'],
  ['Firefox, with @ in the path', `start@${HOST}/@fs/home/(shop)/a.js:12:5`, `${HOST}/@fs/home/(shop)/a.js`, 'start'],
  ['Safari, at the top of a module', `module code@${APP}:12:5`, APP, 'module code'],
  ['Safari, with no name', `@${APP}:12:5`, APP, undefined],
  ['older Safari, with no name and @ in the path', `${HOST}/@fs/home/a.js:12:5`, `${HOST}/@fs/home/a.js`, undefined],
])('a frame of %s', (_, text, file, name) => {
  expect(parseFrames(text)).toEqual([{ file, line: 12, column: 5, name }]);
});

test("Safari's native frames are passed over", async () => {
  const stack = [`@${APP}:12:5`, 'forEach@[native code]', '[native code]', `@${APP}:11:9`, `enter@${OWN}:202:87`];
  expect(await read('of', stack)).toEqual(['src/clock.jsx:12:5', 'src/clock.jsx:11:9']);
});

test('with no Error.captureStackTrace, our frames on top of the stack are passed over', async () => {
  const stack = [
    `withLimit@${OWN}:5:1`,
    `apply@${OWN}:80:1`,
    `@${APP}:12:5`,
    `enter@${OWN}:202:87`,
    `commit@${REACT_DOM}:9:1`,
  ];
  vi.stubGlobal('Error', Object.assign(class extends Error {}, { captureStackTrace: undefined }));
  expect(await read('of', stack)).toEqual(['src/clock.jsx:12:5']);
});

test.each([
  ['Firefox', [`exports.useEffect@${REACT}:1200:3`]],
  ["Safari, where a tail call drops React's frame", []],
  ['Safari with no Error.captureStackTrace', [`withLimit@${OWN}:5:1`, `useEffect@${OWN}:700:1`]],
])('an effect is placed at its call in %s', async (_, top) => {
  const stack = [...top, `useTicks@${APP}:4:12`, `Clock@${APP}:10:20`, `renderWithHooks@${REACT_DOM}:8030:22`];
  expect(await read('ofHook', stack)).toEqual(['src/clock.jsx:4:12', 'src/clock.jsx:10:20']);
});

test.each([
  ['Firefox', [`exports.useEffect@${REACT}:1200:3`]],
  ["Safari, where a tail call drops React's frame", []],
])("an effect in a component is the app's in %s, and one in a library's hook is not", (_, top) => {
  const writerOf = (...frames) => {
    const raw = [...top, ...frames, `Clock@${APP}:10:20`, `renderWithHooks@${REACT_DOM}:8030:22`].join('\n');
    return createEffectSites().of({}, 0, 'useEffect', () => {}, { raw }).writer;
  };
  expect([writerOf(), writerOf(`useTicks@${HOST}/node_modules/ticks/index.js:4:1`)]).toEqual(['app', 'hook']);
});
