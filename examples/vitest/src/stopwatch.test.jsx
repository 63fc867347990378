import { act, render, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { Stopwatch } from './stopwatch.jsx';

afterEach(() => vi.useRealTimers());

// The test says nothing of leaks: the set-up file checks for them after it.
test('counts the seconds', () => {
  vi.useFakeTimers();
  render(<Stopwatch />);
  act(() => vi.advanceTimersByTime(3000));
  expect(screen.getByRole('timer').textContent).toBe('3 s');
});
