// Short programs over promises and the patched APIs. A program is plain data, so a failure can print it.

const noop = () => {};

function streamOf(...chunks) {
  return new ReadableStream({ start: (source) => (chunks.forEach((chunk) => source.enqueue(chunk)), source.close()) });
}

/** Each makes a promise that settles within microtasks or timers, so the order is fixed. */
const SOURCES = {
  resolved: () => Promise.resolve(1),
  rejected: ({ fail }) => Promise.reject(fail()),
  throwsAtOnce: async ({ fail }) => {
    throw fail();
  },
  throwsLater: async ({ fail }) => {
    await null;
    await null;
    throw fail();
  },
  sleep: ({ later }) => new Promise((resolve) => later(resolve)),
  failsInTimer: ({ later, fail }) => new Promise((_, reject) => later(() => reject(fail()))),
  thenable: () => Promise.resolve({ then: (resolve) => resolve(2) }),
  subclass: () => class extends Promise {}.resolve(3),
  fetchAbortedBefore: ({ url, fail }) => fetch(url, { signal: AbortSignal.abort(fail()) }),
  fetchIfStubbed: ({ url, isFetchStubbed }) => (isFetchStubbed ? fetch(url) : Promise.resolve()),
  fetchAborted({ url, fail, environment }) {
    const controller = new AbortController();
    // happy-dom rejects only after a round trip, if the request has begun.
    if (environment === 'happy-dom') controller.abort(fail());
    const answer = fetch(url, { signal: controller.signal });
    queueMicrotask(() => controller.abort(fail()));
    return answer;
  },
  read: () => streamOf('chunk').getReader().read(),
  readThenClosed({ log }) {
    const reader = streamOf('chunk').getReader();
    const step = reader.read();
    reader.closed.then(() => log('closed'));
    return step;
  },
  readFails: ({ fail }) => new ReadableStream({ pull: (source) => source.error(fail()) }).getReader().read(),
  cancel: () => streamOf('chunk').getReader().cancel(),
  iterate: () => streamOf('chunk').values().next(),
};

/** Each does something with a promise. `next` goes on with the program. */
const USES = {
  ignore: noop,
  then: (promise, next) => promise.then(next),
  both: (promise, next) => promise.then(next, next),
  twice: (promise, next) => [promise.then(next, next), promise.then(next, noop)],
  finally: (promise, next) => promise.finally(next),
  await: async (promise, next) => next(await promise),
  async awaitAndCatch(promise, next) {
    try {
      await promise;
    } catch {
      // Nothing here shows that the code went on.
      return;
    }
    next();
  },
  async awaitFromList(promise) {
    const list = [promise];
    try {
      await list[0];
    } catch {
      return;
    }
  },
  async awaitLater(promise, next) {
    await null;
    await promise.catch(noop);
    next();
  },
  returned: (promise, next) => (async () => promise)().then(next, next),
  all: (promise, next) => Promise.all([promise, 1]).then(next, next),
  race: (promise, next) => Promise.race([promise, 1]).then(next, next),
  resolve: (promise) => void Promise.resolve(promise),
  try: (promise) => void Promise.try?.(() => promise),
  checkIfPlain: (promise) => void (Object.getPrototypeOf(promise).constructor === Object || promise.constructor.name),
  // The one use whose unhandled rejection comes late.
  look: (promise) => void (promise.constructor === Promise),
  lookAndCatch: (promise, next) => promise.constructor && promise.catch(next),
};

const textOf = (value) => `${value} ${Function.prototype.toString.call(value)} ${value.name} ${value.length}`;

