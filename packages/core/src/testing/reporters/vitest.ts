import { REPORTER_ENV, type Result } from '../results';
import { finishRun } from './finish';

/** What we read of a file, a suite or a test. */
interface Task {
  type: string;
  meta: object;
  tasks?: Task[];
  result?: { state: string };
}

const ranIn = ({ tasks, result }: Task): number =>
  tasks ? tasks.reduce((count, task) => count + ranIn(task), 0) : Number(/^(pass|fail)$/.test(result?.state ?? ''));

function finish(files: Task[]): void {
  const results = files.flatMap(({ meta }): Result[] => Reflect.get(meta, 'effectMonitor') ?? []);
  finishRun(results, ranIn({ type: 'run', meta: {}, tasks: files }));
}

/**
 * Ends a run with how much was watched, each cause once, and the state of the baseline.
 *
 * @example
 * export default { test: { reporters: ['default', 'react-effect-monitor/vitest/reporter'] } };
 */
export default class EffectMonitorReporter {
  private hasNewHooks = false;

  constructor() {
    process.env[REPORTER_ENV] = 'vitest';
  }

  onTestRunStart(): void {
    this.hasNewHooks = true;
  }

  onTestRunEnd(modules: readonly object[]): void {
    this.hasNewHooks = true;
    finish(modules.map((module) => Reflect.get(module, 'task')));
  }

  /** For Vitest 2. Vitest 3 calls both. */
  onFinished(files: Task[] = []): void {
    if (!this.hasNewHooks) finish(files);
  }
}
