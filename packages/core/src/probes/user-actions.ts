import { guarded } from '../platform/guard';
import type { Probe } from './probe';

const EVENTS = ['input', 'click', 'dblclick', 'contextmenu', 'keydown', 'submit', 'focusout'];
const FIRST_AND_PASSIVE = { capture: true, passive: true };

/** Hears what the user does, before the app's handlers do. */
export const userActions: Probe = ({ patcher, emit }) => {
  const { document } = globalThis;
  if (!document?.addEventListener) return;

  function listen(target: object | undefined, type: string, hear: (event: Event) => void): void {
    if (!target) return;
    patcher.callQuietly(target, 'addEventListener', type, hear, FIRST_AND_PASSIVE);
    patcher.onStop(() => patcher.callQuietly(target, 'removeEventListener', type, hear, true));
  }

  const acted = guarded((event: Event) => emit.userActed(event, event.composedPath()[0] ?? event.target));
  for (const type of EVENTS) listen(document, type, acted);
  // Without the Navigation API, a pushed address is noticed at the next action.
  listen(
    globalThis.navigation,
    'currententrychange',
    guarded(() => emit.navigated()),
  );
  listen(
    globalThis,
    'popstate',
    guarded(() => emit.navigated()),
  );
};
