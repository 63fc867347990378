import { changedDependencies } from '../changed-dependencies';
import { type Decide, oneByOne, placeOf, tag } from '../draft';
import type { Facts } from './watch';

const decide: Decide<Facts> = async ({ effect, interval, deps, restarts, waited, byUser }, instance, context) => {
  const hook = await placeOf(effect, context);
  const stack = (await context.frames.of(interval.stack)) ?? [];
  if (hook.library) return undefined;
  const { names, picture, inputs } = await changedDependencies(deps, hook.stack);
  return {
    at: stack.find(({ library }) => !library) ?? hook.at,
    stack,
    inputs,
    severity: byUser ? 'hint' : 'warning',
    cause: byUser
      ? { id: 'by-user', reason: 'The user caused the restarts, and it may be meant to wait until they pause.' }
      : { id: 'never-fires', reason: 'It missed two ticks in a row, and the user had no part in that.' },
    harm: byUser ? 1 : 3,
    resource: { kind: interval.kind, detail: interval.detail },
    headline: `${tag(instance)} restarts an interval (${interval.detail}) before it can fire`,
    explanation: `${names} changed ${restarts} times in ${Math.round(waited)} ms. Each time the effect cleared the interval and began again, so it did not fire once.`,
    fix: `take ${names} out of the dependencies, and read the current value through ${context.hasEffectEvent ? 'useEffectEvent' : 'a ref'} or an updater function.`,
    evidence: { dependencies: picture },
  };
};

export const createAnalyze = oneByOne(decide);
