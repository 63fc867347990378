import { hydrateRoot } from '#root';
import * as React from 'react';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, vi } from 'vitest';
import { environment, major, noop, quiet, scene, until } from '../support/page.js';

const { Component, Suspense, useEffect, useLayoutEffect, useMemo, useState } = React;

function Tidy() {
  useEffect(() => {
    const id = setInterval(noop, 1000);
    return () => clearInterval(id);
  }, []);
  return 'tidy';
}

function Measuring() {
  useLayoutEffect(() => {
    window.addEventListener('resize', noop);
    return () => window.removeEventListener('resize', noop);
  });
  return null;
}

class Boundary extends Component {
  state = { failed: false };
  static getDerivedStateFromError = () => ({ failed: true });
  render = () => (this.state.failed ? 'failed' : this.props.children);
}

// Before 19, React catches errors through an event. Vitest has happy-dom rethrow them, which breaks React for good.
const catchesErrors = major >= 19 || environment !== 'happy-dom';

function expectErrors() {
  const swallow = (event) => event.preventDefault();
  const spy = vi.spyOn(console, 'error').mockImplementation(noop);
  window.addEventListener('error', swallow);
  onTestFinished(() => {
    spy.mockRestore();
    window.removeEventListener('error', swallow);
  });
}

const never = new Promise(noop);
function Suspending({ on }) {
  if (on) throw never;
  return null;
}

quiet(
  'Suspense hides and shows a tree again and again',
  async (page) => {
    const stable = (
      <>
        <Tidy />
        <Measuring />
      </>
    );
    for (let round = 0; round < 8; round++) {
      await page.render(
        <Suspense fallback="wait">
          {stable}
          <Suspending on={round % 2 === 1} />
        </Suspense>,
      );
      await until(() => round % 2 === 1 || !page.text().includes('wait'));
    }
    await page.unmount();
  },
  { strict: false },
);

quiet(
  'Activity hides, re-renders and shows a tree again and again',
  async (page) => {
    for (let round = 0; round < 10; round++) {
      await page.render(
        <React.Activity mode={round % 2 ? 'hidden' : 'visible'}>
          <Tidy />
          <Measuring />
        </React.Activity>,
      );
    }
    await page.unmount();
  },
  { when: major >= 19 },
);

scene(
  'a leak in a tree that is unmounted while it is hidden',
  'error leak Leaky',
  async (page) => {
    const Leaky = () => useEffect(() => void setInterval(noop, 600_000), []) ?? null;
    for (const mode of ['visible', 'hidden'])
      await page.render(
        <React.Activity mode={mode}>
          <Leaky />
        </React.Activity>,
      );
    await page.unmount();
  },
  { when: major >= 19 },
);

quiet(
  'a transition that is thrown away',
  async (page) => {
    function Discarded() {
      const id = useMemo(() => setTimeout(noop, 5000), []);
      useEffect(() => () => clearTimeout(id), [id]);
      return <Suspending on />;
    }
    function App() {
      const [next, setNext] = useState(false);
      return (
        <button onClick={() => React.startTransition(() => setNext(true))}>{next ? <Discarded /> : <Tidy />}</button>
      );
    }
    await page.render(
      <Suspense fallback={null}>
        <App />
      </Suspense>,
    );
    await page.click('button');
    expect(page.text()).toBe('tidy');
    await page.unmount();
  },
  { when: major >= 18 },
);

quiet(
  'an error boundary takes a tidy tree down',
  async (page) => {
    expectErrors();
    function Failing({ now }) {
      if (now) throw new Error('broken');
      return null;
    }
    for (const now of [false, true])
      await page.render(
        <Boundary>
          <Tidy />
          <Failing now={now} />
        </Boundary>,
      );
    expect(page.text()).toBe('failed');
  },
  { when: catchesErrors },
);

scene(
  'an effect that throws after it has started something',
  'error leak Throwing',
  async (page) => {
    expectErrors();
    function Throwing() {
      useEffect(() => {
        setInterval(noop, 600_000);
        throw new Error('broken');
      }, []);
      return null;
    }
    await page.render(
      <Boundary>
        <Throwing />
      </Boundary>,
    );
    await until(() => page.text() === 'failed');
  },
  { when: catchesErrors },
);

scene(
  'an effect that returns a promise',
  { is: 'error async-effect Promising', at: 'useEffect', says: 'braces' },
  async (page) => {
    expectErrors();
    const Promising = () => useEffect(() => Promise.resolve(), []) ?? null;
    await page.render(
      <Boundary>
        <Promising />
      </Boundary>,
    );
    await page.render(<Boundary>{null}</Boundary>);
  },
  { strict: false, when: catchesErrors },
);

quiet(
  'server rendering, then hydration',
  async (page, monitor) => {
    const container = page.container.parentNode.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(<Tidy />);
    expect(monitor.resources()).toEqual([]);
    const root = hydrateRoot(container, <Tidy />);
    await until(() => monitor.resources().length === 1);
    root.unmount();
    container.remove();
    await page.settle();
  },
  { strict: false },
);

scene(
  'server rendering in the middle of a render',
  'error leak Markup',
  async (page) => {
    function Markup() {
      const html = renderToString(<Tidy />);
      useEffect(() => void setInterval(noop, 600_000), []);
      return html;
    }
    await page.visit(<Markup />);
  },
  { when: major >= 19 },
);
