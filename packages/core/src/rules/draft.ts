import type { Effect, Instance, Owner } from '../ownership/model';
import type { Repair } from '../patches';
import { RANK } from '../report/store';
import type { Frame, Frames } from '../source/frames';
import type { Evidence, Finding, RuleName, Severity, Site } from '../types';

/** Why a finding has its grade. The id is public, under the rule's name. */
export interface Cause {
  id: string;
  reason: string;
}

/** A finding before it has an id and a count. */
export interface Draft {
  /** `hint`: info that the `rules` option may raise. */
  severity: Severity | 'hint';
  cause: Cause;
  /** The drafts of one rule and component that have the same group are one finding. */
  group?: string;
  /** The frame of the line to fix, and the stack to show. */
  at: Frame | undefined;
  stack: Frame[];
  /** Where an earlier release placed it, if elsewhere. */
  formerAt?: Frame;
  /** The call of its effect, where `at` may lie outside that. Null: it is about no effect. */
  hook?: Frame | null;
  /** A prop or a context is the cause. */
  isFromParent?: boolean;
  inputs?: Site['inputs'];
  headline: string;
  explanation?: string;
  fix: string;
  repair?: Repair;
  /** When it is not the instance's own name. */
  component?: string;
  library?: string;
  provoked?: string;
  /** Default: 1. */
  harm?: Evidence['harm'];
  resource?: Finding['resource'];
  evidence?: Pick<Evidence, 'facts' | 'leak' | 'race' | 'dependencies' | 'steps'>;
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
  /** Says that a limit was passed, and what is not checked because of it. */
  dropped(what: string): void;
  /** Calls back after each batch of candidates. `review`: components have unmounted since the last one. */
  afterBatch(conclude: (review: boolean) => void): void;
  /** Says that a finding at this place explains those of other rules there, now and later. */
  explains(rules: RuleName[], at: Frame): void;
  /** Says that the timers of this owner stood in for a request in a race, and so are no leak of their own. */
  noteRace(owner: Owner): void;
  hasRace(owner: Owner): boolean;
}

export type Analyze<Facts> = (facts: Facts, instance: Instance, stillWanted: () => boolean) => Promise<void>;
export type CreateAnalyze<Facts> = (context: AnalysisContext) => Analyze<Facts>;

/** Reads the source, grades a candidate and words the finding. Undefined: there is nothing to report. */
export type Decide<Facts> = (facts: Facts, instance: Instance, context: AnalysisContext) => Promise<Draft | undefined>;

export const severityOf = ({ severity }: Draft): Severity => (severity === 'hint' ? 'info' : severity);

const isWorse = (draft: Draft, { severity, evidence }: Finding): boolean =>
  (RANK[severityOf(draft)] - RANK[severity] || evidence.harm - (draft.harm ?? 1)) < 0;

/** For a rule whose candidates each stand alone. The worst analysis for a place is kept: the first of that grade, or the latest. */
export const oneByOne =
  <Facts>(decide: Decide<Facts>, { counts = true, keepsLatest = false } = {}): CreateAnalyze<Facts> =>
  (context) =>
  async (facts, instance, stillWanted) => {
    const draft = await decide(facts, instance, context);
    if (!draft || !stillWanted() || instance.status === 'forgotten') return;
    const known = context.filed(instance, draft);
    const count = counts ? (known?.count ?? 0) + 1 : 1;
    const isLatestOfGrade = (keepsLatest || !counts) && known?.severity === severityOf(draft);
    if (!known || isLatestOfGrade || isWorse(draft, known)) context.file(instance, draft, count);
    else context.recount(instance, draft, count);
  };

export const IN_LIBRARY: Cause = { id: 'in-library', reason: "The code is a library's, which you cannot edit." };

export const WORKS_AS_IT_IS: Cause = { id: 'no-harm', reason: 'The code works, and could be simpler.' };

export const tag = ({ path }: Instance): string => `<${path.name}>`;

/** The parts of an analysis that point at an effect's own call. */
export async function placeOf(
  effect: Effect,
  { frames }: AnalysisContext,
): Promise<Pick<Draft, 'at' | 'stack' | 'library'>> {
  const stack = await frames.ofHook(effect.site.stack);
  return { at: stack[0], stack, library: stack[0]?.library };
}

/** Where the app calls the hook of an owner's effect. Null for a class, a handler and the like. */
export async function hookOf({ effect }: Owner, frames: Frames): Promise<Frame | null> {
  const stack = effect ? await frames.ofHook(effect.site.stack) : [];
  return stack.find(({ library }) => !library) ?? stack[0] ?? null;
}

export const withArticle = (kind: string): string => `${/^[aeio]/.test(kind) ? 'an' : 'a'} ${kind}`;

export const listOf = (items: string[]): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;

export const libraryFix = (library: string): string =>
  `this code is in ${library}, so update it or report it there. The "ignore" option hides the finding meanwhile.`;
