import { leavesForGood } from '../proofs/runs';
import { judgeBy } from '../table';
import { readFacts } from './facts';

export const judge = judgeBy(readFacts, {
  silent: { 'in-library': "A library's cleanup navigated, with no code of the app on the stack." },
  rows: [
    {
      id: 'went-back',
      grade: 'error',
      reason: 'The cleanup undid a navigation, so the user is on the wrong page.',
      proof: leavesForGood,
      words: ({ component, left, wanted }) => ({
        harm: 3,
        headline: `${component} navigates back to ${left} in a cleanup`,
        explanation: `The app had moved on to ${wanted}. Then the cleanup changed the URL back to ${left}.`,
        fix: "remove this call from the cleanup. To reset a page's query string, link to the page without one, or reset it in the handler that navigates away.",
        evidence: {
          steps: [`the effect ran on ${left}`, `the app went to ${wanted}`, `the cleanup went back to ${left}`],
        },
      }),
    },
  ],
});
