import type { Finding, Severity } from '@react-effect-monitor/core';
import { fullPlace, matchesSearch } from '../format';
import type { Fold, View } from '../view';

/** Findings that one edit fixes: the same rule at the same line, such as a custom hook in several components. */
export interface Cause {
  key: string;
  /** The worst of them. */
  lead: Finding;
  findings: Finding[];
  count: number;
}

export type Sections = Record<'main' | Fold, Cause[]>;

export const SEVERITIES: Severity[] = ['error', 'warning', 'info'];

export function passesFilters(finding: Finding, { severity, rule, text }: View): boolean {
  if ((severity && finding.severity !== severity) || (rule && finding.rule !== rule)) return false;
  if (!text) return true;
  const { component, message, location, library, resource } = finding;
  return matchesSearch(text, [
    finding.rule,
    component,
    message,
    location && fullPlace(location),
    library,
    resource?.kind,
  ]);
}

/** Worst first. The sort is stable and ignores counts, so that rows do not trade places under the pointer. */
export function groupByCause(findings: Finding[], muted: Set<unknown>): Sections {
  const sections: Sections = { main: [], library: [], hints: [], muted: [] };
  const causes = new Map<string, Cause>();
  const rank = (finding: Finding): number => SEVERITIES.indexOf(finding.severity);

  for (const finding of [...findings].sort((a, b) => rank(a) - rank(b))) {
    const section = sectionOf(finding, muted);
    const key = [section, finding.rule, finding.location ? fullPlace(finding.location) : finding.id].join();
    let cause = causes.get(key);
    if (!cause) {
      cause = { key, lead: finding, findings: [], count: 0 };
      causes.set(key, cause);
      sections[section].push(cause);
    }
    cause.findings.push(finding);
    cause.count += finding.count;
  }
  return sections;
}

function sectionOf(finding: Finding, muted: Set<unknown>): keyof Sections {
  if (muted.has(finding.id)) return 'muted';
  if (finding.library) return 'library';
  return finding.severity === 'info' ? 'hints' : 'main';
}
