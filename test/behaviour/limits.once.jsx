import { useForgottenTimeout } from 'a-library';
import mitt from 'mitt';
import { useEffect, useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { noop, openPage, watch } from '../support/page.js';

const bus = mitt();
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

test('the page is searched once for many leaked object URLs, not once for each', async () => {
  const monitor = watch();
  const page = openPage();
  function Thumbnail() {
    const [url, setUrl] = useState();
    useEffect(() => setUrl(URL.createObjectURL(new Blob())), []);
    return <a href={url} />;
  }
  const list = (key) => Array.from({ length: 300 }, (_, index) => <Thumbnail key={`${key} ${index}`} />);
  const search = vi.spyOn(document, 'querySelectorAll');
  onTestFinished(() => search.mockRestore());
  await page.render(list('old'));
  await page.render(list('new'));
  expect(await monitor.report()).toMatchObject([{ resource: { kind: 'object-url' }, count: 300 }]);
  expect(search.mock.calls.length).toBeLessThan(150);
});

test('a subscription that only the twentieth run makes is found', async () => {
  const monitor = watch();
  const page = openPage();
  function Late({ step, isReady }) {
    useEffect(() => {
      if (isReady) bus.on('change', () => noop(step));
    }, [step, isReady]);
    return null;
  }
  for (let step = 1; step <= 20; step++) await page.render(<Late step={step} isReady={step === 20} />);
  await page.unmount();
  expect(await monitor.report()).toMatchObject([{ resource: { kind: 'subscription' } }]);
});

test('past its limit of hints that nobody has asked for, the monitor says so', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(noop);
  onTestFinished(() => warn.mockRestore());
  const monitor = watch();
  const page = openPage();
  const Waits = () => useForgottenTimeout() ?? null;
  await page.visit(Array.from({ length: 250 }, (_, index) => <Waits key={index} />));
  await monitor.report();
  expect(warn.mock.calls).toEqual([['%s', expect.stringContaining('only the latest 200')]]);
});
