import { stateName, stepsOf } from '../effect-loop/analyze';
import { type Decide, listOf, oneByOne, placeOf, tag, WORKS_AS_IT_IS } from '../draft';
import type { Facts } from './watch';

const decide: Decide<Facts> = async ({ links, last }, instance, context) => {
  const places = await Promise.all(
    [...links.map(({ effect }) => effect), last].map((effect) => placeOf(effect, context)),
  );
  const [place] = places;
  if (!place || places.some(({ library }) => library)) return undefined;
  const steps = await stepsOf(links, last, context);
  return {
    ...place,
    severity: 'hint',
    cause: WORKS_AS_IT_IS,
    headline: `${tag(instance)} starts a chain of ${places.length} effects that trigger each other`,
    explanation: `Each step costs a render: ${steps.join(' → ')}.`,
    fix: `compute ${listOf(await Promise.all(links.map((link) => stateName(link, context))))} during render, or set them together in the handler that starts the chain.`,
    evidence: { steps },
  };
};

// A chain is raised again each time that it turns out to be longer.
export const createAnalyze = oneByOne(decide, { counts: false });
