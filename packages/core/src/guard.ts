const said = new Set<string>();
const MAX_SAID = 100;

export function sayOnce(message: string, ...details: unknown[]): void {
  if (said.has(message) || said.size >= MAX_SAID) return;
  said.add(message);
  console.warn('%s', `[react-effect-monitor] ${message}`, ...details);
}

export const forgetSaid = (): void => said.clear();

export function logFault(error: unknown, where = 'The monitor'): void {
  sayOnce(`${where} failed; the app is not affected: ${error instanceof Error ? error.message : typeof error}`, error);
}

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
