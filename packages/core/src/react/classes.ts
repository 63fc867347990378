import { guarded } from '../guard';
import { ROUNDS } from '../ownership/context';
import type { Effect, State, Work } from '../ownership/model';
import { createOwner, workOf } from '../ownership/owners';
import { microtask, now } from '../platform';
import type { AnyFunction } from '../source/stack';
import { createEffectSites } from './effect-sites';
import { createEffect } from './effects';
import { type Fiber, nameOf } from './fiber';
import type { Host } from './host';
import type { Tracked } from './instances';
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
}

const LIFECYCLES = [
  'componentWillMount',
  'UNSAFE_componentWillMount',
  'componentDidMount',
  'componentDidUpdate',
  'componentWillUnmount',
];

const defineValue = (object: object, key: string, value: unknown, enumerable: boolean): boolean =>
  Reflect.defineProperty(object, key, { value, enumerable, writable: true, configurable: true });

/** Classes use no dispatcher, so they are met where React assigns to them. */
export function watchClasses(
  React: any,
  host: Host,
  writes: Writes,
  renderWork: (fiber: Fiber) => Work | undefined,
): Classes {
  const { react, instances, context } = host;
  const components = new WeakMap<object, Component>();
  const siteOf = createEffectSites(host.keep);
  const undos: (() => void)[] = [];
  let constructing: { object: any; task: unknown; work?: Work } | undefined;

  function onAssign(key: string, observe: (object: any, value: any) => void): void {
    const { prototype } = React.Component;
    if (Object.hasOwn(prototype, key)) return;
    const notify = guarded(observe);
    Reflect.defineProperty(prototype, key, {
      configurable: true,
      get: () => undefined,
      set(value) {
        defineValue(this, key, value, true);
        notify(this, value);
      },
    });
    undos.push(() => Reflect.deleteProperty(prototype, key));
  }

  function endConstruction(): void {
    // StrictMode throws one of each two away, and a constructor may have thrown.
    if (constructing?.work) instances.forget(constructing.work.owner.instance);
    constructing = undefined;
  }

  const lifecycleWork = guarded(({ instance, effect }: Component, name: string): Work | undefined => {
    host.beforeWork();
    const owner = createOwner('lifecycle', instance, effect);
    owner.source = name;
    owner.hasCleanup = true;
    instance.committed ||= name.startsWith('componentDid');
    if (name === 'componentDidMount') {
      owner.replay = effect.runs > 0;
      if (effect.runs++ === 0) effect.site.code.mounted++;
      effect.latest = owner;
    }
    if (name !== 'componentWillUnmount') return workOf(owner);
    instances.cleanedUp(instance, now());
    return workOf(owner, 'cleanup');
  });

  function intercept(object: any, name: string, rounds: number, workFor: () => Work | undefined): void {
    if (typeof object[name] !== 'function') return;
    const own = Object.getOwnPropertyDescriptor(object, name);
    const proxy = new Proxy(object[name], {
      apply(first, self, args) {
        // Looked up now, so that a spy on the prototype is still called.
        const method = own ? first : Object.getPrototypeOf(object)[name];
        return host.active() ? context.call(workFor(), rounds, method, self, args) : Reflect.apply(method, self, args);
      },
    });
    defineValue(object, name, proxy, own?.enumerable ?? false);
  }

  function adopt(object: any, fiber: Fiber): void {
    const built =
      constructing?.object === object ? (constructing?.work?.owner.instance as Tracked | undefined) : undefined;
    if (built) instances.attach(built, fiber);
    else endConstruction();
    constructing = undefined;
    const instance = instances.of(fiber, react.major);
    if (!instance) return;
    const site = siteOf(fiber.type, 0, 'lifecycles', fiber.type);
    const component = {
      instance,
      state: writes.createState(instance, object.state, undefined),
      effect: createEffect(instance, site),
    };
    instance.effects.push(component.effect);
    components.set(object, component);
    for (const name of LIFECYCLES) intercept(object, name, ROUNDS.effect, () => lifecycleWork(component, name));
    const beginRender = guarded(() => {
      writes.rendered(component.state, object.state);
      const current = react.fiber();
      return current ? renderWork(current) : undefined;
    });
    intercept(object, 'render', ROUNDS.none, beginRender);
  }

  function patchSetState(prototype: any): void {
    const native = prototype.setState;
    function apply(method: AnyFunction, self: any, args: any[]): unknown {
      const component = host.active() ? components.get(self) : undefined;
      if (!component) return Reflect.apply(method, self, args);
      const [, callback] = args;
      const work = typeof callback === 'function' && context.current();
      if (work) {
        args[1] = function (this: unknown): unknown {
          return context.call(work, ROUNDS.effect, callback, this);
        };
      }
      return writes.write(component.state, 'merge', method, self, args, apply);
    }
    const proxy = new Proxy(native, { apply });
    if (Reflect.set(prototype, 'setState', proxy))
      undos.push(() => prototype.setState === proxy && (prototype.setState = native));
  }

  onAssign('updater', (object) => {
    const task = react.task();
    // Anyone may construct a component by hand, as a server renderer does.
    if (task === null || react.inBody()) return;
    endConstruction();
    const mine = (constructing = { object, task });
    microtask(() => constructing === mine && endConstruction());
  });
  onAssign(react.major > 16 ? '_reactInternals' : '_reactInternalFiber', adopt);
  patchSetState(React.Component.prototype);
  patchSetState(React.PureComponent.prototype);

  return {
    constructorWork() {
      if (!constructing || constructing.task !== react.task()) return undefined;
      const name = nameOf({ type: constructing.object.constructor } as Fiber);
      return (constructing.work ??= workOf(createOwner('initializer', instances.unattached(name, react.major))));
    },
    stop: () => undos.forEach((undo) => undo()),
  };
}
