import type { Standing } from '../ownership/model';
import { builtin, inBackground, now } from '../platform';

export interface Deadline {
  standing(): Standing;
  noteFired(): void;
}

const MARGIN_MS = 20;
const MAX_WAIT_MS = 60_000;

// A hidden tab holds back some timers for longer than others.
const isThrottled = (): boolean => !builtin && document.hidden;

/**
 * Tells that a timer was cleared unseen, as by a `clearInterval` that was saved before the monitor started. The clock
 * alone cannot show that on a busy page. But timers fire in order, so the proof is a later timer of ours that fires first.
 */
export function createDeadline(delay: number, repeats: boolean): Deadline {
  let dueAt = now() + delay;
  let isChecking = false;
  let wasCleared = false;

  function check(): void {
    const awaited = dueAt;
    isChecking = true;
    inBackground(
      () => {
        isChecking = false;
        wasCleared = dueAt === awaited && !isThrottled();
      },
      Math.max(dueAt - now(), 0) + MARGIN_MS,
    );
  }

  return {
    noteFired: () => void (dueAt = repeats ? now() + delay : Infinity),
    standing() {
      if (wasCleared) return 'over';
      if (!isChecking && dueAt - now() < MAX_WAIT_MS) check();
      return 'stays';
    },
  };
}
