import { ROUNDS } from '../ownership/continuations';
import type { Effect, EffectSite, Owner, Trigger } from '../ownership/model';
import { createOwner, nextOrder, workOf } from '../ownership/owners';
import { type AnyFunction, now, stopwatch } from '../platform';
import { textOf } from '../stack/mapped';
import { isReactFile } from '../stack';
import { createEffectSites, reviewWriter } from './effect-sites';
import { contextValuesOf, type Fiber } from './fiber';
import type { Host } from './host';
import { createIdleEffects } from './idle-effects';
import type { Tracked } from './instances';
import { followsOwnWrites } from './own-writes';

type Deps = readonly unknown[] | undefined;

export interface Effects {
  /** Call it first, for each hook that makes an effect. */
  count(fiber: Fiber): void;
  /** Whether there is nothing to watch in this one. `instance`: the fiber's, if that is known already. */
  isIdle(fiber: Fiber, instance: Tracked | undefined, create: unknown): boolean;
  /** Returns the callback to hand to React. `boundary` is the hook that the component called. */
  declare(fiber: Fiber, instance: Tracked, hook: string, create: any, deps: unknown, boundary: AnyFunction): any;
  /** Call it once React's own hook has returned. */
  declared(fiber: Fiber): void;
  /** The effect that the latest `declare` was about. */
  latest(instance: Tracked): Effect | undefined;
  /** The render is over. */
  rest(): void;
}

export const createEffect = (instance: Tracked, site: EffectSite): Effect => ({
  instance,
  site,
  runs: 0,
  latest: undefined,
  deps: undefined,
  due: false,
  skipped: false,
  inputsChangedAt: 0,
  contexts: undefined,
  isTimed: false,
  families: undefined,
  recent: undefined,
});

function sameDeps(before: Deps, after: Deps): boolean {
  if (!before || !after) return false;
  for (let index = 0; index < before.length && index < after.length; index++) {
    if (!Object.is(before[index], after[index])) return false;
  }
  return true;
}

const roundsFor = ({ code, writer }: EffectSite): number =>
  !code.mayQueueMicrotasks ? ROUNDS.none : writer === 'library' && !code.isAsync ? ROUNDS.waits : ROUNDS.effect;

/** React empties this list before each render of a component, StrictMode's second one included. */
const firstEffectOf = (fiber: Fiber): unknown => fiber.updateQueue?.lastEffect?.next;

