import type { Words } from '../draft';
import { NOT_THE_APPS, WORKS_AS_IT_IS } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

const words = ({ component, flag, setter }: Facts): Words => ({
  headline: `${component} has an effect that stands in for an event handler`,
  explanation: `A handler sets \`${flag}\`, and the effect acts only because of that.`,
  fix: `move the work into the handler that calls ${setter ?? 'the setter'}, and drop the effect.`,
});

export const judge = judgeBy(readFacts, {
  silent: {
    ...NOT_THE_APPS,
    'does-more': 'The effect also does something when the flag is off.',
    'needs-render': 'The effect uses a ref or follows what the flag shows, so it has to wait for the render.',
  },
  rows: [{ ...WORKS_AS_IT_IS, words }],
});
