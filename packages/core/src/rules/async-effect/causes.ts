import type { Words } from '../draft';
import { hasRun } from '../proofs/runs';
import { inLibrary } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

const words = ({ component, isAsync }: Facts): Words => ({
  headline: `${component} has an effect that returns a promise`,
  explanation:
    'React expects an effect to return a cleanup function or nothing. This effect cannot clean up, and React may throw when it calls the promise.',
  fix: isAsync
    ? "remove `async` from the effect's callback. Declare an async function inside the effect, and call that function."
    : 'put braces around the body, or remove the `return`, so that the effect does not return the promise.',
});

export const judge = judgeBy(readFacts, {
  silent: {},
  rows: [
    { ...inLibrary('info', words), proof: hasRun },
    {
      id: 'returned-promise',
      grade: 'error',
      reason: 'React got a promise in place of a cleanup function.',
      words,
      proof: hasRun,
    },
  ],
});