/** Each calls an API. `next` goes on with the program. */
const CALLS = {
  microtask: (next) => queueMicrotask(next),
  timeout: (next, { later }) => later(next),
  clearedTimeout: (next) => clearTimeout(setTimeout(next)),
  async countMicrotasks(next, { log }) {
    for (let count = 0; count < 8; count++) log(await count);
  },
  listener(next, { log, environment }, choice) {
    const target = [window, document, document.createElement('p')][choice % 3];
    const controller = new AbortController();
    const options = [true, { once: true }, environment === 'chromium' ? { signal: controller.signal } : {}, undefined][
      choice % 4
    ];
    const listener = (event) => (log(event.eventPhase), next());
    const type = `ping-${choice}-${log('listens')}`;
    target.addEventListener(type, listener, options);
    target.addEventListener(type, listener, options);
    target.dispatchEvent(new Event(type));
    controller.abort();
    target.removeEventListener(type, listener, choice % 5 === 0);
    target.dispatchEvent(new Event(type));
    target.removeEventListener(type, listener, options);
  },
  handlerProperty(next, { log }) {
    const before = window.onhashchange;
    window.onhashchange = () => log('hashchange');
    log(String(before), typeof window.onhashchange);
    window.dispatchEvent(new Event('hashchange'));
    window.onhashchange = before;
    next();
  },
  observer(next) {
    const node = document.createElement('p');
    const observer = new MutationObserver(() => (observer.disconnect(), next()));
    observer.observe(node, { attributes: true });
    node.id = 'changed';
  },
  append(next, { log }, choice) {
    const [parent, key] = [
      [document.body, document.head][choice % 2],
      ['appendChild', 'append', 'prepend'][choice % 3],
    ];
    const node = document.createElement('meta');
    log(parent[key](node) === node, parent[key] === node[key]);
    node.remove();
  },
  text(next, { log }, choice) {
    const all = [setTimeout, fetch, MutationObserver, globalThis.ResizeObserver, document.addEventListener, WebSocket];
    const statics = [Promise.resolve, Function.prototype.toString, document.body.appendChild];
    log(textOf([...all, ...statics][choice % 9] ?? noop));
  },
};

/** What tests put in the platform's place before they render. Each returns the globals to set. */
const STUBS = {
  none: () => ({}),
  resolvedFetch: () => ({ fetch: () => Promise.resolve({ ok: true }) }),
  failingFetch: ({ fail }) => ({
    async fetch(url, { signal } = {}) {
      await null;
      await 1;
      if (signal) throw fail();
    },
  }),
  rejectedFetch: ({ fail }) => ({
    fetch: (url) => (url.endsWith('never') ? Promise.reject(fail()) : Promise.resolve()),
  }),
  observer: () => ({ ResizeObserver: class Stub {} }),
};

export function generate({ below, oneOf, some }) {
  const block = (depth) =>
    some(depth === 0 ? 2 : 0, depth < 2 ? 3 : 0, () =>
      below(3) === 0
        ? { call: oneOf(Object.keys(CALLS)), choice: below(180), next: block(depth + 1) }
        : { source: oneOf(Object.keys(SOURCES)), use: oneOf(Object.keys(USES)), next: block(depth + 1) },
    );
  return {
    stub: oneOf(Object.keys(STUBS)),
    afterResponse: below(3) === 0,
    steps: [...block(0), { call: 'countMicrotasks', next: [] }],
  };
}

/** `start` calls the program as a component's code. Resolves once the program has ended. */
export async function run({ stub, afterResponse, steps }, { log, name, url, answeredUrl, wait, start, environment }) {
  let timers = 0;
  let failures = 0;
  const toolsFor = (use) => ({
    log,
    url,
    environment,
    isFetchStubbed: stub.endsWith('Fetch'),
    fail: () => new Error(`${use === 'look' ? 'looked at ' : ''}${name} #${++failures}`),
    later: (callback) => void (timers++, setTimeout(() => (timers--, callback()))),
  });

  function runBlock(block, path) {
    block.forEach(({ call, choice, source, use, next: rest }, index) => {
      const next = () => (log(`${path}.${index}`), runBlock(rest, `${path}.${index}`));
      if (call) CALLS[call](next, toolsFor(), choice);
      else USES[use](SOURCES[source](toolsFor(use)), next);
    });
  }

  const looks = JSON.stringify(steps).includes('"look"');
  const stubs = STUBS[stub](toolsFor(looks ? 'look' : undefined));
  const before = Object.fromEntries(Object.keys(stubs).map((key) => [key, globalThis[key]]));
  let begun;
  Object.assign(globalThis, stubs);
  try {
    await start(() => {
      begun = (async () => {
        if (afterResponse) await (await fetch(answeredUrl))?.json?.();
        runBlock(steps, '');
      })();
    });
    await begun;
    do await wait(0);
    while (timers > 0);
  } finally {
    Object.assign(globalThis, before);
  }
}
