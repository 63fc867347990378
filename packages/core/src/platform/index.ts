export type AnyFunction = (...args: never[]) => unknown;

/** A Node built-in, asked for in a way that bundlers do not see. Undefined in a browser. */
export const builtin: NodeJS.Process['getBuiltinModule'] | undefined = globalThis.process?.getBuiltinModule;

/** What a browser test's fixture leaves on the global object, before a fake clock or the page's scripts get there. */
export interface PlatformDriver {
  setTimeout: typeof globalThis.setTimeout;
  performance: Performance;
  /** Reads the app's scripts and source maps, also while the test has the page offline. */
  fetch?: typeof globalThis.fetch;
  /** The project's path of the file that the bundler calls `path`, if the disk has it. */
  findFile?(path: string, text: string): Promise<string | undefined>;
}

export const DRIVER_KEY = Symbol.for('react-effect-monitor/driver');
export const driver: PlatformDriver | undefined = Reflect.get(globalThis, DRIVER_KEY);

// Taken at load and from Node where possible, so that neither fake timers nor our own probes get in the way.
const timers = builtin?.('node:timers');
const { setTimeout: browserTimeout, performance: browserPerformance } = driver ?? globalThis;
const performance = builtin?.('node:perf_hooks').performance ?? browserPerformance;
const fakeClock: unknown = Reflect.get(timers?.setTimeout ?? browserTimeout, 'clock');
const realTimeout: (callback: () => void, ms: number) => unknown = fakeClock
  ? Reflect.get(Object(fakeClock), '_setTimeout')
  : (timers?.setTimeout ?? browserTimeout);
const sinceOrigin = performance.now.bind(performance);
/** When the document or the process began. */
export const startedAt = performance.timeOrigin;

/** For reading source maps, out of sight of the app's mocks and of our own probe. */
export const realFetch: typeof fetch = globalThis.fetch?.bind(globalThis);

/** Milliseconds since 1970, on the real clock. */
export const now = (): number => startedAt + sinceOrigin();

const nodeProcess = builtin?.('node:process');

const LONG_WORK_MS = 8;
// Asking the system costs more than most of what is timed.
let hasSeenLongWork = false;

function processorTime(): number | undefined {
  const usage = nodeProcess?.cpuUsage();
  return usage && (usage.user + usage.system) / 1000;
}

/** Returns what gives the milliseconds of work since. On a busy machine, a test's process spends much of its time waiting. */
export function stopwatch(): () => number {
  const [clock, processor] = [now(), hasSeenLongWork ? processorTime() : undefined];
  return () => {
    const elapsed = now() - clock;
    hasSeenLongWork ||= elapsed > LONG_WORK_MS;
    return processor === undefined ? elapsed : Math.min(elapsed, (processorTime() ?? Infinity) - processor);
  };
}

/** A real timeout that does not keep Node alive. */
export function inBackground(callback: () => void, ms: number): void {
  Object(realTimeout(callback, ms)).unref?.();
}

export const sleep = (ms: number): Promise<void> => new Promise((resolve) => realTimeout(resolve, ms));

/** The class behind `await`, also where zone.js or a polyfill has replaced the global one. */
export const NativePromise: PromiseConstructor = Object.getPrototypeOf((async () => {})()).constructor;
export const { then: nativeThen } = NativePromise.prototype;

// With a `constructor` of its own, it goes unnoticed by what follows awaits.
const resolved = Object.defineProperty(NativePromise.resolve(), 'constructor', { value: undefined });

/** Unlike `queueMicrotask`, fake timers leave this alone, and it is several times cheaper. */
export function microtask(callback: () => void): void {
  nativeThen.call(resolved, callback);
}

export const hasDom = (): boolean => typeof document !== 'undefined';

export const isObject = (value: unknown): value is Record<PropertyKey, unknown> =>
  typeof value === 'object' && value !== null;

/** An object or a function. */
export const hasIdentity = (value: unknown): value is object => isObject(value) || typeof value === 'function';

// Arguments are passed on the stack, so these take about a quarter of it.
let stackFiller: number[] | undefined;

export function isStackNearlyFull(): boolean {
  try {
    Reflect.apply(Boolean, undefined, (stackFiller ??= Array(30_000).fill(0)));
    return false;
  } catch {
    return true;
  }
}
