import { logFault } from '../guard';
import type { Suspicion } from '../rules/suspicions';
import type { Judge, JudgeKit } from '../verdicts';
import type { Store } from './store';

/** Suspicions that wait for their verdict. The code that gives verdicts is loaded only when there is a first one. */
export interface Docket {
  add(suspicion: Suspicion): void;
  /** Judges what is waiting. `review` looks again at leaks that were let off because others still share them. */
  settle(review: boolean): Promise<void>;
  judge(): Promise<Judge>;
  /** Undefined while there has been nothing to judge. */
  store(): Store | undefined;
  isEmpty(): boolean;
  /** Why the code that gives verdicts could not be loaded, if so. */
  failure(): string | undefined;
  clear(): void;
  stop(): void;
}

const MAX_WAITING = 60_000;

export function createDocket(kit: JudgeKit): Docket {
  let waiting: Suspicion[] = [];
  let loading: Promise<Judge> | undefined;
  let loaded: Judge | undefined;
  let working = Promise.resolve();
  let clearings = 0;
  let failure: string | undefined;

  const judge = (): Promise<Judge> =>
    (loading ??= import('../verdicts').then(({ createJudge }) => (loaded = createJudge(kit))));

  async function work(review: boolean): Promise<void> {
    if (waiting.length === 0 && !(review && loading)) return;
    const { hear, conclude } = await judge();
    const [batch, clearedAt] = [waiting, clearings];
    waiting = [];
    for (const suspicion of batch) {
      if (clearings !== clearedAt) return;
      await hear(suspicion, () => clearings === clearedAt).catch(logFault);
    }
    conclude(review);
  }

  return {
    judge,
    store: () => loaded?.store,
    stop: () => void loading?.then(({ stop }) => stop(), logFault),
    failure: () => failure,
    isEmpty: () => waiting.length === 0,
    add(suspicion) {
      if (waiting.length < MAX_WAITING) waiting.push(suspicion);
      else kit.dropped(`More than ${MAX_WAITING} faults happened at once, so counts may be too low.`);
    },
    settle(review) {
      working = working
        .then(() => work(review))
        .catch((error) => {
          waiting = [];
          if (!loaded) failure = `The monitor could not load its own code (${error})`;
          logFault(error);
        });
      return working;
    },
    clear() {
      waiting = [];
      clearings++;
    },
  };
}
