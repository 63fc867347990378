import type { Instance } from '../../ownership/model';
import type { Words } from '../draft';
import type { Located, Row } from '../table';

export const tag = ({ path }: Instance): string => `<${path.name}>`;

export const withArticle = (kind: string): string => `${/^[aeio]/.test(kind) ? 'an' : 'a'} ${kind}`;

export const listOf = (items: string[]): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;

export const libraryFix = (library: string | undefined): string =>
  `this code is in ${library}, so update it or report it there. The "ignore" option hides the finding meanwhile.`;

export const IN_LIBRARY = { id: 'in-library', reason: "The code is a library's, which you cannot edit." };

export const WORKS_AS_IT_IS = {
  id: 'no-harm',
  grade: 'hint',
  reason: 'The code works, and could be simpler.',
} as const;

export const NOT_THE_APPS = { 'not-the-apps': "The effect is a library's, or the source does not show its code." };

/** The row for a fault in a library's code. It has the words of the app's row, with another fix. */
export const inLibrary = <Facts extends Located>(
  grade: Row<Facts>['grade'],
  words: (facts: Facts) => Words,
): Row<Facts> => ({
  ...IN_LIBRARY,
  grade,
  when: ({ place }) => place.library,
  words: (facts) => ({ ...words(facts), fix: libraryFix(facts.place.library) }),
});
