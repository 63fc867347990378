// Every rule grades and words its findings by a table of causes.

import type { Instance } from '../ownership/model';
import { RANK } from '../report/store';
import type { Finding } from '../types';
import { type AnalysisContext, type Cause, type Draft, type Place, severityOf, type Words } from './draft';
import type { Proof } from './proofs/observation';

/** A cause for which there is a finding. */
export interface Row<Facts> extends Cause {
  grade: Draft['severity'];
  /** Without it, the row applies to all that the rows above have left. */
  when?(facts: Facts): unknown;
  words(facts: Facts): Words;
  /** What has to be seen to call the finding fixed. There is none where the fix removes the effect. */
  proof?: Proof;
}

export interface Table<Facts, Silent extends string> {
  /** The causes for which there is no finding, each with its reason. */
  silent: Record<Silent, string>;
  /** The first that applies is taken. */
  rows: Row<Facts>[];
}

export type Analyze<Seen> = (seen: Seen, instance: Instance, stillWanted: () => boolean) => Promise<void>;

/** The half of a rule that is loaded for its first candidate. */
export interface Judge<Seen> {
  createAnalyze(context: AnalysisContext): Analyze<Seen>;
  proofFor(finding: Finding): Proof | undefined;
}

export interface Located {
  place: Place;
  /** The component's name, as a tag. */
  component: string;
}

/** Asks the source about a candidate. Resolves to its facts, or to the id of a silent cause. */
export type ReadFacts<Seen, Facts, Silent> = (
  seen: Seen,
  instance: Instance,
  context: AnalysisContext,
) => Promise<Facts | Silent>;

function rowFor<Facts>(rows: Row<Facts>[], facts: Facts): Row<Facts> {
  const row = rows.find(({ when }) => !when || when(facts));
  if (!row) throw new Error('No cause of the rule applies.');
  return row;
}

const isWorse = (draft: Draft, { severity, evidence }: Finding): boolean =>
  (RANK[severityOf(draft)] - RANK[severity] || evidence.harm - (draft.harm ?? 1)) < 0;

/** For a rule whose candidates each stand alone. The worst analysis for a place is kept: the first of that grade, or the latest. */
export const judgeBy = <Seen, Facts extends Located, Silent extends string>(
  readFacts: ReadFacts<Seen, Facts, Silent>,
  { silent, rows }: NoInfer<Table<Facts, Silent>>,
  { counts = true, keepsLatest = false } = {},
): Judge<Seen> => ({
  // A report of an early release names no cause.
  proofFor: ({ rule, cause }) => (rows.find(({ id }) => `${rule}/${id}` === cause) ?? rows.at(-1))?.proof,
  createAnalyze: (context) => async (seen, instance, stillWanted) => {
    const facts = await readFacts(seen, instance, context);
    if (!stillWanted() || instance.status === 'forgotten') return;
    if (typeof facts === 'string') return context.passOver(instance, { id: facts, reason: silent[facts] });
    const { id, reason, grade, words } = rowFor(rows, facts);
    const draft = { ...facts.place, ...words(facts), severity: grade, cause: { id, reason } };
    const known = context.filed(instance, draft);
    const count = counts ? (known?.count ?? 0) + 1 : 1;
    const isLatestOfGrade = (keepsLatest || !counts) && known?.severity === severityOf(draft);
    if (!known || isLatestOfGrade || isWorse(draft, known)) context.file(instance, draft, count);
    else context.recount(instance, draft, count);
  },
});
