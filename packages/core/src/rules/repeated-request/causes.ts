import { isPassedOver } from '../proofs/runs';
import { changedDependencies, explainUnstable } from '../shared/dependencies';
import { placeOf } from '../shared/places';
import { NOT_THE_APPS, tag } from '../shared/words';
import { judgeBy, type Located, type ReadFacts } from '../table';
import type { Seen } from './watch';

interface Facts extends Located {
  request: string;
  /** The dependencies that were new, for a sentence. */
  names: string;
  unstable: Awaited<ReturnType<typeof explainUnstable>>;
  isSetByEffect: boolean;
}

const readFacts: ReadFacts<Seen, Facts, 'not-the-apps'> = async (seen, instance, context) => {
  const { effect, request, deps, origins, isSetByEffect } = seen;
  const place = await placeOf(effect, context.frames);
  if (!place.at || place.library || place.at.isUnmapped) return 'not-the-apps';
  const unstable = await explainUnstable(deps, place.stack, { ...context, origins, contexts: effect.contexts });
  return {
    place: { ...place, isFromParent: unstable.isFromParent },
    component: tag(instance),
    request: request.detail,
    names: (await changedDependencies(deps, place.stack)).names,
    unstable,
    isSetByEffect,
  };
};

export const judge = judgeBy(readFacts, {
  silent: NOT_THE_APPS,
  rows: [
    {
      id: 'repeats-request',
      grade: 'warning',
      reason: 'The effect sent the same request twice, and no dependency had changed in content.',
      proof: isPassedOver,
      words: ({ component, request, names, unstable, isSetByEffect }) => ({
        harm: 2,
        headline: `${component} sent the same request twice`,
        explanation: `The effect sent ${request} again, because ${names} was replaced by an equal value. React compares objects and functions by identity.`,
        fix: isSetByEffect
          ? `do not set ${names} when the content stays the same, or depend on the fields that the request uses.`
          : unstable.fix,
        evidence: { dependencies: unstable.dependencies },
      }),
    },
  ],
});
