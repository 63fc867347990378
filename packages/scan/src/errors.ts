/** A reason why the app could not be checked, worded for the user. Any other error is a fault of ours. */
export class CannotCheck extends Error {}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** Playwright puts the name of its method in front, and a log behind. */
export const firstLineOf = (error: unknown): string =>
  (messageOf(error).split('\n')[0] ?? '').replace(/^\w+\.\w+: /, '');
