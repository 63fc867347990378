import { createRoot } from '#root';
import * as React from 'react';
import { createPortal } from 'react-dom';
import { unowned } from 'react-effect-monitor';
import { interval } from 'rxjs';
import { expect } from 'vitest';
import { environment, inBrowser, major, noop, quiet, scene, until, wait } from '../support/page.js';

const {
  Component,
  createContext,
  forwardRef,
  lazy,
  memo,
  Suspense,
  useCallback,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
} = React;
const forever = () => setInterval(noop, 600_000);
const leakOf = (component) => ({ is: `error leak ${component}`, at: 'setInterval' });
const visit = (element) => (page) => page.visit(element);

async function clickAndLeave(page, element) {
  await page.render(element);
  await page.click('button');
  await page.unmount();
}

function Measuring() {
  return <div ref={useCallback((node) => void (node && forever()), [])} />;
}
scene('a ref callback', leakOf('Measuring'), visit(<Measuring />));

const Input = forwardRef(function Input(_, ref) {
  return <input ref={ref} />;
});
const Form = () => <Input ref={(node) => void (node && forever())} />;
scene('a ref callback that is handed down', leakOf('Form'), visit(<Form />));

function Tidy() {
  const id = useRef();
  return <div ref={useCallback((node) => void (node ? (id.current = forever()) : clearInterval(id.current)), [])} />;
}
quiet('a ref callback that releases on null', visit(<Tidy />));

class Built extends Component {
  id = forever();
  render = () => null;
}
scene('a class constructor', leakOf('Built'), visit(<Built />));

class BuiltAndCleared extends Built {
  componentWillUnmount() {
    clearInterval(this.id);
  }
}
quiet('a class that clears what its constructor started', visit(<BuiltAndCleared />));

class Updating extends React.PureComponent {
  state = { ready: false };
  componentDidMount() {
    this.setState({ ready: true });
  }
  componentDidUpdate() {
    forever();
  }
  render = () => null;
}
scene('componentDidUpdate', leakOf('Updating'), visit(<Updating />));

class CallsBack extends Component {
  async componentDidMount() {
    await null;
    this.setState({}, () => forever());
  }
  render = () => null;
}
scene('a setState callback after an await in a lifecycle', leakOf('CallsBack'), visit(<CallsBack />));

class Bound extends Component {
  constructor(props) {
    super(props);
    this.begin = this.begin.bind(this);
  }
  begin() {
    forever();
  }
  render = () => <Plain onPress={this.begin} />;
}
const Plain = ({ onPress }) => <button onClick={onPress} />;
scene("a class's bound handler", leakOf('Bound'), (page) => clickAndLeave(page, <Bound />));

const Memoizing = () => useMemo(() => forever() && null, []);
scene('a useMemo factory', leakOf('Memoizing'), visit(<Memoizing />));

const Initializing = () => useState(forever) && null;
scene('a state initializer', leakOf('Initializing'), visit(<Initializing />));

function InitializedAndCleared() {
  const [id] = useState(forever);
  useEffect(() => () => clearInterval(id), [id]);
  return null;
}
quiet('an initializer whose result is released', visit(<InitializedAndCleared />));

const useForever = () => useEffect(() => void forever(), []);
const Wrapped = memo(
  forwardRef(function Wrapped(props, ref) {
    useForever();
    return createPortal(<i ref={ref} />, document.body);
  }),
);
const Lazy = lazy(async () => ({ default: Wrapped }));
scene('under lazy, memo, forwardRef and a portal', leakOf('Wrapped'), async (page) => {
  await page.render(
    <Suspense fallback={null}>
      <Lazy />
    </Suspense>,
  );
  await until(() => document.querySelector('i'));
  await page.settle();
  await page.unmount();
});

const Unnamed = memo(() => {
  useEffect(() => void setInterval(noop, 600_000), []);
  return null;
});
scene('a component that is named only by its variable', leakOf('Unnamed'), visit(<Unnamed />));

