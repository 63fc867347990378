import type { Words } from '../draft';
import { isDropped as proof } from '../proofs/responses';
import { IN_LIBRARY, inLibrary } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

function words({ component, state, request, owner: { kind } }: Facts): Words {
  const where = kind === 'effect' ? 'the cleanup' : 'componentWillUnmount';
  return {
    headline: `${component} set ${state ? `\`${state}\`` : 'state'} after it unmounted`,
    explanation: `${request ?? 'The awaited work'} finished after the unmount, and nothing stopped the code that handles the result.`,
    fix: request
      ? `abort the request with an AbortController in ${where}, or set an \`ignore\` flag there and check the flag before this call.`
      : `set an \`ignore\` flag in ${where}, and check the flag before this call.`,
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
      reason: 'React 18 and later ignore a state update after unmount, so it did no harm.',
    },
    {
      ...HINT,
      id: 'loaded-code',
      when: ({ onlyLoadedCode }) => onlyLoadedCode,
      reason: 'The code only waited for import(), which cannot be aborted.',
    },
    {
      id: 'react-complains',
      grade: 'warning',
      reason: 'React 16 and 17 log an error for a state update after unmount.',
      words,
      proof,
    },
  ],
});
