import type { Words } from '../draft';
import { isDropped as proof } from '../proofs/responses';
import { IN_LIBRARY, inLibrary } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

function words({ component, state, owner: { kind, request } }: Facts): Words {
  const where = kind === 'effect' ? 'the cleanup' : 'componentWillUnmount';
  return {
    headline: `${component} set ${state ? `\`${state}\`` : 'state'} after it unmounted`,
    explanation: `${request?.detail ?? 'The awaited work'} finished late, and nothing told its code to stop.`,
    fix: request
      ? `abort the request with an AbortController in ${where}, or set an ignore flag there and check it before setting state.`
      : `set an ignore flag in ${where}, and check it after each wait, before setting state.`,
  };
}

const HINT = { grade: 'hint', words, proof } as const;

export const judge = judgeBy(readFacts, {
  silent: {},
  rows: [
    { ...inLibrary('info', words), proof },
    { ...HINT, ...IN_LIBRARY, when: ({ place }) => place.at?.isUnmapped },
    {
      ...HINT,
      id: 'ignored',
      when: ({ major }) => major >= 18,
      reason: 'React 18 and later ignore the write, so it did no harm.',
    },
    {
      ...HINT,
      id: 'loaded-code',
      when: ({ onlyLoadedCode }) => onlyLoadedCode,
      reason: 'It only waited for import(), which cannot be aborted.',
    },
    {
      id: 'react-complains',
      grade: 'warning',
      reason: 'React before 18 reports such a write as an error.',
      words,
      proof,
    },
  ],
});
