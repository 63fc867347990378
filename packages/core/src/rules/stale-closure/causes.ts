import { codeOf } from '../../code';
import { showValue } from '../../report/mask';
import type { Words } from '../draft';
import { readsNewValue as proof } from '../proofs/changes';
import { NOT_THE_APPS, withArticle } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

function words({
  component,
  kind,
  read,
  variable,
  setter,
  seen,
  current,
  through,
  feedsItself,
  hasEffectEvent,
}: Facts): Words {
  const name = `\`${read}\``;
  const values =
    typeof seen === 'function'
      ? `calls the ${name} of an earlier render${through ? `, which sees an old \`${through}\`` : ''}`
      : `sees ${name} = ${showValue(name, seen)}, and it is now ${showValue(name, current)}`;
  return {
    harm: 2,
    headline: `${component} has ${withArticle(kind)} that reads an old ${name}`,
    explanation: `This ${kind} still ${values}. It is not a dependency of the effect.`,
    fix:
      feedsItself && setter
        ? `use the updater form, ${codeOf(setter)}((${variable}) => …), so that the callback does not read ${name}.`
        : `add ${name} to the dependencies, or read it ${hasEffectEvent ? 'in a useEffectEvent' : 'through a ref'} if the effect should not run again.`,
  };
}

export const judge = judgeBy(
  readFacts,
  {
    silent: {
      ...NOT_THE_APPS,
      'lists-all': 'The effect lists all that it reads.',
      unchanged: 'The callback reads no value that has changed since the effect ran.',
    },
    rows: [
      {
        id: 'read-old-value',
        grade: 'warning',
        reason: 'The callback ran after the value had changed, but that may be meant.',
        words,
        proof,
      },
    ],
  },
  { counts: false },
);