export function createEffects(host: Host): Effects {
  const { context, instances, triggers, emit } = host;
  const siteOf = createEffectSites();
  const idle = createIdleEffects();
  let firstEffect: unknown;
  let index = 0;

  function begin(effect: Effect, deps: Deps, props: unknown, trigger: Trigger | undefined, replay: boolean): Owner {
    const instance = effect.instance as Tracked;
    const previous = effect.latest;
    // One that returned a promise had no cleanup of ours.
    if (previous && !previous.endedAt) previous.endedAt = now();
    const run = createOwner('effect', instance, effect);
    run.props = props;
    run.replay = replay || sameDeps(effect.deps, deps);
    run.deps = effect.deps = deps;
    run.trigger = run.replay ? previous?.trigger : trigger;
    triggers.ran(run.trigger);
    if (effect.runs++ === 0) effect.site.code.mounted++;
    effect.latest = run;
    effect.due = false;
    instances.beganRun(instance);
    return run;
  }

  function end(run: Owner, at: number): void {
    const instance = run.instance as Tracked;
    run.endedAt = at;
    run.props = run.contexts = run.seen = undefined;
    if (--instance.activeRuns === 0) instances.cleanedUp(instance, at > instance.mountedAt ? at : now());
  }

  function cleanUp(run: Owner, cleanup: AnyFunction | undefined, rounds: number): unknown {
    if (!host.active()) return cleanup?.();
    // Nothing can outlive a run that only computed, so its time matters to nobody.
    if (!cleanup && rounds === ROUNDS.none && !run.effect?.families) return end(run, run.instance.mountedAt);
    host.beforeWork();
    end(run, now());
    return cleanup && context.call(workOf(run, 'cleanup'), rounds, cleanup);
  }

  function execute(
    effect: Effect,
    previous: Owner | undefined,
    run: Owner,
    create: AnyFunction,
    args: unknown[] | undefined,
  ): unknown {
    const rounds = roundsFor(effect.site);
    let result: any;
    if (effect.site.writer === 'app') emit.willRun(run);
    try {
      if (run.trigger && run.trigger.depth >= host.loopLimit()) throw loopError(effect, run.trigger.depth);
      const took = effect.isTimed && stopwatch();
      result = context.call(workOf(run), rounds, create, undefined, args);
      if (took) run.took = took();
    } catch (error) {
      end(run, now());
      throw error;
    }
    run.hasCleanup = typeof result === 'function';
    const isUsual = run.hasCleanup || result === undefined;
    if (effect.site.writer !== 'library' || effect.recent) emit.ran(run, previous);
    if (run.trigger) emit.wasSetOff(run, previous);
    if (!isUsual) emit.returned(run, result);
    effect.skipped = false;
    if (isUsual) return cleanupOf(run, result, rounds);
    // React complains about any other result, and must still see it.
    end(run, 0);
    return result;
  }

  // Made out here, so that the closures hold no fiber.
  const callbackOf =
    (
      effect: Effect,
      create: AnyFunction,
      deps: Deps,
      props: unknown,
      contexts: unknown[] | undefined,
      trigger: Trigger | undefined,
      replay: boolean,
    ) =>
    (notify?: unknown) => {
      const args = notify ? [notify] : undefined;
      if (!host.active() || effect.instance.status !== 'mounted') return Reflect.apply(create, undefined, args ?? []);
      host.beforeWork();
      const previous = effect.latest;
      const run = begin(effect, deps, props, trigger, replay);
      run.contexts = contexts;
      // Whatever runs this render's callback a second time is not answering a change.
      replay = true;
      return execute(effect, previous, run, create, args);
    };
  const cleanupOf = (run: Owner, cleanup: AnyFunction | undefined, rounds: number) => () =>
    cleanUp(run, cleanup, rounds);

  return {
    count(fiber) {
      const first = firstEffectOf(fiber);
      index = first && first === firstEffect ? index + 1 : 0;
    },
    isIdle: (fiber, instance, create) => !instance?.effects[index] && idle.has(fiber, index, create),
    declare(fiber, instance, hook, create, given, boundary) {
      if (typeof create !== 'function') return create;
      let effect = instance.effects[index];
      if (!effect) {
        effect = instance.effects[index] = createEffect(instance, siteOf(fiber.type, index, hook, create, boundary));
        idle.note(effect.site);
      }
      if (reviewWriter(effect.site)) idle.note(effect.site);
      const deps = Array.isArray(given) ? given : undefined;
      const props = (instance.props = fiber.pendingProps);
      const due = (effect.due = !sameDeps(effect.deps, deps));
      if (!due && !triggers.isEcho(effect)) effect.skipped = true;
      const mayBeLink = effect.site.writer === 'app' || effect.site.hasWritten;
      const trigger = due && mayBeLink ? triggers.find(fiber, effect, deps) : undefined;
      // A run that has ended before this render was hidden by Suspense or Activity.
      const replay = !deps && Boolean(effect.latest?.endedAt);
      if (effect.site.writer === 'app') effect.contexts = contextValuesOf(fiber);
      if (!due && effect.site.writer === 'app') emit.passedOver(effect);
      if (due && !followsOwnWrites(effect)) effect.inputsChangedAt = nextOrder();
      return callbackOf(effect, create, deps, props, effect.contexts, trigger, replay);
    },
    declared(fiber) {
      if (index === 0) firstEffect = firstEffectOf(fiber);
    },
    latest: (instance) => instance.effects[index],
    rest() {
      firstEffect = undefined;
    },
  };
}

function loopError({ instance, site }: Effect, runs: number): Error {
  const code = site.code.text.replace(/\s+/g, ' ').slice(0, 160);
  const error = new Error(
    `react-effect-monitor stopped an endless effect loop: a ${site.hook} in <${instance.path.name}> was still triggering itself after ${runs} runs.\n\n  ${code}\n`,
  );
  // The runner is to show the effect, not us. The first frame of a hook's stack is React's.
  const [, ...below] = textOf(site.stack).match(/\n\s+at .*/g) ?? [];
  const frames = below.filter((frame) => !isReactFile(frame.replaceAll('\\', '/')));
  error.stack = `Error: ${error.message}${frames.join('')}`;
  return error;
}
