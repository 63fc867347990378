import { ROUNDS } from '../ownership/continuations';
import type { Effect, EffectSite, Owner, Trigger } from '../ownership/model';
import { createOwner, hearMockedReleases, workOf } from '../ownership/owners';
import { type AnyFunction, now, stopwatch } from '../platform';
import { textOf } from '../stack/mapped';
import { isReactFile } from '../stack';
import type { Host } from './host';
import type { Tracked } from './instances';

export type Deps = readonly unknown[] | undefined;

/** Runs an effect's callback and its cleanup as their owner, and tells the rules. */
export interface EffectRuns {
  /** What to hand to React in place of `create`. */
  callbackOf(
    effect: Effect,
    create: AnyFunction,
    deps: Deps,
    props: unknown,
    trigger: Trigger | undefined,
    replay: boolean,
  ): (notify?: unknown) => unknown;
  begin(effect: Effect, deps: Deps, props: unknown, trigger: Trigger | undefined, replay: boolean): Owner;
  /** The callback has returned. Returns what React is to get. */
  finish(effect: Effect, run: Owner, previous: Owner | undefined, result: any): unknown;
  end(run: Owner, at: number): void;
}

export function sameDeps(before: Deps, after: Deps): boolean {
  if (!before || !after) return false;
  for (let index = 0; index < before.length && index < after.length; index++) {
    if (!Object.is(before[index], after[index])) return false;
  }
  return true;
}

const roundsFor = ({ code, writer }: EffectSite): number =>
  !code.mayQueueMicrotasks ? ROUNDS.none : writer === 'library' && !code.isAsync ? ROUNDS.waits : ROUNDS.effect;

export function createEffectRuns(host: Host): EffectRuns {
  const { context, instances, triggers, emit } = host;

  const begin: EffectRuns['begin'] = (effect, deps, props, trigger, replay) => {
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
  };

  function end(run: Owner, at: number): void {
    run.endedAt = at;
    run.props = run.contexts = run.seen = undefined;
    instances.endedRun(run.instance as Tracked, at);
  }

  function cleanUp(run: Owner, cleanup: AnyFunction | undefined, rounds: number): unknown {
    if (!host.active()) return cleanup?.();
    // Nothing can outlive a run that only computed, so its time matters to nobody.
    if (!cleanup && rounds === ROUNDS.none && !run.effect?.families) return end(run, run.instance.mountedAt);
    host.beforeWork();
    if (cleanup) hearMockedReleases(run.instance);
    end(run, now());
    return cleanup && context.call(workOf(run, 'cleanup'), rounds, cleanup);
  }

  const cleanupOf = (run: Owner, cleanup: AnyFunction | undefined, rounds: number) => () =>
    cleanUp(run, cleanup, rounds);

  const finish: EffectRuns['finish'] = (effect, run, previous, result) => {
    run.hasCleanup = typeof result === 'function';
    const isUsual = run.hasCleanup || result === undefined;
    if (effect.site.writer !== 'library' || effect.recent) emit.ran(run, previous);
    if (run.trigger) emit.wasSetOff(run, previous);
    if (!isUsual) emit.returned(run, result);
    effect.skipped = false;
    if (isUsual) return cleanupOf(run, result, roundsFor(effect.site));
    // React complains about any other result, and must still see it.
    end(run, 0);
    return result;
  };

  function execute(effect: Effect, run: Owner, create: AnyFunction, args: unknown[] | undefined): unknown {
    if (effect.site.writer === 'app') emit.willRun(run);
    try {
      if (run.trigger && run.trigger.depth >= host.loopLimit()) throw loopError(effect, run.trigger.depth);
      const took = effect.isTimed && stopwatch();
      const result = context.call(workOf(run), roundsFor(effect.site), create, undefined, args);
      if (took) run.took = took();
      return result;
    } catch (error) {
      end(run, now());
      throw error;
    }
  }

  return {
    begin,
    finish,
    end,
    callbackOf(effect, create, deps, props, trigger, replay) {
      const { contexts } = effect;
      return (notify) => {
        const args = notify ? [notify] : undefined;
        if (!host.active() || effect.instance.status !== 'mounted') return Reflect.apply(create, undefined, args ?? []);
        host.beforeWork();
        const previous = effect.latest;
        const run = begin(effect, deps, props, trigger, replay);
        run.contexts = contexts;
        // Whatever runs this render's callback a second time is not answering a change.
        replay = true;
        return finish(effect, run, previous, execute(effect, run, create, args));
      };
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
