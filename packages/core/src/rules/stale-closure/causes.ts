import { codeOf } from '../../code';
import { showValue } from '../../report/mask';
import type { Words } from '../draft';
import { readsNewValue as proof } from '../proofs/changes';
import { NOT_THE_APPS, nounOf, withArticle } from '../shared/words';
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
  const [name, noun] = [`\`${read}\``, nounOf({ kind })];
  const values =
    typeof seen === 'function'
      ? `calls the ${name} of an earlier render${through ? `, which uses an old \`${through}\`` : ''}`
      : `sees ${name} = ${showValue(name, seen)}, but the value is now ${showValue(name, current)}`;
  return {
    harm: 2,
    headline: `${component} has ${withArticle(noun)} that reads an old ${name}`,
    explanation: `The ${noun} still ${values}. ${name} is not in the effect's dependency array.`,
    fix:
      feedsItself && setter
        ? `use the updater form, \`${codeOf(setter)}((${variable}) => …)\`, so that the callback does not read ${name}.`
        : `add ${name} to the dependency array. If the effect should not run again, read ${name} ${hasEffectEvent ? 'in a useEffectEvent' : 'through a ref'} instead.`,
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
        reason: 'The callback used an old value. Ignore this if you intended it.',
        words,
        proof,
      },
    ],
  },
  { counts: false },
);
