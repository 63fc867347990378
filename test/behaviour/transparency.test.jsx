import * as React from 'react';
import { startMonitor } from 'react-effect-monitor';
import { describe, expect, test, vi } from 'vitest';
import { inBrowser, major, noop, openPage, wait } from '../support/page.js';
import { same, sameInEffect, unhandledDuring } from '../support/same.jsx';

const { Component, useEffect, useReducer, useState } = React;

function attempt(work) {
  try {
    return work();
  } catch (error) {
    return `${error.name}: ${error.message}`;
  }
}

const FUNCTIONS = ['setTimeout', 'setInterval', 'clearTimeout', 'requestAnimationFrame', 'fetch', 'addEventListener'];
const CLASSES = [
  'WebSocket',
  'XMLHttpRequest',
  'MutationObserver',
  'ResizeObserver',
  'BroadcastChannel',
  'EventSource',
  'Worker',
];

sameInEffect('names, lengths, own properties and descriptors', (log) => {
  for (const name of [...FUNCTIONS, ...CLASSES].filter((name) => name in globalThis)) {
    const value = globalThis[name];
    const { enumerable, writable, configurable } = Object.getOwnPropertyDescriptor(globalThis, name) ?? {};
    log(name, value.name, value.length, Reflect.ownKeys(value).map(String), enumerable, writable, configurable);
  }
  log(
    WebSocket.OPEN,
    document.addEventListener.length,
    attempt(() => typeof new clearTimeout()),
  );
});

describe('timers', () => {
  sameInEffect('order, arguments, this and handles', async (log) => {
    const frozen = Object.freeze(function (...args) {
      log('frozen', args, this === globalThis, this === handle);
    });
    const handle = setTimeout(frozen, 0, 'a', 'b');
    log(typeof handle, handle.constructor.name);
    clearInterval(setTimeout(() => log('cleared'), 0));
    Promise.resolve()
      .then(() => log('microtask'))
      .then(() => log('second microtask'));
    queueMicrotask(() => log('queued'));
    await new Promise((resolve) => setTimeout(resolve, '20'));
    log(await new Promise((resolve) => requestAnimationFrame((time) => resolve(typeof time))));
  });

  sameInEffect('odd arguments', async (log) => {
    globalThis.fromString = 0;
    log(attempt(() => typeof setTimeout('globalThis.fromString++', 0)));
    for (const value of [undefined, null, {}])
      log(
        attempt(() => clearTimeout(value)),
        attempt(() => cancelAnimationFrame(value ?? 0)),
      );
    log(attempt(() => typeof setTimeout(noop, { valueOf: () => log('valueOf') && 1 })));
    log(attempt(() => typeof setTimeout(noop, Symbol('wait'))));
    if (inBrowser)
      log(
        attempt(() => requestAnimationFrame(null)),
        attempt(() => setTimeout.call({}, noop)),
      );
    await wait(20);
    log(globalThis.fromString);
  });

  sameInEffect(
    "Node's promisified timeout",
    async (log) => log(await setTimeout[Symbol.for('nodejs.util.promisify.custom')](1, 'value')),
    !inBrowser,
  );
});

describe('listeners', () => {
  sameInEffect('order, this, duplicates and handleEvent', (log) => {
    const target = document.createElement('div');
    const object = {
      handleEvent() {
        log('first method', this === object);
      },
    };
    function plain() {
      log('plain', this === target);
    }
    for (const listener of [plain, object, plain, Object.freeze(() => log('frozen'))])
      target.addEventListener('ping', listener);
    target.addEventListener('ping', plain, true);
    object.handleEvent = () => log('replaced method');
    log(target.dispatchEvent(new Event('ping')));
    target.removeEventListener('ping', plain);
    target.dispatchEvent(new Event('ping'));
  });

  sameInEffect('once, signal, passive and stopImmediatePropagation', (log) => {
    const target = document.createElement('div');
    const controller = new AbortController();
    target.addEventListener('ping', () => log('once'), { once: true });
    log(attempt(() => target.addEventListener('ping', () => log('signal'), { signal: controller.signal })));
    target.addEventListener('ping', (event) => (event.preventDefault(), event.stopImmediatePropagation()));
    target.addEventListener('ping', () => log('stopped'));
    for (let round = 0; round < 3; round++) {
      log(target.dispatchEvent(new Event('ping', { cancelable: true })));
      if (round === 1) controller.abort();
    }
  });

  sameInEffect('odd arguments', (log) => {
    const target = document.createElement('div');
    const options = {
      get capture() {
        return log('capture read') && false;
      },
      get passive() {
        return log('passive read') && true;
      },
    };
    for (const args of [
      ['ping', null],
      ['ping'],
      [],
      ['ping', 7],
      ['ping', noop, null],
      [{ toString: () => log('type read') && 'ping' }, noop],
      ['ping', noop, options],
      ['ping', noop, { signal: 7 }],
    ]) {
      log(
        attempt(() => target.addEventListener(...args)),
        attempt(() => target.removeEventListener(...args)),
      );
    }
    log(
      attempt(() => target.addEventListener.call({}, 'ping', noop)),
      attempt(() => target.dispatchEvent({})),
      attempt(() => target.dispatchEvent()),
    );
    const { addEventListener: add, removeEventListener: remove } = window;
    const listener = () => log('unbound');
    log(attempt(() => add('ping', listener)));
    window.dispatchEvent(new Event('ping'));
    log(attempt(() => remove('ping', listener)));
  });

  test('one that is older than the monitor, and one that outlives it', async () => {
    const [older, younger] = [vi.fn(), vi.fn()];
    window.addEventListener('ping', older);
    const monitor = startMonitor({ console: false });
    const Subject = () =>
      useEffect(() => [older, younger].forEach((listener) => window.addEventListener('ping', listener)), []) ?? null;
    await openPage().render(<Subject />);
    window.dispatchEvent(new Event('ping'));
    monitor.stop();
    for (const listener of [older, younger]) window.removeEventListener('ping', listener);
    window.dispatchEvent(new Event('ping'));
    expect([older.mock.calls.length, younger.mock.calls.length]).toEqual([1, 1]);
  });
});

