import type { Origins } from '../ownership/compare';
import type { Events } from '../ownership/events';
import type { Ledger } from '../ownership/ledger';
import type { Instance } from '../ownership/model';
import type { Suspicion } from './suspicions';

export interface RuleKit {
  /** Hands over what happened. Its verdict reads the source, applies the bar for libraries and words the finding. */
  raise(suspicion: Suspicion): void;
  /** True the first time that it is asked about this subject and topic since the findings were last cleared. */
  isFirst(subject: object, topic: string): boolean;
  /** Asks for `sweep` to be called soon. */
  wake(): void;
  ledger: Ledger;
  isUnmounted(instance: Instance): boolean;
  isRefreshing(instance: Instance): boolean;
  originsFor(instance: Instance): Origins;
}

export interface RuleHooks extends Partial<Events> {
  /**
   * Looks at what was put off. `thorough` is for a report. `doubt`: a report should wait a little; `watch`: ask again
   * now and then.
   */
  sweep?(thorough: boolean): 'doubt' | 'watch' | undefined;
}

/** Events in, suspicions out. A rule runs while the app does, so it does as little as it can. */
export type Rule = (kit: RuleKit) => RuleHooks;
