import { placeOf } from '../shared/places';
import { NOT_THE_APPS, tag } from '../shared/words';
import { judgeBy, type Located, type ReadFacts } from '../table';
import type { Seen } from './watch';

type Facts = Located & Pick<Seen, 'type' | 'key'>;

const readFacts: ReadFacts<Seen, Facts, 'not-the-apps'> = async ({ effect, type, key }, instance, context) => {
  const place = await placeOf(effect, context.frames);
  if (place.library) return 'not-the-apps';
  context.explains(['derived-state'], place.at);
  return { place, component: tag(instance), type, key };
};

const ON_MOUNT = {
  grade: 'warning',
  reason: 'The value was replaced on mount with no action of the user, and nothing put it back.',
} as const;

export const judge = judgeBy(readFacts, {
  silent: NOT_THE_APPS,
  rows: [
    {
      ...ON_MOUNT,
      id: 'storage-wiped',
      when: ({ type }) => type === 'storage-wiped',
      words: ({ component, key }) => ({
        harm: 3,
        headline: `${component} overwrote "${key}" in storage as it mounted`,
        explanation: 'The effect saves the state, and its first run saved the initial state. The stored value is lost.',
        fix: 'read the stored value in the initializer of useState, and remove the effect that loads it. With server rendering, save in the handlers that change the state instead.',
      }),
    },
    {
      ...ON_MOUNT,
      id: 'url-value-reset',
      words: ({ component, key }) => ({
        harm: 3,
        headline: `${component} reset the value of "${key}" from the URL as it mounted`,
        explanation:
          'The effect resets a state when a dependency changes, but an effect also runs on mount. So a link or a reload loses the value.',
        fix: 'reset the state in the handler that changes the dependency, and remove the effect.',
      }),
    },
  ],
});
