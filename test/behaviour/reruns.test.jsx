import * as React from 'react';
import { environment, inBrowser, major, noop, scene, until, watch } from '../support/page.js';

const { memo, useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState } = React;
const rerender = (Subject, times) => (page) => page.rerender(Subject, times);
const needless = (component, says) => ({ is: `warning every-render ${component}`, at: 'useEffect(', says });
const withHints = { hints: ['every-render'] };
// A hint would be wrong too.
const quiet = (name, play, options) => scene(`quiet: ${name}`, [], play, { ...withHints, ...options });
const cheap = (name, Subject, says) =>
  scene(name, { is: `info every-render ${Subject.name}`, at: 'Effect(', says }, rerender(Subject), withHints);

const depending = (make) =>
  function Subject({ step }) {
    const value = make(step);
    useEffect(() => noop(value), [value]);
    return null;
  };

for (const [name, make] of [
  ['array', () => [1, { deep: true }]],
  ['date', () => new Date(0)],
  ['set', () => new Set([1])],
  ['element', () => <b>bold</b>],
  ['object with an inline function', () => ({ onDone() {} })],
]) {
  cheap(`an equal ${name} each time`, depending(make), ['`value` is a new', 'useMemo']);
}

const observing = (make) =>
  function Subject() {
    const [content, box] = [make(), useRef()];
    useEffect(() => {
      const observer = new MutationObserver(noop);
      observer.observe(box.current, { childList: true });
      return () => observer.disconnect();
    }, [content]);
    return <p ref={box}>{content}</p>;
  };
cheap(
  'an observer that follows JSX',
  observing(() => <b>bold</b>),
  'is a new',
);
scene(
  'an observer that follows an equal array',
  needless('Subject', 'Each run creates'),
  rerender(observing(() => ['bold'])),
);

const Editor = React.createContext();
const useBoard = () => React.useContext(Editor).board;
const useEditor = () => React.useContext(Editor);
const placing = (useSource) =>
  function Subject() {
    const { selection } = useSource();
    const [, setPlace] = useState();
    useEffect(() => setPlace({ ...selection }), [selection]);
    return null;
  };
const editing = (Subject, valueOf) => (page) =>
  page.rerender(() => (
    <Editor.Provider value={valueOf()}>
      <Subject />
    </Editor.Provider>
  ));
const board = {};
quiet('a field that an editor replaces between renders, with an equal one', async (page) => {
  const Subject = placing(useBoard);
  for (let step = 0; step < 6; step++) {
    board.selection = { from: 1 };
    await page.render(
      <Editor.Provider value={{ board }}>
        <Subject />
      </Editor.Provider>,
    );
  }
});
scene(
  'a field that a provider makes in each render',
  needless('Subject', 'sets state'),
  editing(placing(useEditor), () => ({ selection: { from: 1 } })),
);

cheap(
  'a memo whose own dependency is unstable',
  depending(() => useMemo(() => ({}), [{}])),
);

class Secret {
  #value;
  kind = 'secret';
  constructor(value) {
    this.#value = value;
  }
  reveal = () => this.#value;
}
const handlers = [0, 1].map((index) => () => index);

for (const [name, make] of [
  ['an object that really changes', (step) => ({ step })],
  ['a callback whose dependency changes', (step) => useCallback(() => step, [step])],
  ['an equal memo whose dependency changes', (step) => useMemo(() => [], [step])],
  ['a private field that changes', (step) => new Secret(step)],
  ['two stable functions in turn', (step) => handlers[step % 2]],
  ['an object that is equal only every other time', (step) => ({ half: step >> 1 })],
  [
    'a getter, which is never called',
    () => ({
      get trap() {
        throw new Error('called');
      },
    }),
  ],
  ['a structure too large to compare', () => Array.from({ length: 10_000 }, () => ({}))],
]) {
  quiet(name, rerender(depending(make), 8));
}

quiet(
  'only two needless runs',
  rerender(
    depending(() => ({})),
    2,
  ),
);

quiet('a state that is set to a fresh object in order to refresh', async (page) => {
  function Refreshing() {
    const [token, refresh] = useState({});
    useEffect(() => noop(), [token]);
    return <button onClick={() => refresh({})} />;
  }
  await page.render(<Refreshing />);
  for (let click = 0; click < 5; click++) await page.click('button');
});

