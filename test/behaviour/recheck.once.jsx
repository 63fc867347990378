// Each fault is found, and is then rechecked twice: unfixed under steps that do not bring it out, and fixed under its own
// steps. `<MendedName>` stands for `<Name>` after the edit.

import { Chart } from 'a-library';
import { createContext, useContext, useEffect, useRef, useState } from 'react';
import { expect, test } from 'vitest';
import { alarmsOf, noop, openPage, until, wait, watch } from '../support/page.js';

async function verdictAfter(finding, monitor, play) {
  monitor.clear();
  const { engine } = globalThis[Symbol.for('react-effect-monitor')];
  const recheck = await engine.recheck(finding, { after: 'edit' });
  await play();
  const verdict = await recheck.verdict(await monitor.report(), []);
  recheck.stop();
  return verdict;
}

function rechecked(name, { Faulty, Mended, steps, Unmended = Faulty, otherSteps = steps }) {
  test(name, async () => {
    const monitor = watch();
    const page = openPage({ monitor });
    const play = async (take, Subject) => (await take(page, Subject), page.unmount());
    await play(steps, Faulty);
    const [finding] = await alarmsOf(monitor);
    const about = ({ name }) => JSON.parse(JSON.stringify(finding).replaceAll(Faulty.name, name));
    expect(await verdictAfter(about(Unmended), monitor, () => play(otherSteps, Unmended))).toBe('not-reached');
    expect(await verdictAfter(about(Mended), monitor, () => play(steps, Mended))).toBe('fixed');
  });
}

function NameCheck({ url }) {
  const [isFree, setFree] = useState();
  useEffect(() => {
    fetch(url).then(({ ok }) => ok && setFree(url.endsWith('new')));
  }, [url]);
  return String(isFree);
}

function MendedNameCheck({ url }) {
  const [isFree, setFree] = useState();
  useEffect(() => {
    let ignore = false;
    fetch(url).then(() => ignore || setFree(url.endsWith('new')));
    return () => void (ignore = true);
  }, [url]);
  return String(isFree);
}

let round = 0;
const race = (older) => async (page, Subject) => {
  const names = [`${++round}-${older}`, `${round}-new`];
  for (const name of names) await page.render(<Subject url={page.url(name)} />);
  for (const name of names.toReversed()) await page.answer(name);
};

rechecked('a race on a boolean, whose late write may happen to have the same value', {
  Faulty: NameCheck,
  Mended: MendedNameCheck,
  steps: race('old'),
  otherSteps: race('also-new'),
});

function Report({ base, id, tab }) {
  const [text, setText] = useState();
  useEffect(() => {
    fetch(`${base}?${id}&${tab}`).then(({ url }) => setText(url));
  }, [base, tab]);
  return text ?? null;
}

function MendedReport({ base, id, tab }) {
  const [text, setText] = useState();
  useEffect(() => {
    fetch(`${base}?${id}&${tab}`).then(({ url }) => setText(url));
  }, [base, id, tab]);
  return text ?? null;
}

const loadsWith = (change) => async (page, Subject) => {
  const props = { base: `${location.origin}/`, id: 'ines', tab: 'bills' };
  await page.render(<Subject {...props} />);
  await until(page.text);
  await page.render(<Subject {...props} {...change} />);
  await wait(100);
};

rechecked('a missing dependency, though another one has run the effect again', {
  Faulty: Report,
  Mended: MendedReport,
  steps: loadsWith({ id: 'kofi' }),
  otherSteps: loadsWith({ tab: 'orders' }),
});

function Logger({ query }) {
  useEffect(() => {
    const id = setInterval(() => noop(query), 20);
    return () => clearInterval(id);
  }, []);
  return null;
}

function MendedLogger({ query }) {
  useEffect(() => {
    const id = setInterval(() => noop(query), 20);
    return () => clearInterval(id);
  }, [query]);
  return null;
}

const changing = (prop, times) => async (page, Subject) => {
  for (let count = 0; count <= times; count++)
    await page.render(<Subject {...{ [prop]: count }} />).then(() => wait(20));
  await wait(150);
};

