import type { Instance, Owner } from '../ownership/model';
import type { Repair } from '../patches';
import type { Frame, Frames } from '../source/frames';
import type { Evidence, Finding, RuleName, Severity, Site } from '../types';

/** Why a finding has its grade, or why there is none. The id is public, under the rule's name. */
export interface Cause {
  id: string;
  reason: string;
}

/** Where a fault is, and what goes with that place. */
export interface Place {
  /** The frame of the line to fix, and the stack to show. */
  at: Frame | undefined;
  stack: Frame[];
  library?: string;
  /** The drafts of one rule and component that have the same group are one finding. */
  group?: string;
  /** The call of its effect, where `at` may lie outside that. Null: it is about no effect. */
  hook?: Frame | null;
  /** A prop or a context is the cause. */
  isFromParent?: boolean;
  inputs?: Site['inputs'];
  repair?: Repair;
  /** When it is not the instance's own name. */
  component?: string;
  resource?: Finding['resource'];
}

export interface Words {
  headline: string;
  explanation?: string;
  fix: string;
  /** Default: 1. */
  harm?: Evidence['harm'];
  evidence?: Pick<Evidence, 'facts' | 'leak' | 'race' | 'dependencies' | 'steps'>;
}

/** A finding before it has an id and a count. */
export interface Draft extends Place, Words {
  /** `hint`: info that the `rules` option may raise. */
  severity: Severity | 'hint';
  cause: Cause;
  provoked?: string;
}

export interface Components {
  hasMounted(name: string): boolean;
  isComponent(name: string): boolean;
}

/** What one rule's analyses have to work with. */
export interface AnalysisContext {
  frames: Frames;
  components: Components;
  hasEffectEvent: boolean;
  /** The finding that an analysis would replace. */
  filed(instance: Instance, draft: Draft): Finding | undefined;
  /** Makes it a finding, and returns its key. `onDismiss` is called when that is cleared or used up. */
  file(instance: Instance, draft: Draft, count: number, onDismiss?: () => void): string;
  recount(instance: Instance, draft: Draft, count: number): void;
  withdraw(key: string): void;
  /** Says why a candidate is no finding. The `debug` option prints that. */
  passOver(instance: Instance, cause: Cause, at?: Frame): void;
  /** Says that a limit was passed, and what is not checked because of it. */
  dropped(what: string): void;
  /** Calls back after each batch of candidates. `review`: components have unmounted since the last one. */
  afterBatch(conclude: (review: boolean) => void): void;
  /** Says that a finding at this place explains those of other rules there, now and later. */
  explains(rules: RuleName[], at: Frame | undefined): void;
  /** Says that the timers of this owner stood in for a request in a race, and so are no leak of their own. */
  noteRace(owner: Owner): void;
  hasRace(owner: Owner): boolean;
}

export const severityOf = ({ severity }: Draft): Severity => (severity === 'hint' ? 'info' : severity);
