import { logFault } from '../platform/guard';

/**
 * The one guard against hearing of a call twice, whoever else wraps an API and in whichever order. While the monitor's
 * own code runs, every patch passes through. So does a patch that is reached through a wrapper below itself.
 */
export interface ReentryGuard {
  isInside(key: string, self: unknown): boolean;
  /** Runs code of the monitor. A fault is logged, and the result is undefined. */
  asMonitor<A extends unknown[], R>(work: (...args: A) => R, ...args: A): R | undefined;
  /** Passes the app's call on. */
  forward(key: string, native: any, self: unknown, args: unknown[]): unknown;
}

export function createReentryGuard(): ReentryGuard {
  let inMonitor = false;
  let forwardedKey: string | undefined;
  let forwardedSelf: unknown;

  return {
    isInside: (key, self) => inMonitor || (key === forwardedKey && (self ?? globalThis) === forwardedSelf),
    asMonitor(work, ...args) {
      const outer = inMonitor;
      inMonitor = true;
      try {
        return work(...args);
      } catch (error) {
        logFault(error);
        return undefined;
      } finally {
        inMonitor = outer;
      }
    },
    forward(key, native, self, args) {
      const outerKey = forwardedKey;
      const outerSelf = forwardedSelf;
      forwardedKey = key;
      forwardedSelf = self ?? globalThis;
      try {
        return Reflect.apply(native, self, args);
      } finally {
        forwardedKey = outerKey;
        forwardedSelf = outerSelf;
      }
    },
  };
}
