import { type Engine, type Finding, idsOf, type Recheck, sleep } from '@react-effect-monitor/core';
import { SEVERITIES } from './causes';
import { guarded, listen, reportFault, type Undo } from './guard';
import { type Entry, loadFindings, saveFindings, type Status } from './stored-findings';

/** The monitor's findings, and those that it no longer has because of a reload or an edit. */
export interface History {
  entries(): Entry[];
  subscribe(onChange: () => void): Undo;
  clear(): void;
  stop(): void;
}

interface Kept extends Entry {
  recheck?: Recheck;
}

// Time for what a run has left behind to show, and for a loop to go on.
const SETTLE_MS = 600;

const rankOf = ({ finding }: Entry): number => SEVERITIES.indexOf(finding.severity);

const isWorthKeeping = ({ severity, library }: Finding): boolean => severity !== 'info' || !library;

/** For findings that no longer change. */
export const fixedHistory = (findings: Finding[], seenUntil: number): History => ({
  entries: () => findings.map((finding) => ({ finding, status: 'open', seenUntil })),
  subscribe: () => () => {},
  clear() {},
  stop() {},
});

export function followFindings(engine: Engine): History {
  const kept = new Map<string, Kept>();
  const subscribers = new Set<() => void>();
  let isJudging = false;

  const entries = (): Entry[] =>
    [
      ...engine.findings().map((finding): Entry => ({ finding, status: 'open', seenUntil: engine.now() })),
      ...[...kept.values()].map(({ finding, status, seenUntil }) => ({ finding, status, seenUntil })),
    ].sort((one, other) => rankOf(one) - rankOf(other));

  const announce = guarded(() => subscribers.forEach((subscriber) => subscriber()));
  const save = (): void => saveFindings(entries().filter(({ finding }) => isWorthKeeping(finding)));

  function drop(id: string): void {
    kept.get(id)?.recheck?.stop();
    kept.delete(id);
  }

  async function judge(): Promise<void> {
    await sleep(SETTLE_MS);
    isJudging = false;
    const current = await engine.reportLive('wait');
    const known = [...kept.values()].flatMap(({ finding }) => idsOf(finding));
    for (const entry of [...kept.values()]) {
      const verdict = await entry.recheck?.verdict(current, known);
      if (verdict === 'fixed' && kept.get(entry.finding.id) === entry) keep(entry, 'fixed');
    }
  }

  function judgeSoon(): void {
    if (isJudging) return;
    isJudging = true;
    guarded(() => judge().catch(reportFault))();
  }

  async function markIfEdited(entry: Kept): Promise<void> {
    const isEdited = entry.status === 'open' && (await entry.recheck?.isEdited());
    if (isEdited && kept.get(entry.finding.id) === entry) keep(entry, 'changed');
  }

  async function watch(entry: Kept): Promise<void> {
    const { finding, status } = entry;
    const recheck = await engine.recheck(finding, {
      after: status === 'changed' ? 'edit' : 'nothing',
      onProgress: judgeSoon,
    });
    if (kept.get(finding.id) !== entry) return recheck.stop();
    entry.recheck = recheck;
    if (status === 'open') return markIfEdited(entry);
    // Nothing could ever show that it is fixed.
    if (!recheck.hasTest) drop(finding.id);
    announce();
  }

  function keep({ finding, seenUntil }: Entry, status: Status): void {
    const entry = { finding, status, seenUntil };
    drop(finding.id);
    kept.set(finding.id, entry);
    if (status !== 'fixed') watch(entry).catch(reportFault);
    // After the monitor has let go of it.
    sleep(0).then(announce, reportFault);
  }

  const undos = [
    engine.subscribe(
      guarded(() => {
        for (const id of engine.findings().flatMap(idsOf)) drop(id);
        announce();
      }),
    ),
    engine.onEdit(
      guarded(({ affects, mayHaveLoaded }) => {
        for (const entry of entries())
          if (entry.status !== 'fixed' && isWorthKeeping(entry.finding) && affects(entry.finding))
            keep(entry, 'changed');
        for (const entry of kept.values()) if (mayHaveLoaded(entry.finding)) markIfEdited(entry).catch(reportFault);
      }),
    ),
    // A dev server tells of no edit to code that this document has not loaded.
    listen(
      ['focus'],
      ({ target }) => target === window && Promise.all([...kept.values()].map(markIfEdited)).catch(reportFault),
    ),
    listen(['pagehide'], save),
  ];
  const found = new Set(engine.findings().flatMap(idsOf));
  for (const entry of loadFindings()) if (!found.has(entry.finding.id)) keep(entry, entry.status);

  const dropAll = (): void => [...kept.keys()].forEach(drop);
  return {
    entries,
    subscribe(onChange) {
      subscribers.add(onChange);
      return () => void subscribers.delete(onChange);
    },
    clear() {
      engine.clear();
      dropAll();
    },
    stop() {
      save();
      undos.forEach((undo) => undo());
      dropAll();
    },
  };
}