function Stores({ step }) {
  const [renders, latest] = [useRef(0), useRef({})];
  useEffect(() => void (renders.current += 1));
  useLayoutEffect(() => {
    // Keeps the newest (call) for later.
    if (step > 0) latest.current = { step, at: Date.now() };
    renders.current++;
  });
  return null;
}
quiet('effects that only store values in refs', rerender(Stores));

const Empty = memo(() => useEffect(() => {}) ?? null);
scene(
  'an empty effect, in a component that only its variable names',
  'info every-render Empty',
  rerender(Empty),
  withHints,
);

function Scrolls() {
  const box = useRef();
  useEffect(() => {
    box.current.scrollTop = 0;
  });
  return <div ref={box} />;
}
cheap('an effect that only works on a node through a ref is a hint', Scrolls);

function Guards({ step }) {
  const last = useRef(0);
  useEffect(() => {
    if (step - last.current > 100) noop((last.current = step));
  });
  return null;
}
cheap('an effect that guards itself is a hint', Guards);

function Swaps() {
  const onKey = () => noop();
  useEffect(() => {
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, [onKey]);
  return null;
}
cheap('an effect that only swaps a listener is a hint', Swaps);
scene('the rules option raises such a hint', 'warning every-render Swaps', async (page) => {
  watch({ rules: { 'every-render': 'warning' } });
  await page.rerender(Swaps);
});

function Repairs({ step }) {
  const [, setValid] = useState(true);
  const onBad = () => noop();
  useEffect(() => {
    if (step < 0) setValid(onBad());
  }, [step < 0, onBad]);
  return null;
}
cheap('an effect whose guard keeps it from its setter is a hint', Repairs);

function Picks() {
  const [, setShade] = useState(3);
  const colour = { shade: 3 };
  useEffect(() => {
    setShade(colour.shade);
    window.addEventListener('keyup', noop);
    return () => window.removeEventListener('keyup', noop);
  }, [colour]);
  return null;
}
cheap('an effect that swaps a listener and sets a state to what it was is a hint', Picks);

function Counts({ step }) {
  const [, setSeen] = useState(0);
  const [, setShade] = useState(3);
  const colour = { shade: 3 };
  const latest = useRef();
  latest.current = step;
  useEffect(() => {
    setShade(colour.shade);
    setSeen(latest.current);
  }, [colour]);
  return null;
}
scene(
  'of two writes, the one that changes something is named',
  needless('Counts', 'Each run sets state.'),
  rerender(Counts),
);

function Shades({ step }) {
  const button = useRef();
  const colour = { shade: 3 };
  useEffect(() => {
    if (step < 0) button.current.focus();
  }, [step < 0, colour]);
  return <button ref={button} />;
}
cheap('an effect whose guard keeps it from moving the focus is a hint', Shades);

const useSection = () => ['shades', noop];
function Sections() {
  const [section, setSection] = useSection();
  const colour = { shade: 3 };
  useEffect(() => {
    if (!section) setSection(colour.shade);
  }, [section, setSection, colour]);
  return null;
}
cheap("an effect whose guard keeps it from a store's setter is a hint", Sections);

function Validates(props) {
  const options = { controlled: Boolean(props) };
  const last = useRef(options);
  useEffect(() => {
    noop(last.current, options);
    last.current = options;
  }, [options]);
  return null;
}
cheap('an effect that compares a dependency with that of its last run is a hint', Validates);

function Clamps({ step }) {
  const clamp = (limit) => {
    if (step > limit) noop(limit);
  };
  useEffect(() => clamp(100), [clamp]);
  return null;
}
cheap('an effect that only calls a dependency that guards itself is a hint', Clamps);

function Steals() {
  const input = useRef();
  useEffect(() => input.current.focus());
  return <input ref={input} />;
}
scene('an effect that moves the focus each time', needless('Steals', 'moves the focus'), rerender(Steals));

function Restarts() {
  const onIdle = () => noop();
  useEffect(() => {
    const id = setTimeout(onIdle, 5000);
    return () => clearTimeout(id);
  }, [onIdle]);
  return null;
}
scene(
  'an effect that restarts a timer each time',
  needless('Restarts', 'restarts its timeout (5000 ms)'),
  rerender(Restarts),
);

function Tagged({ tags = [] }) {
  useEffect(() => noop(tags), [tags]);
  return null;
}
cheap('an unstable prop', Tagged, '`tags` is a prop');

function useQuery(query) {
  useEffect(() => noop(query), [query]);
}
const Asking = () => useQuery({ page: 1 }) ?? null;
cheap('an unstable argument of a custom hook', Asking, ['`query`', 'reruns.test.jsx:']);

const loop = (component, says) => ({ is: `error effect-loop ${component}`, at: 'useEffect(', says });
const reaching =
  (Subject, text = '70') =>
  async (page) => {
    await page.answer('item');
    await page.render(<Subject url={page.url('item')} />);
    await until(() => page.text() === text);
  };

function Merging() {
  const [form, setForm] = useState({ round: 0 });
  const merge = () => setForm((before) => ({ round: before.round + 1 }));
  useEffect(() => void (form.round < 70 && merge()), [merge]);
  return form.round;
}
scene('a loop through a setter that is new on each render', loop('Merging'), reaching(Merging));

function Unstable() {
  const [count, setCount] = useState(0);
  const options = { step: 1 };
  useEffect(() => setCount((before) => Math.min(before + options.step, 70)), [options]);
  return count;
}
scene(
  'a loop takes the place of every-render',
  loop('Unstable', ['sets `count`', 'changes [options]']),
  reaching(Unstable),
);

scene('a layout effect that React itself stops', { is: 'error effect-loop Endless' }, async (page) => {
  function Endless() {
    const [count, setCount] = useState(0);
    useLayoutEffect(() => {
      try {
        setCount(count + 1);
      } catch {
        // "Maximum update depth exceeded"
      }
    });
    return null;
  }
  await page.render(<Endless />);
});

function Echo({ value, onChange }) {
  useEffect(() => void (value < 70 && onChange(value + 1)), [value, onChange]);
  return value;
}
function Holder() {
  const [total, setTotal] = useState(0);
  return <Echo value={total} onChange={setTotal} />;
}
scene("a loop through a parent's state", loop('Echo', '`total` of <Holder>'), reaching(Holder));

function PingPong() {
  const [ping, setPing] = useState(0);
  const [pong, setPong] = useState(0);
  useEffect(() => setPong(Math.min(ping + 1, 70)), [ping]);
  useEffect(() => setPing(Math.min(pong + 1, 70)), [pong]);
  return ping;
}
scene('a loop of two effects is one finding', loop('PingPong', ['`ping`', '`pong`']), reaching(PingPong), {
  hints: ['derived-state', 'effect-chain'],
});

function Refetching({ url }) {
  const [pages, setPages] = useState(0);
  useEffect(() => {
    let live = true;
    if (pages < 70)
      fetch(url)
        .then((response) => response.json())
        .then(() => live && setPages(pages + 1));
    return () => void (live = false);
  }, [url, pages]);
  return pages;
}
scene('a loop through a request', loop('Refetching', 'request'), reaching(Refetching));

// A stall of half a second starts the count anew, so there are rounds enough for two.
function Growing() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const observer = new ResizeObserver(() => setCount(Math.min(count + 1, 160)));
    observer.observe(document.body);
    return () => observer.disconnect();
  }, [count]);
  return count;
}
scene('a loop through an observer', loop('Growing', 'observer'), reaching(Growing, '160'), { when: inBrowser });

