// The page's time passes only when a scene says so. This loads before the monitor, which takes these for the platform's own.

interface Timer {
  callback: unknown;
  args: unknown[];
  dueAt: number;
  /** An interval's. */
  period?: number;
}

const FRAME_MS = 16;
/** Timers and requests that start several more would multiply with each round. */
export const MAX_PER_ROUND = 20;
// Long enough for an animation to come to its end within a few rounds.
const ROUND_MS = 500;
// With longer timers the monitor only lets go of the files that it has read, and the next scene needs those.
const IDLE_MS = 1000;

const timers = new Map<number, Timer>();
const monitorTimers: Pick<Timer, 'callback' | 'dueAt'>[] = [];
const { timeOrigin } = performance;
let time = 0;
// No other number is mistaken for a timer's id.
let lastId = 7_000_000;

// No two moments are the same, since the monitor orders events by their times.
const now = (): number => (time += 0.001);

function start(callback: unknown, delay: unknown, args: unknown[], repeats: boolean): number {
  const period = Number(delay) || 0;
  timers.set(++lastId, { callback, args, dueAt: time + period, period: repeats ? period : undefined });
  return lastId;
}

const stop = (id: unknown): void => void timers.delete(Number(id));

const channel = new MessageChannel();
const afterTask: (() => void)[] = [];
channel.port1.onmessage = () => afterTask.shift()?.();

/** Resolves once the microtasks have run, and the work that React has scheduled. */
export const nextTask = (): Promise<void> =>
  new Promise((resolve) => {
    afterTask.push(resolve);
    channel.port2.postMessage(0);
  });

export const isTimer = (value: unknown): boolean => typeof value === 'number' && timers.has(value);
export const hasTimers = (): boolean => timers.size > 0;
export const clearTimers = (): void => timers.clear();

/** Fires each timer that is pending, once, however long it was set for. */
export async function fireTimers(): Promise<void> {
  time += ROUND_MS;
  for (const [id, timer] of [...timers].sort(([, one], [, other]) => one.dueAt - other.dueAt).slice(0, MAX_PER_ROUND)) {
    if (!timers.has(id)) continue;
    time = Math.max(time, timer.dueAt);
    if (timer.period === undefined) timers.delete(id);
    else timer.dueAt = time + timer.period;
    try {
      if (typeof timer.callback === 'function') timer.callback(...timer.args);
    } catch (error) {
      reportError(error);
    }
    await nextTask();
  }
}

/** Lets the monitor's own waits pass at once, for as long as it works. */
export async function withoutWaiting<T>(work: Promise<T>): Promise<T> {
  let isDone = false;
  const result = work.finally(() => (isDone = true));
  for (await nextTask(); !isDone; await nextTask()) {
    const timer = monitorTimers.sort((one, other) => one.dueAt - other.dueAt).shift();
    time = Math.max(time, timer?.dueAt ?? 0);
    if (typeof timer?.callback === 'function') timer.callback();
  }
  return result;
}

/** Asks the command, which answers for the page's origin. It blocks, as reading an import does. */
const { XMLHttpRequest: RealRequest } = globalThis;
export function ask(url: string): string {
  const request = new RealRequest();
  request.open('GET', url, false);
  request.send();
  return request.responseText;
}

Reflect.set(globalThis, Symbol.for('react-effect-monitor/driver'), {
  setTimeout: (callback: unknown, delay = 0) =>
    delay < IDLE_MS && monitorTimers.push({ callback, dueAt: time + delay }),
  performance: { now, timeOrigin },
  fetch: async (url: string) => ({ ok: true, headers: new Map(), text: async () => ask(url) }),
  onStart() {},
});

Object.assign(globalThis, {
  setTimeout: (callback: unknown, delay: unknown, ...args: unknown[]) => start(callback, delay, args, false),
  setInterval: (callback: unknown, delay: unknown, ...args: unknown[]) => start(callback, delay, args, true),
  requestAnimationFrame: (callback: unknown) => start(callback, FRAME_MS, [time], false),
  requestIdleCallback: (callback: unknown) => start(callback, FRAME_MS, [{ timeRemaining: () => 0 }], false),
  clearTimeout: (id: unknown) => stop(id),
  clearInterval: (id: unknown) => stop(id),
  cancelAnimationFrame: (id: unknown) => stop(id),
  cancelIdleCallback: (id: unknown) => stop(id),
});
performance.now = now;
Date.now = () => Math.floor(timeOrigin + time);
