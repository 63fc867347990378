import { logFault, sayOnce } from '../guard';
import { builtin, hasDom, now, sleep } from '../platform';
import type { Store } from '../report/store';
import type { RuleName } from '../types';
import type { Court, CourtHost, Suspicion } from './court';

/** Suspicions that wait for their verdict. The code that gives verdicts is loaded only when there is a first one. */
export interface Docket {
  add(suspicion: Suspicion): void;
  /** Judges what is waiting. `review` looks again at leaks that were let off because others still share them. */
  settle(review: boolean): Promise<void>;
  /** Hints cost source maps and syntax trees, so they wait until someone wants them. */
  wantHints(wanted: boolean): void;
  wantsHints(): boolean;
  /** Adds what was put off to what is waiting, if hints are wanted. */
  callUpHints(): void;
  court(): Promise<Court>;
  /** Undefined while there has been nothing to judge. */
  store(): Store | undefined;
  isEmpty(): boolean;
  /** The rules that have lost hints to the limit. */
  droppedHints(): RuleName[];
  /** Why the code that gives verdicts could not be loaded, if so. */
  failure(): string | undefined;
  clear(): void;
  stop(): void;
}

const MAX_WAITING = 60_000;
const MAX_PUT_OFF = 200;
const MAX_HINTS = 1000;
const SLICE_MS = 15;

export function createDocket(kit: CourtHost): Docket {
  let waiting: Suspicion[] = [];
  let putOff: Suspicion[] = [];
  let hints: Suspicion[] = [];
  let areHintsWanted = false;
  let loading: Promise<Court> | undefined;
  let loaded: Court | undefined;
  let working = Promise.resolve();
  let hasDroppedPutOff = false;
  const droppedHints = new Set<RuleName>();
  let clearings = 0;
  let failure: string | undefined;

  const hadDom = hasDom();
  /** A runner has taken the DOM away after a file's last test, and would fail the run if more code were loaded. */
  const isTornDown = (): boolean => hadDom && !hasDom();

  const court = (): Promise<Court> =>
    (loading ??= import('./court').then(({ createCourt }) => (loaded = createCourt(kit))));

  async function work(review: boolean): Promise<void> {
    if (isTornDown() || (waiting.length === 0 && !(review && loaded))) return;
    const { hear, conclude } = await court();
    const [batch, clearedAt] = [waiting, clearings];
    waiting = [];
    let sliceBegan = now();
    for (const suspicion of batch) {
      // Lets the page draw and answer between slices.
      if (!builtin && now() - sliceBegan > SLICE_MS) sliceBegan = await sleep(0).then(now);
      if (clearings !== clearedAt) return;
      await hear(suspicion, () => clearings === clearedAt).catch(logFault);
    }
    conclude(review);
  }

  function isUnwanted({ rule, isHint }: Suspicion): boolean {
    const { rules, onFinding } = kit.options();
    return isHint && !areHintsWanted && !onFinding && (rules?.[rule] ?? 'info') === 'info';
  }

  return {
    court,
    store: () => loaded?.store,
    stop: () => void loading?.then(({ stop }) => stop(), logFault),
    failure: () => failure,
    droppedHints: () => [...droppedHints],
    isEmpty: () => waiting.length === 0,
    add(suspicion) {
      if (!suspicion.isUrgent) {
        if (putOff.push(suspicion) > MAX_PUT_OFF) hasDroppedPutOff = putOff.shift() !== undefined;
      } else if (isUnwanted(suspicion)) {
        if (hints.push(suspicion) > MAX_HINTS) hints.splice(0, 1).forEach(({ rule }) => droppedHints.add(rule));
      } else if (waiting.length < MAX_WAITING) waiting.push(suspicion);
      else kit.dropped(`More than ${MAX_WAITING} faults happened at once, so some were not judged.`);
    },
    wantHints(wanted) {
      areHintsWanted = wanted;
      if (!wanted || hints.length === 0) return;
      if (droppedHints.size > 0) sayOnce(`Only the latest ${MAX_HINTS} hints were kept until they were asked for.`);
      waiting = hints.splice(0).concat(waiting);
      kit.changed();
    },
    wantsHints: () => areHintsWanted,
    callUpHints() {
      if (!areHintsWanted) return;
      if (hasDroppedPutOff)
        sayOnce(`Of what libraries left behind, only the latest ${MAX_PUT_OFF} were judged for hints.`);
      waiting = putOff.splice(0).concat(waiting);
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
      putOff = [];
      hints = [];
      hasDroppedPutOff = false;
      droppedHints.clear();
      clearings++;
    },
  };
}
