import type { Instance } from '../../ownership/model';
import type { ResourceKind } from '../../types';
import type { Words } from '../draft';
import type { Located, Row } from '../table';

export const tag = ({ path }: Instance): string => `<${path.name}>`;

const NOUNS: Partial<Record<ResourceKind, string>> = {
  websocket: 'WebSocket',
  'event-source': 'EventSource',
  geolocation: 'position watch',
  'object-url': 'object URL',
  'webgl-context': 'WebGL context',
};

export const nounOf = ({ kind }: { kind: ResourceKind }): string => NOUNS[kind] ?? kind.replace('-', ' ');

export const withArticle = (kind: string): string => `${/^[aeio]/i.test(kind) ? 'an' : 'a'} ${kind}`;

export const listOf = (items: string[]): string =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} and ${items.at(-1)}`;

export const libraryFix = (library: string | undefined): string =>
  `this code is in ${library}. Update that package, or report it there. Until then, the "ignore" option hides the finding.`;

export const IN_LIBRARY = { id: 'in-library', reason: 'The code is in a library, so you cannot edit it.' };

export const WORKS_AS_IT_IS = {
  id: 'no-harm',
  grade: 'hint',
  reason: 'The code works, but it could be simpler.',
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
