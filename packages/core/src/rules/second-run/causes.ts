import type { Words } from '../draft';
import { hasRunTwice } from '../proofs/runs';
import { NOT_THE_APPS } from '../shared/words';
import { judgeBy, type Row } from '../table';
import { type Facts, readFacts } from './facts';

type Told = Pick<Words, 'headline' | 'fix' | 'harm'> & { result: string };

const row = (id: Facts['type'], tell: (facts: Facts) => Told): Row<Facts> => ({
  id,
  grade: 'warning',
  when: ({ type }) => type === id,
  reason: 'React ran the effect a second time, and the effect does not work after that.',
  proof: hasRunTwice,
  words(facts) {
    const { result, ...told } = tell(facts);
    const replay = `${facts.replayer} cleaned the effect up and ran it again`;
    const explanation = `${replay}. <Activity> and Fast Refresh do the same. Now ${result}.`;
    return { harm: 3, explanation, evidence: { steps: ['the effect ran', replay, result] }, ...told };
  },
});

export const judge = judgeBy(readFacts, {
  silent: { ...NOT_THE_APPS, 'no-flag': 'No ref or field keeps the second run from working as the first did.' },
  rows: [
    row('flag-stays', ({ component, flag, isClass }) => ({
      headline: `${component} is mounted, but \`${flag?.name}\` says that it is not`,
      result: `\`${flag?.name}\` stays ${flag?.value}, because only the cleanup writes it`,
      fix: `set \`${flag?.name} = ${!flag?.value}\` ${isClass ? 'in componentDidMount' : 'at the start of the effect'}.`,
    })),
    row('not-restarted', ({ component, flag, what }) => ({
      headline: `${component} lost ${what} when its effect ran again`,
      result: `the cleanup has stopped ${what}, and \`${flag?.name}\` keeps the second run from starting a new one`,
      fix: `remove the \`${flag?.name}\` check, or set \`${flag?.name}\` back to false in the cleanup.`,
    })),
    row('aborted-signal', ({ component, what }) => ({
      headline: `${component} sends ${what} with a signal that is already aborted`,
      result: 'the second run uses the AbortController that the cleanup has aborted',
      fix: 'create the AbortController inside the effect, so that each run has its own.',
    })),
    {
      ...row('sent-twice', ({ component, what }) => ({
        harm: 1,
        headline: `${component} sent ${what} twice`,
        result: 'both runs sent the same request',
        fix: 'if the request changes data, send it from an event handler instead, or give it an idempotency key.',
      })),
      grade: 'hint',
      reason: 'A second request does no harm if it only reads. Production runs the effect once for each mount.',
    },
  ],
});
