import * as React from 'react';
import mitt from 'mitt';
import { BehaviorSubject, Subject as Stream, take, takeUntil } from 'rxjs';
import { beforeEach, expect } from 'vitest';
import { noop, quiet, scene, wait } from '../support/page.js';

const { Component, createContext, useCallback, useContext, useEffect, useMemo, useRef, useState } = React;

const bus = mitt();
const prices = new Stream();
const theme = new BehaviorSubject('dark');
const shortcuts = new Set();
const client = { interceptors: { request: { use: noop, eject: noop } } };
const bindKey = (handler) => void shortcuts.add(handler);
const database = { collection: () => ({ onSnapshot: () => noop }) };

beforeEach(() => {
  bus.all.clear();
  shortcuts.clear();
});

const visit = (element) => (page) => page.visit(element);
const dropped = (component, at, says) => ({ is: `warning leak ${component}`, at, says });
const proven = (component, at, says = 'still called') => ({ is: `error leak ${component}`, at, says });
const visitThen =
  (element, event, times = 1) =>
  async (page) => {
    await page.visit(element, times);
    await wait(80);
    event();
    await page.settle();
  };

function Inbox() {
  const [text, setText] = useState('');
  useEffect(() => {
    bus.on('mail', (mail) => setText(mail));
  }, []);
  return text;
}
scene('a subscription that no event shows', dropped('Inbox', 'bus.on', "bus.off('mail', handler)"), visit(<Inbox />));
scene(
  'called back by what it subscribed to',
  proven('Inbox', 'bus.on'),
  visitThen(<Inbox />, () => bus.emit('mail', 'hello')),
);

function usePrice() {
  const [price, setPrice] = useState(0);
  useEffect(() => {
    prices.subscribe(setPrice);
  }, []);
  return price;
}
const Ticker = () => usePrice();
scene('a setter that a custom hook subscribes', dropped('Ticker', 'prices.subscribe'), visit(<Ticker />));

function Themed() {
  const [name, setName] = useState('');
  useEffect(() => {
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- This is the fault.
    const subscription = theme.subscribe({ next: (value) => setName(value) });
  }, []);
  return name;
}
scene('a subscription that is kept and never used', dropped('Themed', 'theme.subscribe'), visit(<Themed />));

function Zoom({ map }) {
  const [zoom, setZoom] = useState(1);
  useEffect(() => {
    map.getCamera().on('moved', (camera) => setZoom(camera.zoom));
  }, [map]);
  return zoom;
}
const createMap = (camera = mitt()) => ({ getCamera: () => camera });
scene("on a part of a prop's object that two instances had", dropped('Zoom', 'getCamera'), (page) =>
  page.visit(<Zoom map={createMap()} />, 2),
);
quiet('on what a shared object makes anew for each caller', (page) =>
  page.visit(<Zoom map={{ getCamera: () => mitt() }} />, 2),
);
quiet('on a part of an object that each instance had to itself', async (page) => {
  for (const map of [createMap(), createMap()]) await page.visit(<Zoom map={map} />);
});

function Notes() {
  const [notes, setNotes] = useState(0);
  useEffect(() => {
    database.collection('notes').onSnapshot((snapshot) => setNotes(snapshot.size));
  }, []);
  return notes;
}
scene("a database's listener", dropped('Notes', 'onSnapshot'), visit(<Notes />));

function Hotkey() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    bindKey(() => setCount((before) => before + 1));
  }, []);
  return count;
}
const pressKey = () => shortcuts.forEach((handler) => handler());
quiet("an app's own registry, before any event", visit(<Hotkey />));
scene("an app's own registry, once it calls back", proven('Hotkey', 'bindKey'), visitThen(<Hotkey />, pressKey));

function Room({ step }) {
  const [lines, setLines] = useState([]);
  useEffect(() => {
    bus.on('line', (line) => setLines((before) => [...before, line + step]));
  }, [step]);
  return lines.join();
}
scene('handlers that stack up on a mounted component', proven('Room', 'bus.on'), async (page) => {
  await page.rerender(Room, 2);
  bus.emit('line', 'a');
  await page.settle();
  expect(page.text()).toContain('a0,a1,a2');
});