scene('a second root that an effect renders', leakOf('Wrapped'), async (page) => {
  function Host() {
    useEffect(() => {
      const root = createRoot(document.createElement('div'));
      root.render(<Wrapped />);
      return () => void setTimeout(() => root.unmount(), 20);
    }, []);
    return null;
  }
  await page.visit(<Host />);
  await wait(80);
});

const Wrapping = ({ onPress }) => <button onClick={(event) => onPress(event)} />;
const Giver = () => <Wrapping onPress={() => forever()} />;
scene("a handler behind a button's own handler", leakOf('Giver'), (page) => clickAndLeave(page, <Giver />));

const Outer = () => (
  <div onClick={() => forever()}>
    <Inner />
  </div>
);
const Inner = () => <button onClick={noop} />;
scene('the outer of two handlers on the way', leakOf('Outer'), (page) => clickAndLeave(page, <Outer />));

const Session = createContext();
function Provider({ give, tidy = true, children }) {
  const id = useRef();
  const [open, setOpen] = useState(true);
  useEffect(() => () => void (tidy && clearInterval(id.current)), [tidy]);
  const start = () => {
    id.current = setInterval(noop, 600_000);
    setOpen(false);
  };
  return <Session.Provider value={give(start)}>{open && children}</Session.Provider>;
}
function Dialog({ use }) {
  const given = useContext(Session);
  return <button onClick={() => use(given)} />;
}
for (const [name, give, use] of [
  ['an object', (start) => ({ actions: { start } }), (given) => given.actions.start()],
  ['a pair', (start) => [null, start], ([, start]) => start()],
  ['a function called after an await', (start) => start, async (start) => (await null, start())],
]) {
  const tree = (tidy) => (
    <Provider give={give} tidy={tidy}>
      <Dialog use={use} />
    </Provider>
  );
  quiet(`looked after by a mounted giver: a provider's interval, started by a dialog through ${name}`, async (page) => {
    await page.render(tree(true));
    await page.click('button');
  });
}
scene('a provider that forgets what a dialog had it start', leakOf('Provider'), (page) =>
  clickAndLeave(
    page,
    <Provider give={(start) => start} tidy={false}>
      <Dialog use={(start) => start()} />
    </Provider>,
  ),
);

const running = (effect) =>
  function Subject() {
    useEffect(effect, []);
    return null;
  };

/** An interval that is started at the end of some way, by an effect that releases everything else. */
function follows(name, begin, trigger = noop, options) {
  scene(
    `ownership follows ${name}`,
    leakOf('Subject'),
    async (page) => {
      let reached = false;
      const Subject = running(() => begin(page, () => (reached = forever())));
      await page.render(<Subject />);
      await trigger(page);
      await until(() => reached);
      await page.unmount();
    },
    options,
  );
}
const answer = (page) => page.answer('one');
const reading = (read) => (page, end) => void fetch(page.url('one')).then(read).then(end);

