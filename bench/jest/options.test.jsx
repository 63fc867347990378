import { expect } from '@jest/globals';
import { act } from '@testing-library/react';
import { StrictMode } from 'react';
import useSWRSubscription from 'swr/subscription';
import { counter, later, renderPage, shows, testKeys, Value } from './support';

testKeys('shows the fallback first', async (key) => {
  const { container } = renderPage(<Value id={key()} fetcher={counter()} options={{ fallbackData: 'soon' }} />);
  expect(container.textContent).toBe('data: soon');
  await shows('data: 1');
});

testKeys('keeps the previous data while a new key loads', async (key) => {
  const fetcher = counter();
  const { rerender, container } = renderPage(<Value id={key('first')} fetcher={fetcher} />, { keepPreviousData: true });
  await shows('data: 1');
  rerender(<Value id={key('second')} fetcher={fetcher} />);
  expect(container.textContent).toBe('data: 1');
  await shows('data: 2');
});

testKeys('runs middleware', async (key) => {
  const shout = (useNext) => (id, fetcher, config) => useNext(id, async () => (await fetcher()).toUpperCase(), config);
  renderPage(<Value id={key()} fetcher={() => later('quiet')} />, { use: [shout] });
  await shows('data: QUIET');
});

testKeys('asks once in StrictMode', async (key) => {
  const fetcher = counter();
  renderPage(
    <StrictMode>
      <Value id={key()} fetcher={fetcher} />
    </StrictMode>,
  );
  await shows('data: 1');
  expect(fetcher).toHaveBeenCalledTimes(1);
});

testKeys('follows a subscription until it unmounts', async (key) => {
  const listeners = new Set();
  function Price() {
    const { data } = useSWRSubscription(key(), (_, { next }) => {
      listeners.add(next);
      return () => listeners.delete(next);
    });
    return <p>price: {data}</p>;
  }
  const { unmount } = renderPage(<Price />);
  for (const price of [1, 2, 3]) {
    await act(async () => listeners.forEach((next) => next(null, price)));
    await shows(`price: ${price}`);
  }
  unmount();
  expect(listeners.size).toBe(0);
});
