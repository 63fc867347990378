import { useEffect, useRef } from 'react';
import { afterEach, expect, onTestFinished } from 'vitest';
import { slowAnswer } from '../support/slow-api.js';
import { environment, inBrowser, major, noop, quiet, scene, until, wait } from '../support/page.js';

const running = (effect) =>
  function Subject() {
    const box = useRef(null);
    useEffect(() => effect(box.current), []);
    return <div ref={box} />;
  };

/** One kind of resource: left behind, and released. */
function kind(name, at, start, release, { severity = 'error', ...options } = {}) {
  scene(
    `${name} that is left behind`,
    { is: `${severity} leak Subject`, at },
    async (page, monitor) => {
      const started = [];
      const Subject = running((node) => void started.push(start(page, node)));
      await page.visit(<Subject />);
      await monitor.report();
      // Released only once the scene has been judged.
      afterwards.push(() => started.forEach(release));
    },
    options,
  );
  quiet(
    `${name} that is released`,
    async (page) => {
      const Subject = running((node) => {
        const resource = start(page, node);
        return () => release(resource);
      });
      await page.visit(<Subject />, 2);
    },
    options,
  );
}

const afterwards = [];
afterEach(() => afterwards.splice(0).forEach((release) => release()));

const has = (name) => ({ when: name in globalThis });
const close = (resource) => resource.close();
const disconnect = (observer) => observer.disconnect();

function observing(observer, ...args) {
  observer.observe(...args);
  return observer;
}

kind(
  'an interval',
  'setInterval',
  () => setInterval(noop, 1000),
  (id) => clearInterval(id),
);

function Waiting({ clears }) {
  useEffect(() => {
    const id = setTimeout(noop, 9000);
    return () => void (clears && clearInterval(id));
  }, [clears]);
  return null;
}
scene('a timeout that is left behind', { is: 'warning leak Waiting', at: 'setTimeout' }, (page) =>
  page.visit(<Waiting />),
);
quiet('a timeout that is released', (page) => page.visit(<Waiting clears />, 2));

kind('a socket', 'new WebSocket', (page) => new WebSocket(page.socketUrl), close);
kind('an event stream', 'new EventSource', (page) => new EventSource(page.eventsUrl), close, { when: inBrowser });
kind(
  'a channel',
  'new BroadcastChannel',
  () => Object.assign(new BroadcastChannel('tabs'), { onmessage: noop }),
  close,
);

quiet('a channel that only sends', async (page) => {
  const Subject = running(() => {
    const channel = new BroadcastChannel('tabs');
    channel.postMessage('out');
    afterwards.push(() => channel.close());
  });
  await page.visit(<Subject />, 2);
});
kind(
  'a worker',
  'new Worker',
  () => new Worker('data:text/javascript,'),
  (worker) => worker.terminate(),
  has('Worker'),
);
kind(
  'a resize observer',
  'new ResizeObserver',
  () => observing(new ResizeObserver(noop), document.body),
  disconnect,
  has('ResizeObserver'),
);
kind(
  'a mutation observer',
  'new MutationObserver',
  () => observing(new MutationObserver(noop), document.body, { childList: true }),
  disconnect,
);
kind(
  'a performance observer',
  'new PerformanceObserver',
  () => observing(new PerformanceObserver(noop), { entryTypes: ['mark'] }),
  disconnect,
);
kind(
  'an observer on something that may go away',
  'new IntersectionObserver',
  (_, node) => observing(new IntersectionObserver(noop), node),
  disconnect,
  {
    ...has('IntersectionObserver'),
    severity: 'warning',
  },
);
kind(
  'an old-style media query listener',
  'addListener',
  () => {
    const query = matchMedia('(min-width: 1px)');
    query.addListener(noop);
    return query;
  },
  (query) => query.removeListener(noop),
  { when: environment !== 'jsdom' },
);
kind(
  'a position watch',
  'watchPosition',
  () => navigator.geolocation.watchPosition(noop, noop),
  (id) => navigator.geolocation.clearWatch(id),
  { when: inBrowser },
);

function looping(schedule) {
  const control = { running: true, steps: 0 };
  const step = () => control.running && ++control.steps && schedule(step);
  afterwards.push(() => (control.running = false));
  return [running(() => void step()), control];
}

