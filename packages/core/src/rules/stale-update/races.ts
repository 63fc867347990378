import type { Facts } from './watch';
import type { Instance, Turn } from '../../ownership/model';
import { showValue } from '../../report/mask';
import type { RequestSpan } from '../../types';
import { tagOf, valueAt } from '../../values/look';
import { findLoss, narrowed, type Loss } from '../../values/losses';
import { tag, type AnalysisContext, type Draft } from '../draft';
import { isRun, ownKeysOf, supersederOf } from './newer-work';

const spanOf = ({ request, startedAt }: Turn, fallback: number): RequestSpan =>
  request
    ? { detail: request.detail, startedAt: request.startedAt, respondedAt: request.respondedAt }
    : { detail: 'awaited work', startedAt: startedAt || fallback };

export type Race = Pick<Draft, 'severity' | 'cause' | 'headline' | 'explanation' | 'fix' | 'evidence'>;

/** What the analysis knows before it tells the kinds of race apart. */
export interface Scene {
  facts: Facts;
  component: string;
  /** The state, or the part of it along a path, as the code calls it. */
  nameOf(path?: string[]): string;
  /** A store's write, also one that reaches React as a reducer's empty action. */
  write: Facts['write'];
}

const CAUSES = {
  overwrote: { id: 'overwrote', reason: 'The old response was seen to replace the newer one.' },
  superseded: { id: 'superseded', reason: 'Nothing drops an old response, but this one came before the newer.' },
  unmounted: { id: 'after-unmount', reason: 'It replaced a newer value, but a late write may be meant.' },
  replay: { id: 'appended-twice', reason: "The items were added twice, but by StrictMode's replay." },
};

const IGNORE_FLAG = 'set an ignore flag in the cleanup and check it before setting state';

function replacing(loss: Loss, nameOf: Scene['nameOf']): string {
  const name = nameOf(loss.path);
  const [before, after] = [showValue(name, loss.before), showValue(name, loss.after)];
  return `replaced ${before} with ${after === before ? 'another' : after}`;
}

function fixOf({ write, facts }: Scene, byEffect: boolean): string {
  if (tagOf(facts.after) === 'MediaStream') {
    return 'set a flag in the cleanup, and if it is set when the stream arrives, stop it: stream.getTracks().forEach((track) => track.stop()). Ignoring it would leave the device on.';
  }
  const { request } = write.work.turn;
  if (request?.aborted) return 'check signal.aborted before setting state, also in catch and finally.';
  if (write.mode === 'store')
    return `keep the id of the latest request in the store and drop the responses of the others, or abort the previous one.${byEffect ? ` Where the effect itself writes to the store, ${IGNORE_FLAG}.` : ''}`;
  if (!byEffect)
    return 'keep the latest request in a ref and ignore the responses of the others, or abort the previous one with an AbortController.';
  return request
    ? `abort the request in the cleanup with an AbortController, passing its signal to the request, or ${IGNORE_FLAG}.`
    : `${IGNORE_FLAG}.`;
}

export async function superseded(
  scene: Scene,
  instance: Instance,
  { frames }: AnalysisContext,
): Promise<Race | undefined> {
  const { facts, write, component } = scene;
  const { before, after, at: wroteAt } = facts;
  const { turn, awaited } = write.work;
  const newer = await supersederOf(facts, frames);
  const loss = newer && findLoss(write, before, after, ownKeysOf(facts, newer.turn));
  if (!newer || !loss || facts.inputs?.areSame()) return undefined;

  const changed = (key: string): boolean => valueAt(before, key) !== valueAt(after, key);
  const overwrote = newer.hasResponded && (!newer.keys || write.mode === 'value' || newer.keys.some(changed));
  // A timer's own callback is a leak, and filling a store is no fault: these are races only once they have done harm.
  if (!overwrote && (!awaited || write.mode === 'store')) return undefined;

  const part = narrowed(loss);
  // With no newer request, nothing else will reset a loading flag.
  if (!overwrote && part.after === false && isRun(newer.turn) && !newer.turn.request) return undefined;

  const [older, later] = [spanOf(turn, instance.mountedAt), spanOf(newer.turn, wroteAt)];
  const sender = isRun(newer.turn) ? 'the effect had run again' : 'the same code had sent a newer one';
  return {
    severity: overwrote ? 'error' : 'warning',
    cause: overwrote ? CAUSES.overwrote : CAUSES.superseded,
    headline: overwrote
      ? `${component} let an old response overwrite a newer one in ${scene.nameOf(part.path)}`
      : `${component} set ${scene.nameOf(part.path)} from a request that was already superseded`,
    explanation:
      `${turn.request ? older.detail : 'The awaited work'} ${turn.request?.aborted ? 'was aborted, but its code went on' : 'finished'} after ${sender}` +
      `${newer.turn.request ? ` (${later.detail})` : ''}, and ${replacing(part, scene.nameOf)}.`,
    fix: fixOf(scene, isRun(newer.turn)),
    // Only requests are timed, so other work gets its order shown and no more.
    evidence:
      turn.request && newer.turn.request
        ? { race: { older: { ...older, respondedAt: older.respondedAt ?? wroteAt }, newer: later, wroteAt } }
        : {
            steps: [
              `The older work began${turn.request ? ` (${older.detail})` : ''}`,
              newer.hasResponded ? 'Newer work began, and wrote its response' : 'Newer work began',
              `The older work finished, and ${replacing(part, scene.nameOf)}`,
            ],
          },
  };
}

export function orphan({ facts, write, component, nameOf }: Scene): Race | undefined {
  const { turn } = write.work;
  // An updater or a reducer works from the state as it is now.
  const loss =
    write.mode === 'value' || write.mode === 'merge' ? findLoss(write, facts.before, facts.after, []) : undefined;
  // A flag that goes down again is what the user waits for.
  if (!loss || loss.after === false) return undefined;
  return {
    severity: 'warning',
    cause: CAUSES.unmounted,
    headline: `${component} had unmounted, and still overwrote ${nameOf(narrowed(loss).path)} of ${tag(write.state.instance)}`,
    explanation: `${turn.request?.detail ?? 'The awaited work'} finished late, and ${replacing(narrowed(loss), nameOf)}, though that was written after it began.`,
    fix: 'check that the component is still mounted before this call, with a ref that a cleanup sets to false, or abort the request there.',
    evidence: {
      steps: [
        `${component} began ${turn.request?.detail ?? 'the awaited work'}`,
        `It unmounted, and other code set ${nameOf(narrowed(loss).path)}`,
        `The response came, and ${replacing(narrowed(loss), nameOf)}`,
      ],
    },
  };
}

export const replay = ({ write, component, nameOf }: Scene): Race => ({
  severity: 'warning',
  cause: CAUSES.replay,
  headline: `${component} added the same response to ${nameOf()} twice`,
  explanation: `StrictMode ran the effect again, and both runs appended what ${write.work.turn.request?.detail ?? 'the awaited work'} gave. A remount does the same in production, where the list outlives the component.`,
  fix: `${IGNORE_FLAG}, or abort the request there.`,
  evidence: {
    steps: [
      'The effect ran, and StrictMode ran it again',
      `One run's response was added to ${nameOf()}`,
      "The other run's response added the same again",
    ],
  },
});
