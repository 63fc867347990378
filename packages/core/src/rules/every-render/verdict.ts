import { type Decide, libraryFix, oneByOne, placeOf, tag } from '../verdict';
import type { Facts } from '.';
import { explainUnstable } from './dependencies';

const NO_ARRAY = {
  cause: 'It has no dependency array.',
  fix: 'add a dependency array with the props and state that the effect reads, or [] if it reads none.',
  dependencies: undefined,
};

const decide: Decide<Facts> = async ({ effect, deps, rebuilds }, instance, kit) => {
  const place = await placeOf(effect, kit);
  const { library, stack } = place;
  const { cause, fix, dependencies } = deps ? await explainUnstable(deps, stack, kit.hasEffectEvent) : NO_ARRAY;
  return {
    ...place,
    severity: library && !rebuilds ? 'info' : 'warning',
    headline: `${tag(instance)} runs an effect on every render`,
    cause: rebuilds ? `${cause} Each run starts ${rebuilds.detail} anew.` : cause,
    fix: library ? `pass stable values to its hook. If you do, ${libraryFix(library)}` : fix,
    evidence: { dependencies },
  };
};

export const createJudge = oneByOne(decide);
