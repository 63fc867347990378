import { useEffect } from 'react';
import { expect, onTestFinished, vi } from 'vitest';
import { inBrowser, noop, quiet, scene, wait } from '../support/page.js';
import { same, sameInEffect, unhandledDuring } from '../support/same.jsx';

/** Wraps the listener methods as error trackers do: the platform gets a wrapper of each listener. */
function wrapListeners(onAdd = noop) {
  const { prototype } = EventTarget;
  const { addEventListener, removeEventListener } = prototype;
  const wrappers = new WeakMap();
  const wrapperOf = (listener) =>
    wrappers.get(listener) ?? wrappers.set(listener, (event) => listener(event)).get(listener);
  prototype.addEventListener = function (type, listener, options) {
    onAdd(type);
    return addEventListener.call(this, type, wrapperOf(listener), options);
  };
  prototype.removeEventListener = function (type, listener, options) {
    return removeEventListener.call(this, type, wrapperOf(listener), options);
  };
  return () => Object.assign(prototype, { addEventListener, removeEventListener });
}

function Keys({ onPoke = noop, removes }) {
  useEffect(() => {
    const listener = () => onPoke();
    document.addEventListener('poke', listener);
    return () => void (removes && document.removeEventListener('poke', listener));
  }, [onPoke, removes]);
  return null;
}

same(
  'a wrapper that comes after the monitor hears each call once',
  async (log, page) => {
    const undo = wrapListeners((type) => type === 'poke' && log('added'));
    try {
      await page.render(<Keys onPoke={() => log('poked')} removes />);
      document.dispatchEvent(new Event('poke'));
      await page.unmount();
      document.dispatchEvent(new Event('poke'));
    } finally {
      undo();
    }
  },
  inBrowser,
);

const wrapped = (removes) => async (page) => {
  onTestFinished(wrapListeners());
  await page.visit(<Keys removes={removes} />, 2);
};
quiet('a removed listener below a late wrapper', wrapped(true), { when: inBrowser });
scene('a leak below a late wrapper', { is: 'error leak Keys', at: 'addEventListener' }, wrapped(false), {
  when: inBrowser,
});

sameInEffect("the app's promises gain no keys", async (log) => {
  const promise = (async () => 1)().then(noop);
  await promise;
  log(Reflect.ownKeys(promise), promise.constructor === Promise, Promise.resolve(promise) === promise);
});

sameInEffect('a rejection that is only passed through Promise.resolve stays unhandled', async (log) => {
  log(await unhandledDuring(() => void Promise.resolve(Promise.reject(new RangeError()))));
});

sameInEffect('`then` looks and times as it did', async (log) => {
  const { value: then, ...attributes } = Object.getOwnPropertyDescriptor(Promise.prototype, 'then');
  log(then.name, then.length, String(then), attributes);
  const inner = Promise.resolve();
  const outer = new Promise((resolve) => resolve(inner)).then(() => log('outer'));
  for (let step = 0, chain = inner; step < 4; step++) chain = chain.then(() => log(step));
  await outer;
  log(await unhandledDuring(() => void Promise.reject(new RangeError()).then(noop)));
});

sameInEffect('a subclass of Promise keeps its class', async (log) => {
  class Task extends Promise {}
  function Old() {}
  Old.prototype = Object.create(Promise.prototype);
  Old.prototype.constructor = Old;
  log(Task.resolve(1).then(noop) instanceof Task, await Task.resolve(2), new Old().constructor === Old);
});

same("a mocked observer gets the app's own callback", async (log, page) => {
  const Mock = vi.fn(function () {
    Object.assign(this, { observe: noop, disconnect: noop });
  });
  vi.stubGlobal('ResizeObserver', Mock);
  const onResize = () => {};
  const Subject = () => useEffect(() => new ResizeObserver(onResize).disconnect(), []) ?? null;
  try {
    await page.render(<Subject />);
  } finally {
    vi.unstubAllGlobals();
  }
  expect(Mock).toHaveBeenCalledTimes(1);
  log(Mock.mock.calls[0][0] === onResize);
});

sameInEffect("the page's style, classes, children and handler properties", async (log) => {
  const { body } = document;
  const node = document.createElement('p');
  body.className = 'one';
  body.classList.add('two');
  body.style.overflow = 'hidden';
  log(body.className, body.style === body.style, body.getAttribute('style'));
  log(body.appendChild(node) === node, body.append.length, body.insertBefore.name);
  const handler = () => log('resized');
  window.onresize = handler;
  window.dispatchEvent(new Event('resize'));
  log(window.onresize === handler);
  window.onresize = null;
  node.remove();
  for (const name of ['class', 'style']) body.removeAttribute(name);
  await wait(5);
});
