import { useCallback, useEffect, useRef, useState } from 'react';
import { afterEach, expect, onTestFinished, test } from 'vitest';
import * as orders from '../support/namesakes/orders.jsx';
import * as users from '../support/namesakes/users.jsx';
import {
  alarmsOf,
  inBrowser,
  lateWriteGrade,
  noop,
  openPage,
  quiet,
  scene,
  until,
  wait,
  watch,
} from '../support/page.js';

const timers = [];
afterEach(() => timers.splice(0).forEach((id) => clearTimeout(id)));

function redirectSoon() {
  setTimeout(() => history.replaceState({ isRedirected: true }, ''), 600);
}
function Expired() {
  useEffect(() => redirectSoon(), []);
  return null;
}
scene("a helper's timeout that navigates", { is: 'error leak Expired', says: 'navigated after' }, async (page) => {
  history.replaceState(null, '');
  await page.visit(<Expired />);
  await until(() => history.state?.isRedirected);
  await wait(30);
});

function SaveAs({ onPress, onSaved }) {
  return <button onClick={() => (onPress(), setTimeout(() => onSaved(), 400))} />;
}
function Masks({ leaves }) {
  const [[isOpen, setIsOpen], [isSaved, setIsSaved]] = [useState(true), useState(false)];
  const close = () => setIsOpen(false);
  const onPress = () => (history.replaceState(null, ''), leaves && close());
  return (
    <div className={isSaved ? 'saved' : ''}>
      <i onClick={close} />
      {isOpen && <SaveAs onPress={onPress} onSaved={() => setIsSaved(true)} />}
    </div>
  );
}
const saveAndLeave = (leaves) => async (page) => {
  await page.render(<Masks leaves={leaves} />);
  await page.click('button');
  page.container.dispatchEvent(new FocusEvent('focusout', { bubbles: true }));
  if (!leaves) await page.click('i');
  await until(() => document.querySelector('.saved'));
  await wait(30);
};
quiet('a handler navigates away, and its timeout finishes the job', saveAndLeave(true));
scene("the user leaves before a handler's timeout fires", 'error leak SaveAs', saveAndLeave(false));

const api = { delete: noop, erase: () => noop() };
function Undo() {
  useEffect(() => {
    timers.push(setTimeout(() => api.delete('draft'), 60_000));
    timers.push(setTimeout(() => api.erase('draft'), 60_000));
  }, []);
  return null;
}
scene(
  'pending calls are graded alike whatever their names',
  [
    { is: 'warning leak Undo', at: 'api.delete' },
    { is: 'warning leak Undo', at: 'api.erase' },
  ],
  (page) => page.visit(<Undo />),
);

function Row({ isActive, onTick }) {
  const [, setTicks] = useState(0);
  useEffect(() => {
    if (isActive) timers.push(setInterval(() => (onTick(), setTicks((ticks) => ticks + 1)), 20));
  }, [isActive, onTick]);
  return null;
}
scene('the one active row of a list ticks on', 'error leak Row', async (page) => {
  let ticks = 0;
  const count = () => ticks++;
  const rows = (ids) => ids.map((id) => <Row key={id} isActive={id === 1} onTick={count} />);
  await page.render(rows([1, 2, 3]));
  await page.render(rows([2, 3]));
  const before = ticks;
  await until(() => ticks > before + 8);
});

const feed = { handlers: [], on: (_, handler) => feed.handlers.push(handler) };
const resetForm = () => noop();
function Prices() {
  const [, setPrice] = useState(0);
  useEffect(() => {
    feed.on('price', (price) => setPrice(price));
    return () => void resetForm();
  }, []);
  return null;
}
scene('an unrelated call in a cleanup ends no subscription', 'warning leak Prices', (page) => page.visit(<Prices />));

function Picker({ isOpen, target }) {
  const [key, setKey] = useState('');
  useEffect(() => {
    if (!isOpen) return;
    target.addEventListener('keyup', (event) => setKey(event.key));
  }, [isOpen, target]);
  return key;
}
scene(
  'a listener that acts after its effect was switched off',
  { is: 'error leak Picker', says: 'after its effect had run again' },
  async (page) => {
    await page.render(<Picker isOpen target={page.container} />);
    await page.render(<Picker target={page.container} />);
    await wait(80);
    page.container.dispatchEvent(new KeyboardEvent('keyup', { key: 'a' }));
    await wait(80);
  },
  { strict: false },
);

function Copy({ onReset }) {
  const [, setCopied] = useState(false);
  return <button onClick={() => setTimeout(() => (setCopied(true), onReset()), 600)} />;
}
scene(
  'a timeout that only set its own unmounted state',
  `${lateWriteGrade} leak Copy`,
  async (page) => {
    let hasFired = false;
    await page.render(<Copy onReset={() => (hasFired = true)} />);
    await page.click('button');
    await page.unmount();
    await until(() => hasFired);
    await wait(30);
  },
  { hints: ['leak'] },
);

