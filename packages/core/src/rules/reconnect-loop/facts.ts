import { effectAt, isFieldOfWhatEnds } from '../../code';
import { type ChangedDependencies, changedDependencies } from '../shared/dependencies';
import { placeOf } from '../shared/places';
import { tag } from '../shared/words';
import type { Located, ReadFacts } from '../table';
import type { Seen } from './watch';

export interface Facts extends Located, ChangedDependencies {
  address: string;
  reconnects: number;
}

type Silent = 'not-the-apps' | 'not-closed' | 'other-change';

export const readFacts: ReadFacts<Seen, Facts, Silent> = async (seen, instance, { frames }) => {
  const {
    effect,
    connection: { kind, detail },
    dropped,
    deps,
    isOwnState,
    reconnects,
  } = seen;
  const place = await placeOf(effect, frames);
  const written = await effectAt(place.at);
  if (!written) return 'not-the-apps';
  if (!dropped.owner.hasCleanup) return 'not-closed';
  const changed = await changedDependencies(deps, place.stack);
  const { nodes, inputs } = changed;
  const areFields = nodes.length > 0 && nodes.every((dep) => isFieldOfWhatEnds(dep, written.callback));
  if (!isOwnState && !areFields) return 'other-change';
  return {
    ...changed,
    place: { ...place, inputs, resource: { kind, detail } },
    component: tag(instance),
    address: detail,
    reconnects,
  };
};
