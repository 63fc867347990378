import { dependenciesAt } from '../../code';
import { keyOf } from '../../source/frames';
import type { Place } from '../draft';
import { explainUnstable } from '../shared/dependencies';
import { inputsOfState } from '../shared/inputs';
import { isOfOther, stateName, stepsOf } from '../shared/links';
import { firstOfApp, placeOf } from '../shared/places';
import { tag } from '../shared/words';
import type { Located, ReadFacts } from '../table';
import type { Seen } from './watch';

export interface Facts extends Located {
  runs: number;
  steps: string[];
  request: Seen['request'];
  /** The state that the first effect sets. */
  state: string;
  isOthersState: boolean;
  hasSeveralEffects: boolean;
  hasDependencies: boolean;
  /** For a lone effect whose dependencies are new for no reason. */
  unstable: Awaited<ReturnType<typeof explainUnstable>> | undefined;
}

/** Wherever the loop was noticed, it is told from the same effect, and from one of the app's if there is one. */
function startOf(places: Place[]): number {
  const ranks = places.map(({ at }) => `${at?.library ? 1 : 0} ${at ? keyOf(at) : ''}`);
  return ranks.indexOf(ranks.toSorted((one, other) => one.localeCompare(other, 'en', { numeric: true }))[0] ?? '');
}

export const readFacts: ReadFacts<Seen, Facts, 'no-cycle'> = async (seen, _, context) => {
  const { cycle, runs, unstable, origins, request } = seen;
  const { frames } = context;
  const places = await Promise.all(cycle.map(({ effect }) => placeOf(effect, frames)));
  for (const { at } of places) context.explains(['every-render', 'effect-chain', 'derived-state'], at);
  const start = startOf(places);
  const links = [...cycle.slice(start), ...cycle.slice(0, start)];
  const [first, place] = [links[0], places[start]];
  if (!first || !place) return 'no-cycle';
  const { instance, latest } = first.effect;
  // The app's layout makes the loop, also where the effect is in a library's hook.
  const appsCall = request ? firstOfApp(place.stack) : undefined;
  const change = links.length === 1 ? unstable() : undefined;
  return {
    request,
    place: {
      ...place,
      ...(appsCall && { at: appsCall, library: undefined }),
      component: instance.path.name,
      inputs: await inputsOfState(first.state, frames),
    },
    component: tag(instance),
    runs,
    steps: await stepsOf(links, first.effect, frames),
    state: await stateName(first, frames),
    isOthersState: isOfOther(first),
    hasSeveralEffects: links.length > 1,
    hasDependencies: !!latest?.deps || (await dependenciesAt(place.at)).length > 0,
    unstable: change && (await explainUnstable(change, place.stack, { ...context, origins })),
  };
};
