import { isStackNearlyFull } from '.';

const MAX_SAID = 100;

const said = new Set<string>();
const faults = new Set<string>();

const say = (message: string, ...details: unknown[]): void =>
  console.warn('%s', `[react-effect-monitor] ${message}`, ...details);

export function sayOnce(message: string, ...details: unknown[]): void {
  if (said.has(message) || said.size >= MAX_SAID) return;
  said.add(message);
  say(message, ...details);
  if (said.size === MAX_SAID) say(`That was warning ${MAX_SAID}. Further ones are not shown.`);
}

export const messageOf = (error: unknown): string => {
  const message: unknown = Object(error).message;
  return typeof message === 'string' ? message : typeof error;
};

/**
 * `where` names code that findings do not depend on, such as the overlay or a user's callback. Without it the fault is
 * the monitor's own, and no check may pass.
 */
export function logFault(error: unknown, where?: string): void {
  // The app's own recursion has used up the stack, and the app is about to hear of it.
  if (isStackNearlyFull()) return;
  if (!where && faults.size < MAX_SAID) faults.add(`The monitor failed (${messageOf(error)}).`);
  sayOnce(`${where ?? 'The monitor'} failed; the app is not affected: ${messageOf(error)}`, error);
}

/** A sentence for each fault of the monitor's own since `forgetFaults`. */
export const ownFaults = (): string[] => [...faults];

export const forgetFaults = (): void => faults.clear();

export const forgetSaid = (): void => said.clear();

/** The boundary between the monitor and the app: a fault is logged once, and the result is undefined. */
export function guarded<A extends unknown[], R>(
  work: (...args: A) => R,
  where?: string,
): (...args: A) => R | undefined {
  return (...args) => {
    try {
      return work(...args);
    } catch (error) {
      logFault(error, where);
      return undefined;
    }
  };
}