follows('a timer', (_, end) => void setTimeout(end, 1));
follows('a sleep', (_, end) => void new Promise((resolve) => setTimeout(resolve, 1)).then(end));
follows(
  'text()',
  reading((response) => response.text()),
  answer,
);
follows(
  'a blob',
  reading(async (response) => (await response.blob()).text()),
  answer,
);
follows(
  'a clone',
  reading((response) => response.clone().json()),
  answer,
  // happy-dom loses the body of a clone.
  { when: environment !== 'happy-dom' },
);
follows(
  'a stream reader',
  reading(async ({ body }) => {
    for (const reader = body.getReader(); !(await reader.read()).done;);
  }),
  answer,
);
follows(
  'for await',
  reading(async ({ body }) => {
    for await (const chunk of body) noop(chunk);
  }),
  answer,
);
follows(
  'Promise.all',
  (page, end) => void Promise.all([fetch(page.url('one')), fetch(page.url('two'))]).then(end),
  async (page) => {
    await page.answer('two');
    await page.answer('one');
  },
);
follows('onopen', (page, end) => {
  const socket = new WebSocket(page.socketUrl);
  socket.onopen = end;
  return () => socket.close();
});
follows(
  'an observer',
  (_, end) => {
    const observer = new MutationObserver(end);
    observer.observe(document.body, { attributes: true });
    return () => observer.disconnect();
  },
  () => document.body.setAttribute('data-step', Math.random()),
);
follows(
  'a handleEvent object',
  (_, end) => {
    const listener = { handleEvent: end };
    window.addEventListener('poke', listener);
    return () => window.removeEventListener('poke', listener);
  },
  () => window.dispatchEvent(new Event('poke')),
);
follows(
  'a listener that the browser calls',
  (_, end) => {
    const listener = async () => (await null, end());
    window.addEventListener('message', listener);
    return () => window.removeEventListener('message', listener);
  },
  () => postMessage('hello'),
  { when: inBrowser },
);

quiet("the page's listener, next to an owned one", async (page) => {
  const ids = [];
  const pages = () => ids.push(forever());
  const Subject = running(() => {
    window.addEventListener('message', noop);
    return () => window.removeEventListener('message', noop);
  });
  await page.render(<Subject />);
  window.addEventListener('message', pages, { once: true });
  if (inBrowser) postMessage('hello');
  else window.dispatchEvent(new Event('message'));
  await until(() => ids.length > 0);
  await page.unmount();
});

quiet("the page's listeners, for events that an effect sets off", async (page) => {
  const input = document.body.appendChild(document.createElement('input'));
  input.addEventListener('focus', () => forever());
  input.addEventListener('poke', async () => (await null, forever()));
  const Subject = running(() => {
    input.dispatchEvent(new Event('poke'));
    if (inBrowser) input.focus();
  });
  await page.visit(<Subject />);
  input.remove();
});

quiet('what unowned() starts, also after an await', async (page) => {
  const Subject = running(() => void unowned(async () => (await fetch(page.url('one')), forever())));
  await page.render(<Subject />);
  await page.answer('one');
  await page.unmount();
});

quiet('two components that wait for one promise, of which the first leaves', async (page) => {
  let settings;
  const load = () => (settings ??= fetch(page.url('one')).then((response) => response.json()));
  function First() {
    useEffect(() => void load(), []);
    return null;
  }
  function Second() {
    useEffect(() => {
      let [id, live] = [undefined, true];
      load().then(() => live && (id = setInterval(noop, 600_000)));
      return () => ((live = false), clearInterval(id));
    }, []);
    return null;
  }
  await page.render([<First key="a" />, <Second key="b" />]);
  await page.answer('one');
  await page.render([<Second key="b" />]);
});

scene(
  "the app's one shared listener is a hint once its last subscriber has left",
  'info leak Subject',
  async (page, monitor) => {
    let subscribers = 0;
    const Subject = running(() => void (subscribers++ || window.addEventListener('storage', () => {})));
    await page.render([<Subject key="a" />, <Subject key="b" />]);
    await page.render([<Subject key="b" />]);
    if ((await monitor.report()).length > 0) throw new Error('It is still shared.');
    await page.unmount();
  },
  { hints: ['leak'] },
);

quiet('shared with a mounted sibling: the same listener from two components, of which one leaves', async (page) => {
  const One = running(() => void window.addEventListener('blur', noop));
  const Other = running(() => {
    window.addEventListener('blur', noop);
    return () => window.removeEventListener('blur', noop);
  });
  await page.render([<One key="a" />, <Other key="b" />]);
  await page.render([<Other key="b" />]);
});

scene(
  'a store subscription',
  leakOf('Subscriber'),
  async (page) => {
    const subscribe = () => (forever(), noop);
    const Subscriber = () => React.useSyncExternalStore(subscribe, () => null);
    await page.visit(<Subscriber />);
  },
  { when: major >= 18 },
);

