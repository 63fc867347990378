import type { AnyFunction } from '../platform';
import { holderOf } from './slots';

/**
 * Puts an accessor on a prototype that tells of each use and passes it on to the inherited one. So <body> can be
 * watched at no cost to the other elements. Returns the undo.
 */
export function shadow(
  prototype: any,
  key: string,
  observe: (self: any, boundary: AnyFunction) => void,
): (() => void) | undefined {
  const above = prototype && Object.getPrototypeOf(prototype);
  const inherited = above && Object.getOwnPropertyDescriptor(holderOf(above, key) ?? {}, key);
  if (!inherited?.get || Object.hasOwn(prototype, key)) return undefined;

  function get(this: unknown): unknown {
    observe(this, get);
    return Reflect.get(above, key, this);
  }
  function set(this: unknown, assigned: unknown): void {
    observe(this, set);
    Reflect.set(above, key, assigned, this);
  }
  Object.defineProperty(prototype, key, { ...inherited, get, set: inherited.set && set });
  return () => {
    if (Object.getOwnPropertyDescriptor(prototype, key)?.get === get) Reflect.deleteProperty(prototype, key);
  };
}
