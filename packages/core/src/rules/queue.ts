import { logFault, sayOnce } from '../platform/guard';
import { hasDom } from '../platform';
import { yieldToPage } from '../platform/idle';
import type { Store } from '../report/store';
import type { RuleName } from '../types';
import type { Analyzer, AnalyzerHost, Candidate } from './analyzer';

/** Candidates that wait for their analysis. The code for that is loaded only when there is a first one. */
export interface Queue {
  add(candidate: Candidate): void;
  /** Judges what is waiting. `review` looks again at leaks that mounted components shared. */
  settle(review: boolean): Promise<void>;
  /** Hints cost source maps and syntax trees, so they wait until someone wants them. */
  wantHints(wanted: boolean): void;
  wantsHints(): boolean;
  wantFormerIds(): void;
  /** Adds what was put off to what is waiting, if hints are wanted. */
  queueLibraryHints(): void;
  analyzer(): Promise<Analyzer>;
  /** Undefined while there has been nothing to judge. */
  store(): Store | undefined;
  isEmpty(): boolean;
  /** The rules that have lost hints to the limit. */
  droppedHints(): RuleName[];
  /** Why the code for analyses could not be loaded, if so. */
  failure(): string | undefined;
  clear(): void;
  stop(): void;
}

const MAX_WAITING = 60_000;
const MAX_PUT_OFF = 200;
const MAX_HINTS = 1000;

export function createQueue(host: AnalyzerHost): Queue {
  let waiting: Candidate[] = [];
  let putOff: Candidate[] = [];
  let hints: Candidate[] = [];
  let areHintsWanted = false;
  let areFormerIdsWanted = false;
  let loading: Promise<Analyzer> | undefined;
  let loaded: Analyzer | undefined;
  let working = Promise.resolve();
  let hasDroppedPutOff = false;
  const droppedHints = new Set<RuleName>();
  let clearings = 0;
  let failure: string | undefined;

  const hadDom = hasDom();
  /** A runner has taken the DOM away after a file's last test, and would fail the run if more code were loaded. */
  const isTornDown = (): boolean => hadDom && !hasDom();

  const analyzer = (): Promise<Analyzer> =>
    (loading ??= import('./analyzer').then(
      ({ createAnalyzer }) => (loaded = createAnalyzer(host, () => areFormerIdsWanted)),
    ));

  async function work(review: boolean): Promise<void> {
    if (isTornDown() || (waiting.length === 0 && !(review && loaded))) return;
    const { analyze, conclude } = await analyzer();
    const [batch, clearedAt] = [waiting, clearings];
    waiting = [];
    for (const candidate of batch) {
      await yieldToPage();
      if (clearings !== clearedAt) return;
      await analyze(candidate, () => clearings === clearedAt).catch(logFault);
    }
    await conclude(review);
  }

  function isUnwanted({ rule, priority }: Candidate): boolean {
    const { rules, onFinding, debug } = host.options();
    const isHint = priority === 'hint' || (priority === 'counted' && !host.isOnShow());
    return isHint && !areHintsWanted && !onFinding && !debug && (rules?.[rule] ?? 'info') === 'info';
  }

  return {
    analyzer,
    store: () => loaded?.store,
    stop: () => void loading?.then(({ stop }) => stop(), logFault),
    failure: () => failure,
    droppedHints: () => [...droppedHints],
    isEmpty: () => waiting.length === 0,
    add(candidate) {
      if (candidate.priority === 'library') {
        if (putOff.push(candidate) > MAX_PUT_OFF) hasDroppedPutOff = putOff.shift() !== undefined;
      } else if (isUnwanted(candidate)) {
        if (hints.push(candidate) > MAX_HINTS) hints.splice(0, 1).forEach(({ rule }) => droppedHints.add(rule));
      } else if (waiting.length < MAX_WAITING) waiting.push(candidate);
      else host.dropped(`More than ${MAX_WAITING} faults happened at once, so some were not checked.`);
    },
    wantHints(wanted) {
      areHintsWanted = wanted;
      if (!wanted || hints.length === 0) return;
      if (droppedHints.size > 0) sayOnce(`Only the latest ${MAX_HINTS} hints were kept until they were asked for.`);
      waiting = hints.splice(0).concat(waiting);
      host.changed();
    },
    wantsHints: () => areHintsWanted,
    wantFormerIds() {
      if (!areFormerIdsWanted) working = working.then(() => loaded?.conclude(false)).catch(logFault);
      areFormerIdsWanted = true;
    },
    queueLibraryHints() {
      if (!areHintsWanted) return;
      if (hasDroppedPutOff)
        sayOnce(`Of what libraries left behind, only the latest ${MAX_PUT_OFF} were checked for hints.`);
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