scene(
  'a loop through a store',
  loop('Stored'),
  async (page) => {
    const listeners = new Set();
    let total = 0;
    const subscribe = (listener) => (listeners.add(listener), () => listeners.delete(listener));
    function Stored() {
      const value = React.useSyncExternalStore(subscribe, () => total);
      useEffect(() => {
        fetch(page.url('item')).then(() => {
          total = Math.min(value + 1, 70);
          listeners.forEach((listener) => listener());
        });
      }, [value]);
      return value;
    }
    await reaching(Stored)(page);
  },
  { when: major >= 18, strict: false },
);

function Mirror({ step }) {
  const [clicks, setClicks] = useState(0);
  const [shown, setShown] = useState(0);
  useEffect(() => setShown(clicks + step), [clicks, step]);
  return <button onClick={() => setClicks(clicks + 1)}>{shown}</button>;
}
quiet(
  'seventy clicks, and seventy new props',
  async (page) => {
    await page.rerender(Mirror, 70);
    for (let click = 0; click < 70; click++) await page.click('button');
  },
  { strict: false },
);

function Sleeping() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    let live = true;
    if (count < 70) new Promise((resolve) => setTimeout(resolve, 1)).then(() => live && setCount(count + 1));
    return () => void (live = false);
  }, [count]);
  return count;
}
quiet('a count that a sleep drives', reaching(Sleeping));

