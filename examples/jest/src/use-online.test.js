import { expect, test } from '@jest/globals';
import { fireEvent, renderHook } from '@testing-library/react';
import { useOnline } from './use-online';

// The test says nothing of leaks: the set-up file checks for them after it.
test('follows the connection', () => {
  const { result } = renderHook(useOnline);
  fireEvent.offline(window);
  expect(result.current).toBe(false);
  fireEvent.online(window);
  expect(result.current).toBe(true);
});
