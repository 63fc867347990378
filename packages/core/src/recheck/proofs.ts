import type { Finding, RuleName } from '../types';
import { followsChange, outlastsChange, readsNewValue } from './changes';
import { isDestroyed, isReleased, isUnsubscribed } from './leaks';
import type { Proof } from './observation';
import { isDropped } from './responses';
import { comesToRest, hasRun, hasRunTwice, isPassedOver, leavesForGood, rendersAgain } from './runs';
import { savesOnLeaving, sparesTyping } from './typing';

const PROOFS: Partial<Record<RuleName, Proof>> = {
  leak: isReleased,
  'stale-update': isDropped,
  'update-after-unmount': isDropped,
  'effect-loop': comesToRest,
  'every-render': isPassedOver,
  'render-side-effect': rendersAgain,
  'async-effect': hasRun,
  'stale-closure': readsNewValue,
  'missing-dependency': followsChange,
  'lost-input': sparesTyping,
  'restarted-interval': outlastsChange,
  'second-run': hasRunTwice,
  'cleanup-navigation': leavesForGood,
  'reconnect-loop': outlastsChange,
};

/** Undefined for the rules that only give hints, whose fix removes the effect. */
export function proofFor({ rule, cause, resource }: Finding): Proof | undefined {
  if (rule === 'leak' && resource?.kind === 'subscription') return isUnsubscribed;
  if (rule === 'leak' && resource?.kind === 'instance') return isDestroyed;
  return cause === 'lost-input/save-cancelled' ? savesOnLeaving : PROOFS[rule];
}
