import type { Watched } from '../runtime/engine-types';
import { baselinePath, isUpdating, newFindings, type Outcome } from './baseline';
import { envOf } from './failure';
import { fails, type Settings } from './settings';

/** What a worker tells the reporter of some tests. Plain JSON. */
export interface Result {
  outcomes: Outcome[];
  /** The tests that were watched, and of those the ones that rendered a component. */
  tests: string[];
  rendering: string[];
  watched: Watched;
  /** Ids: of the findings that the baseline lacks, and of those that fail a test. */
  fresh: string[];
  failing: string[];
  unchecked: string[];
  baseline: string;
}

/** A reporter sets it for its workers. Under Jest, it names the folder for their results. */
export const REPORTER_ENV = 'EFFECT_MONITOR_RESULTS';

/** Playwright's reports hide an attachment whose name begins with an underscore. */
export const RESULT_ATTACHMENT = '_effect-monitor';

export const hasReporter = (): boolean => Boolean(envOf(REPORTER_ENV));

export function resultOf(seen: Omit<Result, 'fresh' | 'failing' | 'baseline'>, settings: Settings): Result {
  const findings = seen.outcomes.flatMap((outcome) => outcome.findings);
  const fresh = findings.length === 0 || isUpdating() ? [] : newFindings(findings, settings);
  return {
    ...seen,
    fresh: fresh.map(({ id }) => id),
    failing: fresh.filter((finding) => fails(finding, settings)).map(({ id }) => id),
    baseline: baselinePath(settings),
  };
}

export const reportNeedsReporter = (): string | undefined =>
  envOf('EFFECT_MONITOR_REPORT') && !hasReporter()
    ? "EFFECT_MONITOR_REPORT is set, but only a reporter writes that file. Add 'react-effect-monitor/vitest/reporter', or that of your runner, to its reporters."
    : undefined;
