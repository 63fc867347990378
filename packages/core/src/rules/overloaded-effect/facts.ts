import { placeOf } from '../shared/places';
import { tag } from '../shared/words';
import type { Located, ReadFacts } from '../table';
import type { Seen } from './watch';

export interface Facts extends Located {
  kinds: string[];
}

export const readFacts: ReadFacts<Seen, Facts, 'not-the-apps'> = async ({ effect, kinds }, instance, { frames }) => {
  const place = await placeOf(effect, frames);
  return place.library ? 'not-the-apps' : { place, component: tag(instance), kinds };
};
