import type { Events } from '../ownership/events';
import type { Registry } from '../ownership/registry';
import type { Instance, Owner, Work } from '../ownership/model';
import type { Finding, RuleName } from '../types';
import type { Origins } from '../values/compare';
import type { AnalysisContext } from './draft';
import type { Proof } from './proofs/observation';
import type { Analyze, Judge } from './table';

export interface WatchContext<Seen> extends Surroundings {
  /** Hands over what happened. The rule's analysis reads the source, grades it and words the finding. */
  raise(instance: Instance, seen: Seen): void;
  /** The same, for what can only be a hint in a library. It is judged when someone asks for a report. */
  mention(instance: Instance, seen: Seen): void;
  /** The same, for a hint that the badge counts. It is judged once someone shows findings or wants hints. */
  hint(instance: Instance, seen: Seen): void;
  /** The same, for any other hint. It is judged once hints are wanted. */
  whenWanted(instance: Instance, seen: Seen): void;
}

export interface Surroundings {
  /** True the first time that it is asked about this subject and topic since the findings were last cleared. */
  isFirst(subject: object, topic: string): boolean;
  timesCleared(): number;
  /** Asks for `sweep` to be called soon. */
  wake(): void;
  /** Whether anyone will read what is only a hint. */
  wantsHints(): boolean;
  registry: Registry;
  isUnmounted(instance: Instance): boolean;
  hasEnded(owner: Owner): boolean;
  /** On whose behalf code is running. It may search the stack. */
  runningWork(): Work | undefined;
  /** The instances of roots whose container has left the page. */
  abandoned(): Instance[];
  /** The instances around it, innermost first. */
  above(instance: Instance): Instance[];
  isRefreshing(instance: Instance): boolean;
  originsFor(instance: Instance): Origins;
}

export interface RuleHooks extends Partial<Events> {
  /**
   * Looks at what was put off. `thorough` is for a report. `doubt`: a report should wait a little; `watch`: ask again
   * now and then.
   */
  sweep?(thorough: boolean): 'doubt' | 'watch' | undefined;
  /** Raises now what a component that is still mounted is sure to leave behind, of all that started since then. */
  predictLeaks?(since: number): void;
  /** Whether a short timeout that outlived its owner is yet to show what it does. */
  isAboutToFire?(): boolean;
  /** Raises such timeouts as they are, for a report that cannot wait for them. */
  reportPending?(): void;
}

/** Events in, candidates out. It runs while the app does, so it does as little as it can. */
export type Watch<Seen> = (kit: WatchContext<Seen>) => RuleHooks | RuleHooks[];

/** Analyzes one candidate. `stillWanted` turns false if the findings are reset meanwhile. */
export type Analysis = (context: AnalysisContext, stillWanted: () => boolean) => Promise<void>;

/** `alarm`: judged now. `counted`: also while findings are on show. `hint`: once hints are wanted. `library`: for a report. */
export type Priority = 'alarm' | 'counted' | 'hint' | 'library';

export interface Rule {
  name: RuleName;
  /** For a further observation under a rule's name: the causes that it reports. */
  causes: string[] | undefined;
  proofFor(finding: Finding): Promise<Proof | undefined>;
  start(
    surroundings: Surroundings,
    raise: (instance: Instance, analysis: Analysis, priority: Priority) => void,
  ): RuleHooks | RuleHooks[];
}

/** Joins a rule's two halves. The second is loaded for the first candidate, or with `onlyHints`, once hints are wanted. */
export const defineRule = <Seen>(
  name: RuleName,
  watch: Watch<Seen>,
  loadCauses: () => Promise<{ judge: Judge<Seen> }>,
  { onlyHints, causes }: { onlyHints?: boolean; causes?: string[] } = {},
): Rule => ({
  name,
  causes,
  proofFor: async (finding) => (await loadCauses()).judge.proofFor(finding),
  start(surroundings, raise) {
    let analyze: Analyze<Seen> | undefined;
    const raiser =
      (priority: Priority) =>
      (instance: Instance, seen: Seen): void =>
        raise(
          instance,
          async (context, stillWanted) => {
            analyze ??= (await loadCauses()).judge.createAnalyze(context);
            await analyze(seen, instance, stillWanted);
          },
          priority,
        );
    return watch({
      ...surroundings,
      raise: raiser(onlyHints ? 'hint' : 'alarm'),
      mention: raiser('library'),
      hint: raiser('counted'),
      whenWanted: raiser('hint'),
    });
  },
});
