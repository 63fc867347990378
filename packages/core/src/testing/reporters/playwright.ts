import type { Reporter, TestCase, TestResult } from '@playwright/test/reporter';
import { REPORTER_ENV, type Result, RESULT_ATTACHMENT } from '../results';
import { finishRun } from './finish';

/**
 * Ends a run with how much was watched, each cause once, and the state of the baseline.
 *
 * @example
 * export default { reporter: [['list'], ['react-effect-monitor/playwright/reporter']] };
 */
export default class EffectMonitorReporter implements Reporter {
  // Of each test's last try, which has the findings of those before it.
  private readonly results = new Map<TestCase, Result | undefined>();

  constructor() {
    process.env[REPORTER_ENV] = 'playwright';
  }

  printsToStdio(): boolean {
    return false;
  }

  onTestEnd(test: TestCase, { status, attachments }: TestResult): void {
    const body = attachments.find(({ name }) => name === RESULT_ATTACHMENT)?.body;
    if (status !== 'skipped') this.results.set(test, body && JSON.parse(body.toString()));
  }

  onEnd(): void {
    if (this.results.size > 0)
      finishRun(
        [...this.results.values()].flatMap((result) => result ?? []),
        this.results.size,
      );
  }
}
