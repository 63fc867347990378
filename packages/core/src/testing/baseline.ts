import { builtin } from '../platform';
import { idAt, idsOf, isInHook } from '../report/ids';
import { mask } from '../report/mask';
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

/** A known line of a hook is known for each component that uses the hook. */
function covers({ id, rule, component }: Entry, finding: Finding): boolean {
  const place = finding.evidence.site?.place;
  const isSameLine = (): boolean => !!place && isInHook(place) && idAt(finding.rule, component, place) === id;
  return idsOf(finding).includes(id) || (rule === finding.rule && isSameLine());
}

/** The findings that the baseline does not know. None while it is being recorded. */
export function newFindings(findings: Finding[], settings: Settings): Finding[] {
  if (!builtin && settings.baseline === undefined) return findings;
  const known = knownIn(baselinePath(settings));
  return isUpdating() ? [] : findings.filter((finding) => !known.some((entry) => covers(entry, finding)));
}

function merge(entries: Entry[], outcomes: Outcome[]): Entry[] {
  // Two tests may have one name.
  const rerun = new Set(outcomes.map(({ test }) => test));
  for (const { test, complete } of outcomes) if (!complete) rerun.delete(test);
  const isReached = (test: string, { component }: Entry): boolean =>
    outcomes.every((outcome) => outcome.test !== test || (outcome.hasReached?.(component) ?? true));

  const merged = new Map<string, Entry>();
  const add = (entry: Entry): void =>
    void merged.set(entry.id, { ...entry, tests: [...(merged.get(entry.id)?.tests ?? []), ...entry.tests] });
  for (const entry of entries) {
    const tests = entry.tests.map(currentKey).filter((test) => !rerun.has(test) || !isReached(test, entry));
    if (tests.length > 0 || entry.tests.length === 0) add({ ...entry, tests });
  }
  for (const { test, findings } of outcomes) {
    for (const { id, rule, component, location } of findings) {
      add({ id, rule, component, file: location?.file ?? '', tests: test ? [test] : [] });
    }
  }
  return [...merged.values()];
}

/** The entries that an update with these outcomes would remove, and that no test has shown. */
export function goneEntries(outcomes: Outcome[], path: string): Entry[] {
  const entries = knownIn(path);
  const left = [
    ...merge(entries, outcomes).map(({ id }) => id),
    ...outcomes.flatMap(({ findings }) => findings.flatMap(idsOf)),
  ];
  return entries.filter(({ id }) => !left.includes(id));
}

/** Each shard has updated a copy of the baseline for its own tests. The baseline gets the changes of them all. */
export async function mergeShards(paths: string[], settings: Settings): Promise<{ path: string; count: number }> {
  const shards = paths.map((shard) => {
    const entries = readEntries(shard);
    if (!entries) throw failure(`Cannot read the baseline ${shard}: there is no such file.`);
    return entries;
  });
  const path = baselinePath(settings);
  const isIn = (entries: Entry[], id: string, test: string | undefined): boolean =>
    entries.some((entry) => entry.id === id && (test === undefined || entry.tests.includes(test)));
  let merged: Entry[] = [];
  await updateEntries(path, (before) => {
    const stays = (id: string, test?: string): boolean =>
      !isIn(before, id, test) || shards.every((shard) => isIn(shard, id, test));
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
