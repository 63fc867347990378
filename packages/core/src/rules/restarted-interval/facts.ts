import { type ChangedDependencies, changedDependencies } from '../shared/dependencies';
import { firstOfApp, placeOf } from '../shared/places';
import { tag } from '../shared/words';
import type { Located, ReadFacts } from '../table';
import type { Seen } from './watch';

export interface Facts extends Located, ChangedDependencies, Seen {
  hasEffectEvent: boolean;
}

export const readFacts: ReadFacts<Seen, Facts, 'not-the-apps'> = async (seen, instance, { frames, hasEffectEvent }) => {
  const { kind, detail } = seen.interval;
  const hook = await placeOf(seen.effect, frames);
  if (hook.library) return 'not-the-apps';
  const [stack = [], changed] = [
    await frames.of(seen.interval.stack),
    await changedDependencies(seen.deps, hook.stack),
  ];
  const place = { at: firstOfApp(stack) ?? hook.at, stack, inputs: changed.inputs, resource: { kind, detail } };
  return { ...seen, ...changed, place, component: tag(instance), hasEffectEvent };
};