rechecked('a stale closure, though the callback has fired after another change', {
  Faulty: Logger,
  Mended: MendedLogger,
  steps: changing('query', 1),
  otherSteps: changing('other', 1),
});

function Poller({ count }) {
  useEffect(() => {
    const id = setInterval(noop, 120);
    return () => clearInterval(id);
  }, [count]);
  return null;
}

function MendedPoller() {
  useEffect(() => {
    const id = setInterval(noop, 120);
    return () => clearInterval(id);
  }, []);
  return null;
}

rechecked('a restarted interval, though it fires while nothing restarts it', {
  Faulty: Poller,
  Mended: MendedPoller,
  steps: changing('count', 12),
  otherSteps: changing('other', 2),
});

function Notes() {
  const [text, setText] = useState('');
  useEffect(() => {
    const id = setTimeout(() => text && sessionStorage.setItem('notes', text), 150);
    return () => clearTimeout(id);
  }, [text]);
  return <input value={text} onChange={({ target }) => setText(target.value)} />;
}

function MendedNotes() {
  const [text, setText] = useState('');
  useEffect(() => {
    const id = setTimeout(() => text && sessionStorage.setItem('notes', text), 150);
    return () => clearTimeout(id);
  }, [text]);
  const pending = useRef();
  pending.current = text;
  useEffect(() => () => sessionStorage.setItem('notes', pending.current), []);
  return <input value={text} onChange={({ target }) => setText(target.value)} />;
}

const typing = (leavesEarly) => async (page, Subject) => {
  await page.render(<Subject />);
  await page.type('input', 'first');
  await wait(300);
  if (leavesEarly) await page.type('input', 'second');
};

rechecked('a cancelled save, though the user has left after the save', {
  Faulty: Notes,
  Mended: MendedNotes,
  steps: typing(true),
  otherSteps: typing(false),
});

function Sales() {
  useEffect(() => {
    new Chart(document.createElement('div')).draw();
  }, []);
  return null;
}

function UnmendedSales({ isDone }) {
  useEffect(() => {
    const chart = new Chart(document.createElement('div'));
    chart.draw();
    return () => isDone && chart.dispose();
  }, []);
  return null;
}

function MendedSales() {
  useEffect(() => {
    const chart = new Chart(document.createElement('div'));
    chart.draw();
    return () => chart.dispose();
  }, []);
  return null;
}

rechecked("a library's instance, though a cleanup has run", {
  Faulty: Sales,
  Unmended: UnmendedSales,
  Mended: MendedSales,
  steps: (page, Subject) => page.visit(<Subject />, 2),
});

function Results() {
  useEffect(() => {
    const found = location.href;
    return () => history.replaceState(null, '', found);
  }, []);
  return null;
}

function MendedResults() {
  useEffect(() => noop, []);
  return null;
}

rechecked('a cleanup that navigates back, though the component has left on the same page', {
  Faulty: Results,
  Mended: MendedResults,
  async steps(page, Subject) {
    await page.render(<Subject />);
    history.replaceState(null, '', `#/page-${++round}`);
  },
  otherSteps: (page, Subject) => page.render(<Subject />),
});

const Theme = createContext();

function Tracker() {
  const { colors } = useContext(Theme);
  const [clicks, setClicks] = useState(0);
  useEffect(() => void fetch(`/?${colors.text}`), [colors]);
  return <button onClick={() => setClicks(clicks + 1)} />;
}

function MendedTracker() {
  const { colors } = useContext(Theme);
  useEffect(() => void fetch(`/?${colors.text}`), [colors.text]);
  return null;
}

const themed = (Subject) => (
  <Theme value={{ colors: { text: 'red' } }}>
    <Subject />
  </Theme>
);

rechecked("a context's new object, though the component's own renders have passed the effect over", {
  Faulty: Tracker,
  Mended: MendedTracker,
  async steps(page, Subject) {
    for (let renders = 0; renders < 5; renders++) await page.render(themed(Subject));
  },
  async otherSteps(page, Subject) {
    await page.render(themed(Subject));
    for (let clicks = 0; clicks < 3; clicks++) await page.click('button');
  },
});
