import { useEffect } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { noop, openPage, watch } from '../support/page.js';

const leak = () => setInterval(noop, 600_000);

test('past its limit of resources, the monitor says so and goes on', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(noop);
  onTestFinished(() => warn.mockRestore());
  const monitor = watch();
  const page = openPage();
  const container = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => container.remove());
  function Flood() {
    useEffect(() => {
      for (let count = 0; count < 100_000; count++) {
        if (count % 100 === 0) container.appendChild(document.createElement('i'));
        container.lastChild.addEventListener('wheel', () => {});
      }
    }, []);
    return null;
  }
  function Later() {
    useEffect(() => void leak(), []);
    return null;
  }
  await page.visit(<Flood />);
  await page.visit(<Later />);
  const findings = await monitor.report();
  expect(findings.map(({ component }) => component).sort()).toEqual(['Flood', 'Later']);
  expect(monitor.resources().length).toBeLessThanOrEqual(50_000);
  expect(warn.mock.calls).toEqual([['%s', expect.stringContaining('More than 50000 resources')]]);
}, 120_000);
