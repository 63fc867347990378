import { useEffect, useState } from 'react';
import { expect } from 'vitest';
import { inBrowser, lateWriteGrade, major, quiet, scene, until, wait } from '../support/page.js';

/** Its promises are settled from outside, as those of IPC, a worker or a database are. */
function createBridge() {
  const waiting = [];
  return {
    ask: (word) => new Promise((resolve) => waiting.push({ word, resolve })),
    answer: (word) => waiting.forEach((call) => call.word === word && call.resolve(word)),
  };
}

function Chained({ bridge, word }) {
  const [sense, setSense] = useState('');
  useEffect(() => void bridge.ask(word).then((answer) => setSense(answer)), [bridge, word]);
  return sense;
}

function Awaiting({ bridge, word, isGuarded }) {
  const [sense, setSense] = useState('');
  useEffect(() => {
    let isOld = false;
    async function lookUp() {
      const answer = await bridge.ask(word);
      if (!isGuarded || !isOld) setSense(answer);
    }
    lookUp();
    return () => void (isOld = true);
  }, [bridge, word, isGuarded]);
  return sense;
}

const lookUpTwice = (Subject, isGuarded) => async (page) => {
  const bridge = createBridge();
  for (const word of ['old', 'new']) await page.render(<Subject bridge={bridge} word={word} isGuarded={isGuarded} />);
  bridge.answer('new');
  await until(() => page.text() === 'new');
  bridge.answer('old');
  await wait(30);
  await until(() => page.text() === (isGuarded ? 'new' : 'old'));
};
scene('a race behind then', { is: 'error stale-update Chained', at: 'setSense(answer)' }, lookUpTwice(Chained));
scene('a race behind await', { is: 'error stale-update Awaiting', at: 'setSense(answer)' }, lookUpTwice(Awaiting));
quiet('an ignored answer of a foreign promise', lookUpTwice(Awaiting, true));

function Lesson({ url, onDone }) {
  useEffect(() => void fetch(url).then(() => onDone()), [url]);
  return null;
}
function Course({ url }) {
  const [item, setItem] = useState('video');
  return (
    <p onClick={() => setItem('notes')}>
      {item === 'video' ? <Lesson url={url} onDone={() => setItem('quiz')} /> : item}
    </p>
  );
}
const attend = (leaves) => async (page) => {
  await page.render(<Course url={page.url('progress')} />);
  if (leaves) await page.click('p');
  await wait(60);
  await page.answer('progress');
  await until(() => page.text() === 'quiz');
};
scene(
  "a late call of a parent's setter",
  { is: 'warning stale-update Lesson', says: '"notes" with "quiz"' },
  attend(true),
);
quiet("a timely call of a parent's setter", attend(false), { strict: false });

function Stamped({ url, stamp }) {
  const [updatedAt, setUpdatedAt] = useState();
  return (
    <p onClick={() => setUpdatedAt(new Date(0))}>
      {updatedAt ? updatedAt.getTime() : <Lesson url={url} onDone={() => setUpdatedAt(stamp())} />}
    </p>
  );
}
const stampLate = (stamp) => async (page) => {
  await page.render(<Stamped url={page.url('progress')} stamp={stamp} />);
  await page.click('p');
  await wait(60);
  await page.answer('progress');
  await until(() => page.text() !== '0');
};
quiet(
  'a late write of the current time',
  stampLate(() => new Date()),
);
scene(
  'a late write of another date',
  { is: 'warning stale-update Lesson', says: 'with 2001-02-03T00:00:00.000Z' },
  stampLate(() => new Date('2001-02-03')),
);

function Feed({ url, isGuarded }) {
  const [names, setNames] = useState([]);
  useEffect(() => {
    let isOld = false;
    fetch(url)
      .then((response) => response.json())
      .then(({ name }) => (isGuarded && isOld) || setNames((before) => [...before, name]));
    return () => void (isOld = true);
  }, [url, isGuarded]);
  return names.join();
}
const read = (isGuarded, shows) => async (page) => {
  await page.render(<Feed url={page.url('a')} isGuarded={isGuarded} />);
  await page.answer('a');
  await until(() => page.text() === shows);
};
const replayed = { strict: true, when: major >= 18 };
scene("StrictMode's double append", { is: 'warning stale-update Feed', says: 'twice' }, read(false, 'a,a'), replayed);
quiet('an append that the first run drops', read(true, 'a'), replayed);

