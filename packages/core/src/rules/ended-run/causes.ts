import { codeOf, effectAt, loweringCallIn } from '../../code';
import { firstOfApp, placeOf, writtenState } from '../shared/places';
import { NOT_THE_APPS, tag } from '../shared/words';
import { judgeBy, type Located, type ReadFacts } from '../table';
import type { Seen } from './watch';

interface Facts extends Located {
  type: Seen['type'];
  /** The state that was written, for a sentence. Undefined for a navigation. */
  state: string | undefined;
  /** The call with which the effect's work ends, such as `setLoading(false)`. */
  lowering?: string;
}

const readFacts: ReadFacts<Seen, Facts, 'not-the-apps' | 'never-lowered'> = async (seen, instance, { frames }) => {
  const place = await placeOf(seen.effect, frames);
  const written = await effectAt(place.at);
  if (!written || place.library) return 'not-the-apps';
  const name = seen.state && (await writtenState(seen.state, frames)).value?.name;
  const state = seen.state && `${name ? `\`${name}\`` : 'a state'} of ${tag(seen.state.instance)}`;
  const common = { type: seen.type, component: tag(instance), state };
  if (seen.type === 'left-loading') {
    const lowering = loweringCallIn(written);
    return lowering ? { ...common, place, lowering: codeOf(lowering) } : 'never-lowered';
  }
  const { kind, detail } = seen.timer;
  const stack = (await frames.of(seen.timer.stack)) ?? [];
  if (!stack[0] || stack[0] !== firstOfApp(stack)) return 'not-the-apps';
  return { ...common, place: { at: stack[0], stack, hook: place.at, resource: { kind, detail } } };
};

export const judge = judgeBy(readFacts, {
  silent: { ...NOT_THE_APPS, 'never-lowered': 'The effect has no code that sets the state back to false.' },
  rows: [
    {
      id: 'left-loading',
      grade: 'warning',
      when: ({ type }) => type === 'left-loading',
      reason: 'The state is still true, and no work is under way that could set it back.',
      words: ({ component, state, lowering }) => ({
        harm: 3,
        headline: `${component} left ${state} true after its work was cancelled`,
        explanation: `The effect ran again while it was waiting, so the old run never called \`${lowering}\`. The new run started nothing. A spinner that follows this state stays for good.`,
        fix: `call \`${lowering}\` also where the effect returns early.`,
        evidence: {
          steps: [
            `the effect set ${state} to true, and began to wait`,
            'a dependency changed, and the cleanup cancelled the work',
            'the new run started nothing',
          ],
        },
      }),
    },
    {
      id: 'late-timeout',
      grade: 'warning',
      reason: 'The user had changed a dependency, and the timeout of the old run still acted.',
      words({ component, place, state }) {
        const deed = state ? `set ${state}` : 'navigated';
        return {
          harm: 3,
          headline: `${component} had a timeout (${place.resource?.detail}) fire after its effect ran again`,
          explanation: `The user had moved on, and the new run set no timeout. The old timeout still ${deed}.`,
          fix: 'keep the id of the timeout, and return a cleanup from the effect: () => clearTimeout(id).',
          evidence: {
            steps: ['the effect set a timeout', 'the user changed a dependency', `the timeout fired, and ${deed}`],
          },
        };
      },
    },
  ],
});
