import { type Copy, copyIn, effectAt } from '../../code';
import { placeOf } from '../shared/places';
import { tag } from '../shared/words';
import type { Located, ReadFacts } from '../table';
import type { Seen } from './watch';

export interface Facts extends Located, Copy {}

export const readFacts: ReadFacts<Seen, Facts, 'not-the-apps' | 'does-more'> = async (
  { effect },
  instance,
  { frames },
) => {
  const place = await placeOf(effect, frames);
  const written = await effectAt(place.at);
  if (!written) return 'not-the-apps';
  const copy = copyIn(written);
  return copy ? { ...copy, place, component: tag(instance) } : 'does-more';
};
