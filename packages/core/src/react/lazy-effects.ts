// Most runs of a library's effects start nothing and set no state. Their records are made only once one does.

import type { EffectSite, Owner, Work } from '../ownership/model';
import { workOf } from '../ownership/owners';
import { type AnyFunction, now } from '../platform';
import { guarded } from '../platform/guard';
import type { Deps, EffectRuns } from './effect-runs';
import type { EffectSites } from './effect-sites';
import type { Fiber } from './fiber';
import type { Host } from './host';
import { createEffect, type Tracked } from './instances';

/** One render's call of the hook. */
interface Declared {
  fiber: Fiber;
  instance: Tracked | undefined;
  site: EffectSite;
  index: number;
  create: AnyFunction;
  deps: Deps;
  hasRun: boolean;
}

type CallbackOf = (
  fiber: Fiber,
  instance: Tracked | undefined,
  site: EffectSite,
  index: number,
  create: AnyFunction,
  deps: Deps,
) => () => unknown;

const WATCHED_MOUNTS = 20;
// A leak in a library counts once it piles up, which this many would show.
const WATCHED_INSERTIONS = 100;
// More than one render mounts, since no effect of a render runs before all of them are counted.
const WATCHED_AFTER_START = 2000;

/** The `await` of a plain value calls nothing that would ask for the owner. */
export const mayBeLazy = ({ writer, quietMounts, code }: EffectSite): boolean =>
  writer === 'library' && quietMounts >= WATCHED_MOUNTS && !code.isAsync;

/** Nearly each element of a styling library has such an effect, so it is handed to React as it is. */
export const onlyAddsStyles = ({ hook, quietMounts, hasStarted }: EffectSite): boolean =>
  hook === 'useInsertionEffect' && quietMounts >= (hasStarted ? WATCHED_AFTER_START : WATCHED_INSERTIONS);

export function createLazyEffects(host: Host, sites: EffectSites, runs: EffectRuns): CallbackOf {
  const { context, instances, triggers, react } = host;

  const record = guarded((declared: Declared, isReplay: boolean): Owner | undefined => {
    const { fiber, site, index, create, deps } = declared;
    const instance = (declared.instance = instances.of(fiber, react.major));
    if (!instance) return undefined;
    const effect = (instance.effects[index] ??= createEffect(
      instance,
      sites.of(fiber.type, index, site.hook, create, site.stack),
    ));
    return runs.begin(effect, deps, (instance.props = fiber.pendingProps), undefined, isReplay);
  });

  function cleanupWork(declared: Declared): Work | undefined {
    const run = record(declared, false);
    if (!run) return undefined;
    run.hasCleanup = true;
    runs.end(run, now());
    return workOf(run, 'cleanup');
  }

  /** The counts tell that a component has unmounted, and whether others share what one instance has started. */
  function count(declared: Declared, cleanup: AnyFunction | undefined): () => unknown {
    const { instance, site } = declared;
    site.code.mounted++;
    if (instance) instances.beganRun(instance);
    return () => {
      site.code.mounted--;
      if (!host.active()) return cleanup?.();
      if (instance) instances.endedRun(instance, 0);
      if (!cleanup) return undefined;
      host.beforeWork();
      return context.callLazily(() => cleanupWork(declared), cleanup);
    };
  }

  function runLazily(declared: Declared, isReplay: boolean): unknown {
    let run: Owner | undefined;
    let result: any;
    const findWork = (): Work | undefined => (run ??= record(declared, isReplay)) && workOf(run);
    host.beforeWork();
    triggers.ran(undefined);
    try {
      result = context.callLazily(findWork, declared.create);
    } catch (error) {
      if (run) runs.end(run, now());
      throw error;
    }
    if (!run && (result === undefined || typeof result === 'function')) return count(declared, result);
    findWork();
    return run?.effect ? runs.finish(run.effect, run, undefined, result) : result;
  }

  function execute(declared: Declared): unknown {
    const { instance, index, create, deps, fiber, hasRun } = declared;
    if (!host.active()) return create();
    declared.hasRun = true;
    const effect = instance?.effects[index];
    if (!effect) return runLazily(declared, hasRun);
    return runs.callbackOf(effect, create, deps, fiber.pendingProps, undefined, hasRun)();
  }

  return (fiber, instance, site, index, create, deps) => {
    const declared: Declared = { fiber, instance, site, index, create, deps, hasRun: false };
    return () => execute(declared);
  };
}
