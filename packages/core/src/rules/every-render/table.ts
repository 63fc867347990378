import type { Cause } from '../draft';

export type CostName =
  'request' | 'message' | 'rebuild' | 'timer' | 'state' | 'title' | 'storage write' | 'navigation' | 'focus' | 'time';

/** All that the grade follows from. */
export interface RerunFacts {
  code: 'app' | 'library';
  /** What most of the needless runs were seen to do. */
  costs: CostName[];
  /** Only JSX was new, and observers are all that was rebuilt. The JSX may have brought new nodes to observe. */
  observesJsx?: boolean;
  /** A library's effect has no dependency array, and observers are all that it rebuilt. No caller can change that. */
  alwaysObserves?: boolean;
  /** No render made the new dependencies, so the runs were not needless. */
  isChangedOutsideRender?: boolean;
}

/** The only costs that count in a library. */
export const rebuilds = (cost: CostName): boolean => cost === 'request' || cost === 'rebuild';

export const isCounted = (cost: CostName, { observesJsx, alwaysObserves }: RerunFacts): boolean =>
  !((observesJsx || alwaysObserves) && cost === 'rebuild');

export function gradeRerun(facts: RerunFacts): { grade: 'none' } | { grade: 'warning' | 'info'; cause: Cause } {
  if (facts.isChangedOutsideRender) return { grade: 'none' };
  const { code } = facts;
  const isCostly = facts.costs.some((cost) => isCounted(cost, facts) && (code === 'app' || rebuilds(cost)));
  const reason = isCostly
    ? 'The needless runs were seen to cost something.'
    : 'The needless runs were not seen to cost anything that matters.';
  return { grade: isCostly ? 'warning' : 'info', cause: { id: `${code}-${isCostly ? 'costly' : 'cheap'}`, reason } };
}
