import { builtin } from '../platform';
import { codeAt, idsIn, idsOf, isFormerId, isInHook, renumbered, stemOf } from '../report/ids';
import { mask } from '../report/mask';
import { RANK } from '../report/store';
import { projectFolder, projectPath } from '../source/files';
import type { Finding } from '../types';
import { type Entry, readEntries, updateEntries } from './baseline-file';
import { envOf, failure } from './failure';
import type { Settings } from './settings';

/** What one test showed. If it did not run to its end, what it did not show may still be there. */
export interface Outcome {
  test: string | undefined;
  findings: Finding[];
  complete: boolean;
  /** The ids of those that the test asserted, and passed with. */
  expected?: string[];
  /** For a test that ran to its end, yet may not have come to every component. */
  hasReached?(component: string): boolean;
}

export const baselinePath = ({ baseline = 'effect-monitor-baseline.json' }: Settings): string =>
  builtin?.('node:path').resolve(projectFolder, baseline.replaceAll('\\', '/')) ?? baseline;

export const isUpdating = (): boolean => /^(1|true)$/.test(envOf('EFFECT_MONITOR_UPDATE')?.trim() ?? '');

export const testKey = (file: string, name: string): string => `${projectPath(file)} > ${name}`.trim();

const SCAN = 'scan > ';

/** A scan counts as one test, named after the screen where it starts. The file is committed, so it gets no token. */
export const scanKey = (screen: string): string => SCAN + mask(screen);

// Earlier releases wrote the screen's name as it was.
const currentKey = (test: string): string => (test.startsWith(SCAN) ? scanKey(test.slice(SCAN.length)) : test);

let latest: { stamp: string; entries: Entry[] } | undefined;

function knownIn(path: string): Entry[] {
  const stat = builtin?.('node:fs').statSync(path, { throwIfNoEntry: false });
  const stamp = `${path} ${stat?.mtimeMs} ${stat?.size}`;
  if (latest?.stamp !== stamp) latest = { stamp, entries: readEntries(path) ?? [] };
  return latest.entries;
}

export function holdsFormerIds(settings: Settings): boolean {
  try {
    return !!builtin && knownIn(baselinePath(settings)).some(({ id }) => isFormerId(id));
  } catch {
    // `newFindings` says what is wrong with the file.
    return false;
  }
}

/** A known line of a hook is known for each component that uses the hook. A known warning is no known error. */
function covers({ id, severity = 'error', code, component }: Entry, finding: Finding): boolean {
  if (!id.startsWith(finding.rule) || RANK[finding.severity] < RANK[severity]) return false;
  const { place, formerPlace } = finding.evidence.site ?? {};
  const isShared = isInHook(isFormerId(id) ? formerPlace : place);
  return [...idsOf(finding), ...(isShared ? idsIn(component, finding) : [])].includes(renumbered(id, code, place));
}

/** The findings that the baseline does not know. None while it is being recorded. */
export function newFindings(findings: Finding[], settings: Settings): Finding[] {
  if (!builtin && settings.baseline === undefined) return findings;
  const known = knownIn(baselinePath(settings));
  return isUpdating() ? [] : findings.filter((finding) => !known.some((entry) => covers(entry, finding)));
}

/** The entries under the ids that they have in today's code, with the tests that the outcomes say nothing against. */
function leftBy(outcomes: Outcome[], entries: Entry[]): { entry: Entry; stays: boolean }[] {
  // Two tests may have one name.
  const rerun = new Set(outcomes.map(({ test }) => test));
  for (const { test, complete } of outcomes) if (!complete) rerun.delete(test);
  const partial = outcomes.filter(({ hasReached }) => hasReached);
  const isReached = (test: string, { component }: Entry): boolean =>
    partial.every((outcome) => outcome.test !== test || outcome.hasReached?.(component));
  const findings = outcomes.flatMap((outcome) => outcome.findings);
  const places = new Map(findings.map(({ id, evidence }) => [stemOf(id), evidence.site?.place]));

  return entries.map((entry) => {
    const id = renumbered(entry.id, entry.code, places.get(stemOf(entry.id)));
    const tests = entry.tests.map(currentKey).filter((test) => !rerun.has(test) || !isReached(test, entry));
    return { entry: { ...entry, id, tests }, stays: tests.length > 0 || entry.tests.length === 0 };
  });
}

function joined(entries: Entry[]): Entry[] {
  const byId = new Map<string, Entry>();
  for (const entry of entries) {
    const known = byId.get(entry.id);
    const tests = known?.tests ?? [];
    for (const test of entry.tests) tests.push(test);
    byId.set(entry.id, { ...entry, severity: known?.severity === 'error' ? 'error' : entry.severity, tests });
  }
  return [...byId.values()];
}

function merge(entries: Entry[], outcomes: Outcome[]): Entry[] {
  const shown = outcomes.flatMap(({ test, findings }) =>
    findings.map(({ id, rule, severity, component, location, evidence }) => {
      const [file, code] = [location?.file ?? '', codeAt(evidence.site?.place)];
      return { id, rule, severity, component, file, code, tests: test ? [test] : [] };
    }),
  );
  return joined([...leftBy(outcomes, entries).flatMap(({ entry, stays }) => (stays ? entry : [])), ...shown]);
}

/** The entries that an update with these outcomes would remove, and that no test has shown. */
export function goneEntries(outcomes: Outcome[], path: string): Entry[] {
  const shown = new Set(outcomes.flatMap(({ findings }) => findings.flatMap(idsOf)));
  const entries = knownIn(path);
  const left = leftBy(outcomes, entries);
  return entries.filter((_, index) => !left[index]?.stays && !shown.has(left[index]?.entry.id ?? ''));
}

const testsById = (entries: Entry[]): Map<string, Set<string>> =>
  new Map(joined(entries).map(({ id, tests }) => [id, new Set(tests)]));

/** Each shard has updated a copy of the baseline for its own tests. The baseline gets the changes of them all. */
export async function mergeShards(paths: string[], settings: Settings): Promise<{ path: string; count: number }> {
  const shards = paths.map((shard) => {
    const entries = readEntries(shard);
    if (!entries) throw failure(`Cannot read the baseline ${shard}: there is no such file.`);
    return entries;
  });
  const path = baselinePath(settings);
  const inShards = shards.map(testsById);
  let merged: Entry[] = [];
  await updateEntries(path, (entries) => {
    const before = testsById(entries);
    const stays = (id: string, test?: string): boolean => {
      const isIn = (tests: typeof before): boolean => (test === undefined ? tests.has(id) : !!tests.get(id)?.has(test));
      return !isIn(before) || inShards.every(isIn);
    };
    const all = shards.flat().flatMap((entry) => {
      const tests = entry.tests.filter((test) => stays(entry.id, test));
      return tests.length > 0 || (entry.tests.length === 0 && stays(entry.id)) ? { ...entry, tests } : [];
    });
    return (merged = merge(all, []));
  });
  return { path, count: merged.length };
}

/** Writes the outcomes to the baseline, if that was asked for. The entries of other tests stay. */
export async function record(outcomes: Outcome[], settings: Settings): Promise<void> {
  if (isUpdating() && outcomes.length > 0)
    await updateEntries(baselinePath(settings), (entries) => merge(entries, outcomes));
}
