import { stateName, stepsOf } from '../shared/links';
import { placeOf } from '../shared/places';
import { tag } from '../shared/words';
import type { Located, ReadFacts } from '../table';
import type { Seen } from './watch';

export interface Facts extends Located {
  steps: string[];
  states: string[];
}

export const readFacts: ReadFacts<Seen, Facts, 'not-the-apps'> = async ({ links, last }, instance, { frames }) => {
  const effects = [...links.map(({ effect }) => effect), last];
  const places = await Promise.all(effects.map((effect) => placeOf(effect, frames)));
  const [place] = places;
  if (!place || places.some(({ library }) => library)) return 'not-the-apps';
  const states = await Promise.all(links.map((link) => stateName(link, frames)));
  return { place, component: tag(instance), steps: await stepsOf(links, last, frames), states };
};
