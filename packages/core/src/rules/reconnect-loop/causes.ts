import { outlastsChange } from '../proofs/changes';
import { NOT_THE_APPS } from '../shared/words';
import { judgeBy } from '../table';
import { readFacts } from './facts';

export const judge = judgeBy(readFacts, {
  silent: {
    ...NOT_THE_APPS,
    'not-closed': 'The effect has no cleanup, so the connections pile up, and that is a leak.',
    'other-change': 'Something other than the connection changed the dependencies.',
  },
  rows: [
    {
      id: 'own-state',
      grade: 'error',
      reason: 'The effect closed a working connection again and again, so messages can be lost.',
      proof: outlastsChange,
      words: ({ component, address, names, picture, reconnects }) => ({
        harm: 3,
        headline: `${component} keeps dropping its connection to ${address}`,
        explanation: `The effect depends on ${names}, which the connection itself changes. The effect closed and reopened the connection ${reconnects} times in a row.`,
        fix: `remove ${names} from the dependency array. If a handler needs the value, pass a function to the setter, or read the value through a ref.`,
        evidence: {
          dependencies: picture,
          steps: [
            `the effect connects to ${address}`,
            `the connection changes ${names}`,
            'the cleanup closes the connection',
          ],
        },
      }),
    },
  ],
});
