import type { Words } from '../draft';
import { outlastsChange as proof } from '../proofs/changes';
import { NOT_THE_APPS } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

const words = ({ component, interval, names, picture, restarts, waited, byUser, hasEffectEvent }: Facts): Words => ({
  harm: byUser ? 1 : 3,
  headline: `${component} restarts an interval (${interval.detail}) before it can fire`,
  explanation: `${names} changed ${restarts} times in ${Math.round(waited)} ms. Each time the effect cleared the interval and began again, so it did not fire once.`,
  fix: `take ${names} out of the dependencies, and read the current value through ${hasEffectEvent ? 'useEffectEvent' : 'a ref'} or an updater function.`,
  evidence: { dependencies: picture },
});

export const judge = judgeBy(readFacts, {
  silent: NOT_THE_APPS,
  rows: [
    {
      id: 'by-user',
      grade: 'hint',
      when: ({ byUser }) => byUser,
      reason: 'The user caused the restarts, and it may be meant to wait until they pause.',
      words,
      proof,
    },
    {
      id: 'never-fires',
      grade: 'warning',
      reason: 'It missed two ticks in a row, and the user had no part in that.',
      words,
      proof,
    },
  ],
});
