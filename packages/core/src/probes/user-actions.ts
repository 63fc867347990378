import { guarded } from '../platform/guard';
import type { Probe } from './probe';

const EVENTS = ['input', 'click', 'keydown', 'submit', 'focusout'];
const FIRST_AND_PASSIVE = { capture: true, passive: true };

/** Hears what the user does, before the app's handlers do. */
export const userActions: Probe = ({ patcher, emit }) => {
  const { document } = globalThis;
  if (!document?.addEventListener) return;
  const hear = guarded((event: Event) => emit.userActed(event, event.composedPath()[0] ?? event.target));
  for (const type of EVENTS) {
    patcher.callQuietly(document, 'addEventListener', type, hear, FIRST_AND_PASSIVE);
    patcher.onStop(() => patcher.callQuietly(document, 'removeEventListener', type, hear, true));
  }
};
