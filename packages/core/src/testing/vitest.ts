import { afterAll, beforeAll, beforeEach, expect, type RunnerTask } from 'vitest';
import { builtin } from '../platform';
import { print } from './failure';
import { watchTestFile } from './test-file';

interface Worker {
  filepath?: string;
  config?: { isolate?: boolean; setupFiles?: string[] };
}

const worker = (): Worker => Reflect.get(globalThis, '__vitest_worker__') ?? {};

// Vitest 2.0 has no `testPath` during a test that is in no `describe`.
const fileNow = (): string => expect.getState().testPath ?? worker().filepath ?? '';
const nameOf = ({ suite, name }: RunnerTask): string => (suite ? `${nameOf(suite)} > ${name}` : name);

/** With `isolate: false`, Vitest runs a module again for each test file only if it is listed in `setupFiles`. */
function runsOnlyOnce(): boolean {
  const { config = {} } = worker();
  return config.isolate === false && config.setupFiles?.some((path) => path.endsWith('/dist/vitest.js')) === false;
}

let fileTask: RunnerTask | undefined;

const file = watchTestFile({
  fileNow,
  modules: builtin?.('node:module').createRequire(process.execPath).cache ?? {},
  report: (result) => fileTask && Reflect.set(fileTask.meta, 'effectMonitor', [result]),
});

if (file) {
  if (runsOnlyOnce()) {
    print(
      "With isolate: false, list 'react-effect-monitor/vitest' in setupFiles. An import checks only the first file.",
    );
  }
  const running = new Set<RunnerTask>();
  const end = async (task: RunnerTask): Promise<void> => {
    if (running.delete(task)) await file.end(task.result?.state === 'pass');
  };
  // Up to Vitest 3.0, no hook runs after a test that calls `context.skip()`.
  const skipped = (): RunnerTask[] => [...running].filter(({ result }) => result?.state === 'skip');

  beforeAll(file.open);
  beforeEach(async ({ task, onTestFinished }) => {
    // These run after every afterEach, whatever their order, and the first to be added runs last.
    onTestFinished(() => end(task));
    for (const earlier of skipped()) await end(earlier);
    running.add(task);
    fileTask = task.file;
    await file.begin(nameOf(task), task);
  });
  afterAll(async () => {
    for (const earlier of skipped()) await end(earlier);
    await file.close();
  });
}
