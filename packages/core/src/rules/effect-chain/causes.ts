import type { Words } from '../draft';
import { listOf, NOT_THE_APPS, WORKS_AS_IT_IS } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

const words = ({ component, steps, states }: Facts): Words => ({
  headline: `${component} starts a chain of ${states.length + 1} effects that trigger each other`,
  explanation: `Each step costs a render: ${steps.join(' → ')}.`,
  fix: `compute ${listOf(states)} during render, or set them together in the handler that starts the chain.`,
  evidence: { steps },
});

// A chain is raised again each time that it turns out to be longer.
export const judge = judgeBy(
  readFacts,
  { silent: NOT_THE_APPS, rows: [{ ...WORKS_AS_IT_IS, words }] },
  { counts: false },
);
