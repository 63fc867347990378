import { guarded } from '../platform/guard';
import { ROUNDS } from '../ownership/continuations';
import type { Effect, State, Work } from '../ownership/model';
import { createOwner, hearMockedReleases, workOf } from '../ownership/owners';
import { type AnyFunction, microtask, now } from '../platform';
import { appFramesOf, captureStack, type Stack } from '../stack';
import { createProxy } from '../values/proxies';
import { createEffectSites } from './effect-sites';
import { nameOf, type Fiber } from './fiber';
import type { Host } from './host';
import { createEffect, type Tracked } from './instances';
import type { Writes } from './writes';

export interface Classes {
  /** The work of the constructor that React is running, if any. */
  constructorWork(): Work | undefined;
  stop(): void;
}

interface Component {
  instance: Tracked;
  state: State;
  effect: Effect;
  calling?: string;
}

const CONSTRUCTOR_FRAMES = 8;

const LIFECYCLES = [
  'componentWillMount',
  'UNSAFE_componentWillMount',
  'componentDidMount',
  'componentDidUpdate',
  'componentWillUnmount',
];

/** Classes use no dispatcher, so they are met where React assigns to them. */
export function watchClasses(
  React: any,
  host: Host,
  writes: Writes,
  renderWork: (fiber: Fiber) => Work | undefined,
): Classes {
  const { react, instances, context } = host;
  const components = new WeakMap<object, Component>();
  const sites = createEffectSites();
  const builtStacks = new WeakMap<object, Stack>();
  const undos: (() => void)[] = [];
  let constructing: { object: any; task: unknown; work?: Work } | undefined;

  function onAssign(key: string, observe: (object: any, value: any, boundary: AnyFunction) => void): void {
    const { prototype } = React.Component;
    if (Object.hasOwn(prototype, key)) return;
    const notify = guarded(observe);
    Reflect.defineProperty(prototype, key, {
      configurable: true,
      get: () => undefined,
      set: function set(value) {
        Reflect.defineProperty(this, key, { value, enumerable: true, writable: true, configurable: true });
        notify(this, value, set);
      },
    });
    undos.push(() => Reflect.deleteProperty(prototype, key));
  }

  function endConstruction(): void {
    // StrictMode throws one of each two away, and a constructor may have thrown.
    if (constructing?.work) instances.forget(constructing.work.owner.instance);
    constructing = undefined;
  }

  const lifecycleWork = guarded(({ instance, effect }: Component, name: string, object: any): Work | undefined => {
    host.beforeWork();
    const owner = createOwner('lifecycle', instance, effect);
    owner.source = name;
    owner.hasCleanup = true;
    instance.committed ||= name.startsWith('componentDid');
    if (name === 'componentDidMount') {
      owner.replay = effect.runs > 0;
      if (effect.runs++ === 0) effect.site.code.mounted++;
      effect.latest = owner;
      if (effect.site.writer === 'app') {
        instance.maySubscribe = effect.site.code.maySubscribe;
        if (instance.maySubscribe) instances.watch(instance);
        [owner.props, owner.contexts] = [object.props, [object.context]];
        host.emit.didMount(owner);
      }
    }
    if (name !== 'componentWillUnmount') return workOf(owner);
    instances.cleanedUp(instance, now());
    hearMockedReleases(instance);
    return workOf(owner, 'cleanup');
  });

  const renderingWork = guarded(({ instance, state, effect }: Component, _: string, object: any): Work | undefined => {
    writes.rendered(state, object.state);
    instance.props = object.props;
    if (effect.latest && effect.site.writer === 'app') host.emit.passedOver(effect);
    const fiber = react.fiber();
    return fiber ? renderWork(fiber) : undefined;
  });

  /** Patched where it is defined: libraries check that an instance has the method of its prototype. */
  function intercept(object: any, name: string, rounds: number, workFor: typeof renderingWork): void {
    const apply = (method: AnyFunction, self: any, args: unknown[]): unknown => {
      const component = host.active() ? components.get(self) : undefined;
      // It may be calling the same method of its base class.
      if (!component || component.calling === name) return Reflect.apply(method, self, args);
      const outer = component.calling;
      component.calling = name;
      try {
        return context.call(workFor(component, name, self), rounds, method, self, args);
      } finally {
        component.calling = outer;
      }
    };
    if (!Object.hasOwn(object, name)) host.patch(object, name, () => ({ apply }));
    else if (typeof object[name] === 'function') Reflect.set(object, name, createProxy(object[name], { apply }));
  }

  function adopt(object: any, fiber: Fiber): void {
    // A server renderer keeps something else there.
    if (typeof fiber?.tag !== 'number') return;
    host.rendering();
    const built =
      constructing?.object === object ? (constructing?.work?.owner.instance as Tracked | undefined) : undefined;
    if (built) instances.attach(built, fiber);
    else endConstruction();
    constructing = undefined;
    const instance = instances.of(fiber, react.major);
    if (!instance) return;
    const shared = sites.of(fiber.type, 0, 'lifecycles', fiber.type);
    if (!shared.built) {
      shared.built = builtStacks.get(object.constructor);
      shared.writer = shared.built && !appFramesOf(shared.built).includes(true) ? 'library' : 'app';
    }
    // With no componentWillUnmount it shares nothing with other instances, and would never tell us that it has left.
    const site = object.componentWillUnmount ? shared : { ...shared, code: { ...shared.code, starters: new Map() } };
    const component = {
      instance,
      state: writes.createState(instance, object.state, undefined),
      effect: createEffect(instance, site),
    };
    instance.effects.push(component.effect);
    components.set(object, component);
    for (const name of LIFECYCLES) intercept(object, name, ROUNDS.effect, lifecycleWork);
    intercept(object, 'render', ROUNDS.none, renderingWork);
  }

  function setState(method: AnyFunction, self: any, args: any[]): unknown {
    const component = host.active() ? components.get(self) : undefined;
    if (!component) return Reflect.apply(method, self, args);
    const [, callback] = args;
    const work = typeof callback === 'function' && context.current();
    if (work) args[1] = () => context.call(work, ROUNDS.effect, callback, self);
    return writes.write(component.state, 'merge', method, self, args, setState);
  }

  onAssign('updater', (object, _, boundary) => {
    const task = react.task();
    // Anyone may construct a component by hand, as a server renderer does.
    if (task === null || react.inBody()) return;
    if (!builtStacks.has(object.constructor)) {
      const stack = captureStack(boundary, CONSTRUCTOR_FRAMES);
      builtStacks.set(object.constructor, stack);
      host.keep(stack);
    }
    endConstruction();
    const mine = (constructing = { object, task });
    microtask(() => constructing === mine && endConstruction());
  });
  onAssign(react.major > 16 ? '_reactInternals' : '_reactInternalFiber', adopt);
  for (const { prototype } of [React.Component, React.PureComponent])
    host.patch(prototype, 'setState', () => ({ apply: setState }));

  return {
    constructorWork() {
      if (!constructing || constructing.task !== react.task()) return undefined;
      const name = nameOf({ type: constructing.object.constructor } as Fiber);
      return (constructing.work ??= workOf(createOwner('initializer', instances.unattached(name, react.major))));
    },
    stop: () => undos.forEach((undo) => undo()),
  };
}
