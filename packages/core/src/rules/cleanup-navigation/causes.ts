import { leavesForGood } from '../proofs/runs';
import { judgeBy } from '../table';
import { readFacts } from './facts';

export const judge = judgeBy(readFacts, {
  silent: { 'in-library': "A library's cleanup navigated, with no code of the app on the stack." },
  rows: [
    {
      id: 'went-back',
      grade: 'error',
      reason: 'The cleanup was seen to undo a navigation.',
      proof: leavesForGood,
      words: ({ component, left, wanted }) => ({
        harm: 3,
        headline: `${component} navigates back to ${left} in a cleanup`,
        explanation: `The app had gone on to ${wanted} when the cleanup ran, and the cleanup changed the address back to the page that was just left.`,
        fix: 'take this call out of the cleanup. To reset the query of a page, link to it without one, or do it in the handler that leaves.',
        evidence: {
          steps: [`the effect ran on ${left}`, `the app went to ${wanted}`, `the cleanup went back to ${left}`],
        },
      }),
    },
  ],
});
