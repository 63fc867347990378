import { codeOf } from '../../code';
import type { Words } from '../draft';
import { listOf, NOT_THE_APPS, WORKS_AS_IT_IS } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

function words({ component, setters, inputs, isAlsoSetElsewhere }: Facts): Words {
  const [value] = setters[0]?.arguments ?? [];
  return {
    headline: `${component} copies ${listOf(inputs.map((name) => `\`${name}\``))} into state with an effect`,
    explanation: `The effect does nothing but call ${listOf([...new Set(setters.map(({ callee }) => codeOf(callee)))])}, so each change renders twice, first with the old value.`,
    fix: isAlsoSetElsewhere
      ? 'keep only the edits in state and compute the rest during render, or reset the component with a key.'
      : `drop the state and the effect, and compute ${value ? `\`${codeOf(value)}\`` : 'it'} during render (with useMemo if it is expensive).`,
  };
}

export const judge = judgeBy(readFacts, {
  silent: { ...NOT_THE_APPS, 'does-more': 'The effect does more than compute states from props and state.' },
  rows: [{ ...WORKS_AS_IT_IS, words }],
});
