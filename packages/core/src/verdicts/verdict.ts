import type { Effect, Instance, Owner } from '../ownership/model';
import type { Facts } from '../rules/suspicions';
import type { Frame, Frames } from '../source/frames';
import type { Evidence, Finding, RuleName, Severity } from '../types';

/** A finding before it has an id and a count. */
export interface Verdict {
  severity: Severity;
  /** The frame of the line to fix, and the stack to show. */
  at: Frame | undefined;
  stack: Frame[];
  headline: string;
  cause?: string;
  fix: string;
  /** When it is not the suspect's own name. */
  component?: string;
  library?: string;
  resource?: Finding['resource'];
  evidence?: Pick<Evidence, 'leak' | 'race' | 'dependencies' | 'steps'>;
}

export interface VerdictKit {
  frames: Frames;
  hasEffectEvent: boolean;
  /** Says that a finding at this place explains those of other rules there, now and later. */
  overrule(rules: RuleName[], at: Frame): void;
  /** Says that the timers of this suspect's work stood in for a request, and so are no leak of their own. */
  excuseTimers(owner: Owner): void;
}

/** Reads the source, applies the bar for libraries and words the finding. Undefined: there is nothing to report. */
export type Decide<R extends keyof Facts> = (
  facts: Facts[R],
  instance: Instance,
  kit: VerdictKit,
) => Promise<Verdict | undefined>;

export const tag = ({ path }: Instance): string => `<${path.name}>`;

/** The parts of a verdict that point at an effect's own call. */
export async function placeOf(
  effect: Effect,
  { frames }: VerdictKit,
): Promise<Pick<Verdict, 'at' | 'stack' | 'library'>> {
  const stack = await frames.ofHook(effect.site.stack);
  return { at: stack[0], stack, library: stack[0]?.library };
}

export const withArticle = (kind: string): string => `${/^[aeio]/.test(kind) ? 'an' : 'a'} ${kind}`;

export const listOf = (items: string[]): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;

export const libraryFix = (library: string): string =>
  `this code is in ${library}, so update it or report it there. The "ignore" option hides the finding meanwhile.`;