for (const [name, schedule, when] of [
  ['frames', (step) => requestAnimationFrame(step), true],
  ['short timeouts', (step) => setTimeout(step, 10), true],
  ['idle callbacks', (step) => requestIdleCallback(step, { timeout: 10 }), inBrowser],
]) {
  scene(
    `a chain of ${name} that keeps re-arming`,
    { is: 'error leak Subject', at: 'step' },
    async (page) => {
      const [Subject, control] = looping(schedule);
      await page.visit(<Subject />);
      await wait(70);
      const steps = control.steps;
      await until(() => control.steps > steps + 10);
    },
    { when },
  );
}

scene('a chain that keeps re-arming, of awaited sleeps', 'error leak Subject', async (page) => {
  let rounds = 0;
  let going = true;
  afterwards.push(() => (going = false));
  async function poll() {
    for (; going; rounds++) await new Promise((resolve) => setTimeout(resolve, 10));
  }
  const Subject = running(() => void poll());
  await page.visit(<Subject />);
  await wait(70);
  const before = rounds;
  await until(() => rounds > before + 10);
});

scene(
  'a timeout that fired after its run ended',
  { is: 'info leak Subject', says: 'fire after it unmounted' },
  async (page) => {
    let fired = false;
    const Subject = () => useEffect(() => void setTimeout(() => (fired = true), 400), []) ?? null;
    await page.visit(<Subject />);
    await until(() => fired);
  },
  { strict: false, hints: ['leak'] },
);

quiet('a sleep whose end is ignored', async (page) => {
  const Subject = running(() => {
    let cancelled = false;
    new Promise((resolve) => setTimeout(resolve, 3000)).then(() => cancelled || setInterval(noop, 1000));
    return () => (cancelled = true);
  });
  await page.visit(<Subject />);
});

scene(
  'a frame loop names the line that began it',
  { is: 'error leak Subject', says: 'This line is reached from ' },
  async (page, monitor) => {
    let frames = 0;
    let going = true;
    afterwards.push(() => (going = false));
    const frame = () => going && ++frames && requestAnimationFrame(frame);
    function Subject() {
      useEffect(() => void requestAnimationFrame(frame), []);
      return null;
    }
    await page.visit(<Subject />);
    const before = frames;
    await until(() => frames > before + 10);
    const [{ location, message, evidence }] = await monitor.report();
    expect(evidence.stack.map(({ line }) => line - location.line)).toEqual([0, 2]);
    expect(message).toContain(`resources.test.jsx:${location.line + 2}.`);
  },
  { checksNames: true },
  { strict: false },
);

quiet('a frame loop that a flag stops', async (page) => {
  const Subject = running(() => {
    let going = true;
    const frame = () => going && requestAnimationFrame(frame);
    frame();
    return () => (going = false);
  });
  await page.visit(<Subject />);
});

quiet(
  'a Node timer that is closed through its handle',
  async (page) => {
    const Subject = running(() => {
      const handle = setInterval(noop, 1000);
      return () => handle.close();
    });
    await page.visit(<Subject />);
  },
  { when: !inBrowser },
);

const importing = (isTakenOff) => async (page) => {
  const input = document.createElement('input');
  onTestFinished(() => input.remove());
  function Subject() {
    function pick() {
      document.body.appendChild(input);
      if (isTakenOff) input.addEventListener('change', () => document.body.removeChild(input));
      else input.addEventListener('change', () => noop(input));
    }
    return <button onClick={pick} />;
  }
  await page.render(<Subject />);
  await page.click('button');
  await page.unmount();
};
quiet("a handler's listener that takes its own element off the page", importing(true));
scene("a handler's listener on an element that stays on the page", 'error leak Subject', importing(false));

quiet("a listener that removes itself from the event's target", async (page) => {
  const Subject = running(() => {
    window.addEventListener('done', function done(event) {
      event.currentTarget.removeEventListener('done', done);
    });
  });
  await page.render(<Subject />);
  window.dispatchEvent(new Event('done'));
  await page.unmount();
});

scene('listeners that pile up on one object', { is: 'warning leak Subject', says: 'still in use' }, async (page) => {
  const bus = new EventTarget();
  const Subject = running(() => void bus.addEventListener('note', () => {}));
  await page.visit(<Subject />, 2);
  afterwards.push(() => bus);
});

