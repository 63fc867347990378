import { createInventory, type Inventory } from './inventory';
import { ROUNDS } from './ownership/continuations';
import { createBus } from './ownership/events';
import { isRefreshing } from './react';
import type { Scope } from './react/trees';
import { createHistory, type History } from './report/history';
import { createSubscribers, type Subscribers } from './report/subscribers';
import { createDocket, type Docket } from './rules/docket';
import { startRules } from './rules/start';
import { rawTextOf, type Stack } from './stack';
import { createSweeper } from './sweeper';
import type { Finding, Options } from './types';
import { createWatch, type Watch } from './watch';

export interface PipelineHost extends Scope {
  options(): Options;
  loopLimit(): number;
  /** Whether suspicions are to wait for a report. */
  isPutOff(): boolean;
  dropped(what: string): void;
}

/** The data's way: probes and React → ownership → rules → the court → the store → whoever subscribes. */
export interface Pipeline {
  watch: Watch;
  docket: Docket;
  inventory: Inventory;
  history: History;
  subscribers: Subscribers;
  changed(): void;
  dismiss(applies: (finding: Finding) => boolean): void;
  /** Resolves once all that has happened so far is judged. */
  drain(): Promise<void>;
  foresee(since: number): void;
  stop(): void;
}

const STACKS_PER_SWEEP = 50;

export function createPipeline(host: PipelineHost): Pipeline {
  const { options, dropped } = host;
  const [bus, history, subscribers] = [createBus(), createHistory(), createSubscribers()];
  const sweeper = createSweeper((thorough) => context.call(undefined, ROUNDS.none, sweep, undefined, [thorough]));
  const unformatted: Stack[] = [];
  let reviewedAt = 0;

  function changed(): void {
    subscribers.noteChange();
    sweeper.wake();
  }

  const watch = createWatch({
    ...host,
    bus,
    changed,
    provokesRaces: () => options().provokeRaces === true,
    keep(stack) {
      if (host.isPutOff()) return;
      unformatted.push(stack);
      sweeper.wake();
    },
  });
  const { context, ledger, instances, originsFor } = watch;
  const hasEffectEvent = (): boolean => watch.copies().every((React) => 'useEffectEvent' in React);
  const docket = createDocket({ components: instances, hasEffectEvent, options, changed, dropped });
  const { hooks, forgetFirsts } = startRules({
    ledger,
    originsFor,
    isRefreshing,
    abandoned: instances.abandoned,
    above: instances.above,
    isUnmounted: instances.isUnmounted,
    wake: sweeper.wake,
    wantsHints: docket.wantsHints,
    raise(suspicion) {
      if (options().rules?.[suspicion.rule] === 'off') return;
      docket.add(suspicion);
      if (suspicion.isUrgent) sweeper.wake();
    },
  });
  hooks.forEach(bus.listen);
  bus.listen({ edited: ({ path }) => docket.store()?.dismiss(({ component }) => component === path.name) });

  function sweep(thorough: boolean): 'doubt' | 'watch' | undefined {
    const polling = instances.sweep(thorough);
    const states = hooks.map((rule) => rule.sweep?.(thorough));
    if (!thorough && !host.isPutOff()) {
      unformatted.splice(0, STACKS_PER_SWEEP).forEach(rawTextOf);
      if (unformatted.length > 0) sweeper.wake();
      const review = reviewedAt !== instances.unmounts();
      if (review || !docket.isEmpty()) void docket.settle(review);
      reviewedAt = instances.unmounts();
      history.note(ledger.count());
      subscribers.flush();
    }
    return states.includes('doubt') ? 'doubt' : polling || states.includes('watch') ? 'watch' : undefined;
  }

  return {
    watch,
    docket,
    history,
    subscribers,
    changed,
    inventory: createInventory(watch, bus, async (stack) => (await docket.court()).locate(stack), changed),
    dismiss(applies) {
      docket.store()?.dismiss(applies);
      forgetFirsts();
    },
    foresee: (since) => hooks.forEach((rule) => rule.foresee?.(since)),
    async drain() {
      await sweeper.untilSure();
      // Reading the source may bring subscriptions to light, which have yet to be swept.
      await docket.settle(false).then(sweeper.untilSure);
      docket.callUpHints();
      await docket.settle(true);
    },
    stop() {
      watch.stop();
      sweeper.stop();
      docket.stop();
      unformatted.length = 0;
    },
  };
}
