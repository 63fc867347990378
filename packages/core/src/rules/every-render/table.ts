import type { Cause } from '../draft';

export type CostName =
  'request' | 'message' | 'rebuild' | 'timer' | 'state' | 'title' | 'storage write' | 'navigation' | 'focus' | 'time';

/** All that the grade follows from. */
export interface RerunFacts {
  code: 'app' | 'library';
  /** What most of the needless runs were seen to do. */
  costs: CostName[];
}

/** The only costs that count in a library. */
export const rebuilds = (cost: CostName): boolean => cost === 'request' || cost === 'rebuild';

export function gradeRerun({ code, costs }: RerunFacts): { grade: 'warning' | 'info'; cause: Cause } {
  const isCostly = code === 'app' ? costs.length > 0 : costs.some(rebuilds);
  const reason = isCostly
    ? 'The needless runs were seen to cost something.'
    : 'The needless runs were not seen to cost anything that matters.';
  return { grade: isCostly ? 'warning' : 'info', cause: { id: `${code}-${isCostly ? 'costly' : 'cheap'}`, reason } };
}
