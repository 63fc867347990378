import type { AnyFunction } from '../stack';
import { holderOf } from './slots';

/**
 * Puts a member on a prototype that tells of each use and passes it on to the inherited one. So <body> can be watched
 * at no cost to the other elements. Returns the undo.
 */
export function shadow(
  prototype: any,
  key: string,
  observe: (self: any, args: any[], boundary: AnyFunction) => void,
): (() => void) | undefined {
  const above = prototype && Object.getPrototypeOf(prototype);
  const inherited = above && Object.getOwnPropertyDescriptor(holderOf(above, key) ?? {}, key);
  if (!inherited || Object.hasOwn(prototype, key)) return undefined;

  function get(this: unknown): unknown {
    observe(this, [], get);
    return Reflect.get(above, key, this);
  }
  function set(this: unknown, assigned: unknown): void {
    observe(this, [assigned], set);
    Reflect.set(above, key, assigned, this);
  }
  function apply(_: unknown, self: unknown, args: unknown[]): unknown {
    observe(self, args, apply);
    return Reflect.apply(above[key], self, args);
  }
  const own = inherited.get ? { get, set } : { value: new Proxy(inherited.value, { apply }) };
  Object.defineProperty(prototype, key, { ...inherited, ...own });
  return () => {
    const current = Object.getOwnPropertyDescriptor(prototype, key);
    if (current?.get === own.get && current?.value === own.value) Reflect.deleteProperty(prototype, key);
  };
}
