import type { Words } from '../draft';
import { savesOnLeaving, sparesTyping } from '../proofs/typing';
import { NOT_THE_APPS } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

const OCCASIONS = {
  'needless run': {
    moment: 'the effect ran again, though none of its dependencies had changed in content',
    fix: 'depend on the values inside the object, such as its id, or reset the field with a key instead of an effect.',
  },
  response: {
    moment: 'the response to an earlier request arrived',
    fix: 'skip the write once the user has edited the field, or disable the field until the data is there.',
  },
  echo: {
    moment: 'the response to an earlier edit arrived',
    fix: 'do not write the response back into the field, or write it only if the text is still the one that was sent.',
  },
  change: {
    moment: 'a dependency changed, and the effect ran again',
    fix: 'leave the field alone while it has the focus, or reset it with a key when another record is shown.',
  },
};

function inField({ component, occasion = 'change' }: Facts, verb: string, result: string): Words {
  const { moment, fix } = OCCASIONS[occasion];
  return {
    harm: 3,
    headline: `${component} ${occasion === 'echo' ? '' : 'has an effect that '}${verb} what the user is typing`,
    explanation: `While the user was typing, ${moment}, and ${result}.`,
    fix,
    evidence: { steps: ['the user typed in a field', moment, result] },
  };
}

const WHILE_TYPING = {
  grade: 'warning',
  reason: 'The text changed, though the user had done nothing but type.',
  proof: sparesTyping,
} as const;

export const judge = judgeBy(readFacts, {
  silent: { ...NOT_THE_APPS, 'no-save': 'The cancelled timeout is not known to save anything.' },
  rows: [
    {
      id: 'save-cancelled',
      grade: 'warning',
      when: ({ type }) => type === 'save cancelled',
      reason: 'The timeout was about to save, and nothing saved in its place.',
      proof: savesOnLeaving,
      words: ({ component, place, earlierSave }) => ({
        harm: 3,
        headline: `${component} cancelled a pending save when it unmounted`,
        explanation: `Its cleanup cleared a timeout (${place.resource?.detail}) that ${earlierSave ? `earlier ${earlierSave}` : 'was about to save'}, so the last edit is lost.`,
        fix: 'keep the pending value in a ref, and save it in the cleanup of an effect with an empty array. With a debounced function, call flush() there instead of cancel().',
        evidence: {
          steps: [
            ...(earlierSave ? [`an earlier timeout ${earlierSave}`] : []),
            'an edit started the timeout',
            'the component unmounted, and its cleanup cleared the timeout',
            'nothing was saved',
          ],
        },
      }),
    },
    {
      ...WHILE_TYPING,
      id: 'selected',
      when: ({ type }) => type === 'selected',
      words: (facts) => ({
        ...inField(facts, 'selects', 'the effect selected all the text, so the next key replaces the text'),
        fix: 'select the text once, when editing begins, in an effect that depends on nothing that changes with the text.',
      }),
    },
    {
      ...WHILE_TYPING,
      id: 'overwritten',
      words: (facts) => inField(facts, 'replaces', 'other text was put in the field'),
    },
  ],
});
