import { expect } from '@jest/globals';
import { fireEvent } from '@testing-library/react';
import { counter, renderPage, shows, testKeys, Value, wait } from './support';

for (const [event, target] of [
  ['focus', window],
  ['online', window],
  ['visibilitychange', document],
]) {
  testKeys(`asks again on ${event}`, async (key) => {
    renderPage(<Value id={key()} fetcher={counter()} />);
    await shows('data: 1');
    await wait(5);
    fireEvent(target, new Event(event));
    await shows('data: 2');
  });
}

testKeys('ignores the focus when told to', async (key) => {
  const fetcher = counter();
  renderPage(<Value id={key()} fetcher={fetcher} />, { revalidateOnFocus: false });
  await shows('data: 1');
  fireEvent.focus(window);
  await wait(10);
  expect(fetcher).toHaveBeenCalledTimes(1);
});

testKeys('shows what is cached to a new reader, then asks again', async (key) => {
  const fetcher = counter();
  const { rerender, container } = renderPage(<Value key="old" id={key()} fetcher={fetcher} />);
  await shows('data: 1');
  await wait(5);
  rerender(<Value key="new" id={key()} fetcher={fetcher} />);
  expect(container.textContent).toBe('data: 1');
  await shows('data: 2');
});
