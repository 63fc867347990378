import { guarded } from '../platform/guard';
import { inBackground, now, sleep } from '../platform';
import { GRACE_MS } from '../rules/shared/timers';

export interface Sweeper {
  /** Something changed: sweeps once the grace period is over. */
  wake(): void;
  /** Sweeps now, and again for as long as anything is in doubt. */
  untilSure(): Promise<void>;
  stop(): void;
}

const WATCH_MS = 250;
const RETRY_MS = 5;
const MAX_RETRY_MS = 18;
// Enough for a chain of the shortest timeouts to show itself, or for the grace period on a busy machine.
const MAX_DOUBT_MS = 400;

/** Runs the checks that are too expensive for the moment when something happens. While nothing happens, it is idle. */
export function createSweeper(check: (thorough: boolean) => 'doubt' | 'watch' | undefined): Sweeper {
  const sweep = guarded(check);
  let soon = false;
  let later = false;
  let stopped = false;

  function run(thorough: boolean): 'doubt' | 'watch' | undefined {
    const state = stopped ? undefined : sweep(thorough);
    if (state === 'doubt') wake();
    else if (state === 'watch' && !later) {
      later = true;
      inBackground(() => {
        later = false;
        run(false);
      }, WATCH_MS);
    }
    return state;
  }

  function wake(): void {
    if (soon || stopped) return;
    soon = true;
    inBackground(() => {
      soon = false;
      run(false);
    }, GRACE_MS + RETRY_MS);
  }

  return {
    wake,
    async untilSure() {
      const deadline = now() + MAX_DOUBT_MS;
      for (let wait = RETRY_MS; run(true) === 'doubt' && now() < deadline; wait = Math.min(wait * 2, MAX_RETRY_MS))
        await sleep(wait);
    },
    stop: () => (stopped = true),
  };
}
