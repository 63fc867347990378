import { type Decide, listOf, oneByOne, placeOf, tag, WORKS_AS_IT_IS } from '../draft';
import type { Facts } from './watch';

const decide: Decide<Facts> = async ({ effect, kinds }, instance, context) => {
  const place = await placeOf(effect, context);
  if (place.library) return undefined;
  return {
    ...place,
    severity: 'hint',
    cause: WORKS_AS_IT_IS,
    headline: `${tag(instance)} does ${kinds.length} kinds of work in one effect`,
    explanation: `One run did all of these: ${listOf(kinds)}. A change that concerns one of them redoes the others.`,
    fix: 'split it into one effect for each purpose, each with its own dependencies and cleanup.',
  };
};

export const createAnalyze = oneByOne(decide);
