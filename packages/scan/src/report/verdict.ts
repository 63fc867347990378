import type { Finding } from '@react-effect-monitor/core';
import { fails, newFindings, RANK, record, sift } from '@react-effect-monitor/core/judging';
import type { Options } from '../options';
import type { Scan } from '../scan';
import { nameOf } from '../tour/screens';

/** What `--json` prints. The manual describes each field. */
export interface Report {
  version: 1;
  url: string;
  findings: Finding[];
  failing: string[];
  known: string[];
  complete: boolean;
  coverage: {
    screens: string[];
    unvisitedLinks: number;
    skippedLinks: string[];
    tabs: number;
    popups: number;
    searchFields: number;
    effects: number;
    libraryEffects: number;
    neverUnmounted: string[];
  };
  blocked: { request: string; count: number }[];
  notes: string[];
  error?: string;
}

/** Judges as a test does, with the whole scan as one test of the baseline. */
export async function judge({ findings, log, blocked, complete }: Scan, { url, settings }: Options): Promise<Report> {
  const serious = sift(findings, { settings, allowances: [] });
  // Without the origin, since a dev server's port changes from run to run.
  if (log.isWatching) await record([{ test: `scan > ${nameOf(url.href)}`, findings: serious, complete }], settings);
  const news = newFindings(serious, settings);
  const known = serious.filter((finding) => !news.includes(finding)).map(({ id }) => id);

  return {
    version: 1,
    url: url.origin + nameOf(url.href),
    findings: findings
      .filter(({ id }) => !known.includes(id))
      .sort((one, other) => RANK[one.severity] - RANK[other.severity] || other.evidence.harm - one.evidence.harm),
    failing: news.filter((finding) => fails(finding, settings)).map(({ id }) => id),
    known,
    complete,
    coverage: {
      screens: log.screens,
      unvisitedLinks: log.unvisited(),
      skippedLinks: log.skipped().map(nameOf),
      tabs: log.controls.tab,
      popups: log.controls.opener,
      searchFields: log.controls.search,
      effects: log.effects.size,
      libraryEffects: log.libraryEffects.size,
      neverUnmounted: log.neverUnmounted(),
    },
    blocked: [...blocked].map(([request, count]) => ({ request, count })),
    notes: log.notes,
    error: log.failures.join('\n') || undefined,
  };
}

export const exitCodeOf = ({ failing, error }: Report): number => (failing.length > 0 ? 1 : error ? 2 : 0);
