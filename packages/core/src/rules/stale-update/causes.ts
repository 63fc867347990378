import type { Turn } from '../../ownership/model';
import { showValue } from '../../report/mask';
import type { RequestSpan } from '../../types';
import type { Words } from '../draft';
import { isDropped as proof } from '../proofs/responses';
import { inLibrary, tag } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';
import { isRun } from './newer-work';

const spanOf = ({ detail, startedAt, respondedAt }: RequestSpan): RequestSpan => ({ detail, startedAt, respondedAt });

const turnOf = ({ seen }: Facts): Turn => seen.write.work.turn;

function replacing({ loss, state }: Facts): string {
  const [before, after] = [showValue(state, loss.before), showValue(state, loss.after)];
  return `replaced ${before} with ${after === before ? 'another value' : after}`;
}

function ignoreFlag({ writtenIn, seen }: Facts): string {
  if (seen.write.work.owner.kind === 'lifecycle')
    return 'set a flag in componentWillUnmount, and skip this call if the flag is set';
  return writtenIn === 'effect'
    ? 'declare `let ignore = false` in the effect, set `ignore` to true in the cleanup, and make this call only `if (!ignore)`'
    : 'declare `const run = { ignore: false }` in the effect, set `run.ignore` to true in the cleanup, pass `run` to this code, and make this call only `if (!run.ignore)`';
}

const OR_ABORT = ' Or give the request the signal of an AbortController, and abort it';

function fixOf(facts: Facts, byEffect: boolean): string {
  const { request, isStream, isStore, writtenIn, seen } = facts;
  if (isStream)
    return 'set a flag in the cleanup. If the flag is set when the stream arrives, stop the stream: `stream.getTracks().forEach((track) => track.stop())`. Ignoring the stream leaves the device on.';
  if (turnOf(facts).request?.aborted)
    return 'make this call only `if (!signal.aborted)`. The code in `catch` and `finally` also runs after an abort.';
  // A function that every run calls can count its own calls, which is simpler than passing it a flag.
  const isLoader = writtenIn === 'component' && !!facts.newer?.request;
  if (byEffect && !isLoader && (writtenIn || !isStore))
    return `${ignoreFlag(facts)}.${request ? `${OR_ABORT} in the cleanup.` : ''}`;
  const isClass = seen.write.work.owner.kind === 'lifecycle';
  const [counter, home] = isClass
    ? ['this.latest', 'a field']
    : writtenIn
      ? ['latest.current', 'a ref']
      : ['latest', 'a variable beside this function'];
  return `count the calls in ${home} that starts at 0: \`const call = ++${counter}\` before the work begins. Then make this call only \`if (call === ${counter})\`.${request ? `${OR_ABORT} when the next request starts.` : ''}`;
}

/** Only requests are timed, so other work gets its order shown and no more. */
function evidenceOf(facts: Facts): Words['evidence'] {
  const [older, newer, wroteAt] = [turnOf(facts).request, facts.newer?.request, facts.seen.at];
  if (older && newer && older.detail === facts.request)
    return {
      race: { older: spanOf({ ...older, respondedAt: older.respondedAt ?? wroteAt }), newer: spanOf(newer), wroteAt },
    };
  return {
    steps: [
      `The older work began${facts.request ? ` (${facts.request})` : ''}`,
      facts.hasNewerResponded ? 'Newer work began, and wrote its result' : 'Newer work began',
      `The older work finished, and ${replacing(facts)}`,
    ],
  };
}

const resultOf = ({ request }: Facts): string => (request ? 'response' : 'result');

