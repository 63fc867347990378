import { causeIdOf, type Finding } from '@react-effect-monitor/core';
import { fails, newFindings, RANK, record, scanKey, type Settings, sift } from '@react-effect-monitor/core/judging';
import { masked } from '@react-effect-monitor/core/outside';
import { type Blocked, flagFor, isAwaited, isOffered, requestOf } from '../containment';
import type { Check } from '../check';
import { verdictsOf } from '../check/verdicts';
import type { Coverage, UntestedEffect } from '../coverage';
import type { Log } from '../log';
import type { CheckOptions, Options } from '../options';
import { type Replay, replaysOf } from './replays';
import type { Scan } from '../scan';
import { nameOf } from '../session/screens';

/** What `--json` prints for either command. The manual describes each field. */
interface Judged {
  version: 1;
  findings: Finding[];
  failing: string[];
  known: string[];
  complete: boolean;
  recheck?: Scan['recheck'];
  notes: string[];
  error?: string;
}

export interface CheckReport extends Judged {
  coverage: { files: number; effects: number; testedEffects: number; untestedEffects: UntestedEffect[] };
}

export type Report = ScanReport | CheckReport;

export interface ScanReport extends Judged {
  url: string;
  replays: Replay[];
  coverage: {
    screens: string[];
    routes?: ReturnType<Log['routes']['summary']>;
    unvisitedLinks: number;
    unvisitedScreens: string[];
    skippedLinks: string[];
    tabs: number;
    popups: number;
    searchFields: number;
    unpressedControls: number;
    provoked?: Log['provoked'] & { blocked: string[] };
    explored?: Log['explored'];
    check?: CheckReport['coverage'];
  } & ReturnType<Coverage['summary']>;
  blocked: { request: string; count: number; allow?: string }[];
}

function tally(blocked: readonly Blocked[]): ScanReport['blocked'] {
  const requests = new Map<string, ScanReport['blocked'][number]>();
  for (const one of blocked) {
    const request = requestOf(one);
    const known = requests.get(request);
    const allow = known?.allow ?? (isOffered(one) ? flagFor(one.address) : undefined);
    requests.set(request, { request, count: (known?.count ?? 0) + 1, allow });
  }
  return [...requests.values()];
}

const alarmsIn = (findings: Finding[], settings: Settings): Finding[] => sift(findings, { settings, allowances: [] });

function againstBaseline(findings: Finding[], settings: Settings): Pick<Judged, 'findings' | 'failing' | 'known'> {
  const serious = alarmsIn(findings, settings);
  const news = newFindings(serious, settings);
  const known = serious.filter((finding) => !news.includes(finding)).map(({ id }) => id);
  return {
    findings: findings
      .filter(({ id }) => !known.includes(id))
      .sort((one, other) => RANK[one.severity] - RANK[other.severity] || other.evidence.harm - one.evidence.harm),
    failing: news.filter((finding) => fails(finding, settings)).map(({ id }) => id),
    known,
  };
}

/** A check is one test of the baseline. Of a component that it did not run, the entries stay. */
function recordCheck(
  { findings, tested, untested, failures }: Check,
  isWhole: boolean,
  settings: Settings,
): Promise<void> {
  const hasReached = (component: string): boolean =>
    isWhole && (untested.length === 0 || tested.some(({ name }) => name === component));
  const outcome = {
    test: 'check',
    findings: alarmsIn(findings, settings),
    complete: failures.length === 0,
    hasReached,
  };
  return record([outcome], settings);
}

const coverageOf = ({ files, tested, untested }: Check): CheckReport['coverage'] => ({
  files,
  effects: tested.length + untested.length,
  testedEffects: tested.length,
  untestedEffects: untested,
});

