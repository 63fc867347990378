import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { createProject } from '../support/project.js';
import { runJest, runVitest, surprisesIn } from '../support/runners.js';

const project = createProject('test/fixtures/runners');
afterAll(project.remove);
for (const extension of ['js', 'cjs']) {
  const file = `node_modules/react-effect-monitor/dist/chunks/analysis.${extension}`;
  project.write(file, `${project.read(file)}\nglobalThis.hasAnalysis = true;`);
}

const LEAK = 'fails with "keydown" listener: a leak, left for Testing Library to unmount';
const LEAK_TEXT = `EffectMonitorError: This test has 1 finding.

error  leak  <Shortcuts> left a "keydown" listener on document after it unmounted

  src/broken.jsx:6:14
    5 |   useEffect(() => {
  > 6 |     document.addEventListener('keydown', (event) => run(event));
    7 |     return () => document.removeEventListener('keydown', (event) => run(event));

  The cleanup passed a different function to removeEventListener, so nothing was removed.
  Why an error: Your code started this listener, and nothing stops it.
  Fix: keep the handler in one variable and pass it to both calls.
  More: react-effect-monitor/docs/rules/leak.md
`;

function expectNoSurprises(result, count) {
  expect(result.tests, result.output).toHaveLength(count);
  expect(surprisesIn(result)).toEqual([]);
  expect(result.output).not.toContain('the app is not affected');
}

describe.each([
  {
    name: 'Vitest in jsdom, with globals',
    runner: runVitest,
    args: ['vitest/', '--globals', '--sequence.hooks=list', '--maxWorkers=2'],
    count: 74,
  },
  {
    name: 'Vitest in happy-dom, with no isolation',
    runner: runVitest,
    args: ['vitest/msw', '--environment=happy-dom', '--pool=threads', '--no-isolate', '--maxWorkers=1'],
    env: { SETUP: './vitest/clean-up.js,react-effect-monitor/vitest' },
    count: 68,
  },
  { name: 'Jest in jsdom', runner: runJest, args: ['jest/', '--maxWorkers=2'], count: 67 },
])('$name', ({ runner, args, env, count }) => {
  let result;
  beforeAll(async () => void (result = await runner(project, ['both/', ...args], env)));

  test('the tests with a fault fail, each with one error, and all others pass', () => expectNoSurprises(result, count));

  test('a failure shows the component, the resource, the code, the cause and the fix', () => {
    expect(result.errorsOf(LEAK)[0].slice(0, LEAK_TEXT.length)).toBe(LEAK_TEXT);
  });

  test('no failure has a frame of the monitor', () => {
    const errors = result.tests.filter(({ title }) => !title.includes('my own')).flatMap(({ errors }) => errors);
    expect(errors.join()).not.toContain('react-effect-monitor/dist');
  });

  test('an assertion points at its own line, and a loop at its effect', () => {
    const [early] = result.errorsOf('fails with nothing has unmounted: an assertion before the unmount');
    const [loop] = result.errorsOf('fails with endless effect loop: a loop under act');
    expect(early).toMatch(/\n\s+at .*both\/basics\.test\.jsx:\d+/);
    expect(loop).toContain('a useEffect in <Counter> was still triggering itself after 1000 runs');
    expect(loop).toContain(`src/broken.jsx:${project.lineOf('src/broken.jsx', 'setCount(count + 1)')}:`);
  });

  test('a warning is printed under the name of its test', () => {
    expect(result.output).toContain(
      'both/basics.test.jsx > a warning is printed, past the console\n\nwarning  every-render  <Title>',
    );
  });

  test('a leak among concurrent tests fails their file', () => {
    expect(result.output).toMatch(/Concurrent tests in this file have 1 finding\.[^]{0,300}<Clock> left an interval/);
  });
});

