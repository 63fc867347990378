import { guarded } from '../platform/guard';
import { ROUNDS } from '../ownership/continuations';
import type { Resource, Instance, Owner, Standing, Work } from '../ownership/model';
import { workVia } from '../ownership/owners';
import { builtin, now } from '../platform';
import { captureStack, isLibrarysCall, type Stack } from '../stack';
import { isConnected, isNative, isNode } from '../values/look';
import type { Call } from './patcher';
import type { Probe } from './probe';
import { isMock } from './slots';
import { targetOf } from './targets';

/** What one owner has an observer watch. Several components may share an observer. */
interface Watch {
  resource: Resource;
  targets: Set<WeakRef<Node>>;
  /** The window's size when it began, until its first notification. */
  firstAt: string | undefined;
}

interface Observer {
  made?: { instance: Instance; stack: Stack };
  watches: Set<Watch>;
  byTarget: WeakMap<object, { watch: Watch; ref: WeakRef<Node> }>;
}

const OBSERVERS = ['ResizeObserver', 'IntersectionObserver', 'MutationObserver', 'PerformanceObserver'];

// observe() itself sets off a first notification. A later one, or one after the window was resized, is the world's doing.
const FIRST_NOTIFICATION_MS = 500;
const windowSize = (): string => `${globalThis.innerWidth}x${globalThis.innerHeight}`;

const standingOf = (targets: Set<WeakRef<Node>>, goesWithNodes: boolean) => (): Standing => {
  if (targets.size === 0 || [...targets].some((target) => isConnected(target.deref()))) return 'stays';
  return goesWithNodes ? 'harmless' : 'detached';
};

/** A MutationObserver is collected with its nodes, which ref callbacks and libraries rely on. */
function reliesOnCollection({ kind, effect, instance }: Owner, stack: Stack | undefined): boolean {
  if (effect) return effect.site.writer !== 'app';
  return kind === 'ref callback' || (kind === 'handler' && !instance.path.isApps && !!stack && isLibrarysCall(stack));
}

/** A test's stand-in must get the app's own callback. Of the emulators' observers, only one ever calls back. */
const isReal = (api: string, Class: unknown, original: unknown): boolean =>
  !isMock(Class) && (builtin ? api === 'MutationObserver' && Class === original : isNative(Class));

export const observers: Probe = ({ patcher, context, registry }) => {
  const records = new WeakMap<object, Observer>();
  const latest = new WeakMap<Observer, Watch>();
  const createRecord = (): Observer => ({ watches: new Set(), byTarget: new WeakMap() });

  function end(record: Observer, watch: Watch): void {
    record.watches.delete(watch);
    if (latest.get(record) === watch) latest.delete(record);
    registry.release(watch.resource);
  }

  function unobserve(observer: object, [target]: any[]): void {
    const record = records.get(observer);
    const entry = record?.byTarget.get(target);
    if (!record || !entry) return;
    record.byTarget.delete(target);
    entry.watch.targets.delete(entry.ref);
    if (entry.watch.targets.size === 0) end(record, entry.watch);
  }

  function disconnect(observer: object): void {
    const record = records.get(observer);
    if (!record) return;
    for (const watch of record.watches) end(record, watch);
    record.byTarget = new WeakMap();
  }

  function observe(api: string, observer: object, { work, args: [target], boundary }: Call): void {
    let record = records.get(observer);
    if (!record) records.set(observer, (record = createRecord()));
    const node: Node | undefined = isNode(target) ? target : undefined;
    if (node ? record.byTarget.has(node) : record.watches.size > 0) return;
    let watch = latest.get(record);
    if (watch?.resource.owner !== work.owner) {
      const targets = new Set<WeakRef<Node>>();
      const described = node && targetOf(node);
      const detail = described ? `${api} on ${described.name}` : api;
      const stack = record.made?.instance === work.owner.instance ? record.made.stack : undefined;
      const goesWithNodes = api === 'MutationObserver' && reliesOnCollection(work.owner, stack);
      const standing = standingOf(targets, goesWithNodes);
      const hearMockedRelease = patcher.afterStandIns(observer, { disconnect, unobserve });
      const resource = registry.start(
        work,
        { kind: 'observer', api, detail, stack, target: described, standing, hearMockedRelease },
        boundary,
      );
      latest.set(record, (watch = { resource, targets, firstAt: windowSize() }));
      record.watches.add(watch);
    }
    if (!node) return;
    const ref = new WeakRef(node);
    watch.targets.add(ref);
    record.byTarget.set(node, { watch, ref });
  }

  /** The callback of an observer that several owners share is nobody's. */
  const workOfCallback = guarded(({ watches }: Observer): Work | undefined => {
    const [watch] = watches;
    if (!watch || watches.size > 1) return undefined;
    const first = watch.firstAt === windowSize() && now() - watch.resource.startedAt < FIRST_NOTIFICATION_MS;
    watch.firstAt = undefined;
    registry.fire(watch.resource);
    // A MutationObserver is called in a microtask of whoever made the change.
    const around = context.currentWriter();
    const cause =
      typeof around === 'object' && !around.driven && watch.resource.api === 'MutationObserver'
        ? around.owner
        : undefined;
    return { ...workVia(watch.resource, !first), cause };
  });

  for (const api of OBSERVERS) {
    const original = Reflect.get(globalThis, api);
    // `fixed` is for a test's stand-in, which may keep its methods on the instance and be called without `this`.
    const patchMethods = (holder: object, fixed?: object): void => {
      const has = (key: string): object | undefined => (!fixed || Object.hasOwn(holder, key) ? holder : undefined);
      patcher.owned(has('observe'), 'observe', (call) => () => observe(api, fixed ?? call.self, call));
      patcher.after(has('unobserve'), 'unobserve', (self, args) => unobserve(fixed ?? self, args));
      patcher.after(has('disconnect'), 'disconnect', (self) => disconnect(fixed ?? self));
    };
    patcher.constructs(
      api,
      ({ prototype }) => patchMethods(prototype),
      ({ work, args, native, boundary }) => {
        const record = createRecord();
        const [callback] = args;
        if (work) record.made = { instance: work.owner.instance, stack: captureStack(boundary) };
        if (typeof callback === 'function' && isReal(api, native, original)) {
          args[0] = function (this: unknown, ...passed: unknown[]): unknown {
            const owned = workOfCallback(record);
            return owned
              ? context.call(owned, ROUNDS.callback, callback, this, passed)
              : context.apart(callback, this, passed);
          };
        }
        return (observer) => {
          // A mocked class may give one object to all who ask.
          records.set(observer, Object.assign(records.get(observer) ?? record, { made: record.made }));
          patchMethods(observer, observer);
        };
      },
    );
  }
};