export async function judgeCheck(
  check: Check,
  { paths, since, earlier, settings }: CheckOptions,
): Promise<CheckReport> {
  const hasRunNone = check.tested.length === 0 && check.untested.length > 0;
  await recordCheck(check, paths.length === 0 && !since && !earlier, settings);
  return masked({
    version: 1,
    ...againstBaseline(check.findings, settings),
    complete: check.untested.length === 0 && check.failures.length === 0,
    recheck: earlier && verdictsOf(earlier.checked, check),
    coverage: coverageOf(check),
    notes: earlier?.findings.length
      ? ["Left out what the report's scan found in the app. Recheck that with scan."]
      : [],
    error: check.failures.join('\n') || (hasRunNone ? 'No effect could be run.' : undefined),
  });
}

/** Each cause once. What happened in the app tells more, unless it is only a hint. */
function withChecked(seen: Finding[], checked: Finding[]): Finding[] {
  const placesOf = (finding: Finding): string[] =>
    [finding, ...(finding.evidence.also ?? [])].map(
      ({ location }) => `${finding.rule} ${location?.file}:${location?.line}`,
    );
  const isSame = (one: Finding, other: Finding): boolean =>
    causeIdOf(one) === causeIdOf(other) || placesOf(one).some((place) => placesOf(other).includes(place));
  const added = checked.filter(
    (one) => !seen.some((other) => isSame(one, other) && (other.severity !== 'info' || one.severity === 'info')),
  );
  return [...seen.filter((other) => !added.some((one) => isSame(one, other))), ...added];
}

/** Judges as a test does, with the whole scan as one test of the baseline. */
export async function judgeScan(
  { log, complete, recheck, ...scan }: Scan,
  check: Check | undefined,
  options: Options,
): Promise<ScanReport> {
  const { url, settings, seed, provoke, earlier } = options;
  const blocked = scan.blocked.filter(({ isProvoked }) => !isProvoked);
  const whileProvoking = new Set(scan.blocked.filter(({ isProvoked }) => isProvoked).map(requestOf));
  const serious = alarmsIn(scan.findings, settings);
  // Without the origin, since a dev server's port changes from run to run.
  const test = scanKey(nameOf(url.href)) + (seed === undefined ? '' : ' --explore');
  const awaited = blocked.filter(isAwaited);
  // A component that did not show may be behind something that was blocked.
  const hasReached = (component: string): boolean => awaited.length === 0 || log.components.has(component);
  // The explorer takes other ways with each seed.
  const hasSeenAll = complete && seed === undefined && !recheck;
  if (log.isWatching) await record([{ test, findings: serious, complete: hasSeenAll, hasReached }], settings);
  if (check) await recordCheck(check, !recheck, settings);
  const findings = withChecked(scan.findings, check?.findings ?? []);

  return masked({
    version: 1,
    url: url.origin + nameOf(url.href),
    ...againstBaseline(findings, settings),
    complete,
    recheck: recheck && [...recheck, ...(check && earlier ? verdictsOf(earlier.checked, check) : [])],
    coverage: {
      screens: log.screens,
      routes: log.routes.summary(),
      unvisitedLinks: log.unvisited().length,
      unvisitedScreens: log.unvisited(),
      skippedLinks: log.skipped().map(nameOf),
      tabs: log.controls.tab,
      popups: log.controls.opener,
      searchFields: log.controls.search,
      ...log.coverage.summary(),
      unpressedControls: log.unpressed.size,
      provoked: provoke ? { ...log.provoked, blocked: [...whileProvoking] } : undefined,
      explored: log.explored,
      check: check && coverageOf(check),
    },
    blocked: tally(blocked),
    notes: log.notes,
    error: [...log.failures, ...(check?.failures ?? [])].join('\n') || undefined,
    replays: replaysOf(log.journal, newFindings(serious, settings)),
  });
}

export function exitCodeOf({ failing, error, recheck = [] }: Report): number {
  const has = (wanted: string): boolean => recheck.some(({ result }) => result === wanted);
  return failing.length > 0 || has('still-there') ? 1 : error || has('not-reached') ? 2 : 0;
}
