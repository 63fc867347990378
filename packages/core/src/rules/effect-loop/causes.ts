import type { Words } from '../draft';
import { comesToRest } from '../proofs/runs';
import { inLibrary } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

function fixFor({ state, isOthersState, hasSeveralEffects, hasDependencies }: Facts): string {
  if (hasSeveralEffects)
    return `keep one source of truth: compute ${state} during render, or set the states together in the handler that changes them.`;
  if (!hasDependencies)
    return `add a dependency array without ${state}, so that setting the state does not run the effect again.`;
  return isOthersState
    ? `set ${state} in the handler that makes the change, or wrap the functions and objects in the dependency array in useCallback or useMemo, so that they stay the same.`
    : `remove ${state}, and any value computed from it, from the dependency array. If the new value needs the old one, pass a function to the setter.`;
}

function words(facts: Facts): Words {
  const { component, runs, steps, unstable } = facts;
  return {
    harm: 3,
    headline: `${component} has an effect in an infinite loop`,
    explanation: `${runs} runs in a row repeated this cycle: ${steps.join(' → ')}.${unstable ? ` ${unstable.explanation}` : ''}`,
    fix: unstable?.fix ?? fixFor(facts),
    evidence: { steps, dependencies: unstable?.dependencies },
  };
}

const wordsOfRemounts = ({ component, runs, request, state }: Facts): Words => ({
  harm: 3,
  headline: `${component} mounts again after each of its own requests, in an infinite loop`,
  explanation: `${request} was sent ${runs} times in a row with no action of the user. Each response changes ${state}, which mounts ${component} again.`,
  fix: `keep ${component} mounted while it loads, and show the spinner beside it. Or send the request from the component that decides whether ${component} is shown.`,
  evidence: {
    steps: [
      `${component} mounts`,
      `its effect sends ${request}`,
      `the response changes ${state}`,
      `${component} mounts again`,
    ],
  },
});

export const judge = judgeBy(readFacts, {
  silent: { 'no-cycle': 'The runs did not lead back to the effect that began them.' },
  rows: [
    { ...inLibrary('warning', words), proof: comesToRest },
    {
      id: 'remounts',
      grade: 'error',
      when: ({ request }) => request,
      reason: 'The same request was seen again and again, and nothing outside drove the loop.',
      words: wordsOfRemounts,
      proof: comesToRest,
    },
    {
      id: 'looped',
      grade: 'error',
      reason: 'Each run caused the next run. No timer, user or message was involved.',
      words,
      proof: comesToRest,
    },
  ],
});