function Late() {
  const [text, setText] = useState('');
  useEffect(() => {
    async function connect() {
      await null;
      bus.on('late', (value) => setText(value));
      return () => bus.off('late');
    }
    connect();
  }, []);
  return text;
}
scene(
  'a subscription after an await, whose cleanup React never gets',
  proven('Late', 'bus.on'),
  visitThen(<Late />, () => bus.emit('late', 'x')),
);

function Missing() {
  const [text, setText] = useState('');
  useEffect(() => {
    bus.on('mail', (mail) => setText(mail));
    return () => bus.off('mail', (mail) => setText(mail));
  }, []);
  return text;
}
scene('a cleanup that misses', dropped('Missing', 'bus.on', 'a different function to off'), visit(<Missing />));

function Throwing() {
  const [text, setText] = useState('');
  useEffect(() => {
    const onMail = (mail) => setText(mail);
    bus.on('mail', onMail);
    return () => {
      try {
        bus.removeListener('mail', onMail);
      } catch {
        noop();
      }
    };
  }, []);
  return text;
}
scene(
  'a cleanup that throws',
  proven('Throwing', 'bus.on'),
  visitThen(<Throwing />, () => bus.emit('mail', 'x')),
);

class Legacy extends Component {
  state = { text: '' };
  componentDidMount() {
    bus.on('mail', this.onMail);
  }
  onMail = (text) => this.setState({ text });
  render() {
    return this.state.text;
  }
}
scene("a class's subscription", dropped('Legacy', 'bus.on'), visit(<Legacy />));

class Bound extends Component {
  state = { text: '' };
  componentDidMount() {
    bus.on('mail', this.onMail.bind(this));
  }
  componentWillUnmount() {
    bus.off('mail', this.onMail.bind(this));
  }
  onMail(text) {
    this.setState({ text });
  }
  render() {
    return this.state.text;
  }
}
scene('a class that binds its handler twice', dropped('Bound', 'bus.on', 'different function'), visit(<Bound />));

function Session({ step }) {
  const [token] = useState('secret');
  client.interceptors.request.use((config) => ({ ...config, token }));
  return step;
}
scene('an interceptor that each render adds', dropped('Session', 'interceptors', 'each of its renders'), (page) =>
  page.rerender(Session),
);

const Socket = createContext(null);
function Member() {
  const socket = useContext(Socket);
  useEffect(() => {
    if (!socket) return;
    socket.on('joined', () => noop());
  }, [socket]);
  return null;
}
const memberOf = (socket) => (
  <Socket.Provider value={socket}>
    <Member />
  </Socket.Provider>
);
scene('an emitter that two instances were given', dropped('Member', 'socket.on'), (page) =>
  page.visit(memberOf(mitt()), 2),
);
quiet('a run that left before it subscribed', (page) => page.visit(memberOf(null), 2));

function Tidy({ step }) {
  const [, setValue] = useState();
  const onMail = useCallback((mail) => setValue(mail), []);
  const handle = useRef();
  const own = useMemo(() => mitt(), []);
  useEffect(() => {
    bus.on('mail', onMail);
    return () => bus.off('mail', onMail);
  }, [onMail, step]);
  useEffect(() => {
    const subscription = prices.subscribe(setValue);
    return () => subscription.unsubscribe();
  }, [step]);
  useEffect(() => database.collection('notes').onSnapshot(setValue), []);
  useEffect(() => {
    handle.current = theme.subscribe(setValue);
  }, []);
  useEffect(() => () => handle.current.unsubscribe(), []);
  useEffect(() => {
    const end = new Stream();
    prices.pipe(takeUntil(end)).subscribe(setValue);
    return () => end.next();
  }, []);
  useEffect(() => {
    theme.pipe(take(1)).subscribe(setValue);
  }, []);
  useEffect(() => {
    own.on('change', (value) => setValue(value));
  }, [own]);
  return null;
}
quiet('subscriptions that end, or whose emitter leaves with the component', async (page) => {
  await page.rerender(Tidy, 2);
  await visitThen(<Tidy />, () => [bus.emit('mail', 'x'), prices.next(1)], 2)(page);
});

function Asking({ ask }) {
  const [answer, setAnswer] = useState('');
  useEffect(() => {
    ask.fetchName((name) => setAnswer(name));
  }, [ask]);
  return answer;
}
quiet('a callback for one answer that comes late', async (page) => {
  let reply;
  const ask = { fetchName: (callback) => (reply = callback) };
  await visitThen(<Asking ask={ask} />, () => reply('late'))(page);
});