quiet(
  'a count that pushed messages drive',
  async (page) => {
    const socket = new WebSocket(page.socketUrl);
    await until(() => socket.readyState === 1);
    function Pushed() {
      const [count, setCount] = useState(0);
      useEffect(() => {
        const onMessage = () => setCount(count + 1);
        socket.addEventListener('message', onMessage);
        if (count < 70) socket.send('next');
        return () => socket.removeEventListener('message', onMessage);
      }, [count]);
      return count;
    }
    await reaching(Pushed)(page);
    socket.close();
  },
  { strict: false },
);

function Listening() {
  window.addEventListener('resize', () => {});
  return null;
}
scene(
  'a listener in the body is one finding',
  { is: 'error render-side-effect Listening', at: 'addEventListener' },
  async (page) => {
    await page.rerender(Listening);
    await page.unmount();
  },
);

scene(
  'a request in the body, for a new address each time',
  'error render-side-effect Fetching',
  async (page) => {
    const Fetching = ({ step }) => fetch(page.url(`item-${step}`)) && null;
    await page.rerender(Fetching, 2);
  },
  { strict: false },
);

quiet('a cache of promises that gets a new key on each render', async (page) => {
  const cache = new Map();
  function Cached({ step }) {
    if (!cache.has(step)) cache.set(step, fetch(page.url(`item-${step}`)));
    return null;
  }
  await page.rerender(Cached, 3);
});

function LazyRef() {
  const id = useRef();
  id.current ??= setInterval(noop, 600_000);
  useEffect(() => () => clearInterval(id.current), []);
  return null;
}
quiet('a lazy ref', rerender(LazyRef));

function Awaiting() {
  useEffect(() => {
    (async () => {})();
  }, []);
  return null;
}
quiet('an async function inside an effect', rerender(Awaiting));

function Marking() {
  const box = useRef();
  const [marks, setMarks] = useState(0);
  useEffect(() => {
    const observer = new MutationObserver(() => setMarks((before) => Math.min(before + 1, 70)));
    observer.observe(box.current, { attributes: true });
    return () => observer.disconnect();
  }, []);
  useEffect(() => box.current.setAttribute('data-marks', marks), [marks]);
  return <p ref={box}>{marks}</p>;
}
scene("a loop through another effect's observer", loop('Marking', 'observer'), reaching(Marking), {
  // jsdom delivers in the microtask that React's own change has queued before.
  when: environment !== 'jsdom',
});

const Toasts = React.createContext();
function Refetches() {
  const { toast } = React.useContext(Toasts);
  const [, setAnswer] = useState();
  useEffect(() => void Promise.resolve({}).then(setAnswer, toast), [toast]);
  return null;
}
const Toasting = () => (
  <Toasts.Provider value={{ toast() {} }}>
    <Refetches />
  </Toasts.Provider>
);
scene(
  'an unstable function from a context, in an effect that stores its answer',
  needless('Refetches', 'in the provider'),
  rerender(Toasting),
);

scene(
  'a loop that an unstable argument causes is told as that',
  loop('Loading', ['`options` is a new object', 'reruns.test.jsx:']),
  async (page) => {
    function useCount(options) {
      const [count, setCount] = useState(0);
      useEffect(() => setCount((before) => Math.min(before + options.step, 70)), [options]);
      return count;
    }
    const Loading = () => useCount({ step: 1 });
    await reaching(Loading)(page);
  },
);

function Stacking({ ids }) {
  useEffect(() => void ids.push(setTimeout(noop, 60_000)));
  return null;
}
scene(
  'needless runs that clear nothing are said to add a timer',
  { is: 'warning every-render Stacking', says: 'starts one more timeout (60000 ms)' },
  async (page) => {
    const ids = [];
    await page.rerender(() => <Stacking ids={ids} />);
    ids.forEach((id) => clearTimeout(id));
  },
);
