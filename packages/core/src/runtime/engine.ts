import type { Engine, PendingTimeouts } from './engine-types';
import { forgetFaults, logFault, messageOf, ownFaults, sayOnce } from '../platform/guard';
import { checkOptions } from './options';
import { ROUNDS } from '../ownership/continuations';
import type { Bus } from '../ownership/events';
import type { Instance } from '../ownership/model';
import { createPipeline, type Pipeline } from './pipeline';
import { hasDom, now } from '../platform';
import type { Fiber } from '../react/fiber';
import type { Action } from '../report/actions';
import type { Scope } from '../react/trees';
import { TEST_LOOP_RUNS } from '../rules/effect-loop/watch';
import type { Frames } from '../source/frames';
import type { Finding, Options } from '../types';

export interface RunningEngine extends Engine {
  attach(React: object): void;
  /** For a program that may read the findings at any time. */
  wantHints(): void;
  unowned<T>(work: () => T): T;
  mounted(): Instance[];
  roots(): Fiber[];
  frames(): Promise<Frames>;
  listen: Bus['listen'];
  /** For an action that no event tells of. */
  noteStep(action: Action): void;
  shutDown(): void;
}

/** The monitor's options and methods, over its pipeline. */
export function createEngine(scope: Scope): RunningEngine {
  const drops = new Set<string>();
  let options: Options = {};
  let inert: string | undefined;
  let onlyWhenAsked = false;
  let loopLimit: number | undefined;

  const {
    instrumentation,
    queue,
    inventory,
    history,
    subscribers,
    steps,
    changed,
    onEdit,
    dismiss,
    drain,
    predictLeaks,
    listen,
    stop,
  }: Pipeline = createPipeline({
    ...scope,
    options: () => options,
    isPutOff: () => onlyWhenAsked && !options.onFinding && !options.console && !subscribers.any(),
    // Under act, React runs effects until they settle, so a loop would hang the runner.
    loopLimit: () => loopLimit ?? (Reflect.get(globalThis, 'IS_REACT_ACT_ENVIRONMENT') ? TEST_LOOP_RUNS : Infinity),
    dropped(what) {
      drops.add(what);
      sayOnce(what);
    },
  });
  const findings = (): Finding[] => queue.store()?.list() ?? [];
  const drained = (timeouts: PendingTimeouts): Promise<Finding[]> =>
    instrumentation.context.apart(() => drain(timeouts).then(findings));

  function reportAll(timeouts: PendingTimeouts): Promise<Finding[]> {
    queue.wantHints(true);
    return drained(timeouts);
  }

  function dismissUnchecked(): void {
    forgetFaults();
    drops.clear();
  }

  function tryToAttach(React: object): string | undefined {
    try {
      return instrumentation.attach(React);
    } catch (error) {
      logFault(error, 'Starting the monitor');
      return `The monitor could not start (${messageOf(error)})`;
    }
  }

  forgetFaults();
  return {
    ...inventory,
    now,
    findings,
    history: history.samples,
    subscribe: subscribers.subscribe,
    options: () => options,
    inertBecause: () => inert ?? queue.failure(),
    unchecked: () => [...instrumentation.failedProbes(), ...ownFaults(), ...drops],
    dismissUnchecked,
    isWatching: instrumentation.hasPatched,
    droppedHints: queue.droppedHints,
    clear: () => dismiss(() => true),
    dismiss: (used) => dismiss(({ id }) => used.some((finding) => finding.id === id)),
    judgeOnlyWhenAsked(only) {
      onlyWhenAsked = only;
      queue.wantHints(!only);
    },
    preload: async () => (await queue.analyzer()).preload(),
    wantHints: () => queue.wantHints(true),
    wantFormerIds: queue.wantFormerIds,
    predictLeaks,
    breakLoopsAfter: (runs) => (loopLimit = runs),
    unowned: (work) => instrumentation.context.call(undefined, ROUNDS.callback, work),
    reportAlarms: () => drained('report'),
    report: () => reportAll('report'),
    reportLive: reportAll,
    attach(React) {
      const reason = tryToAttach(React);
      // With no DOM, most code renders nothing.
      if (reason && hasDom())
        sayOnce(`${reason}, so ${instrumentation.copies().length > 0 ? 'its trees are not' : 'nothing is'} watched.`);
      inert = reason ?? inert;
    },
    configure(given) {
      options = { ...options, ...checkOptions(given) };
      changed();
    },
    reset() {
      if (onlyWhenAsked) queue.wantHints(false);
      inventory.drawLine();
      queue.clear();
      steps.clear();
      dismissUnchecked();
      dismiss(() => true);
    },
    onEdit,
    async recheck(finding, given) {
      const [{ startRecheck }, { frames }] = [await import('../recheck'), await queue.analyzer()];
      const { instances, context } = instrumentation;
      return startRecheck(finding, { frames, listen, mounted: instances.mounted, runningWork: context.current }, given);
    },
    watched: () => ({ ...instrumentation.instances.watched(), resources: instrumentation.registry.started() }),
    noteStep: steps.note,
    mounted: instrumentation.instances.mounted,
    frames: async () => (await queue.analyzer()).frames,
    listen,
    roots: instrumentation.instances.roots,
    shutDown: stop,
  };
}
