import { type Decide, oneByOne, tag } from '../draft';
import type { Facts } from './watch';

const decide: Decide<Facts> = async ({ stack: raw, left, wanted }, instance, { frames }) => {
  const stack = (await frames.of(raw)) ?? [];
  const at = stack.findLast(({ library }) => !library);
  return (
    at && {
      at,
      stack,
      severity: 'error',
      cause: { id: 'went-back', reason: 'The cleanup was seen to undo a navigation.' },
      harm: 3,
      headline: `${tag(instance)} navigates back to ${left} in a cleanup`,
      explanation: `The app had gone on to ${wanted} when the cleanup ran, and the cleanup changed the address back to the page that was just left.`,
      fix: 'take this call out of the cleanup. To reset the query of a page, link to it without one, or do it in the handler that leaves.',
      evidence: {
        steps: [`the effect ran on ${left}`, `the app went to ${wanted}`, `the cleanup went back to ${left}`],
      },
    }
  );
};

export const createAnalyze = oneByOne(decide);
