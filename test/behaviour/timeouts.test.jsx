import { useCallback, useEffect, useRef, useState } from 'react';
import { unowned } from 'react-effect-monitor';
import { afterEach, expect, onTestFinished } from 'vitest';
import { alarmsOf, noop, quiet, scene, until, wait } from '../support/page.js';
import { steps } from '../support/steps.js';

const pending = [];
afterEach(() => pending.splice(0).forEach((id) => clearTimeout(id)));

function Pages({ Dialog }) {
  const [page, setPage] = useState('dialog');
  return (
    <>
      <a onClick={() => setPage('files')} />
      {page === 'dialog' ? <Dialog onClose={() => setPage('home')} /> : page}
    </>
  );
}

/** Starts the dialog's timeout, and leaves before it fires. */
const leaveEarly = (Dialog, hasFired) => async (page) => {
  await page.render(<Pages Dialog={Dialog} />);
  page.container.querySelector('button').click();
  page.container.querySelector('a').click();
  await until(() => hasFired(page));
  await page.settle();
};

const Closing = ({ onClose }) => <button onClick={() => setTimeout(onClose, 600)} />;
scene(
  "a handler's timeout that sets a parent's state",
  { is: 'error leak Closing', at: 'setTimeout', says: 'set the state of <Pages>' },
  leaveEarly(Closing, (page) => page.text() === 'home'),
);

const Leaving = () => <button onClick={() => setTimeout(() => history.replaceState({ left: true }, ''), 600)} />;
scene("a handler's timeout that navigates", { is: 'error leak Leaving', says: 'navigated after' }, async (page) => {
  history.replaceState(null, '');
  await leaveEarly(Leaving, () => history.state?.left)(page);
});

quiet("a handler's timeout that fires and does nothing", async (page) => {
  let fired = false;
  const Idle = () => <button onClick={() => setTimeout(() => (fired = true), 600)} />;
  await leaveEarly(Idle, () => fired)(page);
});

const cache = new Map();
function remember(key) {
  cache.set(key, true);
  pending.push(setTimeout(() => cache.delete(key), 60_000));
}
function Cached() {
  useEffect(() => remember('user'), []);
  return null;
}
scene("a service's timeout", { is: 'info leak Cached', says: 'unowned()' }, (page) => page.visit(<Cached />, 2), {
  hints: ['leak'],
});

function later(callback) {
  pending.push(setTimeout(() => callback(), 60_000));
}
function Delayed() {
  const [, setDone] = useState(false);
  useEffect(() => later(() => setDone(true)), []);
  return null;
}
scene(
  "a helper's timeout that calls the component back",
  { is: 'warning leak Delayed', says: ['This line is reached from ', 'behaviour/timeouts.test.jsx:'] },
  (page) => page.visit(<Delayed />),
);

function Stepping({ control }) {
  useEffect(() => {
    async function follow() {
      for await (const step of steps(control)) noop(step);
    }
    follow();
  }, [control]);
  return null;
}
scene(
  "a loop of another module's sleeps names the effect that waits",
  { is: 'error leak Stepping', at: 'pause', says: ['This line is reached from ', 'timeouts.test.jsx:'] },
  async (page) => {
    const control = { isGoing: true, steps: 0 };
    onTestFinished(() => void (control.isGoing = false));
    await page.render(<Stepping control={control} />);
    await until(() => control.steps > 4);
    await page.unmount();
    const before = control.steps;
    await until(() => control.steps > before + 30);
  },
);

function Greeter() {
  useEffect(() => {
    const greeting = setTimeout(noop, 1);
    return () => clearTimeout(greeting);
  }, []);
  return <p onClick={() => pending.push(setInterval(noop, 60_000))} />;
}
scene(
  "a cleanup that clears its own timer is not blamed for a handler's",
  { is: 'error leak Greeter', says: 'An event handler started the' },
  async (page) => {
    await page.render(<Greeter />);
    await wait(30);
    await page.click('p');
    await page.unmount();
  },
);

function TwoTimers() {
  useEffect(() => {
    const greeting = setTimeout(noop, 1);
    pending.push(setInterval(noop, 60_000));
    return () => clearTimeout(greeting);
  }, []);
  return null;
}
scene(
  'a cleanup that clears one of two timers has forgotten the other',
  { is: 'error leak TwoTimers', says: 'does not release the' },
  async (page) => {
    await page.render(<TwoTimers />);
    await wait(30);
    await page.unmount();
  },
);

function tryAgain(callback, delay = 300) {
  pending.push(setTimeout(callback, delay));
}
function Reconnecting({ onRetry, delay }) {
  useEffect(() => {
    Promise.reject(new Error('offline')).catch(() => tryAgain(onRetry, delay));
    return noop;
  }, [onRetry, delay]);
  return null;
}
scene("a helper's retry that is pending", 'warning leak Reconnecting', (page) =>
  page.visit(<Reconnecting onRetry={noop} delay={60_000} />),
);

