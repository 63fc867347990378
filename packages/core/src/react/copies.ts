import { guarded } from '../platform/guard';
import { builtin, isObject } from '../platform';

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
  const undos = [...prototypes].map((prototype) => onAssign(prototype, 'useDebugValue', awaitVersion));
  return () => undos.forEach((undo) => undo());
}
