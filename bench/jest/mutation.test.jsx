import { fireEvent } from '@testing-library/react';
import useSWRMutation from 'swr/mutation';
import { counter, later, renderPage, shows, testKeys, Value } from './support';

async function mutateWith(id, ...args) {
  renderPage(<Value id={id} fetcher={counter()} onClick={({ mutate }) => mutate(...args).catch(() => {})} />);
  fireEvent.click(await shows('data: 1'));
}

testKeys('asks again after a mutation', async (key) => {
  await mutateWith(key());
  await shows('data: 2');
});

testKeys('writes a value without asking', async (key) => {
  await mutateWith(key(), (count) => count + 10, { revalidate: false });
  await shows('data: 11');
});

testKeys('shows an optimistic value first', async (key) => {
  await mutateWith(key(), () => later('saved'), { optimisticData: 'saving', revalidate: false });
  await shows('data: saving');
  await shows('data: saved');
});

testKeys('rolls back a failed mutation', async (key) => {
  const fail = () => later().then(() => Promise.reject(new Error('refused')));
  await mutateWith(key(), fail, { optimisticData: 'saving', revalidate: false });
  await shows('data: saving');
  await shows('data: 1');
});

testKeys('fills the cache from a remote mutation', async (key) => {
  function Save() {
    const { trigger } = useSWRMutation(key(), (_, { arg }) => later(arg), { populateCache: true, revalidate: false });
    return <Value id={key()} fetcher={() => later('old')} onClick={() => trigger('new')} />;
  }
  renderPage(<Save />);
  fireEvent.click(await shows('data: old'));
  await shows('data: new');
});
