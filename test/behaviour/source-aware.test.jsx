import { useCallback, useEffect, useRef, useState } from 'react';
import { noop, quiet, scene, until } from '../support/page.js';

const stale = (component, ...says) => ({ is: `warning stale-closure ${component}`, says });

function listen(listener) {
  window.addEventListener('poke', listener);
  return () => window.removeEventListener('poke', listener);
}

const poking = (Subject) => async (page) => {
  for (let step = 0; step < 3; step++) {
    await page.render(<Subject step={step} user={{ id: 7, name: `name ${step}` }} />);
    window.dispatchEvent(new Event('poke'));
    await page.settle();
  }
};

function Counter() {
  const [count, setCount] = useState(0);
  useEffect(() => {
    const onPoke = () => setCount(count + 1);
    window.addEventListener('poke', onPoke);
    return () => window.removeEventListener('poke', onPoke);
  }, []);
  return count;
}
scene(
  'an old state, with the updater form as the fix',
  stale('Counter', 'still sees `count` = 0, but the value is now 1', 'setCount((count) =>'),
  poking(Counter),
);

function Greeting(props) {
  const greet = useCallback(() => noop(props.user.name), [props.user]);
  useEffect(() => {
    const onPoke = () => greet();
    window.addEventListener('poke', onPoke);
    return () => window.removeEventListener('poke', onPoke);
  }, [props.user.id]);
  return null;
}
scene(
  'a field of a prop, read through a local function',
  stale('Greeting', '`props.user.name` = "name 0"'),
  poking(Greeting),
);

function useLogger({ label: text }) {
  useEffect(() => {
    const onPoke = () => noop(text);
    window.addEventListener('poke', onPoke);
    return () => window.removeEventListener('poke', onPoke);
  }, []);
}
const Logging = ({ step: position }) => useLogger({ label: position }) ?? null;
scene('a renamed prop that is passed to a custom hook', stale('Logging', '`text` = 0'), poking(Logging));

function useTally() {
  const [total, setTotal] = useState(0);
  return { total, add: () => setTotal((before) => before + 1) };
}
const tallying = (changesOwn) =>
  function Tallies() {
    const own = useTally();
    const other = useTally();
    useEffect(() => {
      const onPoke = () => {
        noop(own.total);
        (changesOwn ? own : other).add();
      };
      window.addEventListener('poke', onPoke);
      return () => window.removeEventListener('poke', onPoke);
    }, []);
    return null;
  };
scene('a state from a custom hook', stale('Tallies', '`own.total` = 0'), poking(tallying(true)));
quiet('the other of two uses of a custom hook changes', poking(tallying(false)));

function Helped({ step }) {
  useEffect(() => listen(() => noop(step)), []);
  return null;
}
scene('a callback that is handed to a helper', stale('Helped', '`step`'), poking(Helped));

scene("a socket's onmessage", stale('Chat', '`lines` = []'), async (page) => {
  function Chat() {
    const [lines, setLines] = useState([]);
    useEffect(() => {
      const socket = new WebSocket(page.socketUrl);
      socket.onopen = () => socket.send('one');
      socket.onmessage = ({ data }) => {
        setLines([...lines, data]);
        if (data === 'one') setTimeout(() => socket.send('two'), 40);
      };
      return () => socket.close();
    }, []);
    return lines.join();
  }
  await page.render(<Chat />);
  await until(() => page.text() === 'two');
});

function Innocent({ step, user }) {
  useEffect(() => {
    const listeners = [];
    const onPoke = (event) => {
      noop(event, user.id, { step: 1 }.step);
      for (const step of listeners) noop(step);
    };
    window.addEventListener('poke', onPoke);
    return () => {
      noop(step);
      window.removeEventListener('poke', onPoke);
    };
  }, []);
  return null;
}
quiet('reads that are shadowed, unchanged or in the cleanup', poking(Innocent));

function Listed({ step }) {
  useEffect(() => listen(() => noop(step)), [step]);
  return null;
}
quiet('a value that is a dependency', poking(Listed));

const hint = (rule, name, component, says, play) =>
  scene(name, { is: `info ${rule} ${component}`, says }, play, { hints: [rule] });
const noHint = (rule, name, play) => quiet(name, play, { hints: [rule] });
const rerender = (Subject) => (page) => page.rerender(Subject, 2);

