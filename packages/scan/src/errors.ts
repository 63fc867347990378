/** A reason why the app could not be checked, worded for the user. Any other error is a fault of ours. */
export class CannotCheck extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Playwright puts the name of its method in front, and a log behind. */
export const firstLineOf = (error: unknown): string =>
  (messageOf(error).split('\n')[0] ?? '').replace(/^\w+\.\w+: /, '');

const GONE =
  /closed|crashed|context was destroyed|Cannot find context|navigat|detached|Invalid InterceptionId|Invalid state|No (session|target) with|not attached/i;

/** For a command whose request, document, worker or browser may have ended meanwhile. */
export function unlessGone(error: unknown): undefined {
  if (!GONE.test(messageOf(error).split('\n')[0] ?? '')) throw error;
}
