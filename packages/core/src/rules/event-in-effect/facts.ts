import { effectAt, useOfFlag } from '../../code';
import { placeOf, writtenState } from '../shared/places';
import { tag } from '../shared/words';
import type { Located, ReadFacts } from '../table';
import type { Seen } from './watch';

export interface Facts extends Located {
  flag: string;
  setter: string | undefined;
}

type Silent = 'not-the-apps' | 'does-more' | 'needs-render';

export const readFacts: ReadFacts<Seen, Facts, Silent> = async ({ effect, flag, submits }, instance, { frames }) => {
  const place = await placeOf(effect, frames);
  const [written, { value, setter }] = [await effectAt(place.at), await writtenState(flag, frames)];
  if (!written || !value) return 'not-the-apps';
  const { isGate, usesRef, isRendered, isReset } = useOfFlag(written, value, setter);
  if (!isGate) return 'does-more';
  if (usesRef || (isRendered && !isReset && !submits)) return 'needs-render';
  return { place, component: tag(instance), flag: value.name, setter: setter?.name };
};
