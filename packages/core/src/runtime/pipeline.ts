import { createInventory, type Inventory } from './inventory';
import { ROUNDS } from '../ownership/continuations';
import { type Bus, createBus } from '../ownership/events';
import { createHoldBack } from '../probes/provoke';
import { isRefreshing } from '../react';
import type { Scope } from '../react/trees';
import { type Edit, reachOf } from '../report/edits';
import { createSteps, type Steps } from '../report/steps';
import { createHistory, type History } from '../report/history';
import { createSubscribers, type Subscribers } from '../report/subscribers';
import { createQueue, type Queue } from '../rules/queue';
import { startRules } from '../rules/start';
import { rawTextOf, type Stack } from '../stack';
import { createSweeper } from './sweeper';
import { now, sleep } from '../platform';
import { SHORT_TIMEOUT_MS } from '../rules/shared/timers';
import type { Engine, PendingTimeouts } from './engine-types';
import type { Finding, Options } from '../types';
import { createInstrumentation, type Instrumentation } from './instrumentation';

export interface PipelineHost extends Scope {
  options(): Options;
  loopLimit(): number;
  /** Whether candidates are to wait for a report. */
  isPutOff(): boolean;
  dropped(what: string): void;
}

/** The data's way: probes and React → ownership → rules → the analyzer → the store → whoever subscribes. */
export interface Pipeline {
  instrumentation: Instrumentation;
  queue: Queue;
  inventory: Inventory;
  history: History;
  subscribers: Subscribers;
  steps: Steps;
  changed(): void;
  onEdit: Engine['onEdit'];
  dismiss(applies: (finding: Finding) => boolean): void;
  /** Resolves once all that has happened so far is judged. */
  drain(timeouts: PendingTimeouts): Promise<void>;
  predictLeaks(since: number): void;
  listen: Bus['listen'];
  stop(): void;
}

const STACKS_PER_SWEEP = 50;
const POLL_MS = 50;

export function createPipeline(host: PipelineHost): Pipeline {
  const { options, dropped } = host;
  const [bus, history, subscribers] = [createBus(), createHistory(), createSubscribers()];
  const sweeper = createSweeper((thorough) => context.call(undefined, ROUNDS.none, sweep, undefined, [thorough]));
  const unformatted: Stack[] = [];
  const steps = createSteps();
  const editListeners = new Set<Parameters<Engine['onEdit']>[0]>();
  let reviewedAt = 0;

  function changed(): void {
    subscribers.noteChange();
    sweeper.wake();
  }

  const instrumentation = createInstrumentation({
    ...host,
    bus,
    changed,
    holdBack: createHoldBack(options, steps.held),
    keep(stack) {
      if (host.isPutOff()) return;
      unformatted.push(stack);
      sweeper.wake();
    },
  });
  const { context, registry, instances, originsFor } = instrumentation;
  const hasEffectEvent = (): boolean => instrumentation.copies().every((React) => 'useEffectEvent' in React);
  const queue = createQueue({
    components: instances,
    hasEffectEvent,
    isOnShow: subscribers.any,
    stepsUntil: steps.until,
    edited,
    options,
    changed,
    dropped,
  });
  const { hooks, forgetFirsts } = startRules({
    registry,
    originsFor,
    isRefreshing,
    abandoned: instances.abandoned,
    above: instances.above,
    isUnmounted: instances.isUnmounted,
    hasEnded: instances.hasEnded,
    runningWork: context.current,
    wake: sweeper.wake,
    wantsHints: queue.wantsHints,
    raise(candidate) {
      if (options().rules?.[candidate.rule] === 'off') return;
      queue.add(candidate);
      if (candidate.priority !== 'library') sweeper.wake();
    },
  });
  hooks.forEach(bus.listen);
  bus.listen({
    userActed: steps.userActed,
    navigated: steps.navigated,
    edited: ({ path }) => edited({ typeId: path.typeId, isCertain: true }),
  });

  /** What was found in the old code no longer holds. */
  function edited(edit: Edit): void {
    const reach = reachOf(edit);
    for (const listener of editListeners) listener(reach);
    if (queue.store()?.dismiss(reach.affects)) forgetFirsts();
  }

  function sweep(thorough: boolean): 'doubt' | 'watch' | undefined {
    const polling = instances.sweep(thorough);
    const states = hooks.map((rule) => rule.sweep?.(thorough));
    if (!thorough && !host.isPutOff()) {
      unformatted.splice(0, STACKS_PER_SWEEP).forEach(rawTextOf);
      if (unformatted.length > 0) sweeper.wake();
      const review = reviewedAt !== instances.unmounts();
      if (review || !queue.isEmpty()) void queue.settle(review);
      reviewedAt = instances.unmounts();
      history.note(registry.count());
      subscribers.flush();
    }
    return states.includes('doubt') ? 'doubt' : polling || states.includes('watch') ? 'watch' : undefined;
  }

  return {
    instrumentation,
    queue,
    history,
    subscribers,
    changed,
    listen: bus.listen,
    inventory: createInventory(instrumentation, bus, async (stack) => (await queue.analyzer()).locate(stack), changed),
    steps,
    dismiss(applies) {
      queue.store()?.dismiss(applies);
      forgetFirsts();
    },
    onEdit(listener) {
      editListeners.add(listener);
      return () => void editListeners.delete(listener);
    },
    predictLeaks: (since) => hooks.forEach((rule) => rule.predictLeaks?.(since)),
    async drain(timeouts) {
      await sweeper.untilSure();
      const deadline = timeouts === 'wait' ? now() + SHORT_TIMEOUT_MS : 0;
      while (now() < deadline && hooks.some((rule) => rule.isAboutToFire?.()))
        await sleep(POLL_MS).then(sweeper.untilSure);
      if (timeouts === 'report') for (const rule of hooks) rule.reportPending?.();
      // Reading the source may bring subscriptions to light, which have yet to be swept.
      await queue.settle(false).then(sweeper.untilSure);
      queue.queueLibraryHints();
      await queue.settle(true);
    },
    stop() {
      instrumentation.stop();
      sweeper.stop();
      queue.stop();
      unformatted.length = 0;
    },
  };
}
