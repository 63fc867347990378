import { useEffect, useState } from 'react';
import { expect, onTestFinished, test } from 'vitest';
import { alarmsOf, inBrowser, noop, openPage, until, wait, watch } from '../support/page.js';

function Details() {
  useEffect(() => {
    setInterval(noop, 60_000);
  }, []);
  return null;
}

function Notes() {
  const [text, setText] = useState('');
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <label>
        Note <textarea value={text} onChange={(event) => setText(event.target.value)} />
      </label>
      <button id="row" onClick={() => setOpen(!isOpen)}>
        <span>Show {text}</span>
      </button>
      {isOpen && <Details />}
    </>
  );
}

async function stepsOf(play) {
  const monitor = watch();
  const page = openPage();
  await page.render(<Notes />);
  await play(page);
  const [{ steps }] = await alarmsOf(monitor);
  // A test outside a browser has no page to open.
  expect(steps[0].startsWith('Open ')).toBe(inBrowser);
  return steps.slice(inBrowser ? 1 : 0);
}

test('a finding has the actions that led to it, and none from after it', async () => {
  const steps = await stepsOf(async (page) => {
    for (let clicks = 0; clicks < 2; clicks++) await page.click('#row span');
    await page.type('textarea', 'later');
  });
  expect(steps).toEqual(['Click the button "Show" 2 times']);
});

test('what was typed is in no step, also where it comes back in a name or an address', async () => {
  const { href } = location;
  onTestFinished(() => history.replaceState(null, '', href));
  const steps = await stepsOf(async (page) => {
    history.pushState(null, '', '#/notes/M%C3%BCller?q=earlier');
    for (const text of ['Dr', 'Dr Müller']) await page.type('textarea', text);
    for (let clicks = 0; clicks < 2; clicks++) await page.click('#row');
  });
  expect(steps).toEqual([
    expect.stringMatching(/^Go to .*#\/notes\/…\?q=…$/),
    'Type into the field "Note"',
    'Click the button "Show …" 2 times',
  ]);
  expect(steps.join()).not.toMatch(/Dr|ller|earlier/);
});

test('a name stays if it was used before the same word was typed, and is described if nothing of it is left', async () => {
  const steps = await stepsOf(async (page) => {
    await page.click('#row');
    await page.type('textarea', 'show');
    await page.click('#row');
  });
  expect([steps[0], steps[2]]).toEqual(['Click the button "Show"', 'Click the button that shows the text you typed']);
});

test('the steps of a race say which click has to come quickly', async () => {
  const monitor = watch();
  const page = openPage();
  function People() {
    const [id, setId] = useState();
    const [name, setName] = useState('');
    useEffect(() => {
      if (!id) return;
      fetch(page.url(id))
        .then((response) => response.json())
        .then((person) => setName(person.name));
    }, [id]);
    const buttons = ['ada', 'bob'].map((one) => (
      <button key={one} id={one} aria-label={one} onClick={() => setId(one)} />
    ));
    return [...buttons, name];
  }
  await page.render(<People />);
  await page.click('#ada');
  await wait(20);
  await page.click('#bob');
  for (const id of ['bob', 'ada']) await page.answer(id).then(() => until(() => page.text() === id));
  const [{ steps }] = await alarmsOf(monitor);
  expect(steps.slice(-2)).toEqual([
    'Click the button "ada"',
    'Click the button "bob" quickly, before the earlier response arrives',
  ]);
});

const NAMED_CONTROLS = [
  [
    'Click the button "Buy"',
    (props) => (
      <button {...props}>
        <span aria-hidden="true">shopping_cart</span>Buy
      </button>
    ),
  ],
  [
    'Click the combobox "Country"',
    (props) => (
      <>
        <span id="country-label">Country</span>
        <div role="combobox" aria-labelledby="country-label" {...props}>
          Norway
        </div>
      </>
    ),
  ],
  [
    'Click "Open"',
    (props) => (
      <div {...props}>
        <i aria-hidden="true">folder</i>Open
      </div>
    ),
  ],
];

test.each(NAMED_CONTROLS)('a step calls a control by its accessible name: %s', async (step, Control) => {
  function Toggle() {
    const [isOpen, setOpen] = useState(false);
    return (
      <>
        <Control id="control" onClick={() => setOpen(!isOpen)} />
        {isOpen && <Details />}
      </>
    );
  }
  const monitor = watch();
  const page = openPage();
  await page.render(<Toggle />);
  for (let clicks = 0; clicks < 2; clicks++) await page.click('#control');
  const [{ steps }] = await alarmsOf(monitor);
  expect(steps.at(-1)).toBe(`${step} 2 times`);
});