quiet("a helper's retry that has done no harm", async (page) => {
  let retries = 0;
  await page.visit(<Reconnecting onRetry={() => retries++} />);
  await until(() => retries > 0);
  await wait(30);
});

scene("a helper's retry that navigates", { is: 'error leak Reconnecting', says: 'navigated after' }, async (page) => {
  history.replaceState(null, '');
  await page.render(<Reconnecting onRetry={() => history.replaceState({ left: true }, '')} />);
  await page.render(null);
  await until(() => history.state?.left);
});

function Failing() {
  useEffect(() => {
    try {
      JSON.parse('{');
    } catch {
      tryAgain(noop);
    }
    return noop;
  }, []);
  return null;
}
quiet("a helper's retry after a call that threw", (page) => page.visit(<Failing />));

function debounce(callback, delay = 400) {
  let id;
  return (...args) => {
    clearTimeout(id);
    id = setTimeout(() => callback(...args), delay);
    pending.push(id);
  };
}
const writeSoon = debounce((onSaved) => onSaved());
const storage = { save: (onSaved) => writeSoon(onSaved) };
function Autosaving({ onSaved = noop }) {
  useEffect(() => void storage.save(onSaved), [onSaved]);
  return null;
}
quiet("a service's debounce that has not acted", (page) => page.visit(<Autosaving />));
scene("a service's debounce that navigates", { is: 'error leak Autosaving', says: 'navigated after' }, async (page) => {
  history.replaceState(null, '');
  await page.render(<Autosaving onSaved={() => history.replaceState({ left: true }, '')} />);
  await page.render(null);
  await until(() => history.state?.left);
});

const writeLater = debounce((onSaved) => onSaved(), 60_000);
function Debouncing() {
  useEffect(() => void writeLater(noop), []);
  return null;
}
scene("a component's own call of a debounced function", 'warning leak Debouncing', (page) =>
  page.visit(<Debouncing />),
);

function Guarded() {
  const [, setDone] = useState(false);
  const input = useRef();
  useEffect(() => {
    let isGone = false;
    pending.push(setTimeout(() => isGone || setDone(true), 60_000));
    pending.push(setTimeout(() => input.current?.focus(), 60_000));
    return () => void (isGone = true);
  }, []);
  return <input ref={input} />;
}
quiet('a callback that cannot act', (page) => page.visit(<Guarded />, 2));

let heartbeat;
function Alive() {
  useEffect(() => {
    if (heartbeat) return;
    heartbeat = setInterval(noop, 60_000);
    pending.push(heartbeat);
  }, []);
  return null;
}
scene(
  "the app's singleton",
  { is: 'info leak Alive', says: 'unowned()' },
  async (page) => {
    heartbeat = undefined;
    await page.visit(<Alive />, 2);
  },
  { hints: ['leak'] },
);

const polled = new Set();
function Topic({ name }) {
  useEffect(() => {
    if (polled.has(name)) return;
    polled.add(name);
    setInterval(noop, 60_000);
  }, [name]);
  return null;
}
scene('one interval for each value of a prop is no singleton', 'error leak Topic', (page) =>
  page.visit(<Topic name={Math.random()} />),
);

function Meant() {
  useEffect(() => void pending.push(unowned(() => setInterval(noop, 60_000))), []);
  return null;
}
quiet('a singleton in unowned()', async (page, monitor) => {
  await page.visit(<Meant />);
  await wait(60);
  expect(monitor.resources()).toEqual([]);
});

const Jumping = () => <button onClick={() => setTimeout(() => (location.hash = '#done'), 600)} />;
scene(
  "a handler's timeout that assigns to location",
  { is: 'error leak Jumping', says: 'navigated after' },
  async (page) => {
    location.hash = '';
    await leaveEarly(Jumping, () => location.hash === '#done')(page);
  },
);

const inFlight = {};
const expireLater = (key) => pending.push(setTimeout(() => delete inFlight[key], 60_000));
function Retrying({ attempt }) {
  useEffect(() => {
    function retry() {
      if (!attempt()) return;
      expireLater('retry');
      pending.push(setTimeout(retry, 10));
    }
    retry();
  }, [attempt]);
  return null;
}
scene(
  'a chain is shown at the timeout that re-arms, not at one beside it',
  { is: 'error leak Retrying', at: 'setTimeout(retry' },
  async (page, monitor) => {
    let isOn = true;
    onTestFinished(() => void (isOn = false));
    await page.visit(<Retrying attempt={() => isOn} />);
    await until(async () => (await alarmsOf(monitor)).length > 0);
  },
);

