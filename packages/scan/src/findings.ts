import type { Finding } from '@react-effect-monitor/core';
import { type hearDocuments, merge } from '@react-effect-monitor/core/judging';
import type { Fault } from './browser/faults';
import type { Blocked } from './containment';

type Heard = Awaited<ReturnType<typeof hearDocuments>>;

/** What each document had found at a time when nothing was in doubt. */
interface Checkpoint {
  at: number;
  documents: ReturnType<Heard>;
}

export interface Findings {
  checkpoint(): void;
  /** The returned function drops all that is found from now on. Call it once the document is gone. */
  mark(): () => void;
  /** Those of all documents, without the crashes and races that the scan caused by blocking something. */
  list(faults: readonly Fault[], blocked: readonly Blocked[]): Finding[];
}

const holds = (checkpoint: Checkpoint | undefined, document: string, { id }: Finding): boolean =>
  checkpoint?.documents.find((one) => one.id === document)?.findings.some((one) => one.id === id) ?? false;

/** The scan chose when a blocked request failed, and no server ever answered it. */
function racedBlocked({ evidence: { race } }: Finding, blocked: readonly Blocked[]): boolean {
  const isBlocked = (detail: string): boolean =>
    blocked.some(({ method, address }) => detail.startsWith(`${method} `) && detail.split('?')[0]?.endsWith(address));
  return race !== undefined && isBlocked(race.older.detail);
}

export function collectFindings(everything: Heard): Findings {
  const kept = new Map<string, Finding[]>();
  const heard: Heard = () => everything().map((one) => ({ ...one, findings: kept.get(one.id) ?? one.findings }));
  const checkpoints: Checkpoint[] = [];
  const current = (): Checkpoint => ({ at: Date.now(), documents: heard() });

  /** A crash unmounts what was meant to last as long as the app, and that needs no cleanup. */
  function cameOf(crash: Fault, document: string, finding: Finding): boolean {
    const before = checkpoints.findLast(({ at }) => at < crash.at);
    const after = checkpoints.find(({ at }) => at >= crash.at) ?? current();
    const endedAt = finding.evidence.leak?.endedAt;
    const hasEndedThen = endedAt !== undefined && endedAt > (before?.at ?? 0) && endedAt <= after.at;
    return !holds(before, document, finding) && (hasEndedThen || holds(after, document, finding));
  }

  return {
    checkpoint: () => void checkpoints.push(current()),
    mark() {
      const before = heard();
      return () => {
        for (const { id } of everything()) kept.set(id, before.find((one) => one.id === id)?.findings ?? []);
        checkpoints.push(current());
      };
    },
    list(faults, blocked) {
      const crashes = faults.filter(({ kind, after }) => kind === 'crash' && after.length > 0);
      return merge(
        heard().map((document) => ({
          ...document,
          findings: document.findings.filter(
            (finding) =>
              !racedBlocked(finding, blocked) && !crashes.some((crash) => cameOf(crash, document.id, finding)),
          ),
        })),
      );
    },
  };
}
