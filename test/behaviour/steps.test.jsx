import { useEffect, useState } from 'react';
import { expect, onTestFinished, test } from 'vitest';
import { alarmsOf, noop, openPage, watch } from '../support/page.js';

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
  return steps;
}

test('a finding has the actions that led to it, and none from after it', async () => {
  const steps = await stepsOf(async (page) => {
    for (let clicks = 0; clicks < 2; clicks++) await page.click('#row span');
    await page.type('textarea', 'later');
  });
  expect(steps).toEqual([expect.stringMatching(/^Open /), 'Click the button "Show" 2 times']);
});

test('what was typed is in no step, also where it comes back in a name or an address', async () => {
  const { href } = location;
  onTestFinished(() => history.replaceState(null, '', href));
  const steps = await stepsOf(async (page) => {
    history.pushState(null, '', '#/notes/M%C3%BCller?q=earlier');
    for (const text of ['Dr', 'Dr Müller']) await page.type('textarea', text);
    for (let clicks = 0; clicks < 2; clicks++) await page.click('#row');
  });
  expect(steps.slice(1)).toEqual([
    expect.stringMatching(/^Go to .*#\/notes\/…\?q=…$/),
    'Type into the field "Note"',
    'Click the button "Show …" 2 times',
  ]);
  expect(steps.join()).not.toMatch(/Dr|ller|earlier/);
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
