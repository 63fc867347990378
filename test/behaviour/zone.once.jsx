import 'zone.js';
import { useEffect } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { alarmsOf, noop, openPage, watch } from '../support/page.js';

test('behind zone.js, the monitor says what it may miss, and finds the rest', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(noop);
  onTestFinished(() => warn.mockRestore());
  const monitor = watch();
  const Leaky = () => useEffect(() => void setInterval(noop, 600_000), []) ?? null;
  await openPage().visit(<Leaky />);
  expect(await alarmsOf(monitor)).toMatchObject([{ rule: 'leak', component: 'Leaky' }]);
  expect(warn.mock.calls).toEqual([['%s', expect.stringContaining('The global Promise has been replaced')]]);
});
