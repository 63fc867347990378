import { stateName, stepsOf } from './effect-loop';
import { type Decide, listOf, placeOf, tag } from './verdict';

export const effectChain: Decide<'effect-chain'> = async ({ links, last }, instance, kit) => {
  const places = await Promise.all([...links.map(({ effect }) => effect), last].map((effect) => placeOf(effect, kit)));
  const [place] = places;
  if (!place || places.some(({ library }) => library)) return undefined;
  const steps = await stepsOf(links, last, kit);
  return {
    ...place,
    severity: 'info',
    headline: `${tag(instance)} starts a chain of ${places.length} effects that set each other off`,
    cause: `Each step costs a render: ${steps.join(' → ')}.`,
    fix: `compute ${listOf(await Promise.all(links.map((link) => stateName(link, kit))))} during render, or set them together in the handler that starts the chain.`,
    evidence: { steps },
  };
};