const Streaming = running(() => void interval(600_000).subscribe(noop));
scene(
  'one leak through a library may be a singleton',
  { is: 'info leak Subject', at: 'interval(', says: 'rxjs' },
  visit(<Streaming />),
  { strict: false, hints: ['leak'] },
);
scene("leaks through a library that pile up are the app's", { is: 'error leak Subject', at: 'interval(' }, (page) =>
  page.visit(<Streaming />, 2),
);

scene('a class that is no component does not take the blame', leakOf('Subject'), async (page) => {
  class Poller extends Object {
    async start() {
      await fetch(page.url('one'));
      setInterval(noop, 600_000);
    }
  }
  const Subject = running(() => void new Poller().start());
  await page.render(<Subject />);
  await page.answer('one');
  await page.unmount();
});

function Submitting() {
  return (
    <form onSubmit={(event) => (event.preventDefault(), forever())}>
      <button />
    </form>
  );
}
scene("a form's handler", leakOf('Submitting'), (page) => clickAndLeave(page, <Submitting />));

scene('a handler that goes on after its component has left', leakOf('Late'), async (page) => {
  const Late = () => <button onClick={async () => (await fetch(page.url('one')), forever())} />;
  await clickAndLeave(page, <Late />);
  await page.answer('one');
});

scene('a class whose earlier instance started nothing', leakOf('Sometimes'), async (page) => {
  class Sometimes extends Component {
    componentDidMount() {
      if (this.props.live) forever();
    }
    render = () => null;
  }
  for (const live of [false, true]) await page.visit(<Sometimes live={live} />);
});

quiet(
  "perhaps someone else's: a hook's interval, started in a microtask that another effect set off",
  async (page) => {
    const waiting = new Set();
    function useTicks() {
      useEffect(() => {
        let id;
        waiting.add(() => (id = setInterval(noop, 600_000)));
        return () => clearInterval(id);
      }, []);
    }
    const Ticking = () => useTicks() ?? null;
    const Waking = running(() => waiting.forEach((start) => queueMicrotask(start)));
    await page.render([<Ticking key="a" />, <Waking key="b" />]);
    await page.render([<Ticking key="a" />]);
  },
  { strict: false, when: inBrowser },
);

/** As the `asChild` of component kits does. */
function Slot({ children, onClick }) {
  const merged = (event) => {
    children.props.onClick(event);
    onClick(event);
  };
  return React.cloneElement(children, { onClick: merged, ref: useRef() });
}
const IconButton = ({ onClick }) => (
  <Slot onClick={noop}>
    <button onClick={onClick} />
  </Slot>
);
const useTicker = () => () => void forever();
function Notepad({ isOpen }) {
  const start = useTicker();
  return isOpen ? <IconButton onClick={() => start()} /> : null;
}
scene(
  "a handler that a slot merges with its own is its giver's",
  leakOf('Notepad'),
  async (page, monitor) => {
    // An id holds the file's path, which differs between runners. So a namesake of the slot leaks from the same line.
    globalThis[Symbol.for('react-effect-monitor')].engine.wantFormerIds();
    const namesakes = { Slot: () => <button onClick={() => void forever()} /> };
    await page.render(<namesakes.Slot />);
    await page.click('button');
    await page.render(null);
    const [slots] = await monitor.report();
    expect(slots.component).toBe('Slot');
    monitor.clear();
    await page.render(<Notepad isOpen />);
    await page.click('button');
    await page.render(<Notepad isOpen={false} />);
    expect(await monitor.report()).toEqual([]);
    await page.unmount();
    expect((await monitor.report())[0].evidence.formerIds).toContain(slots.evidence.formerIds[0]);
  },
  { checksNames: true },
);

const Measured = () => (
  <div ref={(node) => void (node && new MutationObserver(noop).observe(node, { childList: true }))} />
);
quiet('gone with its node', visit(<Measured />), { hints: ['leak'] });
