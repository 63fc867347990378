import { jest, expect, beforeEach, afterEach } from '@jest/globals';
import { act, screen } from '@testing-library/react';
import { counter, later, renderPage, testKeys, Value } from './support';

beforeEach(() => jest.useFakeTimers());
afterEach(() => jest.useRealTimers());

const advance = (ms) => act(() => jest.advanceTimersByTimeAsync(ms));
const text = () => screen.getByRole('button').textContent;

testKeys('polls', async (key) => {
  renderPage(<Value id={key()} fetcher={counter()} options={{ refreshInterval: 200 }} />);
  await advance(50);
  for (let count = 1; count <= 5; count++) {
    expect(text()).toBe(`data: ${count}`);
    await advance(205);
  }
});

testKeys('stops polling when the interval becomes 0', async (key) => {
  const fetcher = counter();
  const { rerender } = renderPage(<Value id={key()} fetcher={fetcher} options={{ refreshInterval: 200 }} />);
  await advance(300);
  rerender(<Value id={key()} fetcher={fetcher} options={{ refreshInterval: 0 }} />);
  await advance(1000);
  expect(text()).toBe('data: 2');
});

testKeys('stops polling on unmount', async (key) => {
  const fetcher = counter();
  const { unmount } = renderPage(<Value id={key()} fetcher={fetcher} options={{ refreshInterval: 200 }} />);
  await advance(300);
  unmount();
  await advance(1000);
  expect(fetcher).toHaveBeenCalledTimes(2);
});

testKeys('retries after an error', async (key) => {
  const fetcher = jest.fn(() => later('back')).mockRejectedValueOnce(new Error('down'));
  renderPage(<Value id={key()} fetcher={fetcher} options={{ errorRetryInterval: 100 }} />);
  await advance(20);
  expect(text()).toBe('data: down');
  await advance(1000);
  expect(text()).toBe('data: back');
});

testKeys('says when an answer is slow', async (key) => {
  const onLoadingSlow = jest.fn();
  renderPage(<Value id={key()} fetcher={() => later('late', 500)} options={{ loadingTimeout: 100, onLoadingSlow }} />);
  await advance(600);
  expect(onLoadingSlow).toHaveBeenCalledTimes(1);
});
