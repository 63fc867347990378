import { effectAt } from '../../code';
import { asyncEffectRepair } from '../../patches';
import { placeOf } from '../shared/places';
import { tag } from '../shared/words';
import type { Located, ReadFacts } from '../table';
import type { Seen } from './watch';

export interface Facts extends Located {
  isAsync: boolean;
}

export const readFacts: ReadFacts<Seen, Facts, never> = async ({ effect }, instance, { frames }) => {
  const place = await placeOf(effect, frames);
  return {
    place: { ...place, repair: await asyncEffectRepair(place.at) },
    component: tag(instance),
    isAsync: (await effectAt(place.at))?.callback.async ?? true,
  };
};
