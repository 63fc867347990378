import type { Finding, RuleName } from '@react-effect-monitor/core';
import { type Cause, isCounted } from '../../causes';
import { fullPlace, matchesSearch, SEVERITY_NOUN } from '../format';
import { kindWords } from '../kinds';
import type { View } from '../view';

/** What people call these faults. */
const OTHER_NAMES: Partial<Record<RuleName, string>> = {
  leak: 'memory leak, missing cleanup',
  'stale-update': 'race condition',
  'effect-loop': 'infinite loop',
  'every-render': 're-render, rerender, unstable dependency',
};

/** A severity shows the very rows that its chip has counted. */
export function passesFilters(cause: Cause, { severity, rule, text }: View): boolean {
  if (severity && !(isCounted(cause) && cause.lead.severity === severity)) return false;
  if (rule && cause.lead.rule !== rule) return false;
  return !text || cause.findings.some((finding) => matchesText(finding, text));
}

export function matchesText(finding: Finding, text: string): boolean {
  const { rule, severity, component, message, location, library, resource } = finding;
  return matchesSearch(text, [
    `${SEVERITY_NOUN[severity]}s`,
    rule,
    OTHER_NAMES[rule],
    component,
    message,
    location && fullPlace(location),
    library,
    resource && kindWords(resource.kind),
  ]);
}
