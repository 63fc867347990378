// Short programs over React's hooks: some components, and what a user does to them.

import * as React from 'react';

const never = new Promise(() => {});
const DEPENDENCIES = {
  none: () => undefined,
  empty: () => [],
  count: ({ count }) => [count],
  room: ({ room }) => [room],
};

const effectOf = (hook) => (log, inputs, deps) =>
  React[hook]?.(() => (log('run', inputs.count), () => void log('cleanup', inputs.count)), deps);

const HOOKS = {
  effect: effectOf('useEffect'),
  layoutEffect: effectOf('useLayoutEffect'),
  insertionEffect: effectOf('useInsertionEffect'),
  memo: (log, inputs, deps) => React.useMemo(() => log('memo'), deps),
  ref: (log, inputs, deps) =>
    React.useImperativeHandle(
      (value) => void log('ref', value),
      () => 1,
      deps,
    ),
  state(log, { count }) {
    const [sum, setSum] = React.useState(() => log('initializer') && 0);
    React.useEffect(() => setSum((before) => log('updater', before) && before + count), [count]);
    log(sum);
  },
  reducer(log, { room }) {
    const [sum, add] = React.useReducer((before, by) => log('reducer', before) && before + by, 0);
    React.useLayoutEffect(() => add(room), [room]);
    log(sum);
  },
  store(log, { room, store }, deps) {
    const subscribe = React.useCallback((notify) => {
      log('subscribe', room);
      store.listeners.add(notify);
      return () => void (log('unsubscribe', room), store.listeners.delete(notify));
    }, deps);
    const getSnapshot = React.useCallback(() => log('snapshot') && store.value, deps);
    log(React.useSyncExternalStore?.(subscribe, getSnapshot));
  },
};

const inTransition = React.startTransition ?? ((work) => work());

const ACTIONS = {
  count: ({ setCount }) => setCount((count) => count + 1),
  sameCount: ({ setCount }) => setCount((count) => count),
  room: ({ setRoom }) => setRoom((room) => room + 2),
  transition: ({ setRoom }) => inTransition(() => setRoom((room) => room + 2)),
  suspendedTransition: ({ setRoom }) => inTransition(() => setRoom(1)),
  leaveSuspended: ({ setRoom }) => setRoom(0),
  remount: ({ setKey }) => setKey((key) => key + 1),
  store({ store }) {
    store.value++;
    [...store.listeners].forEach((notify) => notify());
  },
};

export function generate({ below, oneOf, some }) {
  return {
    strict: below(3) === 0,
    components: some(1, 2, () => some(1, 4, () => [oneOf(Object.keys(HOOKS)), oneOf(Object.keys(DEPENDENCIES))])),
    actions: some(3, 7, () => oneOf(Object.keys(ACTIONS))),
  };
}

export async function run({ strict, components, actions }, { log, root, act }) {
  const controls = { store: { value: 0, listeners: new Set() } };

  function Part({ index, ...inputs }) {
    components[index].forEach(([hook, deps], position) =>
      HOOKS[hook]((...entry) => log(index, position, ...entry), inputs, DEPENDENCIES[deps](inputs)),
    );
    return null;
  }
  function Slow({ room }) {
    if (room % 2 === 1) throw never;
    return null;
  }
  function App() {
    const [[count, setCount], [room, setRoom], [key, setKey]] = [
      React.useState(0),
      React.useState(0),
      React.useState(0),
    ];
    Object.assign(controls, { setCount, setRoom, setKey });
    return (
      <React.Suspense fallback={null}>
        {components.map((_, index) => (
          <Part key={`${key} ${index}`} {...{ index, count, room }} store={controls.store} />
        ))}
        <Slow room={room} />
      </React.Suspense>
    );
  }

  const Mode = strict ? React.StrictMode : React.Fragment;
  await act(async () =>
    root.render(
      <Mode>
        <App />
      </Mode>,
    ),
  );
  for (const action of actions) await act(async () => void (log(action), ACTIONS[action](controls)));
  await act(async () => root.render(null));
}
