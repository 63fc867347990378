import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { messageOf } from '../../platform/guard';
import { describe, envOf, failure, withoutCommands } from '../failure';
import type { Result } from '../results';
import { tellGitHub } from './github';
import { causesIn, reportOf, type RunReport, summaryOf, testsOf } from './summary';

const write = (text: string): void => void process.stderr.write(text);

function writeReport(path: string, report: RunReport): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, `${JSON.stringify(report, null, 2)}\n`);
  } catch (error) {
    throw failure(`Cannot write EFFECT_MONITOR_REPORT to ${path}: ${messageOf(error)}.`);
  }
}

/** Ends a run. The runner's own reporter may have standard output for its JSON, so all text goes to standard error. */
export function finishRun(results: Result[], ranTests: number): void {
  const report = reportOf(results, ranTests);
  const causes = causesIn(report.findings, report.failing);
  const summary = summaryOf(report, causes);
  const blocks = causes.map((cause) => `${describe('', [cause.finding]).trim()}\n  ${testsOf(cause)}`);
  write(withoutCommands(`\n${['[react-effect-monitor]', ...blocks, summary.join('\n')].join('\n\n')}\n\n`));
  tellGitHub(summary, causes, write);
  const path = envOf('EFFECT_MONITOR_REPORT');
  if (path) writeReport(path, report);
}
