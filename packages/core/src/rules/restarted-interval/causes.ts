import type { Words } from '../draft';
import { outlastsChange as proof } from '../proofs/changes';
import { NOT_THE_APPS } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

const words = ({ component, interval, names, picture, restarts, waited, byUser, hasEffectEvent }: Facts): Words => ({
  harm: byUser ? 1 : 3,
  headline: `${component} restarts an interval (${interval.detail}) before it can fire`,
  explanation: `${names} changed ${restarts} times in ${Math.round(waited)} ms. Each time, the effect cleared the interval and started a new one, so no interval ever fired.`,
  fix: `remove ${names} from the dependency array, and read the current value through ${hasEffectEvent ? 'useEffectEvent' : 'a ref'} or an updater function.`,
  evidence: { dependencies: picture },
});

export const judge = judgeBy(readFacts, {
  silent: NOT_THE_APPS,
  rows: [
    {
      id: 'by-user',
      grade: 'hint',
      when: ({ byUser }) => byUser,
      reason: 'The user caused the restarts. Ignore this if the interval should wait until the user pauses.',
      words,
      proof,
    },
    {
      id: 'never-fires',
      grade: 'warning',
      reason: 'The interval missed two ticks in a row, and the user did not cause the restarts.',
      words,
      proof,
    },
  ],
});
