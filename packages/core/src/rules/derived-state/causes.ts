import { codeOf } from '../../code';
import type { Words } from '../draft';
import { listOf, NOT_THE_APPS, WORKS_AS_IT_IS } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

function words({ component, setters, inputs, isAlsoSetElsewhere }: Facts): Words {
  const [value] = setters.length === 1 ? (setters[0]?.arguments ?? []) : [];
  return {
    headline: `${component} copies ${listOf(inputs.map((name) => `\`${name}\``))} into state with an effect`,
    explanation: `The effect only calls ${listOf([...new Set(setters.map(({ callee }) => `\`${codeOf(callee)}\``))])}. So each change renders twice, and the first render has the old value.`,
    fix: isAlsoSetElsewhere
      ? "keep only the user's edits in state, and compute the rest during render. Or give the component a `key`, so that React resets it."
      : `remove the state and the effect, and compute ${value ? `\`${codeOf(value)}\`` : 'the value'} during render. Use useMemo if that is slow.`,
  };
}

export const judge = judgeBy(readFacts, {
  silent: {
    ...NOT_THE_APPS,
    'does-more': 'The effect does more than compute states from props and state, or only resets them.',
  },
  rows: [{ ...WORKS_AS_IT_IS, words }],
});
