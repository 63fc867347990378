// Each scene has a fault, and then the same code with the advice applied as it is worded.

import { Component, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { inBrowser, lateWriteGrade, noop, quiet, scene, wait } from '../support/page.js';

const LATER = 60_000;

/** `play` gets the page, and whether to follow the advice. */
function advice(name, expected, play, options) {
  scene(name, expected, (page) => play(page, false), options);
  quiet(`${name}, once the advice is followed`, (page) => play(page, true), options);
}
const visit =
  (Subject, Followed = Subject) =>
  (page, followed) =>
    page.visit(followed ? <Followed followed /> : <Subject />, 2);
const leak = (component, says) => ({ is: `error leak ${component}`, says });

function Idle() {
  const timer = useRef();
  useEffect(() => {
    function wake() {
      const started = setInterval(noop, LATER);
      timer.current = started;
    }
    wake();
  }, []);
  return null;
}
function IdleFollowed() {
  const timer = useRef();
  useEffect(() => {
    function wake() {
      const started = setInterval(noop, LATER);
      timer.current = started;
    }
    wake();
    return () => clearInterval(timer.current);
  }, []);
  return null;
}
advice(
  'an id is named by the ref that holds it',
  leak('Idle', '`() => clearInterval(timer.current)`'),
  visit(Idle, IdleFollowed),
);

function Inner() {
  useEffect(() => {
    function start() {
      const poll = setInterval(noop, LATER);
      noop(poll);
    }
    start();
  }, []);
  return null;
}
function InnerFollowed() {
  useEffect(() => {
    let poll;
    function start() {
      poll = setInterval(noop, LATER);
    }
    start();
    return () => clearInterval(poll);
  }, []);
  return null;
}
advice(
  'an id that a cleanup cannot see',
  leak('Inner', 'declare `poll` at the top of the effect'),
  visit(Inner, InnerFollowed),
);

function follow(listener) {
  const id = setInterval(listener, LATER);
  return () => clearInterval(id);
}
function Follows({ followed }) {
  useEffect(() => {
    if (followed) return follow(noop);
    follow(noop);
  }, []);
  return null;
}
advice("a helper's own release", leak('Follows', 'return the result of `follow` from the effect'), visit(Follows));

const every = (listener) => setInterval(listener, LATER);
function Repeats({ followed }) {
  useEffect(() => {
    const handle = every(noop);
    if (followed) return () => clearInterval(handle);
  }, []);
  return null;
}
advice('a helper that returns the id', leak('Repeats', ['`every`', '`clearInterval(handle)`']), visit(Repeats));

class Poller {
  start() {
    this.id = setInterval(noop, LATER);
  }
  halt() {
    clearInterval(this.id);
  }
}
function Polls({ followed }) {
  useEffect(() => {
    const poller = new Poller();
    poller.start();
    if (followed) return () => poller.halt();
  }, []);
  return null;
}
advice('a helper with a method that stops it', leak('Polls', 'cleanup calls `halt`'), visit(Polls));

const sizes = inBrowser ? new ResizeObserver(noop) : undefined;
function Measures({ followed }) {
  useEffect(() => {
    const element = document.body;
    sizes.observe(element);
    if (followed) return () => sizes.unobserve(element);
  }, []);
  return null;
}
advice(
  'an observer that components share is not disconnected',
  leak('Measures', '`sizes.unobserve(element)`'),
  async (page, followed) => {
    sizes.disconnect();
    await page.visit(<Measures followed={followed} />);
  },
  { when: inBrowser, strict: false },
);

function Overwrites({ followed }) {
  const timer = useRef();
  useEffect(() => () => clearInterval(timer.current), []);
  function start() {
    if (followed) clearInterval(timer.current);
    timer.current = setInterval(noop, LATER);
  }
  return <button onClick={start} />;
}
const clickAndLeave = (Subject, clicks) => async (page, followed) => {
  await page.render(<Subject followed={followed} />);
  for (let click = 0; click < clicks; click++) await page.click('button');
  await page.unmount();
};
advice(
  'a cleanup that has the call, and an id that was overwritten',
  leak('Overwrites', 'release the old interval before each assignment to `timer.current`'),
  clickAndLeave(Overwrites, 2),
);

function Conditional({ followed, isOpen }) {
  useEffect(() => {
    const id = setInterval(noop, LATER);
    return () => {
      if (followed || isOpen) clearInterval(id);
    };
  }, []);
  return null;
}
advice('a release behind a condition', leak('Conditional', 'remove that condition'), visit(Conditional));

function LeavesEarly({ followed }) {
  useEffect(() => {
    const id = setInterval(noop, LATER);
    if (!followed) return;
    return () => clearInterval(id);
  }, []);
  return null;
}
advice('a return before the cleanup', leak('LeavesEarly', 'return that cleanup on every path'), visit(LeavesEarly));

const answerLate = (Subject) => async (page, followed) => {
  await page.render(<Subject followed={followed} url={page.url('late')} />);
  if (page.container.querySelector('button')) await page.click('button');
  await page.unmount();
  await wait(300);
  await page.answer('late');
};

function StartsLate({ followed, url }) {
  useEffect(() => {
    let id;
    let active = true;
    async function begin() {
      await (await fetch(url)).text();
      if (followed && !active) return;
      id = setInterval(noop, LATER);
    }
    begin();
    return () => {
      active = false;
      clearInterval(id);
    };
  }, []);
  return null;
}
advice(
  'a start after the cleanup',
  leak('StartsLate', [
    'because `begin` still ran',
    'before this call that the run is still current: `if (!active) return`',
  ]),
  answerLate(StartsLate),
  { strict: false },
);

function SavesLate({ followed, url }) {
  const mounted = useRef(false);
  useEffect(() => {
    mounted.current = true;
    return () => void (mounted.current = false);
  }, []);
  async function save() {
    await (await fetch(url)).text();
    if (followed && !mounted.current) return;
    setInterval(noop, LATER);
  }
  return <button onClick={save} />;
}
advice('a start after unmount', leak('SavesLate', '`if (!mounted.current) return`'), answerLate(SavesLate));

function Reconnects({ followed, url }) {
  const socketRef = useRef(null);
  const retry = useRef();
  const connect = useCallback(() => {
    const socket = new WebSocket(url);
    socketRef.current = socket;
    socket.onclose = () => {
      if (followed && socketRef.current !== socket) return;
      retry.current = setTimeout(connect, 20);
    };
  }, []);
  useEffect(() => {
    connect();
    return () => {
      clearTimeout(retry.current);
      socketRef.current.close();
      socketRef.current = null;
    };
  }, []);
  return null;
}
advice(
  'a socket that reconnects once the cleanup has closed it',
  leak('Reconnects', ['at the start of `socket.onclose`', '`if (socketRef.current !== socket) return`']),
  async (page, followed) => {
    await page.render(<Reconnects followed={followed} url={page.socketUrl} />);
    await wait(300);
    await page.unmount();
    await wait(800);
  },
  { when: inBrowser, strict: false },
);

class Ticks extends Component {
  componentDidMount() {
    if (this.props.followed) this.handle = setInterval(noop, LATER);
    else setInterval(noop, LATER);
  }
  componentWillUnmount() {
    if (this.props.followed) clearInterval(this.handle);
  }
  render = () => null;
}
advice('a class', leak('Ticks', '`clearInterval(this.handle)` in componentWillUnmount'), visit(Ticks));

const textAt = async (url) => (await fetch(url)).text();
function Picker({ followed, url, onLoaded }) {
  useEffect(() => {
    let ignore = false;
    textAt(url).then((text) => {
      if (!followed || !ignore) onLoaded(text);
    });
    return () => void (ignore = true);
  }, [url]);
  return null;
}
function Form(props) {
  const [value, setValue] = useState('');
  return [value, <Picker key="" {...props} onLoaded={(text) => setValue(text)} />];
}
advice(
  "a race is shown at the caller of a parent's function",
  { is: 'error stale-update Picker', at: 'onLoaded(text)', says: 'only `if (!ignore)`' },
  async (page, followed) => {
    for (const name of ['old', 'new']) await page.render(<Form followed={followed} url={page.url(name)} />);
    for (const name of ['new', 'old']) await page.answer(name);
  },
  { strict: false },
);

function Searches({ followed, urls }) {
  const [found, setFound] = useState('');
  const latest = useRef(0);
  async function search() {
    const call = ++latest.current;
    const text = await textAt(urls.shift());
    if (!followed || call === latest.current) setFound(text);
  }
  return <button onClick={search}>{found}</button>;
}
advice(
  "a handler's race",
  { is: 'error stale-update Searches', says: 'only `if (call === latest.current)`' },
  async (page, followed) => {
    await page.render(<Searches followed={followed} urls={['old', 'new'].map(page.url)} />);
    for (let click = 0; click < 2; click++) await page.click('button');
    for (const name of ['new', 'old']) await page.answer(name);
  },
);

const openSlot = (key) => ({ save: (value) => localStorage.setItem(key, value) });
function StoresOnce() {
  const { save } = useMemo(() => openSlot('sidebar'), []);
  useEffect(() => save('open'), [save]);
  return null;
}
function Stores() {
  const { save } = openSlot('sidebar');
  useEffect(() => save('open'), [save]);
  return null;
}
advice(
  'a dependency that a helper makes',
  { is: 'warning every-render Stores', says: ["`openSlot('sidebar')`", 'wrap it in useMemo'] },
  (page, followed) => page.rerender(followed ? StoresOnce : Stores),
);

function Loads({ url }) {
  const [people, setPeople] = useState('');
  useEffect(() => {
    textAt(url('people')).then((text) => setPeople(text));
    textAt(url('other'));
  }, []);
  return people;
}
scene(
  'a late write names its own request',
  { is: `${lateWriteGrade} update-after-unmount Loads`, says: '/people' },
  async (page) => {
    await page.visit(<Loads url={page.url} />);
    for (const name of ['other', 'people']) await page.answer(name);
  },
  { hints: ['update-after-unmount'], strict: false },
);

function Editor({ step }) {
  const editor = useRef();
  const [query, setQuery] = useState('');
  useEffect(() => void (editor.current = new Text(step)), []);
  useEffect(() => void (editor.current.data = step), [step]);
  useEffect(() => void (step % 2 && setQuery('')), [step]);
  return <input value={query} onChange={(event) => setQuery(event.target.value)} />;
}
quiet('a value that a second effect follows, and a reset', (page) => page.rerender(Editor), {
  hints: ['missing-dependency', 'derived-state'],
});
