import type { Owner } from '../../ownership/model';
import { now } from '../../platform';
import type { RuleHooks } from '../rule';

export interface UserActions {
  hooks: RuleHooks;
  /** Whether a run that begins now may follow from something that the user did. */
  mayHaveCaused(run: Owner): boolean;
}

const RESPONSE_MS = 150;

export function watchUserActions(): UserActions {
  let actedAt = 0;
  return {
    hooks: {
      userActed: () => void (actedAt = now()),
      // Scrolling and moving the mouse are heard only by the app's own listeners.
      fired({ target, family }) {
        if (target && (target.code || target.mayLeave) && family !== 'message') actedAt = now();
      },
    },
    mayHaveCaused: ({ trigger }) => trigger?.byHandler || now() - actedAt < RESPONSE_MS,
  };
}
