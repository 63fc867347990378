import type { Engine } from './engine-types';
import { sayOnce } from './guard';
import { checkOptions } from './options';
import { ROUNDS } from './ownership/context';
import { createPipeline } from './pipeline';
import { now } from './platform';
import type { Scope } from './react/trees';
import { TEST_LOOP_RUNS } from './rules/effect-loop';
import type { Finding, Options } from './types';

export interface RunningEngine extends Engine {
  attach(React: object): void;
  unowned<T>(work: () => T): T;
  shutDown(): void;
}

/** The monitor's options and methods, over its pipeline. */
export function createEngine(scope: Scope): RunningEngine {
  const drops = new Set<string>();
  let options: Options = {};
  let inert: string | undefined;
  let loopLimit: number | undefined;

  const { watch, docket, inventory, history, subscribers, changed, dismiss, drain, stop } = createPipeline({
    ...scope,
    options: () => options,
    // Under act, React runs effects until they settle, so a loop would hang the runner.
    loopLimit: () => loopLimit ?? (Reflect.get(globalThis, 'IS_REACT_ACT_ENVIRONMENT') ? TEST_LOOP_RUNS : Infinity),
    dropped(what) {
      drops.add(what);
      sayOnce(what);
    },
  });
  const findings = (): Finding[] => docket.store()?.list() ?? [];

  return {
    ...inventory,
    now,
    findings,
    history: history.samples,
    subscribe: subscribers.subscribe,
    options: () => options,
    inertBecause: () => inert ?? docket.failure(),
    dropped: () => [...drops],
    clear: () => dismiss(() => true),
    dismiss: (used) => dismiss(({ id }) => used.some((finding) => finding.id === id)),
    breakLoopsAfter: (runs) => (loopLimit = runs),
    unowned: (work) => watch.context.call(undefined, ROUNDS.callback, work),
    report: () => watch.context.apart(() => drain().then(findings)),
    attach(React) {
      inert = watch.attach(React);
      if (inert) sayOnce(`${inert}, so nothing is watched.`);
    },
    configure(given) {
      options = { ...options, ...checkOptions(given) };
      changed();
    },
    reset() {
      inventory.drawLine();
      docket.clear();
      dismiss(() => true);
    },
    shutDown: stop,
  };
}
