import type { Finding } from '@react-effect-monitor/core';
import type { Entry } from '../protocol';

/** `wait`: the milliseconds until the next action. */
export type Action = Omit<Entry, 'at'> & { wait: number };

/** What was done in one document. The report stores it. */
export interface Replay {
  actions: Action[];
  /** For each finding, the first and the last action that it needs. */
  findings: { id: string; from: number; to: number }[];
}

const LAST_WAIT_MS = 1000;
const NAVIGATIONS = ['load', 'follow', 'traverse', 'openRoute', 'showStory'];

const navigates = ({ name, args }: Entry): boolean => NAVIGATIONS.includes(name) || args[1] === 'link';

function byDocument(journal: Entry[]): Entry[][] {
  const documents: Entry[][] = [];
  for (const entry of journal.toSorted((one, other) => one.at - other.at))
    if (entry.name === 'load') documents.push([entry]);
    else documents.at(-1)?.push(entry);
  return documents;
}

function replayOf(entries: Entry[], findings: Finding[]): Replay[] {
  const ranges = findings.map(({ id, evidence: { site } }) => ({
    id,
    from: Math.max(
      entries.findLastIndex((entry) => navigates(entry) && entry.at <= (site?.mountedAt ?? 0)),
      0,
    ),
    to: entries.findLastIndex(({ at }) => at <= (site?.happenedAt ?? 0)),
  }));
  const actions = entries.slice(0, Math.max(-1, ...ranges.map(({ to }) => to)) + 1).map(({ at, ...action }, index) => ({
    ...action,
    wait: Math.round((entries[index + 1]?.at ?? at + LAST_WAIT_MS) - at),
  }));
  return ranges.length > 0 ? [{ actions, findings: ranges }] : [];
}

/** What it takes to make each error and warning happen again. */
export function replaysOf(journal: Entry[], findings: Finding[]): Replay[] {
  const documents = byDocument(journal);
  const documentOf = ({ evidence: { site } }: Finding): Entry[] | undefined =>
    site && documents.findLast(([load]) => load && load.at <= site.happenedAt);
  const alarms = findings.filter(({ severity }) => severity !== 'info');
  return documents.flatMap((entries) =>
    replayOf(
      entries,
      alarms.filter((finding) => documentOf(finding) === entries),
    ),
  );
}
