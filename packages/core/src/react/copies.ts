import { guarded } from '../platform/guard';
import { builtin, isObject } from '../platform';
import { mapOutside, outside } from '../platform/sandbox';

const INTERNALS = [
  '__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE',
  '__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED',
];

/** React itself: a renderer has internals too, a look-alike has hooks, and a bundler's table of getters has each name. */
export const isReact = (exports: any): boolean =>
  isObject(exports) &&
  Object.hasOwn(exports, 'Component') &&
  INTERNALS.some((key) => Object.hasOwn(exports, key) && isObject(exports[key]));

function onAssign(holder: object, key: string, observe: (object: object) => void): () => void {
  function set(this: object, value: unknown): void {
    Reflect.defineProperty(this, key, { value, enumerable: true, writable: true, configurable: true });
    observe(this);
  }
  Reflect.defineProperty(holder, key, { set, configurable: true });
  return () => void (Object.getOwnPropertyDescriptor(holder, key)?.set === set && Reflect.deleteProperty(holder, key));
}

type Observers = Map<string, (object: object) => void>;

const LASTING_SETTER = `(key, observers) => Reflect.defineProperty(Object.prototype, key, {
  configurable: true,
  set(value) {
    Reflect.defineProperty(this, key, { value, enumerable: true, writable: true, configurable: true });
    observers.get(key)?.(this);
  },
})`;

/** The setter stays for the next test file, since each change to Node's own `Object.prototype` deoptimizes all of Jest. */
function onAssignOutside(observers: Observers, key: string, observe: (object: object) => void): () => void {
  if (!Object.hasOwn(outside<object>('Object.prototype'), key))
    outside<(key: string, observers: Observers) => void>(LASTING_SETTER)(key, observers);
  observers.set(key, observe);
  return () => void (observers.get(key) === observe && observers.delete(key));
}

/**
 * Calls back with each copy of React that loads from now on, under any bundler or runner. React fills its exports by
 * assignment, `version` last. A DevTools hook would tell too, but it switches React to profiling, and reaches no class.
 */
export function onReactLoaded(observe: (React: object) => void): () => void {
  // A runner's sandbox has an Object of its own, and makes the modules' exports with either.
  const prototypes = new Set<object>([Object.prototype, Object.getPrototypeOf(builtin?.('node:path') ?? {})]);
  const awaitVersion = (exports: object): void => {
    if (isReact(exports) && !Object.hasOwn(exports, 'version')) onAssign(exports, 'version', guarded(observe));
  };
  const observers = mapOutside<(object: object) => void>('assignments');
  const undos = [...prototypes].map((prototype) =>
    observers && prototype !== Object.prototype
      ? onAssignOutside(observers, 'useDebugValue', awaitVersion)
      : onAssign(prototype, 'useDebugValue', awaitVersion),
  );
  return () => undos.forEach((undo) => undo());
}