function Saves() {
  const key = useRef('draft');
  useEffect(() => sessionStorage.setItem(key.current, 'text'));
  return null;
}
scene('the same storage write on every render', 'warning every-render Saves', (page) => page.rerender(Saves), {
  when: inBrowser,
});

function Log() {
  const box = useRef();
  useEffect(() => {
    const node = box.current;
    requestAnimationFrame(() => (node.scrollTop = node.scrollHeight));
  });
  return <pre ref={box} />;
}
quiet('a frame after every render', (page) => page.rerender(Log));

function Font() {
  useEffect(() => {
    const link = document.head.appendChild(document.createElement('link'));
    onTestFinished(() => link.remove());
  }, []);
  return null;
}
quiet('a node that only the replay doubles', (page) => page.render(<Font />).then(() => wait(80)), { strict: true });

function Menu({ target, onShut }) {
  const shutSoon = useCallback(() => timers.push(setTimeout(onShut, 60_000)), [onShut]);
  useEffect(() => target.addEventListener('click', shutSoon), [target, shutSoon]);
  return null;
}
scene(
  'a timer that a leaked listener starts is no second finding',
  { is: 'error leak Menu', at: 'addEventListener' },
  async (page, monitor) => {
    await page.visit(<Menu target={page.container} onShut={noop} />);
    await until(async () => (await alarmsOf(monitor)).length > 0);
    page.container.click();
    await wait(80);
  },
);

function glow(node) {
  function follow() {
    if (!node.isConnected) document.removeEventListener('dragend', follow);
  }
  document.addEventListener('dragend', follow);
}
function Tile() {
  const box = useRef();
  useEffect(() => glow(box.current), []);
  return <p ref={box} />;
}
scene(
  "a helper's listeners that remove themselves",
  'info leak Tile',
  async (page) => {
    onTestFinished(() => void document.dispatchEvent(new Event('dragend')));
    await page.visit(<Tile />, 3);
  },
  { hints: ['leak'] },
);

function useWindows() {
  const [phase, setPhase] = useState('open');
  const closeSlowly = useCallback(() => {
    setPhase('closing');
    setTimeout(() => setPhase('closed'), 300);
  }, []);
  return [phase, closeSlowly];
}
const Pane = ({ close }) => useEffect(() => close(), [close]) ?? null;
function Desktop() {
  const [phase, closeSlowly] = useWindows();
  return phase === 'open' ? <Pane close={closeSlowly} /> : phase;
}
quiet("a mounted provider's timeout that sets the provider's state", async (page) => {
  await page.render(<Desktop />);
  await until(() => page.text() === 'closed');
  await wait(30);
});

function Feed({ target, loadMore }) {
  const [isBusy, setBusy] = useState(false);
  useEffect(() => {
    async function onEnd() {
      setBusy(true);
      await loadMore();
      setBusy(false);
    }
    target.addEventListener('scroll', onEnd);
    return () => target.removeEventListener('scroll', onEnd);
  }, [target, loadMore]);
  return isBusy ? 'busy' : 'idle';
}
quiet('a loading flag that is reset after the effect only listened anew', async (page) => {
  let finish;
  const feed = (index) => (
    <Feed target={page.container} loadMore={() => new Promise((resolve) => (finish = () => resolve(index)))} />
  );
  await page.render(feed(1));
  page.container.dispatchEvent(new Event('scroll'));
  await page.settle();
  await page.render(feed(2));
  finish();
  await until(() => page.text() === 'idle');
});

function Account({ url }) {
  const [name, setName] = useState('');
  const [title, setTitle] = useState('');
  useEffect(() => {
    fetch(url)
      .then((response) => response.json())
      .then((account) => {
        setName(account.name);
        setTitle(`Dr ${account.name}`);
      });
  }, [url]);
  return `${name} ${title}`;
}

test('a race that sets two states is one finding, which keeps both ids', async () => {
  const monitor = watch();
  const page = openPage({ monitor });
  for (const id of ['old', 'new']) await page.render(<Account url={page.url(id)} />);
  for (const id of ['new', 'old']) await page.answer(id);
  const findings = await alarmsOf(monitor);
  expect(findings).toMatchObject([{ severity: 'error', cause: 'stale-update/overwrote' }]);
  const [{ id, reason, evidence }] = findings;
  expect(reason).toMatch(/^[A-Z].*\.$/);
  expect(evidence.also).toHaveLength(1);
  expect(evidence.also[0].id).not.toBe(id);
});

test('races of namesakes in two files are two findings, though their effects have the same text', async () => {
  const monitor = watch();
  const page = openPage({ monitor });
  for (const [index, Title] of [orders.Title, users.Title].entries()) {
    for (const id of ['old', 'new']) await page.render(<Title url={page.url(id + index)} />);
    for (const id of ['new', 'old']) await page.answer(id + index);
  }
  expect(await alarmsOf(monitor)).toMatchObject([{ rule: 'stale-update' }, { rule: 'stale-update' }]);
});
