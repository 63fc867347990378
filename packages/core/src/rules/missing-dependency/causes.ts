import { codeOf } from '../../code';
import { showValue } from '../../report/mask';
import type { Words } from '../draft';
import { followsChange as proof } from '../proofs/changes';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

function words({ component, change, isClass, request }: Facts): Words {
  const [name, listed] = [`\`${change.name}\``, `\`${codeOf(change.inEffect)}\``];
  const [before, after] = [showValue(name, change.seen), showValue(name, change.current)];
  const code = isClass ? 'componentDidMount' : 'the effect';
  const steps = [
    `${code} loaded ${request}`,
    'the result went into state',
    `${name} changed`,
    'nothing was loaded for the new value',
  ];
  return {
    harm: request ? 3 : 0,
    headline: request
      ? `${component} still shows what it loaded for an old ${name}`
      : `${component} did not run ${isClass ? code : 'an effect'} again when ${name} changed`,
    explanation: `${name} was ${before} when ${code} ran, and is now ${after}. ${isClass ? 'No componentDidUpdate handles the change.' : `${listed} is not in the dependency array.`}`,
    fix: isClass
      ? `in componentDidUpdate, compare ${name} with its previous value, and do the work again if it changed. Or give the component a \`key\`.`
      : `add ${listed} to the dependency array${request ? '. The effect will then run more than once, so it must also ignore the results of older runs' : ', unless the effect should use only the first value'}.`,
    evidence: {
      dependencies: [{ name: change.name, before, after, isUnstable: true }],
      steps: request ? steps : undefined,
    },
  };
}

export const judge = judgeBy(
  readFacts,
  {
    silent: {
      'run-ended': 'The effect has run again or unmounted since the change.',
      'no-list': 'The source does not show the dependencies, or the class handles updates itself.',
      'lists-all': 'The effect lists all that it reads.',
      unchanged:
        'What the effect reads without listing it has not changed, or the effect changed it itself, or another effect follows it.',
    },
    rows: [
      {
        id: 'shows-old-data',
        grade: 'warning',
        when: ({ request }) => request,
        reason: 'The effect loaded data with the old value, and that data is still in the state.',
        words,
        proof,
      },
      {
        id: 'not-run-again',
        grade: 'hint',
        reason: 'No old data was seen on the screen. Ignore this if the effect should run only once.',
        words,
        proof,
      },
    ],
  },
  { counts: false },
);
