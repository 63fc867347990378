import type { Words } from '../draft';
import { NOT_THE_APPS, WORKS_AS_IT_IS } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

const words = ({ component, flag, setter }: Facts): Words => ({
  headline: `${component} uses an effect to do the work of an event handler`,
  explanation: `A handler sets \`${flag}\`, and the effect only reacts to that flag.`,
  fix: `move the effect's code into the handler that ${setter ? `calls \`${setter}\`` : `sets \`${flag}\``}, and remove the effect.`,
});

export const judge = judgeBy(readFacts, {
  silent: {
    ...NOT_THE_APPS,
    'does-more': 'The effect also does something when the flag is off.',
    'needs-render': 'The effect uses a ref or follows what the flag shows, so it has to wait for the render.',
  },
  rows: [{ ...WORKS_AS_IT_IS, words }],
});