describe('requests', () => {
  sameInEffect('responses and their errors', async (log, page) => {
    await page.answer('one');
    const promise = fetch(new Request(page.url('one')));
    const response = await promise;
    log(promise instanceof Promise, response instanceof Response, response.status, await response.json());
    log(await response.json().catch((error) => error.name));
    log(await fetch(page.url('one'), { signal: AbortSignal.abort() }).catch((error) => error.name));
    log(
      await fetch({ toString: () => log('URL read') && page.url('one') }).then(
        ({ status }) => status,
        ({ name }) => name,
      ),
    );
  });

  same('unhandled rejections are neither hidden nor invented', async (log, page) => {
    function Subject() {
      useEffect(() => {
        fetch(page.url('one'), { signal: AbortSignal.abort() });
        fetch(page.url('one'), { signal: AbortSignal.abort() }).catch(noop);
      }, []);
      return null;
    }
    const reasons = await unhandledDuring(() => page.render(<Subject />));
    expect(reasons).toHaveLength(1);
    log(reasons);
  });

  sameInEffect('the events of an XMLHttpRequest', async (log, page) => {
    const xhr = new XMLHttpRequest();
    log(attempt(() => xhr.send()));
    xhr.onload = () => log('onload', xhr.responseText);
    for (const type of ['loadstart', 'load']) xhr.addEventListener(type, () => log(type));
    xhr.open('GET', page.url('one'));
    xhr.send();
    await Promise.all([page.answer('one'), new Promise((resolve) => xhr.addEventListener('loadend', resolve))]);
  });
});

sameInEffect('instanceof, subclassing and bad arguments', (log, page) => {
  const cases = {
    WebSocket: [page.socketUrl],
    MutationObserver: [noop],
    XMLHttpRequest: [],
    BroadcastChannel: ['tabs'],
  };
  for (const [name, args] of Object.entries(cases)) {
    const Base = globalThis[name];
    class Sub extends Base {
      own = new.target;
    }
    for (const made of [new Base(...args), new Sub(...args)]) {
      log(name, made instanceof Base, made instanceof Sub, made.constructor === Base, Object.keys(made), String(made));
      made.addEventListener?.('error', noop);
      made.close?.();
    }
    log(attempt(() => Base(...args)));
  }
  log(
    attempt(() => typeof new MutationObserver(null)),
    attempt(() => typeof new WebSocket('nonsense://')),
  );
});

sameInEffect("an observer's callback", async (log) => {
  const node = document.createElement('div');
  const observer = new MutationObserver(function (records, given) {
    log(records.length, given === observer, this === observer);
  });
  observer.observe(node, { attributes: true });
  node.id = 'changed';
  await wait(10);
  observer.disconnect();
});

