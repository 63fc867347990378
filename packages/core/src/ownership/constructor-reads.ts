import { type AnyFunction, microtask, NativePromise } from '../platform';
import { createProxy } from '../values/proxies';

/** An `inspection` follows a look at the promise's prototype, as a check for plain objects makes. `unknown` is mostly an `await`. */
export type Reader = 'then' | 'inspection' | 'unknown';
export type OnRead = (promise: object, reader: Reader, boundary: AnyFunction) => void;

const { prototype } = NativePromise;

/** `await` and `then` both read a promise's `constructor` first. Tells of each such read, and returns the undo. */
export function onConstructorRead(observe: OnRead): () => void {
  const before = Object.getOwnPropertyDescriptor(prototype, 'constructor');
  if (!before?.configurable) return () => {};
  const value: unknown = prototype.constructor;
  // What `Promise.resolve` or `Promise.try` is about to ask, without waiting for it.
  let passedThrough: unknown;
  let receiverOfThen: unknown;
  let isInspecting = false;
  const endInspection = (): void => void (isInspecting = false);

  function get(this: object): unknown {
    if (this === prototype) {
      if (!isInspecting) microtask(endInspection);
      isInspecting = true;
    } else if (this !== passedThrough && Object.getPrototypeOf(this) === prototype) {
      const reader = this === receiverOfThen ? 'then' : isInspecting ? 'inspection' : 'unknown';
      isInspecting = false;
      observe(this, reader, get);
    }
    // A monitor that was stopped under another one passes through.
    return before?.get ? before.get.call(this) : value;
  }

  function set(this: object, assigned: unknown): void {
    Reflect.defineProperty(this, 'constructor', {
      value: assigned,
      writable: true,
      enumerable: this !== prototype,
      configurable: true,
    });
  }

  function patch(holder: object, key: string, prepare: (args: unknown[], self: unknown) => void): () => void {
    const native = Reflect.get(holder, key);
    if (typeof native !== 'function') return () => {};
    const proxy = createProxy(native, {
      apply(_, self, args) {
        prepare(args, self);
        try {
          return Reflect.apply(native, self, args);
        } finally {
          passedThrough = receiverOfThen = undefined;
        }
      },
    });
    Reflect.set(holder, key, proxy);
    return () => void (Reflect.get(holder, key) === proxy && Reflect.set(holder, key, native));
  }

  const undos = [
    patch(prototype, 'then', (_, promise) => (receiverOfThen = promise)),
    patch(NativePromise, 'resolve', (args) => (passedThrough = args[0])),
    patch(NativePromise, 'try', (args) => {
      const [callback] = args;
      if (typeof callback === 'function')
        args[0] = (...given: unknown[]): unknown => (passedThrough = callback(...given));
    }),
  ];
  Object.defineProperty(prototype, 'constructor', { get, set, configurable: true });
  return () => {
    for (const undo of undos) undo();
    if (Object.getOwnPropertyDescriptor(prototype, 'constructor')?.get === get)
      Object.defineProperty(prototype, 'constructor', before);
  };
}
