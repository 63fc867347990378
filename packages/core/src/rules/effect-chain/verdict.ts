import { stateName, stepsOf } from '../effect-loop/verdict';
import { type Decide, listOf, oneByOne, placeOf, tag } from '../verdict';
import type { Facts } from '.';

const decide: Decide<Facts> = async ({ links, last }, instance, kit) => {
  const places = await Promise.all([...links.map(({ effect }) => effect), last].map((effect) => placeOf(effect, kit)));
  const [place] = places;
  if (!place || places.some(({ library }) => library)) return undefined;
  const steps = await stepsOf(links, last, kit);
  return {
    ...place,
    severity: 'hint',
    headline: `${tag(instance)} starts a chain of ${places.length} effects that set each other off`,
    cause: `Each step costs a render: ${steps.join(' → ')}.`,
    fix: `compute ${listOf(await Promise.all(links.map((link) => stateName(link, kit))))} during render, or set them together in the handler that starts the chain.`,
    evidence: { steps },
  };
};

// A chain is raised again each time that it turns out to be longer.
export const createJudge = oneByOne(decide, { counts: false });
