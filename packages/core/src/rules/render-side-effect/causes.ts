import type { Resource } from '../../ownership/model';
import type { Words } from '../draft';
import { rendersAgain as proof } from '../proofs/runs';
import { inLibrary, nounOf, withArticle } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';

function fixFor({ api, kind }: Resource): string {
  if (api === 'Audio')
    return 'create the Audio once, in an effect or in a lazy initializer such as `useState(() => new Audio(url))`.';
  return kind === 'request'
    ? 'move the request into an effect or a handler, or cache its promise and read the promise with `use()`.'
    : `move the call into an effect, and release the ${nounOf({ kind })} in the cleanup.`;
}

const words = ({ component, renders, deed }: Facts): Words =>
  'resource' in deed
    ? {
        harm: 3,
        headline: `${component} starts ${withArticle(nounOf(deed.resource))} (${deed.resource.detail}) on every render`,
        explanation: `The call is in the component's body, and ran in ${renders} renders. React may render at any time, and never cleans up after a render.`,
        fix: fixFor(deed.resource),
      }
    : {
        harm: 3,
        headline: `${component} calls \`${deed.callee}\` on every render, which updates <${deed.target}>`,
        explanation: `The call is in the component's body, and changed the state of another component in ${renders} renders. React may render at any time, and never undoes what a render did.`,
        fix: 'move the call into the event handler that causes the change, or into an effect.',
        evidence: {
          steps: [
            `${component} renders`,
            `the render calls \`${deed.callee}\``,
            `the state of <${deed.target}> changes`,
          ],
        },
      };

export const judge = judgeBy(readFacts, {
  silent: {
    'not-repeated': 'No one line of the app did the same in three renders, as with a cache that loads each key once.',
  },
  rows: [
    { ...inLibrary('info', words), proof },
    { id: 'repeated', grade: 'error', reason: 'Every render repeated the side effect.', words, proof },
  ],
});
