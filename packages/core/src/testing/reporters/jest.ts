import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { REPORTER_ENV, type Result } from '../results';
import { finishRun } from './finish';

/**
 * Ends a run with how much was watched, each cause once, and the state of the baseline.
 *
 * @example
 * module.exports = { reporters: ['default', 'react-effect-monitor/jest/reporter'] };
 */
export default class EffectMonitorReporter {
  /** Undefined between runs. */
  private folder: string | undefined;

  // Jest passes nothing of a test's own on to a reporter.
  onRunStart(): void {
    process.env[REPORTER_ENV] = this.folder = mkdtempSync(join(tmpdir(), 'effect-monitor-results-'));
  }

  onRunComplete(_: unknown, run: { numPassedTests: number; numFailedTests: number }): void {
    const { folder } = this;
    // With --bail, Jest ends the run once for each file that fails.
    if (!folder) return;
    this.folder = undefined;
    const results = readdirSync(folder).map((name): Result => JSON.parse(readFileSync(join(folder, name), 'utf8')));
    rmSync(folder, { recursive: true, force: true, maxRetries: 2 });
    finishRun(results, run.numPassedTests + run.numFailedTests);
  }
}