const shout = (text) => text.toUpperCase();
function Label({ step }) {
  const [label, setLabel] = useState('');
  useEffect(() => {
    const text = `step ${step}`;
    setLabel(shout(text));
  }, [step]);
  return label;
}
hint('derived-state', 'state that is computed from a prop', 'Label', ['`step`', '`shout(text)`'], rerender(Label));

const saved = (key) => localStorage.getItem(key);
function Outside({ step }) {
  const [, setValue] = useState();
  const [, setDraft] = useState('');
  const [, setSum] = useState(0);
  useEffect(() => setValue(saved(step)), [step]);
  useEffect(() => setDraft(''), [step]);
  useEffect(() => setSum((sum) => sum + step), [step]);
  return null;
}
noHint('derived-state', 'state that is read from outside, reset or summed up', rerender(Outside));

const chaining = (long) =>
  function Chain({ step }) {
    const [city, setCity] = useState(0);
    const [street, setStreet] = useState(0);
    useEffect(() => setCity(step), [step]);
    useEffect(() => void (long && setStreet(city)), [city]);
    useEffect(() => noop(street), [street]);
    return null;
  };
hint('effect-chain', 'three effects in a row', 'Chain', ['`city`', '`street`'], rerender(chaining(true)));
noHint('effect-chain', 'two effects in a row', rerender(chaining(false)));

const clicking = (Subject) => async (page) => {
  await page.render(<Subject />);
  await page.click('button');
};
function Address({ country }) {
  const [city, setCity] = useState(0);
  const [street, setStreet] = useState(0);
  useEffect(() => setCity(0), [country]);
  useEffect(() => setStreet(city), [city]);
  useEffect(() => noop(street), [street]);
  return <button onClick={() => setCity(1)} />;
}
noHint('effect-chain', "an effect's write that changed nothing, before the user's", clicking(Address));

function Order() {
  const [submitted, setSubmitted] = useState(false);
  useEffect(() => {
    if (!submitted) return;
    noop('send');
    setSubmitted(false);
  }, [submitted]);
  return <button disabled={submitted} onClick={() => setSubmitted(true)} />;
}
hint('event-in-effect', 'a flag that stands for a click', 'Order', ['`submitted`', 'setSubmitted'], clicking(Order));

function Editing() {
  const [editing, setEditing] = useState(false);
  const input = useRef();
  useEffect(() => {
    if (editing) input.current.focus();
  }, [editing]);
  useEffect(() => {
    if (editing) return listen(noop);
  }, [editing]);
  return editing ? <input ref={input} /> : <button onClick={() => setEditing(true)} />;
}
noHint('event-in-effect', 'effects that keep the page in step with a flag', clicking(Editing));

function Busy() {
  useEffect(() => {
    document.title = 'Busy';
    localStorage.setItem('seen', 'yes');
    return listen(() => {});
  }, []);
  return null;
}
hint(
  'overloaded-effect',
  'a title, a storage write and a subscription',
  'Busy',
  ['title', 'storage write', 'subscription'],
  rerender(Busy),
);

function Focused() {
  useEffect(() => {
    const stops = [1, 2, 3].map(() => listen(() => {}));
    const id = setInterval(noop, 1000);
    return () => [clearInterval(id), ...stops.map((stop) => stop())];
  }, []);
  return null;
}
noHint('overloaded-effect', 'many resources of two kinds', rerender(Focused));

function useListener(listener) {
  useEffect(() => listen(listener), []);
}
function Naive() {
  const [count, setCount] = useState(0);
  useListener(() => setCount(count + 1));
  return count;
}
scene('a function that a custom hook was given once', stale('Naive', '`count` = 0'), poking(Naive));

function Adder({ onAdd }) {
  useEffect(() => listen(() => onAdd()), []);
  return null;
}
function Total() {
  const [total, setTotal] = useState(0);
  return <Adder onAdd={() => setTotal(total + 1)} />;
}
function FreshTotal() {
  const [total, setTotal] = useState(0);
  return [total, <Adder key="adder" onAdd={() => setTotal((before) => before + 1)} />];
}
scene(
  "a parent's function that reads the parent's old state",
  stale('Adder', '`onAdd`', 'an old `total`'),
  poking(Total),
);
quiet("a parent's function that reads no state", poking(FreshTotal));

function Link({ step }) {
  let url = `/steps/${step}`;
  useEffect(() => listen(() => noop(url)), []);
  return null;
}
scene('a text that is made from a prop', stale('Link', '`step`'), poking(Link));
