import type { Words } from '../draft';
import { isPassedOver as proof } from '../proofs/runs';
import { libraryFix, listOf } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

const NO_ARRAY = {
  explanation: 'The effect has no dependency array.',
  fix: 'add a dependency array with the props and state that the effect reads, unless it should run after every render.',
};

function words({ component, place: { library }, costs, isCalledByApp, unstable }: Facts): Words {
  const { explanation, fix } = unstable ?? NO_ARRAY;
  return {
    harm: costs.some(({ name }) => name === 'request') ? 3 : costs.length > 0 ? 2 : 0,
    headline: `${component} runs an effect on every render`,
    explanation: costs.length > 0 ? `${explanation} Each run ${listOf(costs.map((cost) => cost.words))}.` : explanation,
    fix: library
      ? `pass stable values to ${isCalledByApp ? 'this hook' : "the library's component"}: wrap inline objects and functions in useMemo or useCallback. If they are already stable, ${libraryFix(library)}`
      : fix,
    evidence: { dependencies: unstable?.dependencies },
  };
}

const COSTLY = {
  grade: 'warning',
  reason: 'Nothing had really changed, and each run repeated work that has a cost.',
  words,
  proof,
} as const;
const CHEAP = { reason: 'Nothing had really changed, but the extra runs cost little.', words, proof };

export const judge = judgeBy(readFacts, {
  silent: {
    'stores-in-refs': 'The effect only stores values in refs, which is meant to follow every render.',
    'changed-outside-render': 'No render made the new dependencies, so the runs were not needless.',
    'library-alone': "A library's component does this to itself, at no cost that matters.",
  },
  rows: [
    { ...COSTLY, id: 'library-costly', when: ({ code, isCostly }) => code === 'library' && isCostly },
    { ...CHEAP, id: 'library-cheap', grade: 'info', when: ({ code }) => code === 'library' },
    { ...COSTLY, id: 'app-costly', when: ({ isCostly }) => isCostly },
    { ...CHEAP, id: 'app-cheap', grade: 'hint' },
  ],
});
