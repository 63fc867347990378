import { tag } from '../shared/words';
import type { Located, ReadFacts } from '../table';
import type { Seen } from './watch';

export interface Facts extends Located, Omit<Seen, 'stack'> {}

export const readFacts: ReadFacts<Seen, Facts, 'in-library'> = async (seen, instance, { frames }) => {
  const stack = (await frames.of(seen.stack)) ?? [];
  const at = stack.findLast(({ library }) => !library);
  return at ? { ...seen, place: { at, stack }, component: tag(instance) } : 'in-library';
};
