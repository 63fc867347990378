import type { Finding } from '@react-effect-monitor/core';
import { fails, newFindings, RANK, record, scanKey, sift } from '@react-effect-monitor/core/judging';
import { masked } from '@react-effect-monitor/core/outside';
import { type Blocked, flagFor, isAwaited, isOffered, requestOf } from '../containment';
import type { Coverage } from '../coverage';
import type { Log } from '../log';
import type { Options } from '../options';
import { type Replay, replaysOf } from './replays';
import type { Scan } from '../scan';
import { nameOf } from '../session/screens';

/** What `--json` prints. The manual describes each field. */
export interface Report {
  version: 1;
  url: string;
  findings: Finding[];
  failing: string[];
  known: string[];
  complete: boolean;
  recheck?: Scan['recheck'];
  replays: Replay[];
  coverage: {
    screens: string[];
    unvisitedLinks: number;
    skippedLinks: string[];
    tabs: number;
    popups: number;
    searchFields: number;
    unpressedControls: number;
    provoked?: Log['provoked'] & { blocked: string[] };
    explored?: Log['explored'];
  } & ReturnType<Coverage['summary']>;
  blocked: { request: string; count: number; allow?: string }[];
  notes: string[];
  error?: string;
}

function tally(blocked: readonly Blocked[]): Report['blocked'] {
  const requests = new Map<string, Report['blocked'][number]>();
  for (const one of blocked) {
    const request = requestOf(one);
    const known = requests.get(request);
    const allow = known?.allow ?? (isOffered(one) ? flagFor(one.address) : undefined);
    requests.set(request, { request, count: (known?.count ?? 0) + 1, allow });
  }
  return [...requests.values()];
}

/** Judges as a test does, with the whole scan as one test of the baseline. */
export async function judge({ findings, log, complete, recheck, ...scan }: Scan, options: Options): Promise<Report> {
  const { url, settings, seed, provoke } = options;
  const blocked = scan.blocked.filter(({ isProvoked }) => !isProvoked);
  const whileProvoking = new Set(scan.blocked.filter(({ isProvoked }) => isProvoked).map(requestOf));
  const serious = sift(findings, { settings, allowances: [] });
  // Without the origin, since a dev server's port changes from run to run.
  const test = scanKey(nameOf(url.href)) + (seed === undefined ? '' : ' --explore');
  const awaited = blocked.filter(isAwaited);
  // A component that did not show may be behind something that was blocked.
  const hasReached = (component: string): boolean => awaited.length === 0 || log.components.has(component);
  // The explorer takes other ways with each seed.
  const hasSeenAll = complete && seed === undefined && !recheck;
  if (log.isWatching) await record([{ test, findings: serious, complete: hasSeenAll, hasReached }], settings);
  const news = newFindings(serious, settings);
  const known = serious.filter((finding) => !news.includes(finding)).map(({ id }) => id);

  return masked({
    version: 1,
    url: url.origin + nameOf(url.href),
    findings: findings
      .filter(({ id }) => !known.includes(id))
      .sort((one, other) => RANK[one.severity] - RANK[other.severity] || other.evidence.harm - one.evidence.harm),
    failing: news.filter((finding) => fails(finding, settings)).map(({ id }) => id),
    known,
    complete,
    recheck,
    coverage: {
      screens: log.screens,
      unvisitedLinks: log.unvisited(),
      skippedLinks: log.skipped().map(nameOf),
      tabs: log.controls.tab,
      popups: log.controls.opener,
      searchFields: log.controls.search,
      ...log.coverage.summary(),
      unpressedControls: log.unpressed.size,
      provoked: provoke ? { ...log.provoked, blocked: [...whileProvoking] } : undefined,
      explored: log.explored,
    },
    blocked: tally(blocked),
    notes: log.notes,
    error: log.failures.join('\n') || undefined,
    replays: replaysOf(log.journal, news),
  });
}

export function exitCodeOf({ failing, error, recheck = [] }: Report): number {
  const has = (wanted: string): boolean => recheck.some(({ result }) => result === wanted);
  return failing.length > 0 || has('still-there') ? 1 : error || has('not-reached') ? 2 : 0;
}
