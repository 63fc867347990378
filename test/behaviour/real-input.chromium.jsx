// Events that the browser itself sends: no dispatchEvent is called, and microtasks run in the middle of the event.
import axios from 'axios';
import { useEffect, useState } from 'react';
import { describe } from 'vitest';
import { userEvent } from 'vitest/browser';
import { noop, quiet, scene } from '../support/page.js';

const forever = () => setInterval(noop, 600_000);

async function press(page, selector) {
  await userEvent.click(document.querySelector(selector));
  await page.settle();
}

const pressAndLeave = (Subject) => async (page) => {
  await page.render(<Subject />);
  await press(page, 'button');
  await page.unmount();
};

const Button = ({ onPress, id }) => (
  <button id={id} onClick={onPress}>
    press
  </button>
);

describe('a real click', () => {
  const Direct = () => <Button onPress={() => forever()} />;
  scene('starts an interval', 'error leak Direct', pressAndLeave(Direct));

  function Awaiting() {
    const [, setBusy] = useState(false);
    async function start() {
      setBusy(true);
      await null;
      forever();
    }
    return <Button onPress={start} />;
  }
  scene('starts an interval after an await', 'error leak Awaiting', pressAndLeave(Awaiting));

  function Listening() {
    useEffect(() => {
      const listener = () => forever();
      document.addEventListener('click', listener);
      return () => document.removeEventListener('click', listener);
    }, []);
    return <Button />;
  }
  scene("reaches an effect's listener", 'error leak Listening', pressAndLeave(Listening));

  quiet("reaches the page's own listeners", async (page) => {
    for (const target of [document, page.container]) target.addEventListener('click', () => forever(), { once: true });
    await pressAndLeave(() => <Button onPress={noop} />)(page);
  });

  scene('sends racing requests through a client that awaits first', 'error stale-update Tabs', async (page) => {
    function Tabs() {
      const [, setName] = useState('');
      const open = async (id) => setName((await axios.get(page.url(id))).data.name);
      return ['old', 'new'].map((id) => <Button key={id} id={id} onPress={() => open(id)} />);
    }
    await page.render(<Tabs />);
    for (const id of ['old', 'new']) await press(page, `#${id}`);
    for (const name of ['new', 'old']) await page.answer(name);
  });
});
