import { afterAll, afterEach, beforeAll, beforeEach, expect } from '@jest/globals';
import { builtin } from '../platform';
import { envOf, failure } from './failure';
import { REPORTER_ENV } from './results';
import { type TestFile, watchTestFile } from './test-file';

/** What we read of a test or a describe block in jest-circus. */
interface Block {
  name: string;
  parent?: Block;
  children?: Block[];
  concurrent?: boolean;
}

interface Circus {
  rootDescribeBlock: Block & { hooks: { fn: unknown }[] };
  currentlyRunningTest: (Block & { errors: unknown[] }) | null;
}

const key = Object.getOwnPropertySymbols(globalThis).find(({ description }) => description === 'JEST_STATE_SYMBOL');

/** Jest has no public way to run a hook last, nor to ask whether the test has failed. */
function circus(): Circus {
  if (key) return Reflect.get(globalThis, key);
  throw failure(
    "List 'react-effect-monitor/jest' in setupFilesAfterEnv, not in setupFiles. It needs Jest's default runner, jest-circus.",
  );
}

const nameOf = ({ parent, name }: Block): string => (parent?.parent ? `${nameOf(parent)} > ${name}` : name);
const hasConcurrent = ({ concurrent, children }: Block): boolean =>
  Boolean(concurrent || children?.some(hasConcurrent));

function addHooks(file: TestFile, { rootDescribeBlock: root }: Circus): void {
  // Concurrent tests get no hooks. From Jest 30 they run between the other tests; before, at any time.
  const takesTurns = Symbol.for('EVENT_HANDLERS') in globalThis;
  let concurrent = false;
  let begun = false;

  async function afterTest(): Promise<void> {
    if (!begun) return;
    begun = false;
    try {
      await file.end(circus().currentlyRunningTest?.errors.length === 0);
    } finally {
      if (concurrent && takesTurns) await file.begin(undefined);
    }
  }

  async function afterFile(): Promise<void> {
    if (concurrent) await file.end(true);
    await file.close();
  }

  beforeAll(async () => {
    // Jest runs afterEach hooks in the order of their definition, and Testing Library's is defined after ours.
    const isLast = ({ fn }: { fn: unknown }): number => Number(fn === afterTest || fn === afterFile);
    root.hooks.sort((one, other) => isLast(one) - isLast(other));
    concurrent = hasConcurrent(root);
    file.open();
    if (concurrent) await file.begin(undefined);
  });
  beforeEach(async () => {
    if (concurrent && takesTurns) await file.end(true);
    begun = true;
    const test = circus().currentlyRunningTest ?? root;
    await file.begin(nameOf(test), test);
  });
  afterEach(afterTest);
  afterAll(afterFile);
}

const state = circus();
// Taken now, since a test may replace the environment.
const resultsFolder = envOf(REPORTER_ENV);
const file = watchTestFile({
  fileNow: () => expect.getState().testPath ?? '',
  modules: typeof require === 'function' ? require.cache : {},
  report(result) {
    if (!resultsFolder || !builtin) return;
    builtin('node:fs').writeFileSync(
      `${resultsFolder}/${builtin('node:crypto').randomUUID()}.json`,
      JSON.stringify(result),
    );
  },
  // With no frame to end the message, Jest takes all but its first line for a stack trace.
  framesFor: ({ component, location: at }) => (at ? `\n    at ${component} (${at.file}:${at.line}:${at.column})` : ''),
});
if (file) addHooks(file, state);
