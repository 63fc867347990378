import { startedAt } from '../platform';
import type { Finding, RuleName } from '../types';

/** What tells that the dev server has new code. Each sign is enough by itself. */
export interface Edit {
  /** The path of a script that has loaded, or of a module that has run. */
  loaded?: string;
  /** The type of a component that Fast Refresh has replaced. */
  typeId?: number;
  /** It is not the first load of that code. */
  isCertain: boolean;
}

/** Which findings an edit bears on. */
export interface Reach {
  affects(finding: Finding): boolean;
  /** It has loaded one of the finding's files, perhaps for the first time in this document. */
  mayHaveLoaded(finding: Finding): boolean;
}

// Their cause is a value, which any parent, context or store may have made.
const FIXED_ANYWHERE: RuleName[] = ['every-render', 'effect-loop', 'restarted-interval', 'reconnect-loop'];

export function reachOf({ loaded, typeId, isCertain }: Edit): Reach {
  const mayHaveLoaded = ({ evidence: { site } }: Finding): boolean =>
    !!loaded && !!site?.sources.some(({ file, script }) => loaded === file || loaded === script);

  function affects(finding: Finding): boolean {
    const { site } = finding.evidence;
    if (isCertain && FIXED_ANYWHERE.includes(finding.rule)) return true;
    // What was found before a reload is in code that has yet to load once.
    const isOfThisDocument = !!site && site.happenedAt >= startedAt;
    return isOfThisDocument ? site.typeId === typeId || mayHaveLoaded(finding) : isCertain && mayHaveLoaded(finding);
  }

  return { affects, mayHaveLoaded };
}