function superseded(facts: Facts): Words {
  const { component, state, newer, overwrote, request } = facts;
  const [sent, byEffect] = [turnOf(facts).request, !!newer && isRun(newer)];
  const sender = byEffect ? 'the effect had run again' : 'the same code had started again';
  // Only the last request of the newer work is known, and it is the counterpart only of the older work's last.
  const rival = newer?.request && (!sent || sent.detail === request) ? ` (${newer.request.detail})` : '';
  return {
    harm: 3,
    headline: overwrote
      ? `${component} let an old ${resultOf(facts)} overwrite a newer one in ${state}`
      : `${component} set ${state} from an outdated ${resultOf(facts)}`,
    explanation:
      `${request ?? 'The awaited work'} ${sent?.aborted ? 'was aborted, but its code continued' : 'finished'} after ${sender}${rival}. ` +
      `This line then ${replacing(facts)}.`,
    fix: fixOf(facts, byEffect),
    evidence: evidenceOf(facts),
  };
}

function afterUnmount(facts: Facts): Words {
  const { component, state, seen, request } = facts;
  return {
    harm: 3,
    headline: `${component} had unmounted, and still overwrote ${state} of ${tag(seen.write.state.instance)}`,
    explanation: `Other code set ${state} while ${request ?? 'the awaited work'} was running. The late ${resultOf(facts)} then ${replacing(facts)}.`,
    fix: seen.write.work.owner.effect
      ? `${ignoreFlag(facts)}.`
      : 'add `const mounted = useRef(false)`. Set `mounted.current` to true in an effect and to false in its cleanup, and make this call only `if (mounted.current)`.',
    evidence: {
      steps: [
        `${component} began ${request ?? 'the awaited work'}`,
        `${component} unmounted, and other code set ${state}`,
        `The ${resultOf(facts)} came, and ${replacing(facts)}`,
      ],
    },
  };
}

const appendedTwice = (facts: Facts): Words => ({
  harm: 3,
  headline: `${facts.component} added the same ${resultOf(facts)} to ${facts.state} twice`,
  explanation: `StrictMode ran the effect twice, and both runs appended the result of ${facts.request ?? 'the awaited work'}. In production, a remount does the same if the list outlives the component.`,
  fix: `${ignoreFlag(facts)}.`,
  evidence: {
    steps: [
      'The effect ran, and StrictMode ran it again',
      `One run added its ${resultOf(facts)} to ${facts.state}`,
      'The other run added the same items again',
    ],
  },
});

/** Libraries await plenty that is no request, as for a layout or a queue. That counts only once it has done harm. */
const isLibrarysRace = ({ place, seen: { write }, overwrote }: Facts): unknown =>
  place.library && (write.work.turn.request || (write.work.owner.lastTimer && overwrote));

export const judge = judgeBy(
  readFacts,
  {
    silent: {
      'time-of-write': 'The late write stored the time of the write, which is newer than what it replaced.',
      'lost-nothing': 'The late write built on the state, or kept what the newer work needs.',
      'other-work': 'The newer work came from other code, so it did not supersede this request.',
      'no-harm-yet': "A timer's callback or a store's write is a race only once it has overwritten a newer value.",
      'lowered-flag': 'The late write only turned a flag off, which nothing else would have done.',
      'librarys-own': 'A library has its own rules for which response counts in its store.',
    },
    rows: [
      { ...inLibrary('warning', superseded), when: isLibrarysRace, proof },
      { ...inLibrary('info', superseded), proof },
      {
        id: 'appended-twice',
        grade: 'warning',
        when: ({ seen }) => seen.how === 'replay',
        reason: 'The items were added twice, but only because StrictMode ran the effect twice.',
        words: appendedTwice,
        proof,
      },
      {
        id: 'after-unmount',
        grade: 'warning',
        when: ({ seen }) => seen.how === 'orphan',
        reason: 'The late result replaced a newer value. Ignore this if you intended it.',
        words: afterUnmount,
        proof,
      },
      {
        id: 'overwrote',
        grade: 'error',
        when: ({ overwrote }) => overwrote,
        reason: 'The old result arrived last and replaced the newer one, so the app now has the wrong data.',
        words: superseded,
        proof,
      },
      {
        id: 'superseded',
        grade: 'warning',
        reason: 'The results came in order this time. If the old one is slower, it overwrites the new one.',
        words: superseded,
        proof,
      },
    ],
  },
  // The latest race is the one whose response is still on screen.
  { keepsLatest: true },
);
