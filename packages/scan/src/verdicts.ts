import type { Finding, Verdict } from '@react-effect-monitor/core';
import type { Tab } from './browser/tab';

/** What the documents have said of each error and warning of the earlier report. */
export interface Verdicts {
  /** Call it when the monitor has nothing in doubt. */
  collect(tab: Tab): Promise<void>;
  of(id: string): Verdict;
  /** Takes a "fixed" back. */
  doubt(id: string): void;
  list(): { id: string; result: Verdict }[];
}

export function createVerdicts(earlier: Finding[]): Verdicts {
  const results = new Map<string, Verdict>(
    earlier.flatMap(({ id, severity }) => (severity === 'info' ? [] : [[id, 'not-reached']])),
  );
  const of = (id: string): Verdict => results.get(id) ?? 'not-reached';
  return {
    of,
    list: () => [...results].map(([id, result]) => ({ id, result })),
    doubt: (id) => void (of(id) === 'fixed' && results.set(id, 'not-reached')),
    async collect(tab) {
      // To have seen the fault once outweighs any number of clean runs.
      for (const { id, result } of (await tab.ask('verdicts')) ?? [])
        if (of(id) !== 'still-there' && result !== 'not-reached') results.set(id, result);
    },
  };
}