function Counter() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const onAdd = () => setCount(count + 1);
    bus.on('add', onAdd);
    return () => bus.off('add', onAdd);
  }, []);
  return count;
}
scene("a subscription's stale closure", { is: 'warning stale-closure Counter', says: '`count`' }, async (page) => {
  await page.render(<Counter />);
  for (let round = 0; round < 3; round++) {
    bus.emit('add');
    await page.settle();
  }
});

const Volume = createContext({ level: 0 });
function Keys() {
  const { level } = useContext(Volume);
  useEffect(() => {
    const onKey = (event) => {
      if (event.key === 'Enter') noop(level);
    };
    window.addEventListener('keydown', onKey);
    return () => window.removeEventListener('keydown', onKey);
  }, []);
  return null;
}
scene(
  "a context's value, read in a key handler's branch",
  { is: 'warning stale-closure Keys', says: '`level` = 1, but the value is now 2' },
  async (page) => {
    for (const level of [1, 2])
      await page.render(
        <Volume.Provider value={{ level }}>
          <Keys />
        </Volume.Provider>,
      );
    window.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter' }));
  },
);

const getBus = () => bus;
function Fetched() {
  const [text, setText] = useState('');
  useEffect(() => {
    const shared = getBus();
    shared.on('mail', (mail) => setText(mail));
  }, []);
  return text;
}
scene("a module's emitter behind a getter", dropped('Fetched', 'shared.on'), visit(<Fetched />));

function Uncalled() {
  const [, setNotes] = useState();
  useEffect(() => {
    const unsubscribe = database.collection('notes').onSnapshot(setNotes);
    return () => unsubscribe;
  }, []);
  return null;
}
scene('a cleanup that only names the way to end it', dropped('Uncalled', 'onSnapshot'), visit(<Uncalled />));

function InBody({ step }) {
  const socket = useContext(Socket);
  socket.on('mail', () => noop(step));
  return null;
}
scene("a context's emitter in a body", dropped('InBody', 'socket.on', 'each of its renders'), (page) =>
  page.rerender(({ step }) => (
    <Socket.Provider value={bus}>
      <InBody step={step} />
    </Socket.Provider>
  )),
);

function Flagged() {
  const [text, setText] = useState('');
  useEffect(() => {
    let isHere = true;
    bus.on('mail', (mail) => isHere && setText(mail));
    return () => void (isHere = false);
  }, []);
  return text;
}
scene(
  'a handler that a flag disarms is a hint',
  'info leak Flagged',
  visitThen(<Flagged />, () => bus.emit('mail', 'x')),
  { hints: ['leak'] },
);

function usePrices(handler) {
  useEffect(() => {
    prices.subscribe(handler);
  }, [handler]);
}
function Passing() {
  const [price, setPrice] = useState(0);
  usePrices(setPrice);
  return price;
}
scene('a setter that is passed to a custom hook', dropped('Passing', 'prices.subscribe'), visit(<Passing />));

function useKey(handler) {
  useEffect(() => {
    bindKey(handler);
  }, [handler]);
}
function Keyed() {
  const [key, setKey] = useState('');
  useKey(setKey);
  return key;
}
scene(
  'the same under any name, once it is called',
  proven('Keyed', 'bindKey('),
  visitThen(<Keyed />, () => shortcuts.forEach((handler) => handler('k'))),
);

function useTopic(topic) {
  useEffect(() => {
    broker.subscribe(topic);
  }, [topic]);
}
const broker = { subscribe: noop };
const Topical = () => useTopic('prices') ?? null;
quiet('a name that is passed to a custom hook', visit(<Topical />));

const Login = createContext();
function Pinged() {
  const { token } = useContext(Login);
  const [seen, setSeen] = useState('');
  async function begin() {
    await wait(5);
    bus.on('ping', () => setSeen(token));
  }
  useEffect(() => {
    begin();
    return () => bus.off('ping');
  }, []);
  return seen;
}
scene(
  "a context's old value in a handler that is added after an await",
  { is: 'warning stale-closure Pinged', says: '`token`' },
  async (page) => {
    for (const token of ['old', 'new']) {
      await page.render(
        <Login.Provider value={{ token }}>
          <Pinged />
        </Login.Provider>,
      );
      await wait(30);
    }
    bus.emit('ping');
  },
  { strict: false },
);
