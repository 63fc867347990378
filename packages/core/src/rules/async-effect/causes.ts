import type { Words } from '../draft';
import { hasRun } from '../proofs/runs';
import { inLibrary } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

const words = ({ component, isAsync }: Facts): Words => ({
  headline: `${component} has an effect that returns a promise`,
  explanation:
    'React takes what an effect returns for its cleanup, so this one has none, and React may throw when it tries to call it.',
  fix: isAsync
    ? 'make the callback synchronous: declare an async function inside it and call that.'
    : 'put braces around the body, or drop the return, so that the promise is not returned.',
});

export const judge = judgeBy(readFacts, {
  silent: {},
  rows: [
    { ...inLibrary('info', words), proof: hasRun },
    {
      id: 'returned-promise',
      grade: 'error',
      reason: 'The effect was seen to return a promise.',
      words,
      proof: hasRun,
    },
  ],
});
