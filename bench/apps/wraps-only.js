// The least that can tie a resource to its effect on React 18: the monitor's wrappers, with nothing recorded or judged.
import React from 'react';

let running;

function runAs(owner, callback, self, args) {
  const outer = running;
  running = owner;
  try {
    return Reflect.apply(callback, self, args);
  } finally {
    running = outer;
  }
}

const { ReactCurrentDispatcher, ReactCurrentOwner } = React.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED;

const effectHook = (native) => (create, deps) => {
  const fiber = ReactCurrentOwner.current;
  native(() => {
    const cleanup = runAs(fiber, create, undefined, []);
    return () => cleanup && runAs(fiber, cleanup, undefined, []);
  }, deps);
};

const stateHook = (native) => (first, second, third) => {
  const pair = native(first, second, third);
  const [fiber, setter] = [ReactCurrentOwner.current, pair[1]];
  if (fiber.alternate || setter.name === 'wrapped') return pair;
  let slot = fiber.memoizedState;
  while (slot.queue?.dispatch !== setter) slot = slot.next;
  const wrapped = (...args) => runAs(undefined, setter, undefined, args);
  return [pair[0], (slot.queue.dispatch = wrapped)];
};

const HOOKS = {
  useEffect: effectHook,
  useLayoutEffect: effectHook,
  useInsertionEffect: effectHook,
  useState: stateHook,
  useReducer: stateHook,
};
const dispatchers = new WeakMap();

function wrappedDispatcher(dispatcher) {
  if (dispatchers.has(dispatcher)) return dispatchers.get(dispatcher);
  const copy = { ...dispatcher };
  for (const [name, wrap] of Object.entries(HOOKS)) copy[name] = wrap(copy[name]);
  dispatchers.set(dispatcher, copy).set(copy, copy);
  return copy;
}

let dispatcher = null;
Object.defineProperty(ReactCurrentDispatcher, 'current', {
  get: () => dispatcher,
  set(value) {
    dispatcher = value && wrappedDispatcher(value);
  },
});
// V8 makes an object with a new accessor fast again once it is used as a prototype.
for (const key in Object.create(ReactCurrentDispatcher)) Reflect.has(ReactCurrentDispatcher, key);

// `await` reads it, and calls nothing else that can be patched.
const NativePromise = Promise;
Object.defineProperty(Promise.prototype, 'constructor', { get: () => NativePromise });

function patch(holder, keys, apply = (native, self, args) => Reflect.apply(native, self, args)) {
  for (const key of keys) holder[key] = new Proxy(holder[key], { apply });
}

patch(window, ['setTimeout', 'setInterval', 'requestAnimationFrame'], (native, self, [callback, ...rest]) => {
  const owner = running;
  return Reflect.apply(native, self, [(...args) => runAs(owner, callback, window, args), ...rest]);
});
patch(window, ['clearTimeout', 'clearInterval', 'cancelAnimationFrame', 'fetch']);
patch(EventTarget.prototype, ['addEventListener', 'removeEventListener', 'dispatchEvent']);