function Gathering({ sourceOf }) {
  const [items, setItems] = useState([]);
  useEffect(() => {
    const source = sourceOf();
    async function gather() {
      while (source.length > 0) {
        const item = source.shift();
        await wait(10);
        setItems((before) => [...before, item]);
      }
    }
    gather();
  }, [sourceOf]);
  return items.join('');
}
const gather = (sourceOf, length) => async (page) => {
  await page.render(<Gathering sourceOf={sourceOf} />);
  await until(() => page.text().length === length);
};
quiet(
  'two runs that share a source, in which a value repeats',
  (page) => {
    const shared = [1, 2, 2, 3];
    return gather(() => shared, 4)(page);
  },
  replayed,
);
scene(
  'two runs that each append the whole of a source',
  { is: 'warning stale-update Gathering', says: 'twice' },
  gather(() => [1, 2, 3], 6),
  replayed,
);

function Countdown({ bridge, isPaused }) {
  const [left, setLeft] = useState(3);
  const [isHeld, setHeld] = useState(false);
  useEffect(() => {
    async function count() {
      for (const next of [2, 1, 0]) setLeft(await bridge.ask(next));
    }
    if (left === 3 && !isPaused && !isHeld) count();
  }, [bridge, left, isPaused, isHeld]);
  return <p onClick={() => setHeld(true)}>{left}</p>;
}
const countDown = (meanwhile) => async (page) => {
  const bridge = createBridge();
  await page.render(<Countdown bridge={bridge} />);
  for (const next of [2, 1, 0]) {
    bridge.answer(next);
    await until(() => page.text() === String(next));
    await wait(30);
    if (next === 2) await meanwhile(page, bridge);
  }
};
quiet(
  'a sequence whose own writes run its effect again',
  countDown((page, bridge) => page.render(<Countdown bridge={bridge} />)),
);
for (const [input, change] of [
  ['a prop', (page, bridge) => page.render(<Countdown bridge={bridge} isPaused />)],
  ['another state', (page) => page.click('p')],
]) {
  scene(`such a sequence goes on after ${input} has changed`, 'warning stale-update Countdown', countDown(change), {
    strict: false,
  });
}

function Streaming({ url, aborts, onChunk }) {
  useEffect(() => {
    const controller = new AbortController();
    async function follow() {
      const reader = (await fetch(url, { signal: controller.signal })).body.getReader();
      while (!(await reader.read()).done) onChunk();
    }
    follow().catch(() => {});
    return () => void (aborts && controller.abort());
  }, [url, aborts, onChunk]);
  return null;
}
for (const aborts of [true, false]) {
  quiet(
    `a request lasts while its body is read${aborts ? ', until it is aborted' : ''}`,
    async (page, monitor) => {
      let chunks = 0;
      await page.render(<Streaming url={page.eventsUrl} aborts={aborts} onChunk={() => chunks++} />);
      await until(() => chunks > 0);
      await page.unmount();
      await wait(60);
      expect(monitor.resources().map(({ kind }) => kind)).toEqual(aborts ? [] : ['request']);
    },
    { strict: false, when: inBrowser },
  );
}

function Report({ bridge, word }) {
  const [report, setReport] = useState();
  useEffect(() => {
    bridge.ask(word).then((title) => setReport({ a: 1, b: 2, c: 3, d: 4, e: 5, head: { title } }));
  }, [bridge, word]);
  return report?.head.title ?? null;
}
scene(
  'a race on a large object shows the part that differs',
  { is: 'error stale-update Report', says: ['`report.head`', 'title: "new"'] },
  lookUpTwice(Report),
);

scene(
  'a late write with no request is not told to abort one',
  {
    is: `${lateWriteGrade} update-after-unmount Chained`,
    says: 'set an `ignore` flag in the cleanup, and check the flag',
  },
  async (page) => {
    const bridge = createBridge();
    await page.visit(<Chained bridge={bridge} word="late" />);
    await wait(30);
    bridge.answer('late');
    await wait(30);
  },
  { hints: ['update-after-unmount'] },
);
