import type { Finding } from '@react-effect-monitor/core';

export const FINDINGS_KEY = 'react-effect-monitor:findings';

/** `open`: as far as is known, the fault is there. */
export type Status = 'open' | 'changed' | 'fixed';

export type Sources = NonNullable<Finding['evidence']['site']>['sources'];

/** Saved for ever: a field never changes its meaning or type. The format is in docs/overlay.md. */
export interface Entry {
  status: Status;
  finding: Finding;
  /** When the monitor last had it, in milliseconds since 1970. */
  seenUntil: number;
  /** For a fixed finding: those of its files that had been edited when it passed, as they were then. */
  passedIn?: Sources;
  /** The user has seen it in the panel, so it is not new after a reload. */
  isRead?: boolean;
}

// The app shares this storage, and must not find it full.
const MAX_LENGTH = 400_000;

function isEntry(value: unknown): value is Entry {
  const { status, finding, seenUntil, passedIn = [] } = Object(value);
  const { id, message, steps, evidence } = Object(finding);
  const { headline, path, stack } = Object(evidence);
  return (
    ['open', 'changed', 'fixed'].includes(status) &&
    typeof seenUntil === 'number' &&
    [id, message, headline].every((text) => typeof text === 'string') &&
    [steps, path, stack, passedIn].every(Array.isArray)
  );
}

/** Those of the tab's earlier documents. */
export function loadFindings(): Entry[] {
  try {
    const { version, findings } = Object(JSON.parse(sessionStorage.getItem(FINDINGS_KEY) ?? ''));
    return version === 1 && Array.isArray(findings) ? findings.filter(isEntry) : [];
  } catch {
    return [];
  }
}

/** Takes the worst first, and keeps as many as fit. */
export function saveFindings(entries: Entry[]): void {
  let length = 0;
  const findings = entries.filter((entry) => (length += JSON.stringify(entry).length) <= MAX_LENGTH);
  try {
    if (findings.length > 0) sessionStorage.setItem(FINDINGS_KEY, JSON.stringify({ version: 1, findings }));
    else if (FINDINGS_KEY in sessionStorage) sessionStorage.removeItem(FINDINGS_KEY);
  } catch {
    // Blocked or full: the findings last as long as the page.
  }
}
