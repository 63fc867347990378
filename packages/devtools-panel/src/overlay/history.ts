import { type Engine, type Finding, idsAt, idsOf, isFormerId, type Recheck, sleep } from '@react-effect-monitor/core';
import { SEVERITIES } from './causes';
import { guarded, listen, reportFault, type Undo } from './guard';
import { type Entry, loadFindings, saveFindings, type Sources, type Status } from './stored-findings';

/** The monitor's findings, and those that it no longer has because of a reload or an edit. */
export interface History {
  entries(): Entry[];
  /** The ids of the findings that are no longer new: picked, or there when the panel was last closed. */
  seen: Set<string>;
  subscribe(onChange: () => void): Undo;
  /** Returns the way to bring them back. */
  clear(): Undo;
  stop(): void;
}

interface Kept extends Entry {
  recheck?: Recheck;
}

// Time for what a run has left behind to show, and for a loop to go on.
const SETTLE_MS = 600;

const rankOf = ({ finding }: Entry): number => SEVERITIES.indexOf(finding.severity);

const isWorthKeeping = ({ severity, library }: Finding): boolean => severity !== 'info' || !library;

function withSources(finding: Finding, sources: Sources): Finding {
  const { evidence } = finding;
  return { ...finding, evidence: { ...evidence, site: evidence.site && { ...evidence.site, sources } } };
}

/** None of its own files was edited, so no file's text can show that the fix is still there. */
const isFixedElsewhere = ({ passedIn }: Entry): boolean => passedIn?.length === 0;

/** For findings that no longer change. */
export const fixedHistory = (findings: Finding[], seenUntil: number): History => ({
  entries: () => findings.map((finding) => ({ finding, status: 'open', seenUntil })),
  seen: new Set(),
  subscribe: () => () => {},
  clear: () => () => {},
  stop() {},
});

export function followFindings(engine: Engine): History {
  const kept = new Map<string, Kept>();
  const saved = loadFindings();
  const seen = new Set(saved.flatMap(({ finding, isRead }) => (isRead ? finding.id : [])));
  const subscribers = new Set<() => void>();
  let isJudging = false;
  let hasLateProgress = false;

  const entries = (): Entry[] =>
    [
      ...engine.findings().map((finding): Entry => ({ finding, status: 'open', seenUntil: engine.now() })),
      ...[...kept.values()].map(({ finding, status, seenUntil, passedIn }) => ({
        finding,
        status,
        seenUntil,
        passedIn,
      })),
    ].sort((one, other) => rankOf(one) - rankOf(other));

  const announce = guarded(() => subscribers.forEach((subscriber) => subscriber()));
  const save = (): void =>
    saveFindings(
      entries()
        .filter(({ finding }) => isWorthKeeping(finding))
        .map((entry) => ({ ...entry, isRead: seen.has(entry.finding.id) || undefined })),
    );

  function drop(id: string): void {
    kept.get(id)?.recheck?.stop();
    kept.delete(id);
  }

  async function judge(): Promise<void> {
    await sleep(SETTLE_MS);
    isJudging = false;
    // What was seen during the wait has yet to settle, and needs another look.
    if (hasLateProgress) judgeSoon();
    const current = await engine.reportLive('wait');
    const known = [...kept.values()].flatMap(({ finding }) => idsOf(finding));
    for (const entry of [...kept.values()]) {
      const verdict = entry.status !== 'fixed' && (await entry.recheck?.verdict(current, known));
      if (verdict === 'fixed' && kept.get(entry.finding.id) === entry)
        keep({ ...entry, passedIn: entry.recheck?.passedIn() }, 'fixed');
    }
  }

  function judgeSoon(): void {
    hasLateProgress = isJudging;
    if (isJudging) return;
    isJudging = true;
    guarded(() => judge().catch(reportFault))();
  }

  async function markIfEdited(entry: Kept): Promise<void> {
    const isEdited = entry.status !== 'changed' && (await entry.recheck?.isEdited());
    if (isEdited && kept.get(entry.finding.id) === entry) keep(entry, 'changed');
  }

  async function watch(entry: Kept): Promise<void> {
    const { finding, status, passedIn = [] } = entry;
    // A fixed finding is watched only for an edit of the code that passed.
    const recheck = await engine.recheck(status === 'fixed' ? withSources(finding, passedIn) : finding, {
      after: status === 'changed' ? 'edit' : 'nothing',
      onProgress: status === 'fixed' ? undefined : judgeSoon,
    });
    if (kept.get(finding.id) !== entry) return recheck.stop();
    entry.recheck = recheck;
    if (status !== 'changed') return markIfEdited(entry);
    // Nothing could ever show that it is fixed.
    if (!recheck.hasTest) drop(finding.id);
    announce();
  }

  function keep({ finding, seenUntil, passedIn }: Entry, status: Status): void {
    const entry = { finding, status, seenUntil, passedIn: status === 'fixed' ? passedIn : undefined };
    drop(finding.id);
    kept.set(finding.id, entry);
    watch(entry).catch(reportFault);
    // After the monitor has let go of it.
    sleep(0).then(announce, reportFault);
  }

  const undos = [
    engine.subscribe(
      guarded(() => {
        for (const found of engine.findings()) {
          for (const [id, { finding }] of kept)
            if (idsAt(found.evidence.site?.place, finding)[0] === found.id) drop(id);
          idsOf(found).forEach(drop);
        }
        announce();
      }),
    ),
    engine.onEdit(
      guarded(({ affects, mayHaveLoaded }) => {
        for (const entry of entries()) {
          const { finding, status } = entry;
          const isFixUntouched = status === 'fixed' && !isFixedElsewhere(entry) && !mayHaveLoaded(finding);
          if (!isFixUntouched && isWorthKeeping(finding) && affects(finding)) keep(entry, 'changed');
        }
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

  function restore(earlier: Entry[]): void {
    if (earlier.some(({ finding }) => isFormerId(finding.id))) engine.wantFormerIds();
    const found = new Set(engine.findings().flatMap(idsOf));
    for (const entry of earlier)
      if (!found.has(entry.finding.id)) keep(entry, isFixedElsewhere(entry) ? 'changed' : entry.status);
  }

  restore(saved);

  const dropAll = (): void => [...kept.keys()].forEach(drop);
  return {
    entries,
    seen,
    subscribe(onChange) {
      subscribers.add(onChange);
      return () => void subscribers.delete(onChange);
    },
    clear() {
      const [cleared, read] = [entries(), [...seen]];
      engine.clear();
      dropAll();
      seen.clear();
      return () => {
        for (const id of read) seen.add(id);
        restore(cleared);
      };
    },
    stop() {
      save();
      undos.forEach((undo) => undo());
      dropAll();
    },
  };
}
