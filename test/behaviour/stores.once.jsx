import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit';
import { atom, Provider as AtomProvider, useAtom } from 'jotai';
import { useEffect, useState } from 'react';
import { Provider, useDispatch, useSelector } from 'react-redux';
import { expect } from 'vitest';
import { create } from 'zustand';
import { noop, quiet, scene, until } from '../support/page.js';

const nameAt = async (url) => (await (await fetch(url)).json()).name;
const overwrite = (component, at) => ({ is: `error stale-update ${component}`, at, says: '"new" with "old"' });

/** The answer for the second URL comes first. */
const race = (elementFor, shows) => async (page) => {
  const element = elementFor();
  for (const name of ['old', 'new']) await page.render(element(page.url(name)));
  await page.answer('new');
  await until(() => page.text() === 'new');
  await page.answer('old');
  await until(() => page.text() === shows);
};

const load = createAsyncThunk('load', nameAt);
function Notes({ url }) {
  const dispatch = useDispatch();
  useEffect(() => void dispatch(load(url)), [dispatch, url]);
  return useSelector((state) => state.name);
}
const inRedux = (isGuarded) => () => {
  const { reducer } = createSlice({
    name: 'notes',
    initialState: { name: '' },
    reducers: {},
    extraReducers: (builder) =>
      builder
        .addCase(load.pending, (state, { meta }) => void (state.latest = meta.requestId))
        .addCase(load.fulfilled, (state, { meta, payload }) => {
          if (!isGuarded || state.latest === meta.requestId) state.name = payload;
        }),
  });
  const store = configureStore({ reducer });
  return (url) => (
    <Provider store={store}>
      <Notes url={url} />
    </Provider>
  );
};
scene('a race into Redux', overwrite('Notes', 'load(url)'), race(inRedux(false), 'old'));
quiet('a slice that keeps the latest request', race(inRedux(true), 'new'));

const useProfile = create((set) => ({
  name: '',
  byUrl: {},
  load: async (url) => set({ name: await nameAt(url) }),
  async cache(url) {
    const name = await nameAt(url);
    set(({ byUrl }) => ({ byUrl: { ...byUrl, [url]: name } }));
  },
}));
function Profile({ url }) {
  const { name, load } = useProfile();
  useEffect(() => void load(url), [load, url]);
  return name;
}
function CachedProfile({ url }) {
  const { byUrl, cache } = useProfile();
  useEffect(() => void cache(url), [cache, url]);
  return byUrl[url] ?? '';
}
const inZustand = (Subject) => () => {
  useProfile.setState({ name: '', byUrl: {} });
  return (url) => <Subject url={url} />;
};
scene('a race into Zustand', overwrite('Profile', 'set({ name'), race(inZustand(Profile), 'old'));
quiet('a store that is filled by key', race(inZustand(CachedProfile), 'new'));

const nameAtom = atom('');
function Atomic({ url }) {
  const [name, setName] = useAtom(nameAtom);
  useEffect(() => void nameAt(url).then((answer) => setName(answer)), [setName, url]);
  return name;
}
const inJotai = () => (url) => (
  <AtomProvider>
    <Atomic url={url} />
  </AtomProvider>
);
scene('a race into Jotai', overwrite('Atomic', 'setName(answer)'), race(inJotai, 'old'));

quiet('a store that is filled after unmount', async (page) => {
  useProfile.setState({ name: '' });
  await page.visit(<Profile url={page.url('late')} />);
  await page.answer('late');
  await until(() => useProfile.getState().name === 'late');
});

function Greeter() {
  const name = useProfile((state) => state.name);
  useEffect(() => {
    const onPoke = () => noop(name);
    window.addEventListener('poke', onPoke);
    return () => window.removeEventListener('poke', onPoke);
  }, []);
  return null;
}
scene("a store's value in a stale closure", { is: 'warning stale-closure Greeter', says: '`name`' }, async (page) => {
  useProfile.setState({ name: 'first' });
  await page.render(<Greeter />);
  useProfile.setState({ name: 'second' });
  await page.settle();
  window.dispatchEvent(new Event('poke'));
});

function Watcher() {
  const [name, setName] = useState('');
  useEffect(() => {
    useProfile.subscribe((state) => setName(state.name));
  }, []);
  return name;
}
scene(
  "a store's subscribe with no cleanup",
  { is: 'warning leak Watcher', at: '.subscribe(' },
  async (page, monitor) => {
    await page.visit(<Watcher />);
    expect((await monitor.report())[0].resource.kind).toBe('subscription');
  },
);

scene(
  'a race between an instance and the one that took its place',
  overwrite('Profile', 'set({ name'),
  race(() => {
    useProfile.setState({ name: '' });
    return (url) => <Profile key={url} url={url} />;
  }, 'old'),
);

const editorStore = configureStore({ reducer: () => 'model' });
function Editor({ onChange }) {
  const model = useSelector((name) => ({ name }), { devModeChecks: { stabilityCheck: 'never' } });
  useEffect(() => onChange(model), [model, onChange]);
  return null;
}
function Workspace() {
  const [saved, setSaved] = useState({ round: 0 });
  const save = (model) => void (saved.round < 70 && setSaved({ model, round: saved.round + 1 }));
  return (
    <Provider store={editorStore}>
      <Editor onChange={save} />
      {saved.round}
    </Provider>
  );
}
scene(
  'a loop past a selector that makes a new object on each render',
  { is: 'error effect-loop Editor', says: ['`saved` of <Workspace>', 'useCallback'] },
  async (page) => {
    await page.render(<Workspace />);
    await until(() => page.text() === '70');
  },
);

const sorting = () => create(() => ({ items: 0, resets: 0, isPlaying: true }));
function Sorter({ useStore, setsItems }) {
  const items = useStore((state) => state.items);
  const resets = useStore((state) => state.resets);
  useEffect(() => void (setsItems && useStore.setState({ items: 5 })), [useStore, setsItems]);
  useEffect(() => useStore.setState({ resets: items }), [useStore, items]);
  useEffect(() => noop(resets), [resets]);
  useEffect(() => useStore.setState({ isPlaying: false }), [useStore]);
  return <p onClick={() => useStore.setState({ items: 1 })} />;
}
const sort = (setsItems) => async (page) => {
  await page.render(<Sorter useStore={sorting()} setsItems={setsItems} />);
  await page.click('p');
};
const chains = { hints: ['effect-chain'] };
quiet("an effect's write to another part of a store, before the user's", sort(false), chains);
scene('a chain through a store', { is: 'info effect-chain Sorter', says: '`items`' }, sort(true), chains);
