import { causeIdOf } from '../../report/ids';
import { RANK } from '../../report/store';
import { plural, printable } from '../../report/text';
import type { Watched } from '../../runtime/engine-types';
import type { Finding } from '../../types';
import { goneEntries, isUpdating } from '../baseline';
import type { Entry } from '../baseline-file';
import type { Result } from '../results';
import { outcomeOf, type RunWords } from './outcome';

/** The findings of one line, in any component. */
export interface Cause {
  /** The worst of them. */
  finding: Finding;
  tests: string[];
  isFailing: boolean;
}

/** What `EFFECT_MONITOR_REPORT` writes. The manual describes each field. */
export interface RunReport {
  version: 1;
  watched: Watched & { tests: number; testsThatRendered: number; unwatchedTests: number };
  findings: (Finding & { tests: string[] })[];
  failing: string[];
  known: string[];
  gone: Pick<Entry, 'id' | 'rule' | 'component' | 'file'>[];
  unchecked: string[];
}

const MAX_LISTED = 5;
const WORDS: RunWords = {
  subject: 'the tests',
  strictest: 'set EFFECT_MONITOR_FAIL_ON=warning',
  again: 'run the tests again',
};

const unique = <T>(items: T[]): T[] => [...new Set(items)];

/** `ranTests` is how many tests the runner ran. */
export function reportOf(results: Result[], ranTests: number): RunReport {
  const [fresh, failing] = [results.flatMap((result) => result.fresh), results.flatMap((result) => result.failing)];
  const findings = new Map<string, RunReport['findings'][number]>();
  const known = new Set<string>();
  for (const { test, findings: shown, expected = [] } of results.flatMap(({ outcomes }) => outcomes)) {
    for (const finding of shown) {
      const before = findings.get(finding.id);
      const worst = before && RANK[before.severity] <= RANK[finding.severity] ? before : finding;
      const [tests, count] = [unique([...(before?.tests ?? []), test ?? '']), (before?.count ?? 0) + finding.count];
      if (!fresh.includes(finding.id)) known.add(finding.id);
      else if (!expected.includes(finding.id)) findings.set(finding.id, { ...worst, count, tests });
    }
  }
  const sum = (count: (result: Result) => number): number => results.reduce((all, result) => all + count(result), 0);
  const tests = sum((result) => result.tests.length);
  const gone = unique(results.map(({ baseline }) => baseline)).flatMap((path) =>
    goneEntries(
      results.flatMap(({ baseline, outcomes }) => (baseline === path ? outcomes : [])),
      path,
    ),
  );
  return {
    version: 1,
    watched: {
      tests,
      testsThatRendered: sum((result) => result.rendering.length),
      unwatchedTests: Math.max(ranTests - tests, 0),
      components: sum(({ watched }) => watched.components),
      effectRuns: sum(({ watched }) => watched.effectRuns),
      resources: sum(({ watched }) => watched.resources),
    },
    findings: [...findings.values()].sort((one, other) => RANK[one.severity] - RANK[other.severity]),
    failing: unique(failing).filter((id) => findings.has(id)),
    known: [...known],
    gone: gone.map(({ id, rule, component, file }) => ({ id, rule, component, file })),
    unchecked: unique(results.flatMap(({ unchecked }) => unchecked)),
  };
}

/** Takes the worst first. */
export function causesIn(findings: (Finding & { tests?: string[] })[], failing: string[]): Cause[] {
  const causes = new Map<string, Cause>();
  for (const finding of findings.filter(({ severity }) => severity !== 'info')) {
    const cause = causes.get(causeIdOf(finding)) ?? { finding, tests: [], isFailing: false };
    causes.set(causeIdOf(finding), cause);
    cause.tests = unique([...cause.tests, ...(finding.tests ?? [])]);
    cause.isFailing ||= failing.includes(finding.id);
  }
  return [...causes.values()];
}

export function testsOf({ tests }: Cause): string {
  const rest = tests.length > MAX_LISTED ? [`and ${tests.length - MAX_LISTED} more`] : [];
  const names = [...tests.toSorted().slice(0, MAX_LISTED), ...rest];
  return [`In ${plural(tests.length, 'test')}:`, ...names.map(printable)].join('\n    ');
}

function watchedIn({ watched }: RunReport): string {
  const { tests, testsThatRendered, unwatchedTests, components, effectRuns, resources } = watched;
  if (tests === 0) return 'No test was watched. Add the set-up line of react-effect-monitor/docs/testing.md.';
  const all = unwatchedTests > 0 ? `${tests} of ${plural(tests + unwatchedTests, 'test')}` : plural(tests, 'test');
  if (testsThatRendered === 0) return `Watched ${all}, but none rendered a component with hooks or lifecycles.`;
  return `Watched ${all}, of which ${testsThatRendered} rendered: ${plural(components, 'component')}, ${plural(effectRuns, 'effect run')} and ${plural(resources, 'resource')}.`;
}

function baselineIn({ findings, known, gone }: RunReport): string[] {
  if (isUpdating()) return [`Recorded ${plural(known.length, 'finding')} in the baseline.`];
  if (known.length + gone.length === 0) return [];
  const advice = gone.length > 0 ? ' EFFECT_MONITOR_UPDATE=1 removes those that are gone:' : '';
  return [
    `Baseline: ${findings.length} new, ${known.length} known, ${gone.length} gone.${advice}`,
    ...gone.map(({ rule, component, file }) => `  ${rule} in <${component}>, ${file}`),
  ];
}

/** A line for each thing to say of the whole run. */
export function summaryOf(report: RunReport, causes: Cause[]): string[] {
  const count = (severity: string): string[] => {
    const { length } = causes.filter(({ finding }) => finding.severity === severity);
    return length > 0 ? [plural(length, severity)] : [];
  };
  const found = [...count('error'), ...count('warning')].join(' and ');
  const isChecked = report.watched.testsThatRendered > 0 && report.unchecked.length === 0 && !isUpdating();
  const nothing = `Found no ${report.known.length > 0 ? 'new ' : ''}errors or warnings.`;
  const failing = causes.flatMap(({ finding, isFailing }) => (isFailing ? finding : []));
  return [
    watchedIn(report),
    ...(found ? [`Found ${found}.`] : isChecked ? [nothing] : []),
    ...report.unchecked.map((reason) => `Not fully checked: ${reason}`),
    ...baselineIn(report),
    ...outcomeOf(failing, causes.length - failing.length, WORDS),
  ].map(printable);
}
