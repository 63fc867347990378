import type { Effect, EffectSite } from '../ownership/model';
import { nextOrder } from '../ownership/owners';
import type { AnyFunction } from '../platform';
import { createEffectRuns, sameDeps } from './effect-runs';
import { createEffectSites, reviewWriter } from './effect-sites';
import { contextValuesOf, type Fiber } from './fiber';
import type { Host } from './host';
import { createIdleEffects } from './idle-effects';
import { createEffect, type Tracked } from './instances';
import { createLazyEffects, mayBeLazy, onlyAddsStyles } from './lazy-effects';
import { followsOwnWrites } from './own-writes';

export interface Effects {
  /** Call it first, for each hook that makes an effect. */
  count(fiber: Fiber): void;
  /** The site of this one, if it need have no record until a run does something. */
  lazySite(fiber: Fiber): EffectSite | undefined;
  /** Returns the callback to hand to React for such a site. `instance`: the fiber's, if it has one. */
  declareLazily(fiber: Fiber, instance: Tracked | undefined, site: EffectSite, create: any, deps: unknown): any;
  /** Whether there is nothing to watch in this one. `instance`: the fiber's, if that is known already. */
  isIdle(fiber: Fiber, instance: Tracked | undefined, create: unknown): boolean;
  /** Returns the callback to hand to React. `boundary` is the hook that the component called. */
  declare(fiber: Fiber, instance: Tracked, hook: string, create: any, deps: unknown, boundary: AnyFunction): any;
  /** Call it once React's own hook has returned. */
  declared(fiber: Fiber): void;
  /** The effect that the hook which is being called is about. */
  latest(instance: Tracked): Effect | undefined;
  /** The render is over. */
  rest(): void;
}

/** React empties this list before each render of a component, StrictMode's second one included. */
const firstEffectOf = (fiber: Fiber): unknown => fiber.updateQueue?.lastEffect?.next;

export function createEffects(host: Host): Effects {
  const { triggers, emit } = host;
  const sites = createEffectSites();
  const idle = createIdleEffects();
  const runs = createEffectRuns(host);
  const lazyCallbackOf = createLazyEffects(host, sites, runs);
  let firstEffect: unknown;
  let index = 0;

  return {
    count(fiber) {
      const first = firstEffectOf(fiber);
      index = first && first === firstEffect ? index + 1 : 0;
    },
    lazySite(fiber) {
      const site = sites.onlyAt(fiber.type, index);
      return site && mayBeLazy(site) && !idle.covers(site) ? site : undefined;
    },
    declareLazily(fiber, instance, site, create, deps) {
      if (typeof create !== 'function' || onlyAddsStyles(site)) return create;
      if (!fiber.alternate) site.quietMounts++;
      return lazyCallbackOf(fiber, instance, site, index, create, Array.isArray(deps) ? deps : undefined);
    },
    isIdle(fiber, instance, create) {
      const known = instance?.effects[index];
      return (!known || idle.covers(known.site)) && idle.has(fiber, index, create);
    },
    declare(fiber, instance, hook, create, given, boundary) {
      if (typeof create !== 'function') return create;
      let effect = instance.effects[index];
      if (!effect) {
        effect = instance.effects[index] = createEffect(instance, sites.of(fiber.type, index, hook, create, boundary));
        effect.site.quietMounts++;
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
      return runs.callbackOf(effect, create, deps, props, trigger, replay);
    },
    declared(fiber) {
      if (index === 0) firstEffect = firstEffectOf(fiber);
    },
    latest: (instance) => instance.effects[index],
    rest() {
      firstEffect = undefined;
      sites.rest();
    },
  };
}
