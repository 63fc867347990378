import type { Engine } from './engine-types';
import { guarded, logFault, sayOnce } from './guard';
import { checkOptions } from './options';
import { ROUNDS } from './ownership/context';
import { createBus } from './ownership/events';
import type { Held, Instance } from './ownership/model';
import { forgetUnmounted } from './ownership/owners';
import { now } from './platform';
import { elementsOfInstance, isRefreshing } from './react';
import type { Scope } from './react/trees';
import { createDocket } from './report/docket';
import { createHistory } from './report/history';
import { liveInstanceOf, type LocationOf, resourceOf } from './report/live';
import { rules } from './rules';
import { TEST_LOOP_RUNS } from './rules/effect-loop';
import type { RuleKit } from './rules/rule';
import { type Stack, textOf } from './source/stack';
import { createSweeper } from './sweeper';
import type { Finding, Location, Options } from './types';
import { createWatch } from './watch';

export interface RunningEngine extends Engine {
  attach(React: object): void;
  unowned<T>(work: () => T): T;
  shutDown(): void;
}

/** Joins the parts: probes and React → ownership → rules → verdicts → the store → whoever subscribes. */
export function createEngine(scope: Scope): RunningEngine {
  const subscribers = new Set<() => void>();
  const drops = new Set<string>();
  const history = createHistory();
  const bus = createBus();
  const locations = new WeakMap<Stack, Location | undefined>();
  let options: Options = {};
  let inert: string | undefined;
  let firsts = new WeakMap<object, Set<string>>();
  let unformatted: Stack[] = [];
  let loopLimit: number | undefined;
  let hasNews = false;
  let reviewedAt = 0;
  let lastUnmountAt = 0;

  const sweeper = createSweeper((thorough) => context.call(undefined, ROUNDS.none, sweep, undefined, [thorough]));

  function changed(): void {
    hasNews = true;
    sweeper.wake();
  }

  function dropped(what: string): void {
    drops.add(what);
    sayOnce(what);
  }

  const watch = createWatch({
    ...scope,
    bus,
    changed,
    dropped,
    provokesRaces: () => options.provokeRaces === true,
    // Under act, React runs effects until they settle, so a loop would hang the runner.
    loopLimit: () => loopLimit ?? (Reflect.get(globalThis, 'IS_REACT_ACT_ENVIRONMENT') ? TEST_LOOP_RUNS : Infinity),
    keep(stack) {
      unformatted.push(stack);
      sweeper.wake();
    },
  });
  const { context, ledger, instances } = watch;
  const docket = createDocket({ components: instances, options: () => options, changed, dropped });
  const findings = (): Finding[] => docket.store()?.list() ?? [];

  const kit: RuleKit = {
    ledger,
    isRefreshing,
    wake: sweeper.wake,
    originsFor: watch.originsFor,
    isUnmounted: instances.isUnmounted,
    raise(suspicion) {
      if (options.rules?.[suspicion.rule] === 'off') return;
      docket.add(suspicion);
      sweeper.wake();
    },
    isFirst(subject, topic) {
      const topics = firsts.get(subject) ?? new Set();
      if (topics.has(topic)) return false;
      firsts.set(subject, topics.add(topic));
      return true;
    },
  };
  const hooks = rules.map((rule) => rule(kit));
  hooks.forEach(bus.listen);
  bus.listen({
    edited: ({ path }) => docket.store()?.dismiss(({ component }) => component === path.name),
    unmounted: ({ unmountedAt }) => (lastUnmountAt = Math.max(lastUnmountAt, unmountedAt)),
  });

  function sweep(thorough: boolean): 'doubt' | 'watch' | undefined {
    const polling = instances.sweep(thorough);
    const states = hooks.map((rule) => rule.sweep?.(thorough));
    if (!thorough) {
      unformatted.splice(0).forEach(textOf);
      if (!docket.isEmpty() || reviewedAt !== instances.unmounts())
        void docket.settle(reviewedAt !== instances.unmounts());
      reviewedAt = instances.unmounts();
      history.note(ledger.count());
      if (hasNews) notify();
    }
    return states.includes('doubt') ? 'doubt' : polling || states.includes('watch') ? 'watch' : undefined;
  }

  function notify(): void {
    hasNews = false;
    for (const subscriber of [...subscribers]) guarded(subscriber, 'A subscriber')();
  }

  const locationOf: LocationOf = (stack) => {
    if (locations.has(stack)) return locations.get(stack);
    locations.set(stack, undefined);
    docket
      .judge()
      .then((judge) => judge.locate(stack))
      .then((location) => location && locations.set(stack, location) && changed(), logFault);
    return undefined;
  };

  function heldNow(): Held[] {
    const all = ledger.list();
    for (const held of all) if (held.standing?.() === 'over') ledger.release(held);
    return all.filter(({ status }) => status === 'alive');
  }

  function dismiss(applies: (finding: Finding) => boolean): void {
    docket.store()?.dismiss(applies);
    firsts = new WeakMap();
  }

  const isMounted = (instance: Instance): boolean => !instances.isUnmounted(instance);

  return {
    now,
    findings,
    history: history.samples,
    options: () => options,
    inertBecause: () => inert ?? docket.failure(),
    dropped: () => [...drops],
    resources: () => heldNow().map((held) => resourceOf(held, locationOf)),
    clear: () => dismiss(() => true),
    dismiss: (used) => dismiss(({ id }) => used.some((finding) => finding.id === id)),
    breakLoopsAfter: (runs) => (loopLimit = runs),
    unowned: (work) => context.call(undefined, ROUNDS.callback, work),
    attach(React) {
      inert = watch.attach(React);
      if (inert) sayOnce(`${inert}, so nothing is watched.`);
    },
    configure(given) {
      options = { ...options, ...checkOptions(given) };
      changed();
    },
    report: () =>
      context.apart(async () => {
        await sweeper.untilSure();
        await docket.settle(true);
        return findings();
      }),
    subscribe(onChange) {
      const subscriber = (): void => onChange();
      subscribers.add(subscriber);
      return () => void subscribers.delete(subscriber);
    },
    live() {
      heldNow();
      const all = new Set([...instances.mounted(), ...ledger.holders]);
      return [...all].map((instance) => liveInstanceOf(instance, locationOf)).filter(({ owners }) => owners.length > 0);
    },
    elementsOf(id) {
      const instance = instances.mounted().find((candidate) => candidate.id === id);
      return instance ? elementsOfInstance(instance) : [];
    },
    census() {
      instances.sweep(true);
      const holders = new Set(heldNow().map(({ owner }) => owner.instance));
      return {
        lastUnmountAt,
        holders: [...holders].filter(isMounted).map(({ path, mountedAt }) => ({ name: path.name, mountedAt })),
        trees: instances.roots().filter(({ child }) => child).length,
        lastTreeUnwatched: instances.lastTreeUnwatched(),
      };
    },
    reset() {
      instances.sweep(true);
      const ended = [...ledger.holders].filter((instance) => !isMounted(instance));
      forgetUnmounted();
      ended.forEach(instances.forget);
      docket.clear();
      dismiss(() => true);
      lastUnmountAt = 0;
    },
    shutDown() {
      watch.stop();
      sweeper.stop();
      docket.stop();
      unformatted = [];
    },
  };
}
