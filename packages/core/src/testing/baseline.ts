import { builtin } from '../platform';
import { maskAddresses } from '../report/mask';
import { projectFolder, projectPath } from '../source/files';
import type { Finding } from '../types';
import { type Entry, readEntries, updateEntries } from './baseline-file';
import { envOf } from './failure';
import type { Settings } from './settings';

/** What one test showed. If it did not run to its end, what it did not show may still be there. */
export interface Outcome {
  test: string | undefined;
  findings: Finding[];
  complete: boolean;
  /** For a test that ran to its end, yet may not have come to every component. */
  hasReached?(component: string): boolean;
}

const pathOf = ({ baseline = 'effect-monitor-baseline.json' }: Settings): string =>
  builtin?.('node:path').resolve(projectFolder, baseline.replaceAll('\\', '/')) ?? baseline;

const isUpdating = (): boolean => /^(1|true)$/.test(envOf('EFFECT_MONITOR_UPDATE')?.trim() ?? '');

export const testKey = (file: string, name: string): string => `${projectPath(file)} > ${name}`.trim();

const SCAN = 'scan > ';

/** A scan counts as one test, named after the screen where it starts. The file is committed, so it gets no token. */
export const scanKey = (screen: string): string => SCAN + maskAddresses(screen);

// Earlier releases wrote the screen's name as it was.
const currentKey = (test: string): string => (test.startsWith(SCAN) ? scanKey(test.slice(SCAN.length)) : test);

let latest: { stamp: string; ids: Set<string> } | undefined;

function knownIds(path: string): Set<string> {
  const stat = builtin?.('node:fs').statSync(path, { throwIfNoEntry: false });
  const stamp = `${path} ${stat?.mtimeMs} ${stat?.size}`;
  if (latest?.stamp !== stamp) latest = { stamp, ids: new Set(readEntries(path)?.map(({ id }) => id)) };
  return latest.ids;
}

/** The findings that the baseline does not know. None while it is being recorded. */
export function newFindings(findings: Finding[], settings: Settings): Finding[] {
  if (!builtin && settings.baseline === undefined) return findings;
  const known = knownIds(pathOf(settings));
  const isKnown = ({ id, evidence }: Finding): boolean =>
    [id, ...(evidence.formerIds ?? [])].some((one) => known.has(one));
  return isUpdating() ? [] : findings.filter((finding) => !isKnown(finding));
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

/** Writes the outcomes to the baseline, if that was asked for. The entries of other tests stay. */
export async function record(outcomes: Outcome[], settings: Settings): Promise<void> {
  if (isUpdating() && outcomes.length > 0) await updateEntries(pathOf(settings), (entries) => merge(entries, outcomes));
}
