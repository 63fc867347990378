import { useEffect, useState } from 'react';
import ReactDOM from 'react-dom';
import { onTestFinished, vi } from 'vitest';
import { major, noop, scene, until, wait } from '../support/page.js';

// Between a commit that has no layout work and its passive effects, React 18 still names a fiber as the current one.

function endless() {
  const id = setInterval(noop, 600_000);
  onTestFinished(() => clearInterval(id));
}

function stall() {
  const end = performance.now() + 15;
  while (performance.now() < end);
}

/** Outlasts the scheduler's slice, so that the passive effects of its commit run in a later task. */
function Slow({ onRender = noop }) {
  onRender();
  stall();
  return null;
}

scene(
  'an await that resumes between an unmount and its cleanups',
  { is: 'error leak Waiting', at: 'setInterval' },
  async (page) => {
    let open;
    let hasResumed = false;
    const gate = new Promise((resolve) => (open = resolve));
    function Waiting() {
      useEffect(() => {
        void (async () => {
          await gate;
          endless();
          hasResumed = true;
        })();
      }, []);
      return null;
    }
    await page.render(<Waiting />);
    await page.render(<Slow onRender={open} />);
    await until(() => hasResumed);
  },
);

scene('a loop of sleeps that wakes between an unmount and its cleanups', 'error leak Polling', async (page) => {
  let rounds = 0;
  let going = true;
  onTestFinished(() => (going = false));
  async function poll() {
    for (; going; rounds++) await new Promise((resolve) => setTimeout(resolve, 10));
  }
  function Polling() {
    useEffect(() => void poll(), []);
    return null;
  }
  await page.render(<Polling />);
  const leaving = page.render(<Slow />);
  // The sleep is then due right behind React's task.
  stall();
  await leaving;
  await wait(70);
  const before = rounds;
  await until(() => rounds > before + 10);
});

/** Such a root commits inside the setter's call. Returns the unmount. */
async function mountInLegacyRoot({ container, settle }, element, hasStarted) {
  const error = vi.spyOn(console, 'error').mockImplementation(noop);
  onTestFinished(() => error.mockRestore());
  const node = container.ownerDocument.createElement('div');
  ReactDOM.render(element, node);
  await until(hasStarted);
  await settle();
  return async () => {
    ReactDOM.unmountComponentAtNode(node);
    await settle();
  };
}

const legacy = { when: major < 19, strict: false };

scene(
  'what starts after a write that commits at once',
  { is: 'error leak Writing', at: 'setInterval' },
  async (page) => {
    let hasStarted = false;
    function Writing() {
      const [isReady, setReady] = useState(false);
      useEffect(noop, [isReady]);
      useEffect(() => {
        void wait(5).then(() => {
          setReady(true);
          endless();
          hasStarted = true;
        });
      }, []);
      return null;
    }
    const unmount = await mountInLegacyRoot(page, <Writing />, () => hasStarted);
    await unmount();
  },
  legacy,
);

scene(
  'a ref callback in the commit after such a write',
  { is: 'error leak Steps', at: 'setInterval' },
  async (page) => {
    let hasStarted = false;
    function tick(node) {
      if (node) endless();
      hasStarted = true;
    }
    function Writer({ setStep }) {
      useEffect(() => {
        void wait(5).then(() => {
          setStep(1);
          setStep(2);
        });
      }, [setStep]);
      return null;
    }
    function Steps() {
      const [step, setStep] = useState(0);
      useEffect(noop, [step]);
      return step < 2 ? <Writer setStep={setStep} /> : <div ref={tick} />;
    }
    const unmount = await mountInLegacyRoot(page, <Steps />, () => hasStarted);
    await unmount();
  },
  legacy,
);
