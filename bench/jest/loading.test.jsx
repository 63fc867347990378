import { expect } from '@jest/globals';
import { Suspense } from 'react';
import useSWR from 'swr';
import { counter, later, renderPage, shows, testKeys, Value } from './support';

testKeys('shows the answer', async (key) => {
  renderPage(<Value id={key()} fetcher={counter()} />);
  await shows('data: 1');
});

testKeys('asks once for several readers', async (key) => {
  const fetcher = counter();
  renderPage(['a', 'b', 'c'].map((label) => <Value key={label} label={label} id={key()} fetcher={fetcher} />));
  await shows('c: 1');
  expect(fetcher).toHaveBeenCalledTimes(1);
});

testKeys('follows a change of key', async (key) => {
  const fetcher = counter();
  const { rerender } = renderPage(<Value id={key('first')} fetcher={fetcher} />);
  await shows('data: 1');
  rerender(<Value id={key('second')} fetcher={fetcher} />);
  await shows('data: 2');
});

testKeys('waits for the request that it depends on', async (key) => {
  function Projects() {
    const { data: user } = useSWR(key('user'), () => later('ada'));
    return <Value id={user && key(user)} fetcher={() => later(`projects of ${user}`)} />;
  }
  renderPage(<Projects />);
  await shows('data: projects of ada');
});

testKeys('suspends until the answer is there', async (key) => {
  renderPage(
    <Suspense fallback="loading">
      <Value id={key()} fetcher={counter()} options={{ suspense: true, revalidateIfStale: false }} />
    </Suspense>,
  );
  await shows('data: 1');
});
