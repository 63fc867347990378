import type { Owner } from '../../ownership/model';
import { isOneShot } from '../../ownership/owners';
import { now } from '../../platform';
import { callOf } from './instances/watch';
import type { Frames } from '../../source/frames';
import { callAt, callsIn, classAt, codeOf, frameOfCall, isSurelyEnded } from '../../code';
import type { Finding } from '../../types';
import {
  hasEnded,
  hasPlaceOf,
  lastRunsOfUnmounted,
  type Proof,
  UNMOUNT_LAG_MS,
  unmountedAt,
} from '../proofs/observation';

/** The resource was still there when its owner ended in the same way, and it is gone. */
export const isReleased: Proof = ({ resource: leaked, evidence: { leak } }, observe) => ({
  released({ owner, kind, chain, status, stack, origin }) {
    const isLoop = !!leak?.goesOn && !!chain && isOneShot({ kind: leaked?.kind ?? kind });
    const mayEndByItself = isLoop || kind === 'request';
    if ((kind !== leaked?.kind && !isLoop) || (status === 'fired' && !(mayEndByItself && hasEnded(owner)))) return;
    const at = now();
    const endedAt = (): number => (leak?.endedBy === 'rerun' && owner.endedAt) || unmountedAt(owner.instance);
    observe({
      owner,
      stacks: [stack, origin, ...(isLoop && owner.lastTimer ? [owner.lastTimer.stack] : [])],
      isDirect: status === 'released',
      holds: () => endedAt() > 0 && at >= endedAt() - UNMOUNT_LAG_MS && !(isLoop && chain.pending > 0),
    });
  },
});

/** In the cleanup, the library took back something that it had set up in the effect's call. */
export const isDestroyed: Proof = (_, observe, runningWork) => ({
  released(resource) {
    const { owner } = resource;
    if (callOf(resource) && runningWork()?.step === 'cleanup')
      observe({ owner, holds: () => unmountedAt(owner.instance) > 0 });
  },
});

async function endsSubscription(finding: Finding, { effect }: Owner, frames: Frames): Promise<boolean> {
  const built = effect?.site.built;
  const stack = effect ? await frames.ofHook(built ?? effect.site.stack) : [];
  const at = built ? stack.at(-1) : stack.find(({ library }) => !library);
  const code = built ? await classAt(stack) : await callAt(at);
  if (!at || !code) return false;
  // A place holds only the callee's last name.
  const [callee] = finding.resource?.detail.split(' "') ?? [];
  for (const call of callsIn(code)) {
    const isSubscription = codeOf(call.callee, 40) === callee && (await hasPlaceOf(finding, [frameOfCall(call, at)]));
    if (isSubscription) return isSurelyEnded(call, code);
  }
  return false;
}

/** No probe sees a subscription end. So the cleanup has to run, and its source has to show the call that ends it. */
export const isUnsubscribed: Proof = (finding, observe) => ({
  unmounted(instance) {
    for (const owner of lastRunsOfUnmounted(instance))
      if (owner.hasCleanup) observe({ owner, holds: (frames) => endsSubscription(finding, owner, frames) });
  },
});
