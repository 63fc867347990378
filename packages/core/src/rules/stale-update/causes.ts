import type { Turn } from '../../ownership/model';
import { showValue } from '../../report/mask';
import type { RequestSpan } from '../../types';
import type { Words } from '../draft';
import { isDropped as proof } from '../proofs/responses';
import { inLibrary, tag } from '../shared/words';
import { judgeBy } from '../table';
import { type Facts, readFacts } from './facts';
import { isRun } from './newer-work';

const IGNORE_FLAG = 'set an ignore flag in the cleanup and check it before setting state';

const spanOf = ({ detail, startedAt, respondedAt }: RequestSpan): RequestSpan => ({ detail, startedAt, respondedAt });

const turnOf = ({ seen }: Facts): Turn => seen.write.work.turn;

function replacing({ loss, state }: Facts): string {
  const [before, after] = [showValue(state, loss.before), showValue(state, loss.after)];
  return `replaced ${before} with ${after === before ? 'another' : after}`;
}

function fixOf(facts: Facts, byEffect: boolean): string {
  const { request } = turnOf(facts);
  if (facts.isStream)
    return 'set a flag in the cleanup, and if it is set when the stream arrives, stop it: stream.getTracks().forEach((track) => track.stop()). Ignoring it would leave the device on.';
  if (request?.aborted) return 'check signal.aborted before setting state, also in catch and finally.';
  if (facts.isStore)
    return `keep the id of the latest request in the store and drop the responses of the others, or abort the previous one.${byEffect ? ` Where the effect itself writes to the store, ${IGNORE_FLAG}.` : ''}`;
  if (!byEffect)
    return 'keep the latest request in a ref and ignore the responses of the others, or abort the previous one with an AbortController.';
  return request
    ? `abort the request in the cleanup with an AbortController, passing its signal to the request, or ${IGNORE_FLAG}.`
    : `${IGNORE_FLAG}.`;
}

/** Only requests are timed, so other work gets its order shown and no more. */
function evidenceOf(facts: Facts): Words['evidence'] {
  const [older, newer, wroteAt] = [turnOf(facts).request, facts.newer?.request, facts.seen.at];
  if (older && newer)
    return {
      race: { older: spanOf({ ...older, respondedAt: older.respondedAt ?? wroteAt }), newer: spanOf(newer), wroteAt },
    };
  return {
    steps: [
      `The older work began${older ? ` (${older.detail})` : ''}`,
      facts.hasNewerResponded ? 'Newer work began, and wrote its response' : 'Newer work began',
      `The older work finished, and ${replacing(facts)}`,
    ],
  };
}

function superseded(facts: Facts): Words {
  const { component, state, newer, overwrote } = facts;
  const [{ request }, byEffect] = [turnOf(facts), !!newer && isRun(newer)];
  const sender = byEffect ? 'the effect had run again' : 'the same code had sent a newer one';
  return {
    harm: 3,
    headline: overwrote
      ? `${component} let an old response overwrite a newer one in ${state}`
      : `${component} set ${state} from a request that was already superseded`,
    explanation:
      `${request?.detail ?? 'The awaited work'} ${request?.aborted ? 'was aborted, but its code went on' : 'finished'} after ${sender}` +
      `${newer?.request ? ` (${newer.request.detail})` : ''}, and ${replacing(facts)}.`,
    fix: fixOf(facts, byEffect),
    evidence: evidenceOf(facts),
  };
}

function afterUnmount(facts: Facts): Words {
  const { component, state, seen } = facts;
  const { request } = turnOf(facts);
  return {
    harm: 3,
    headline: `${component} had unmounted, and still overwrote ${state} of ${tag(seen.write.state.instance)}`,
    explanation: `${request?.detail ?? 'The awaited work'} finished late, and ${replacing(facts)}, though that was written after it began.`,
    fix: 'check that the component is still mounted before this call, with a ref that a cleanup sets to false, or abort the request there.',
    evidence: {
      steps: [
        `${component} began ${request?.detail ?? 'the awaited work'}`,
        `It unmounted, and other code set ${state}`,
        `The response came, and ${replacing(facts)}`,
      ],
    },
  };
}

const appendedTwice = (facts: Facts): Words => ({
  harm: 3,
  headline: `${facts.component} added the same response to ${facts.state} twice`,
  explanation: `StrictMode ran the effect again, and both runs appended what ${turnOf(facts).request?.detail ?? 'the awaited work'} gave. A remount does the same in production, where the list outlives the component.`,
  fix: `${IGNORE_FLAG}, or abort the request there.`,
  evidence: {
    steps: [
      'The effect ran, and StrictMode ran it again',
      `One run's response was added to ${facts.state}`,
      "The other run's response added the same again",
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
        reason: "The items were added twice, but by StrictMode's replay.",
        words: appendedTwice,
        proof,
      },
      {
        id: 'after-unmount',
        grade: 'warning',
        when: ({ seen }) => seen.how === 'orphan',
        reason: 'It replaced a newer value, but a late write may be meant.',
        words: afterUnmount,
        proof,
      },
      {
        id: 'overwrote',
        grade: 'error',
        when: ({ overwrote }) => overwrote,
        reason: 'The old response was seen to replace the newer one.',
        words: superseded,
        proof,
      },
      {
        id: 'superseded',
        grade: 'warning',
        reason: 'Nothing drops an old response, but this one came before the newer.',
        words: superseded,
        proof,
      },
    ],
  },
  // The latest race is the one whose response is still on screen.
  { keepsLatest: true },
);
