import { jest, test } from '@jest/globals';
import { act, render, screen } from '@testing-library/react';
import useSWR, { SWRConfig } from 'swr';

export const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
export const wait = (ms) => act(() => sleep(ms));
export const later = (value, ms = 5) => sleep(ms).then(() => value);
export const shows = (text) => screen.findByText(text, {}, { timeout: 10_000 });

/** A fetcher that answers 1, 2, 3 and so on. */
export function counter() {
  let count = 0;
  return jest.fn(() => later(++count));
}

/** Renders with a cache of its own. */
export function renderPage(element, config) {
  const value = { provider: () => new Map(), dedupingInterval: 0, focusThrottleInterval: 0, ...config };
  return render(element, { wrapper: ({ children }) => <SWRConfig value={value}>{children}</SWRConfig> });
}

export function Value({ id, fetcher, options, label = 'data', onClick }) {
  const answer = useSWR(id, fetcher, options);
  return (
    <button onClick={() => onClick?.(answer)}>
      {label}: {answer.error?.message ?? answer.data ?? 'none'}
    </button>
  );
}

const KEYS = {
  string: (name) => `/api/${name}`,
  query: (name) => `/api/items?name=${name}&page=1`,
  array: (name) => ['/api/items', name],
  object: (name) => ({ url: '/api/items', name }),
  nested: (name) => ['/api/items', { filter: { name, tags: ['a', 'b'] } }],
};
let tests = 0;

/** Declares the test once for each shape of key. `body` gets a function that makes keys of that shape. */
export function testKeys(title, body) {
  test.each(Object.keys(KEYS))(`${title} (%s key)`, (shape) => {
    const number = ++tests;
    return body((name = 'item') => KEYS[shape](`${name}-${number}`));
  });
}