describe.each([
  ['Vitest', runVitest, ['--environment=happy-dom']],
  ['Jest', runJest, ['--injectGlobals=false']],
])('%s', (_, runner, args) => {
  test('the assertions work with no set-up file', async () => {
    expectNoSurprises(await runner(project, ['manual/no-set-up', ...args], { SETUP: '' }), 11);
  });

  describe('with no globals', () => {
    const FILES = ['shared-tree', 'no-cleanup', 'kept-tree', 'never', 'guest', 'quiet'];
    let result;
    beforeAll(async () => {
      const paths = FILES.map((name) => `manual/${name}`);
      result = await runner(project, [...paths, ...args, '--maxWorkers=2']);
    });
    const expectAsTitled = (name, count) =>
      expectNoSurprises({ ...result, tests: result.tests.filter(({ file }) => file.includes(name)) }, count);

    test('a tree from beforeAll stays for all tests', () => expectAsTitled('shared-tree', 2));

    test('a leak that one test leaves mounted fails the file, and names that test', () => {
      expectAsTitled('no-cleanup', 2);
      expect(result.statusOf('manual/no-cleanup.test.jsx')).toBe('failed');
      expect(result.output).toMatch(/> leaves a leaky component mounted left a tree mounted[^]{0,60}<Shortcuts>/);
    });

    test('nothing is unmounted between tests, and what is left is checked at the end of the file', () => {
      expectAsTitled('kept-tree', 4);
      expect(result.output).toMatch(/> a leak behind a cleanup left a tree mounted[^]{0,60}<Shortcuts>/);
    });

    test("under failOn: 'never', nothing is unmounted at all", () => {
      expectAsTitled('never', 1);
      expect(result.output).not.toContain('The lamp was unmounted.');
    });

    test('the trees of a React that is loaded later are watched, and mocks and promises stay as they are', () =>
      expectAsTitled('guest', 3));

    test('stacks are formatted and analyses loaded only between tests, and for no clean test', () =>
      expectAsTitled('quiet', 4));
  });
});

test('a monitor that cannot load its analyses fails the file, and passes no assertion', async () => {
  const damaged = createProject('test/fixtures/runners');
  onTestFinished(damaged.remove);
  damaged.write('node_modules/react-effect-monitor/dist/chunks/analysis.js', 'throw new Error("damaged");');
  const args = ['both/basics', '--environment=happy-dom', '-t', 'an assertion uses up'];
  const { output, failed } = await runVitest(damaged, args);
  expect(output).toContain('could not load its own code (Error: damaged), so the tests in this file were not checked');
  expect(failed).toEqual(['an assertion uses up what it judged']);
  expect(output).toContain('expectNoFindings() has nothing to check');
});

test('Jest finds the same where eval is forbidden', async () => {
  project.write('no-eval.cjs', "globalThis.eval = () => { throw new EvalError('Not allowed.'); };");
  const result = await runJest(project, [
    'both/basics',
    '-t',
    'left for Testing Library',
    '--setupFiles=./no-eval.cjs',
  ]);
  expect(result.errorsOf(LEAK)[0].slice(0, LEAK_TEXT.length)).toBe(LEAK_TEXT);
});

test('Jest says where the set-up file belongs', async () => {
  const { code, output } = await runJest(project, ['both/node', '--setupFiles=react-effect-monitor/jest'], {
    SETUP: '',
  });
  expect(code).toBe(1);
  expect(output).toContain("List 'react-effect-monitor/jest' in setupFilesAfterEnv");
});

test('colour is on where it is forced, unless NO_COLOR is set', async () => {
  const args = ['both/basics', '--environment=happy-dom', '--globals', '-t', 'left for Testing Library'];
  const coloured = await runVitest(project, args, { FORCE_COLOR: '1', NO_COLOR: undefined });
  const plain = await runVitest(project, args, { FORCE_COLOR: '1' });
  expect(coloured.errorsOf(LEAK)[0]).toContain('\u001b[31merror\u001b[0m');
  expect(plain.errorsOf(LEAK).map((text) => text.slice(0, LEAK_TEXT.length))).toEqual([LEAK_TEXT]);
  expect(plain.errorsOf(LEAK)[0]).not.toContain('\u001b');
});
