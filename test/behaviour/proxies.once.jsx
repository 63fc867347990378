import { expose, wrap } from 'comlink';
import { createContext, useContext, useEffect, useState } from 'react';
import { proxy, useSnapshot } from 'valtio';
import { noop, until, wait } from '../support/page.js';
import { same } from '../support/same.jsx';

same('a Valtio snapshot as a dependency', async (log, page) => {
  const store = proxy({ user: { name: 'a', visits: 0 } });
  function Subject() {
    const { user } = useSnapshot(store);
    useEffect(() => void log('ran'), [user]);
    return null;
  }
  await page.render(<Subject />);
  for (let round = 0; round < 5; round++) {
    store.user.visits++;
    await page.settle();
  }
});

const Api = createContext();

same('a remote client in props, a context and dependencies sends only what the app calls', async (log, page) => {
  const { port1, port2 } = new MessageChannel();
  const sent = [];
  port2.addEventListener('message', ({ data }) => data.path && sent.push(data.path.join('.')));
  expose({ ping: () => 'pong' }, port2);
  const remote = wrap(port1);
  function Button({ api }) {
    const { client } = useContext(Api);
    useEffect(noop, [api.ping, client]);
    return <button onClick={() => setTimeout(() => api.ping())} />;
  }
  for (let round = 0; round < 5; round++)
    await page.render(
      <Api.Provider value={{ client: remote }}>
        <Button api={remote} />
      </Api.Provider>,
    );
  page.container.querySelector('button').click();
  await until(() => sent.includes('ping'));
  await wait(100);
  port1.close();
  log(sent);
});

same('bytes as state and a huge dependency are not walked', async (log, page) => {
  let looks = 0;
  const counting = {
    getOwnPropertyDescriptor: (target, key) => (looks++, Reflect.getOwnPropertyDescriptor(target, key)),
  };
  const huge = () => new Proxy(new Array(100_000).fill(0), counting);
  const { keys } = Object;
  let listedBytes = false;
  Object.keys = (value) => ((listedBytes ||= ArrayBuffer.isView(value)), keys(value));
  function Subject({ step }) {
    const [bytes, setBytes] = useState(new Uint8Array());
    useEffect(() => void Promise.resolve().then(() => setBytes(new Uint8Array(5e6))), [step]);
    useEffect(noop, [huge()]);
    return bytes.length;
  }
  try {
    await page.rerender(Subject);
  } finally {
    Object.keys = keys;
  }
  log(page.text(), listedBytes, looks < 20_000);
});

same("a field named after a node's property", async (log, page) => {
  await page.render(
    <form onClick={() => setTimeout(() => log('clicked'))}>
      {['parentNode', 'nodeType', 'id', 'host'].map((name) => (
        <input key={name} name={name} />
      ))}
    </form>,
  );
  page.container.querySelector('[name=host]').click();
  await wait(20);
});
