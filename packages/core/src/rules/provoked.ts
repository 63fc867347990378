import type { Instance } from '../ownership/model';
import { aftermathAt, provocationAt } from '../ownership/provocations';
import type { RuleName } from '../types';
import type { Cause, Draft } from './draft';

export const FORCED: Cause = {
  id: 'forced',
  reason: 'Only the scan made this happen. The app may never do so, as with a component that lives as long as the app.',
};

/** Says what the scan did at the time of the fault, if anything. */
export function withProvocation(rule: RuleName, instance: Instance, draft: Draft, happenedAt: number): Draft {
  // A leak's time is that at which its own run ended.
  const aftermath = rule === 'leak' ? undefined : aftermathAt(happenedAt, instance);
  const provocation = aftermath ?? provocationAt(happenedAt, rule);
  if (!provocation) return draft;
  const { how, isForced } = provocation;
  const told = { ...draft, provoked: how, explanation: `${draft.explanation ?? ''} ${how}`.trim() };
  return isForced && draft.severity !== 'info' ? { ...told, severity: 'info', cause: FORCED } : told;
}