describe('React', () => {
  same('renders, effects, updaters and reducers run as often and in the same order', async (log, page) => {
    const reducer = (state, action) => log('reducer', state) && state + action;
    const setters = new Set();
    function Subject({ step }) {
      const [count, setCount] = useState(() => log('initializer') && 0);
      const [sum, dispatch] = useReducer(reducer, 0);
      setters.add(setCount).add(dispatch);
      log(setCount.length);
      log('render', count, sum);
      React.useLayoutEffect(() => log('layout') && (() => log('layout cleanup')));
      useEffect(() => {
        log('effect');
        Promise.resolve().then(() => {
          setCount((before) => log('updater', before) && before + 1);
          dispatch(2);
        });
        return () => log('cleanup');
      }, [step]);
      return null;
    }
    for (const step of [1, 2]) {
      await page.render(
        <React.StrictMode>
          <Subject step={step} />
        </React.StrictMode>,
      );
      await wait(30);
    }
    await page.unmount();
    log(setters.size);
  });

  same('a class sees the same instance and the same calls', async (log, page) => {
    class Subject extends Component {
      state = { count: 0 };
      componentDidMount() {
        log(
          Reflect.ownKeys(this),
          this.componentDidMount.name,
          this.componentDidMount === Subject.prototype.componentDidMount,
        );
        this.setState(
          (state, props) => log(state, props) && { count: 1 },
          function () {
            log(this.state);
          },
        );
      }
      componentDidUpdate(...args) {
        log(args);
      }
      render() {
        return log('render') && null;
      }
    }
    await page.visit(<Subject label="one" />);
  });

  test('setters keep their identity when the monitor starts and stops', async () => {
    const page = openPage();
    const setters = { older: new Set(), younger: new Set() };
    const Subject = ({ name }) => setters[name].add(useState(0)[1]) && null;
    const both = () => [<Subject key="a" name="older" />, <Subject key="b" name="younger" />];
    await page.render(both().slice(0, 1));
    const monitor = startMonitor({ console: false });
    await page.render(both());
    monitor.stop();
    await page.render(both());
    expect([setters.older.size, setters.younger.size]).toEqual([1, 1]);
  });

  same("React's own warnings", async (log, page) => {
    const spy = vi.spyOn(console, 'error').mockImplementation((format) => log(String(format).slice(0, 60)));
    function Subject({ deps }) {
      const [, setCount] = useState(0);
      useEffect(() => setCount(0, noop), deps);
      return null;
    }
    for (const deps of [[1], [1, 2]]) await page.render(<Subject deps={deps} />);
    spy.mockRestore();
  });

  same(
    'a store is subscribed to as often',
    async (log, page) => {
      const subscribe = () => log('subscribe') && (() => log('unsubscribe'));
      await page.rerender(() => React.useSyncExternalStore(subscribe, () => null), 2);
      await page.unmount();
    },
    major >= 18,
  );
});

test('stop() puts everything back, however often it starts', () => {
  const prototypes = ['EventTarget', 'Response', 'Document', 'MediaQueryList', ...CLASSES].flatMap(
    (name) => globalThis[name]?.prototype ?? [],
  );
  const internals = Object.entries(React).find(([key]) => /INTERNALS_DO_NOT/.test(key))[1];
  const holders = [globalThis, ...prototypes, Component.prototype, internals.ReactCurrentDispatcher ?? internals];
  const snapshot = () => [
    ...holders.flatMap((holder) =>
      Reflect.ownKeys(holder).flatMap((key) => {
        const { value, get, set, ...flags } = Object.getOwnPropertyDescriptor(holder, key);
        return [key, typeof value === 'function' && value, get, set, JSON.stringify(flags)];
      }),
    ),
    ...[...FUNCTIONS, ...CLASSES].map((name) => globalThis[name]),
    document.addEventListener,
  ];
  const before = snapshot();
  const changed = () => snapshot().filter((entry, index) => entry !== before[index]);
  for (let round = 0; round < 2; round++) {
    const monitor = startMonitor();
    expect(changed()).not.toEqual([]);
    monitor.stop();
    expect(changed()).toEqual([]);
  }
});

test('a patch made over ours stays, and still works after stop()', async () => {
  const original = globalThis.setTimeout;
  const monitor = startMonitor();
  const ours = globalThis.setTimeout;
  const theirs = (globalThis.setTimeout = (...args) => ours(...args));
  monitor.stop();
  const kept = globalThis.setTimeout;
  await new Promise((resolve) => setTimeout(resolve, 1));
  globalThis.setTimeout = original;
  expect(kept).toBe(theirs);
});

test('a missing or read-only global is passed over', async () => {
  const before = Object.getOwnPropertyDescriptors(globalThis);
  const { fetch } = globalThis;
  const warn = vi.spyOn(console, 'warn');
  Object.defineProperty(globalThis, 'fetch', { value: fetch, writable: false, configurable: true });
  delete globalThis.WebSocket;
  const monitor = startMonitor({ console: false });
  try {
    expect([globalThis.fetch === fetch, 'WebSocket' in globalThis]).toEqual([true, false]);
    const Leaky = () => useEffect(() => void setInterval(noop, 600_000), []) ?? null;
    await openPage().visit(<Leaky />);
    expect(await monitor.report()).toMatchObject([{ rule: 'leak' }]);
    expect(warn).not.toHaveBeenCalled();
  } finally {
    monitor.stop();
    warn.mockRestore();
    Object.defineProperties(globalThis, { fetch: before.fetch, WebSocket: before.WebSocket });
  }
});
