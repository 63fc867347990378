import { asyncEffectRepair } from '../../patches';
import { type Decide, IN_LIBRARY, libraryFix, oneByOne, placeOf, tag } from '../draft';
import type { Facts } from './watch';

const decide: Decide<Facts> = async ({ effect }, instance, context) => {
  const place = await placeOf(effect, context);
  const isAsync = effect.site.code.text.startsWith('async');
  return {
    ...place,
    repair: await asyncEffectRepair(place.at),
    severity: place.library ? 'info' : 'error',
    cause: place.library ? IN_LIBRARY : { id: 'returned-promise', reason: 'The effect was seen to return a promise.' },
    headline: `${tag(instance)} has an effect that returns a promise`,
    explanation:
      'React takes what an effect returns for its cleanup, so this one has none, and React may throw when it tries to call it.',
    fix: place.library
      ? libraryFix(place.library)
      : isAsync
        ? 'make the callback synchronous: declare an async function inside it and call that.'
        : 'put braces around the body, or drop the return, so that the promise is not returned.',
  };
};

export const createAnalyze = oneByOne(decide);
