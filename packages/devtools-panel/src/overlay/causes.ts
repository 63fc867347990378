import type { Finding, Severity } from '@react-effect-monitor/core';
import { isMuted } from './mutes';
import type { Entry, Status } from './stored-findings';

/**
 * Findings that one edit fixes: the same rule at the same line, such as a custom hook in several components.
 * It is one row of the list, and what every count in the overlay counts.
 */
export interface Cause {
  key: string;
  section: Section;
  /** The worst of them. */
  lead: Finding;
  findings: Finding[];
  count: number;
}

/** `main` has the errors and warnings, `hints` the app's hints, and `library` those in libraries. */
export type Section = 'main' | 'changed' | 'fixed' | 'hints' | 'library' | 'muted';

export const SEVERITIES: Severity[] = ['error', 'warning', 'info'];

/** What libraries keep alive on purpose must not make a clean page look otherwise. */
export const isCounted = ({ section }: Cause): boolean => section === 'main' || section === 'hints';

export const statusOf = ({ section }: Cause): Status | 'muted' =>
  section === 'changed' || section === 'fixed' || section === 'muted' ? section : 'open';

export const countOf = (causes: Cause[], severity: Severity): number =>
  causes.filter((cause) => isCounted(cause) && cause.lead.severity === severity).length;

/** Takes findings in the monitor's order, which ignores counts, so that rows do not trade places under the pointer. */
export function groupByCause(entries: Entry[], muted: Set<string>): Cause[] {
  const causes = new Map<string, Cause>();
  for (const entry of entries) {
    const { finding } = entry;
    const { rule, location, id } = finding;
    const section = sectionOf(entry, muted);
    const key = [section, rule, location ? [location.file, location.line, location.column] : id].join();
    const cause = causes.get(key) ?? { key, section, lead: finding, findings: [], count: 0 };
    causes.set(key, cause);
    cause.findings.push(finding);
    cause.count += finding.count;
  }
  // What cost nothing comes last, even where the `rules` option has made it an error.
  const isCheap = ({ findings }: Cause): number => Number(findings.every(({ evidence }) => evidence.harm === 0));
  return [...causes.values()].sort((one, other) => isCheap(one) - isCheap(other));
}

function sectionOf({ finding, status }: Entry, muted: Set<string>): Section {
  if (isMuted(finding, muted)) return 'muted';
  if (status !== 'open') return status;
  if (finding.severity !== 'info') return 'main';
  return finding.library ? 'library' : 'hints';
}
