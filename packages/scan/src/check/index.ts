import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { causeIdOf, type Finding } from '@react-effect-monitor/core';
import { holdsFormerIds, RANK, type Settings } from '@react-effect-monitor/core/judging';
import type { UntestedEffect } from '../coverage';
import { CannotCheck } from '../errors';
import { showStatus } from '../log';
import { createCallers } from './callers';
import { MAY_HAVE_EFFECT } from './compile/units';
import { gradeOutcome } from './grades';
import { createProject } from './project';
import { changedSince, listFiles, select } from './project/files';
import { isProven } from './proof';
import { GIVEN_OBJECT, OWN_OBJECT, type Plan } from './protocol';
import { openSealedBrowser, type Runner } from './sealed';

export interface Selection {
  /** Files and folders. */
  paths: string[];
  /** The git ref, with `--changed`. */
  since: string | undefined;
  browser: string | undefined;
  settings: Settings;
}

export interface Check {
  findings: Finding[];
  /** How many source files were read. */
  files: number;
  tested: Plan[];
  untested: UntestedEffect[];
  /** Why the check as a whole fell short. */
  failures: string[];
}

// A page takes a second to open, and 150 MB.
const FILES_PER_PAGE = 15;
const MAX_PAGES = 4;
// The effect's ignore flag is out of a loader's sight.
const LOADER_FIX =
  'count the calls of this function in a ref and let only the latest write, or abort the previous request.';
const STAND_IN_TARGET = new RegExp(`<(${OWN_OBJECT}|${GIVEN_OBJECT})#([^>]*)>`, 'g');
// V8's text for a stand-in.
const STAND_IN_TEXT = /function \(\) \{ \[native code] }/g;

function filesToCheck({ paths, since }: Selection, all: string[]): string[] {
  const selected = select(paths, all);
  if (since !== undefined) {
    const changed = changedSince(since);
    return selected.filter((path) => changed.has(path));
  }
  if (selected.length > 0 || paths.length === 0) return selected;
  throw new CannotCheck(
    `There is no JavaScript or TypeScript source in ${paths.map((path) => resolve(path)).join(', ')}, tests aside.`,
  );
}

/** Of the findings at one place, the worst. Several effects may come to the same line of a helper. */
function oncePerCause(findings: Finding[]): Finding[] {
  const byCause = new Map<string, Finding>();
  for (const finding of findings) {
    const known = byCause.get(causeIdOf(finding));
    if (!known || RANK[finding.severity] < RANK[known.severity]) byCause.set(causeIdOf(finding), finding);
  }
  return [...byCause.values()];
}

/** How often the check made it happen says nothing of the app. */
function reworded({ patch, ...finding }: Finding, { file, line, endLine }: Plan): Finding {
  const at = finding.location;
  const isInLoader = finding.rule === 'stale-update' && at?.file === file && (at.line < line || at.line > endLine);
  const text = JSON.stringify({ ...finding, evidence: { ...finding.evidence, effectAt: { file, line } } })
    .replace(STAND_IN_TEXT, 'a made-up value')
    .replace(STAND_IN_TARGET, '`$2`')
    .replaceAll('@up/', '../');
  return { ...JSON.parse(text), ...(isInLoader && { fix: LOADER_FIX }), patch, count: 1, steps: [] };
}

export async function check(selection: Selection, interrupted: AbortSignal): Promise<Check> {
  const project = createProject(listFiles());
  const callers = createCallers(project);
  const files = filesToCheck(selection, project.files);
  const waiting = files.filter((path) => MAY_HAVE_EFFECT.test(project.textOf(path)));
  const total = waiting.length;
  const found = new Map<string, Finding[]>(waiting.map((path) => [path, []]));
  const result: Check = { findings: [], files: files.length, tested: [], untested: [], failures: [] };
  const leaveOut = (file: string, line: number, reason: string): void =>
    void result.untested.push({ file, line, why: 'could-not-run', reason });

  async function checkFile(path: string, run: Runner): Promise<void> {
    const compiled = project.compiled(path);
    if (compiled instanceof Error) {
      const lines = project.textOf(path).split('\n');
      const effects = lines.flatMap((line, index) => (MAY_HAVE_EFFECT.test(line) ? index + 1 : []));
      return effects.forEach((line) => leaveOut(path, line, compiled.message));
    }
    for (const plan of compiled.plans) {
      const outcome = interrupted.aborted ? undefined : await run(plan, compiled.module);
      const failure = outcome ? (outcome.failure ?? outcome.unchecked[0]) : 'the check was interrupted';
      if (failure === undefined) result.tested.push(plan);
      else leaveOut(path, plan.line, failure);
      if (!outcome) continue;
      const findings = oncePerCause(gradeOutcome(outcome, plan, callers));
      const proven = new Set<string | undefined>();
      for (const patch of new Set(findings.flatMap((one) => (one.severity !== 'info' && one.patch) || [])))
        if (await isProven(patch, plan, outcome, project, run)) proven.add(patch);
      found
        .get(path)
        ?.push(...findings.map((one) => reworded(proven.has(one.patch) ? one : { ...one, patch: undefined }, plan)));
    }
  }

  async function work(run: Runner): Promise<void> {
    for (let path = waiting.shift(); path; path = waiting.shift()) {
      showStatus(`Checking ${total - waiting.length} of ${total} files with effects: ${path}`);
      await checkFile(path, run);
    }
  }

  const browser =
    total > 0 ? await openSealedBrowser(selection.browser, project, holdsFormerIds(selection.settings)) : undefined;
  try {
    const pages = Math.min(Math.ceil(total / FILES_PER_PAGE), availableParallelism(), MAX_PAGES);
    await Promise.all(Array.from({ length: pages }, () => browser && work(browser.createRunner())));
  } finally {
    showStatus('');
    await browser?.close();
  }

  if (interrupted.aborted) result.failures.push('The check was interrupted, so it has only the findings so far.');
  result.untested.sort((one, other) => one.file.localeCompare(other.file) || one.line - other.line);
  return { ...result, findings: oncePerCause([...found.values()].flat()) };
}
