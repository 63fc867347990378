import type { Words } from '../draft';
import { listOf, NOT_THE_APPS, WORKS_AS_IT_IS } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

const words = ({ component, kinds }: Facts): Words => ({
  headline: `${component} does ${kinds.length} kinds of work in one effect`,
  explanation: `One run did all of these: ${listOf(kinds)}. A change to any dependency repeats them all.`,
  fix: 'split the effect into one effect for each purpose, each with its own dependencies and cleanup.',
});

export const judge = judgeBy(readFacts, { silent: NOT_THE_APPS, rows: [{ ...WORKS_AS_IT_IS, words }] });
