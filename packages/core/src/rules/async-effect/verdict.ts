import { type Decide, libraryFix, oneByOne, placeOf, tag } from '../verdict';
import type { Facts } from '.';

const decide: Decide<Facts> = async ({ effect }, instance, kit) => {
  const place = await placeOf(effect, kit);
  const isAsync = effect.site.code.text.startsWith('async');
  return {
    ...place,
    severity: place.library ? 'info' : 'error',
    headline: `${tag(instance)} has an effect that returns a promise`,
    cause:
      'React takes what an effect returns for its cleanup, so this one has none, and React may throw when it tries to call it.',
    fix: place.library
      ? libraryFix(place.library)
      : isAsync
        ? 'make the callback synchronous: declare an async function inside it and call that.'
        : 'put braces around the body, or drop the return, so that the promise is not returned.',
  };
};

export const createJudge = oneByOne(decide);
