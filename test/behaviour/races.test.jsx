import axios from 'axios';
import ky from 'ky';
import { Component, useEffect, useReducer, useRef, useState } from 'react';
import { expect, test } from 'vitest';
import {
  alarmsOf,
  environment,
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

const nameAt = async (url, init) => (await (await fetch(url, init)).json()).name;
const race = (component, more) => ({ is: `error stale-update ${component}`, ...more });

const switching =
  (Subject, order = ['new', 'old']) =>
  async (page) => {
    for (const id of ['old', 'new']) await page.render(<Subject id={id} url={page.url(id)} />);
    for (const name of order) await page.answer(name);
  };

const loading = (load) =>
  function Profile({ url }) {
    const [name, setName] = useState('');
    useEffect(() => void load(url).then((answer) => setName(answer)), [url]);
    return name;
  };

scene(
  'a race is told with its values',
  race('Profile', { at: 'setName(answer)', says: ['`name`', 'replaced "new" with "old"', 'AbortController'] }),
  switching(loading(nameAt)),
);
scene('answers in order are a warning', 'warning stale-update Profile', switching(loading(nameAt), ['old', 'new']));

function Results({ url }) {
  const [name, setName] = useState('');
  const [length, setLength] = useState(0);
  useEffect(() => {
    nameAt(url).then((answer) => {
      setName(answer);
      setLength(answer.length);
    });
  }, [url]);
  return name + length;
}
scene(
  'the writes of one superseded answer are one warning',
  { is: 'warning stale-update Results', at: 'setName(answer)' },
  switching(Results, ['old', 'new']),
);

function Computes({ input, compute }) {
  useEffect(() => void compute(input), [input]);
  return null;
}
function Tool({ url }) {
  const [file, setFile] = useState(null);
  const fileAt = async (input) => ({ name: await nameAt(input) });
  const compute = (input) => fileAt(input).then(setFile);
  return [<Computes key="listener" input={url} compute={compute} />, file?.name];
}
scene(
  "a parent's setter that is passed to then is found in the parent",
  race('Computes', { at: '.then(setFile)' }),
  async (page, monitor) => {
    await switching(Tool)(page);
    globalThis[Symbol.for('react-effect-monitor')].engine.wantFormerIds();
    expect((await monitor.report())[0].evidence.formerIds).toHaveLength(2);
  },
);

scene('through axios', race('Profile'), switching(loading(async (url) => (await axios.get(url)).data.name)));
scene(
  'through axios, which awaits a cookie first',
  race('Profile'),
  switching(loading(async (url) => (await axios.get(url, { withXSRFToken: true })).data.name)),
);
scene('through ky', race('Profile'), switching(loading(async (url) => (await ky(url).json()).name)), {
  when: inBrowser,
});
quiet(
  'the same value from both answers',
  switching(loading(async (url) => (await nameAt(url), { same: [1] }).same[0])),
);

scene('a sleep that stands in for a request is one finding', race('Profile'), async (page) => {
  const Profile = loading((url) => new Promise((resolve) => setTimeout(resolve, url.endsWith('old') ? 600 : 1, url)));
  await switching(Profile, [])(page);
  await until(() => page.text().endsWith('old'));
});

scene(
  'a mocked module that the test resolves',
  race('Profile'),
  async (page) => {
    const waiting = [];
    await switching(
      loading((url) => new Promise((resolve) => waiting.unshift(() => resolve(url)))),
      [],
    )(page);
    for (const resolve of waiting) resolve();
    await page.settle();
  },
  { when: !inBrowser },
);

const writing = (initial, update) =>
  function Store({ id, url }) {
    const [, setState] = useState(initial);
    useEffect(() => void nameAt(url).then((name) => setState(update(name, id))), [id, url]);
    return null;
  };

for (const [name, initial, update] of [
  ['a list that is replaced', [], (name) => [name]],
  ['a list that an updater replaces', [], (name) => () => [name]],
  ['a list in a field', { items: [] }, (name) => (state) => ({ ...state, items: [name] })],
  ['a plain number', 0, (name) => name.charCodeAt(0)],
  ['a number in a field', { price: 0 }, (name) => (state) => ({ ...state, price: name.charCodeAt(0) })],
]) {
  scene(`a write that loses ${name}`, race('Store'), switching(writing(initial, update)));
}

for (const [name, initial, update] of [
  ['prepends', [], (name) => (names) => [name, ...names]],
  ['appends text', '', (name) => (text) => text + name],
  ['counts', 0, () => (count) => count + 1],
  ['counts in a field', { done: 0 }, () => (state) => ({ ...state, done: state.done + 1 })],
  ['fills its own key', { old: null, new: null }, (name, id) => (cache) => ({ ...cache, [id]: name })],
  ['sets its own key in a Map', new Map(), (name, id) => (cache) => new Map(cache).set(id, name)],
  ['adds to a Set', new Set(), (name) => (names) => new Set(names).add(name)],
  ['removes its own item', ['old', 'new'], (name) => (names) => names.filter((other) => other !== name)],
  [
    'marks its own item',
    [{ id: 'old' }, { id: 'new' }],
    (name) => (rows) => rows.map((row) => (row.id === name ? { ...row, done: true } : row)),
  ],
]) {
  quiet(`a write that ${name}`, switching(writing(initial, update)));
}

const reducing = (reducer) =>
  function Reduced({ id, url }) {
    const [, dispatch] = useReducer(reducer, { wanted: '', name: '' });
    useEffect(() => {
      dispatch({ wanted: id });
      nameAt(url).then((name) => dispatch({ name }));
    }, [id, url]);
    return null;
  };
scene(
  'a reducer that takes every answer',
  race('Reduced', { at: 'dispatch({ name })' }),
  switching(reducing((state, action) => ({ ...state, ...action }))),
);
quiet(
  'a reducer that drops old answers',
  switching(
    reducing((state, action) => (action.name && action.name !== state.wanted ? state : { ...state, ...action })),
  ),
);

function Bits({ id, url }) {
  const [bits, setBits] = useState(0);
  useEffect(() => {
    const bit = id === 'old' ? 1 : 2;
    nameAt(url).then(() => setBits((before) => before | bit));
  }, [id, url]);
  return bits;
}
quiet('an updater that sets a bit', switching(Bits));

/** The second render brings a new `options`. `again` is what a run does once the first has begun to load. */
const guardedLoad = (again) => async (page) => {
  let finish;
  const stored = new Promise((resolve) => (finish = resolve));
  function Diagram({ options }) {
    const [name, setName] = useState('');
    const first = useRef(options);
    useEffect(() => {
      if (first.current !== options) again(setName);
      else stored.then((answer) => setName(answer));
    }, [options]);
    return name;
  }
  for (const number of [1, 2]) await page.render(<Diagram options={{ page: number }} />);
  finish('stored');
  await until(() => page.text() === 'stored');
};
quiet('a run that leaves the loading to the one before', guardedLoad(noop));
scene(
  'a run that waits for an answer of its own supersedes the one before',
  'warning stale-update Diagram',
  guardedLoad((setName) => new Promise(noop).then(setName)),
);
scene(
  'so does one that has its answer at once',
  'warning stale-update Diagram',
  guardedLoad((setName) => setName('cached')),
);

quiet('a reducer that adds up', async (page) => {
  function Total({ url }) {
    const [, add] = useReducer((total, { amount }) => total + amount, 0);
    useEffect(() => void nameAt(url).then(() => add({ amount: 5 })), [url]);
    return null;
  }
  await switching(Total, ['old', 'new'])(page);
});

const classLoading = (guarded) =>
  class Page extends Component {
    state = { name: '' };
    componentDidMount() {
      this.load();
    }
    componentDidUpdate(before) {
      if (before.url !== this.props.url) this.load();
    }
    async load() {
      const { url } = this.props;
      const name = await nameAt(url);
      if (!guarded || url === this.props.url) this.setState({ name });
    }
    render = () => this.state.name;
  };
scene('class state', race('Page', { at: 'this.setState' }), switching(classLoading(false)));
quiet('a class that checks its props', switching(classLoading(true)));

scene("a child's old answer in its parent's state", race('Child'), async (page) => {
  function Child({ url, onName }) {
    useEffect(() => void nameAt(url).then((name) => onName(name)), [url, onName]);
    return null;
  }
  function Parent({ url }) {
    const [, setName] = useState('');
    return <Child url={url} onName={setName} />;
  }
  await switching(Parent)(page);
});

async function clickBoth(page, Subject) {
  await page.render(<Subject />);
  for (const id of ['old', 'new']) await page.click(`#${id}`);
  for (const name of ['new', 'old']) await page.answer(name);
}

for (const [name, load] of [
  ['fetch', nameAt],
  ['axios', async (url) => (await axios.get(url)).data.name],
]) {
  scene(`two buttons that send from one line, through ${name}`, race('Tabs'), async (page) => {
    function Tabs() {
      const [, setName] = useState('');
      const open = (id) => load(page.url(id)).then((answer) => setName(answer));
      return ['old', 'new'].map((id) => <button key={id} id={id} onClick={() => open(id)} />);
    }
    await clickBoth(page, Tabs);
  });
}

quiet('two different actions that share a status line', async (page) => {
  function Actions() {
    const [, setStatus] = useState('');
    const save = async () => setStatus(`saved ${await nameAt(page.url('old'))}`);
    const share = async () => setStatus(`shared ${await nameAt(page.url('new'))}`);
    return (
      <>
        <button id="old" onClick={save} />
        <button id="new" onClick={share} />
      </>
    );
  }
  await clickBoth(page, Actions);
});

quiet("a sibling's write after a promise that they share", async (page) => {
  const cache = new Map();
  const load = (url) => cache.get(url) ?? cache.set(url, nameAt(url)).get(url);
  function Card({ url }) {
    const [, setName] = useState('');
    useEffect(() => {
      let live = true;
      load(url).then((name) => live && setName(name));
      return () => void (live = false);
    }, [url]);
    return null;
  }
  for (const id of ['old', 'new'])
    await page.render([<Card key="a" url={page.url(id)} />, <Card key="b" url={page.url('old')} />]);
  for (const name of ['new', 'old']) await page.answer(name);
});

async function leaveFirst(page, Subject) {
  await page.visit(<Subject url={page.url('late')} />);
  await page.answer('late');
}
function Scripts({ gate }) {
  const [, setScripts] = useState();
  useEffect(() => {
    (async () => {
      const { connect } = await import('a-library').finally(() => gate);
      setScripts(() => connect);
    })();
  }, [gate]);
  return null;
}
scene(
  "a module's load that ends after unmount is a hint",
  'info update-after-unmount Scripts',
  async (page, monitor) => {
    let open;
    await page.visit(<Scripts gate={new Promise((resolve) => (open = resolve))} />);
    open();
    await until(async () => (await monitor.report()).length > 0);
  },
  { hints: ['update-after-unmount'] },
);

const lateWrites = { hints: ['update-after-unmount'] };
scene(
  'a response after unmount',
  { is: `${lateWriteGrade} update-after-unmount Profile`, at: 'setName' },
  (page) => leaveFirst(page, loading(nameAt)),
  lateWrites,
);
scene('the rules option raises a late write', 'warning update-after-unmount Profile', (page) => {
  watch({ rules: { 'update-after-unmount': 'warning' } });
  return leaveFirst(page, loading(nameAt));
});
function Account({ url }) {
  const [, setName] = useState();
  const [, setLoading] = useState(true);
  useEffect(() => {
    nameAt(url)
      .then((name) => setName(name))
      .finally(() => setLoading(false));
  }, [url]);
  return null;
}
scene(
  'several writes of one response after unmount are one finding',
  { is: `${lateWriteGrade} update-after-unmount Account`, at: 'setName' },
  (page) => leaveFirst(page, Account),
  lateWrites,
);
quiet(
  'a finally after an abort on unmount',
  async (page) => {
    function Aborting({ url }) {
      const [, setBusy] = useState(true);
      useEffect(() => {
        const controller = new AbortController();
        fetch(url, { signal: controller.signal })
          .catch(noop)
          .finally(() => setBusy(false));
        return () => controller.abort();
      }, [url]);
      return null;
    }
    await leaveFirst(page, Aborting);
  },
  { ...lateWrites, when: environment !== 'jsdom', strict: false },
);

for (const [name, load] of [
  ['fetch', nameAt],
  ['XMLHttpRequest', async (url) => (await axios.get(url, { adapter: 'xhr' })).data.name],
]) {
  test(`provokeRaces makes a prompt answer land last, over ${name}`, async () => {
    const monitor = watch({ provokeRaces: true });
    const page = openPage();
    const Profile = loading(load);
    for (const id of ['old', 'new']) await page.answer(id);
    for (const id of ['old', 'new']) await page.render(<Profile url={page.url(id)} />);
    await until(() => page.text() === 'old');
    const alarms = await alarmsOf(monitor);
    expect(alarms).toMatchObject([{ rule: 'stale-update', severity: 'error' }]);
    expect(alarms[0].steps).toContain('Switch on "Provoke races" in the overlay');
  });

  test(`slowNetwork makes a prompt answer late, over ${name}`, async () => {
    watch({ slowNetwork: true });
    const page = openPage();
    const Profile = loading(load);
    await page.answer('prompt');
    const since = performance.now();
    await page.render(<Profile url={page.url('prompt')} />);
    await until(() => page.text() === 'prompt');
    expect(performance.now() - since).toBeGreaterThan(1450);
  });
}

test.runIf(inBrowser)('an answer that is held back can still be aborted', async () => {
  watch({ provokeRaces: true });
  const page = openPage();
  const outcomes = [];
  function Both({ url }) {
    useEffect(() => {
      const controller = new AbortController();
      const { signal } = controller;
      for (const request of [fetch(url, { signal }), axios.get(url, { signal })]) {
        request.then(
          () => outcomes.push('answered'),
          (error) => outcomes.push(error.name),
        );
      }
      return () => controller.abort();
    }, [url]);
    return null;
  }
  await page.answer('ready');
  await page.render(<Both url={page.url('ready')} />);
  await wait(100);
  await page.unmount();
  await until(() => outcomes.length === 2);
  expect(outcomes.sort()).toEqual(['AbortError', 'CanceledError']);
});

scene('a request in componentDidMount and its twin in componentDidUpdate', race('Twice'), async (page) => {
  class Twice extends Component {
    state = { name: '' };
    componentDidMount() {
      nameAt(this.props.url).then((name) => this.setState({ name }));
    }
    componentDidUpdate({ url }) {
      if (url !== this.props.url) nameAt(this.props.url).then((name) => this.setState({ name }));
    }
    render = () => null;
  }
  await switching(Twice)(page);
});