function useRequest(key) {
  const isGone = useRef(false);
  const [, setSlow] = useState(false);
  useEffect(() => {
    const isCurrent = () => !isGone.current;
    isGone.current = false;
    pending.push(setTimeout(() => isCurrent() && setSlow(true), 60_000));
    return () => void (isGone.current = true);
  }, [key]);
}
const Requesting = () => useRequest('user') ?? null;
quiet("a hook's timeout that asks a helper first", (page) => page.visit(<Requesting />, 2));

const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const track = (promise, onDone) => void promise.then(onDone);

function Drafts({ Dialog, isOpen }) {
  const [saved, setSaved] = useState(0);
  return isOpen ? <Dialog onSaved={() => setSaved((before) => before + 1)} /> : saved;
}
const saveAndLeave = (Dialog) => async (page) => {
  await page.render(<Drafts Dialog={Dialog} isOpen />);
  page.container.querySelector('button').click();
  await page.render(<Drafts Dialog={Dialog} />);
  await until(() => page.text() === '1');
};

const Saving = ({ onSaved }) => <button onClick={() => track(sleep(600), onSaved)} />;
quiet("a handler's mock of a request", saveAndLeave(Saving));

function Pausing({ onSaved }) {
  async function save() {
    await sleep(600);
    onSaved();
  }
  return <button onClick={save} />;
}
scene(
  "a handler's own pause before it acts",
  { is: 'error leak Pausing', says: 'set the state of <Drafts>' },
  saveAndLeave(Pausing),
);

const sleepFor = (ms) => new Promise((resolve) => pending.push(setTimeout(resolve, ms)));

/** Whoever mounted first does the work. Its last timer hands the job to the next in line. */
function useSharedRetry(job) {
  const attempt = useCallback(async () => {
    job.attempts++;
    await sleepFor(60);
    pending.push(setTimeout(() => job.workers[0]?.(), 60));
  }, [job]);
  useEffect(() => {
    if (job.workers.push(attempt) === 1 && job.attempts === 0) attempt();
    return () => void job.workers.splice(job.workers.indexOf(attempt), 1);
  }, [job, attempt]);
}
const Sharing = ({ job }) => useSharedRetry(job) ?? null;

function useOwnPoll(job) {
  const poll = useCallback(() => {
    job.attempts++;
    pending.push(setTimeout(poll, 20));
  }, [job]);
  useEffect(() => poll(), [poll]);
}
const Polling = ({ job }) => useOwnPoll(job) ?? null;

const firstOfTwoLeaves = (Component, attempts) => async (page) => {
  const job = { workers: [], attempts: 0 };
  await page.render(['first', 'second'].map((key) => <Component key={key} job={job} />));
  await page.render([<Component key="second" job={job} />]);
  await until(() => job.attempts >= attempts);
};

quiet('a retry that a mounted instance of the same hook has taken over', firstOfTwoLeaves(Sharing, 6), {
  strict: false,
});
scene(
  'a poll that goes on beside that of a mounted instance',
  { is: 'error leak Polling', at: 'setTimeout(poll', says: 'restarting itself' },
  firstOfTwoLeaves(Polling, 20),
  { strict: false },
);

const { clearInterval: savedClearInterval, clearTimeout: savedClearTimeout } = globalThis;

quiet('timers that are cleared through globals saved before the monitor started', async (page, monitor) => {
  function Saved() {
    useEffect(() => {
      const [interval, timeout] = [setInterval(noop, 200), setTimeout(noop, 200)];
      return () => (savedClearInterval(interval), savedClearTimeout(timeout));
    }, []);
    return null;
  }
  await page.visit(<Saved />);
  await until(() => monitor.findings().length > 0 || monitor.resources().length === 0);
  expect(monitor.findings()).toEqual([]);
});

scene(
  'an interval that is late because the page is busy',
  'error leak Busy',
  async (page, monitor) => {
    function Busy() {
      useEffect(() => {
        pending.push(setInterval(noop, 100));
        return noop;
      }, []);
      return null;
    }
    await page.visit(<Busy />);
    for (const end = Date.now() + 250; Date.now() < end;) monitor.resources();
    await wait(50);
  },
  { strict: false },
);

function startAndStop(tick) {
  const id = setInterval(tick, 60_000);
  return () => clearInterval(id);
}

scene(
  'a leak is placed at its own line, where earlier runs started the same timer through a helper',
  { is: 'error leak Either', at: 'pending.push' },
  async (page) => {
    function Either({ isSound }) {
      useEffect(() => {
        if (isSound) return startAndStop(noop);
        pending.push(setInterval(noop, 60_000));
      }, [isSound]);
      return null;
    }
    await page.visit(<Either isSound />);
    await page.visit(<Either />);
  },
);
