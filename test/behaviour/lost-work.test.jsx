import { debounce } from 'a-library';
import { useEffect, useMemo, useRef, useState } from 'react';
import { expect } from 'vitest';
import { noop, quiet, scene, until, wait } from '../support/page.js';

const lost = (component, says, at = 'useEffect(') => ({ is: `warning lost-input ${component}`, says, at });
const valueOfField = () => document.querySelector('input').value;

function useField(first = '') {
  const [text, setText] = useState(first);
  return [text, setText, <input value={text} onChange={(event) => setText(event.target.value)} />];
}

function Copying({ saved }) {
  const [, setText, field] = useField();
  useEffect(() => setText(saved), [saved]);
  return field;
}

const typingThen =
  (Subject, between = noop) =>
  async (page) => {
    await page.render(<Subject saved="old" />);
    await page.type('input', 'old and new ');
    await wait(150);
    await between(page);
    await page.render(<Subject saved="old and" />);
    await wait(20);
  };

scene('a late copy of the saved text', lost('Copying', 'has the focus'), typingThen(Copying));
quiet(
  'another record that was chosen by a click',
  typingThen(Copying, (page) => page.click('input')),
);
quiet(
  'a field that has lost the focus',
  typingThen(Copying, () => document.activeElement.blur()),
);

function Uncontrolled({ saved }) {
  const field = useRef();
  useEffect(() => void (field.current.value = saved), [saved]);
  return <input ref={field} />;
}
scene('an assignment to an uncontrolled field', lost('Uncontrolled'), typingThen(Uncontrolled));

scene('a form that an unstable object resets', lost('Form', 'none of its dependencies had changed'), async (page) => {
  function Form({ initial }) {
    const [form, setForm] = useState(initial);
    useEffect(() => setForm(initial), [initial]);
    return <input value={form.name} onChange={(event) => setForm({ name: event.target.value })} />;
  }
  await page.render(<Form initial={{ name: '' }} />);
  await page.type('input', 'Ada');
  await page.render(<Form initial={{ name: '' }} />);
  await until(() => valueOfField() === '');
});

scene('a response that fills the field', lost('Loading', 'once the user has edited'), async (page) => {
  function Loading({ url }) {
    const [, setText, field] = useField();
    useEffect(() => {
      let ignore = false;
      fetch(url).then(async (response) => ignore || setText(await response.text()));
      return () => void (ignore = true);
    }, [url]);
    return field;
  }
  await page.render(<Loading url={page.url('draft')} />);
  await page.type('input', 'mine');
  await wait(150);
  await page.answer('draft');
});

const typingInto = (Subject, text, ends) => async (page) => {
  await page.render(<Subject />);
  await page.type('input', text);
  await until(() => valueOfField() === ends);
  await wait(20);
};

function Selecting() {
  const [text, , field] = useField();
  useEffect(() => document.querySelector('input').select(), [text]);
  return field;
}
scene(
  'text that is selected at each key',
  lost('Selecting', 'select the text once'),
  typingInto(Selecting, 'ab', 'ab'),
);

function Masked() {
  const [text, setText, field] = useField();
  useEffect(() => setText(text.replace(/\D/g, '')), [text]);
  return field;
}
quiet('an input mask', typingInto(Masked, '12x', '12'));

function Sending() {
  const [text, setText, field] = useField();
  const [sent, setSent] = useState(0);
  useEffect(() => {
    const timer = text ? setTimeout(() => setSent((count) => count + 1), 150) : undefined;
    return () => clearTimeout(timer);
  }, [text]);
  useEffect(() => setText(''), [sent]);
  return field;
}
quiet('a field that is emptied after a send', typingInto(Sending, '123456', ''));

function Completing() {
  const [text, , field] = useField();
  useEffect(() => document.querySelector('input').setSelectionRange(1, text.length), [text]);
  return field;
}
quiet('a selected completion', typingInto(Completing, 'abc', 'abc'));

const editingTwice = (Subject) => async (page) => {
  await page.answer('note');
  await page.render(<Subject url={page.url('note')} />);
  await page.type('input', 'saved');
  await wait(400);
  await page.type('input', 'saved, and more');
  await page.unmount();
};

function useAutosave(text, save) {
  useEffect(() => {
    const timer = text ? setTimeout(() => save(text), 200) : undefined;
    return () => clearTimeout(timer);
  }, [text]);
}

function Notes({ url }) {
  const [text, , field] = useField();
  useAutosave(text, (body) => fetch(url, { method: 'POST', body }));
  return field;
}
scene('a pending save that an unmount clears', lost('Notes', 'earlier sent POST', 'setTimeout('), editingTwice(Notes));

const debouncing = (end) =>
  function Draft() {
    const save = useMemo(() => debounce((text) => localStorage.setItem('draft', text), 200), []);
    useEffect(() => () => save[end](), [save]);
    return <input onChange={(event) => save(event.target.value)} />;
  };
scene(
  'a debounce that is cancelled',
  lost('Draft', 'wrote to storage', 'save(event'),
  editingTwice(debouncing('cancel')),
);
quiet('a debounce that is flushed', async (page) => {
  await editingTwice(debouncing('flush'))(page);
  expect(localStorage.getItem('draft')).toBe('saved, and more');
});

function Search({ url }) {
  const [text, , field] = useField();
  const [, setFound] = useState([]);
  useAutosave(text, (body) => fetch(url, { method: 'POST', body }).then(() => setFound([body])));
  return field;
}
quiet('a search that is sent as a POST', editingTwice(Search));

function Heartbeat() {
  const [beats, setBeats] = useState(1);
  useAutosave(beats, () => (localStorage.setItem('alive', beats), setBeats(beats + 1)));
  return <input />;
}
quiet('a heartbeat', editingTwice(Heartbeat));

function Poller({ count, onPoll }) {
  useEffect(() => {
    const timer = setInterval(() => onPoll(count), 300);
    return () => clearInterval(timer);
  }, [count, onPoll]);
  return null;
}

const changing = (between) => async (page) => {
  const started = performance.now();
  for (let count = 0; count < 5 || performance.now() < started + 900; count++) {
    await between(page, count);
    await page.render(<Poller count={count} onPoll={noop} />);
  }
};
const withHints = { hints: ['restarted-interval'] };

scene(
  'an interval that is restarted before it fires',
  { is: 'warning restarted-interval Poller', at: 'setInterval(', says: 'remove `count` from' },
  changing(() => wait(20)),
);
scene(
  'one that the user restarts',
  'info restarted-interval Poller',
  changing((page) => page.click('body')),
  withHints,
);
quiet(
  'one that gets to fire',
  changing((_, count) => wait(count % 2 ? 350 : 0)),
  withHints,
);