quiet(
  'one listener on an object',
  async (page) => {
    const bus = new EventTarget();
    const Subject = running(() => void bus.addEventListener('note', () => {}));
    await page.visit(<Subject />);
  },
  { strict: false },
);

scene(
  'a request in flight is a hint',
  'info leak Subject',
  async (page) => {
    const Subject = running(() => void fetch(page.url('slow')));
    await page.visit(<Subject />);
  },
  { hints: ['leak'] },
);

scene(
  "a data URL's content is left out",
  { is: 'warning every-render Subject', says: 'GET data:text/plain,… again' },
  (page) => {
    function Subject() {
      useEffect(() => void fetch('data:text/plain,a long picture').catch(noop));
      return null;
    }
    return page.rerender(Subject);
  },
  { when: inBrowser },
);

quiet('a finding is withdrawn when the resource is released after all', async (page, monitor) => {
  const ids = [];
  const Subject = running(() => void ids.push(setInterval(noop, 1000)));
  await page.visit(<Subject />, 2);
  expect(await monitor.report()).toMatchObject([{ rule: 'leak', count: ids.length }]);
  ids.forEach((id) => clearInterval(id));
});

scene(
  'each line of an effect with two ways to start the same thing',
  { is: 'error leak Row', at: 'the forgotten one' },
  async (page) => {
    function Row({ careful }) {
      useEffect(() => {
        if (careful) {
          const id = setInterval(noop, 60_000);
          return () => clearInterval(id);
        }
        setInterval(noop, 60_000); // the forgotten one
      }, [careful]);
      return null;
    }
    await page.visit(Array.from({ length: 100 }, (_, index) => <Row key={index} careful={index !== 70} />));
  },
);

const handler = () => {};
for (const [name, says, remove] of [
  [
    'a different function',
    'different function',
    (listener) => window.removeEventListener('scroll', listener.bind(null), true),
  ],
  ['no capture', 'without capture', (listener) => window.removeEventListener('scroll', listener)],
  ['another event name', '"wheel"', (listener) => window.removeEventListener('wheel', listener, true)],
  ['another target', 'another target, document', (listener) => document.removeEventListener('scroll', listener, true)],
]) {
  scene(`a cleanup that misses by ${name} is explained`, { is: 'error leak Subject', says }, async (page) => {
    const Subject = running(() => {
      const listener = () => handler();
      window.addEventListener('scroll', listener, true);
      return () => remove(listener);
    });
    await page.visit(<Subject />);
  });
}

scene('a cleanup that clears a stale id is explained', { is: 'error leak Subject', says: 'stale' }, async (page) => {
  const Subject = running(() => {
    const timer = { id: undefined };
    const { id } = timer;
    timer.id = setInterval(noop, 60_000);
    return () => clearInterval(id);
  });
  await page.visit(<Subject />);
});

scene(
  'StrictMode shows a leak while the component is mounted',
  { is: 'error leak Subject', says: 'after StrictMode ran its effect again' },
  async (page) => {
    const Subject = running(() => void window.addEventListener('resize', () => {}));
    await page.render(<Subject />);
  },
  { strict: true, when: major >= 18 },
);

quiet("another module's awaited timer, standing in for a request", async (page) => {
  const Subject = running(() => void slowAnswer());
  await page.visit(<Subject />);
});

scene(
  'a cleanup that an inner async function returns',
  { is: 'error leak Subject', says: 'inner async function' },
  async (page) => {
    function Subject() {
      useEffect(() => {
        (async () => {
          const id = setInterval(noop, await 60_000);
          return () => clearInterval(id);
        })();
      }, []);
      return null;
    }
    await page.visit(<Subject />);
  },
);

function OutsideClick({ onListening }) {
  useEffect(() => {
    const close = () => {};
    setTimeout(() => {
      document.addEventListener('click', close);
      onListening();
    }, 1000);
    return () => document.removeEventListener('click', close);
  }, [onListening]);
  return null;
}
scene(
  'a listener that a timeout of the effect adds after the cleanup',
  { is: 'error leak OutsideClick', at: 'addEventListener', says: 'call `clearTimeout` with it' },
  (page) => new Promise((resolve) => page.visit(<OutsideClick onListening={resolve} />)),
  { strict: false },
);
