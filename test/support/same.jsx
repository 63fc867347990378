import { useEffect } from 'react';
import { startMonitor } from 'react-effect-monitor';
import { expect, test, vi } from 'vitest';
import { inBrowser, noop, openPage, until, wait } from './page.js';

/** Runs a script with no monitor and with one, and expects the same log from both. */
export function same(name, script, when = true) {
  test.runIf(when)(name, async () => {
    const logs = [];
    for (const watched of [false, true]) {
      const monitor = watched ? startMonitor({ console: false }) : undefined;
      const log = [];
      try {
        await script((...entry) => log.push(entry), openPage());
      } finally {
        monitor?.stop();
      }
      logs.push(log);
    }
    expect(logs[0]).not.toEqual([]);
    expect(logs[1]).toEqual(logs[0]);
  });
}

/** The same, with the script as the body of an effect, so that all it starts is owned. */
export const sameInEffect = (name, script, when) =>
  same(
    name,
    async (log, page) => {
      let done;
      const Subject = () => useEffect(() => void (done = script(log, page) ?? true), []) ?? null;
      await page.render(<Subject />);
      await until(() => done !== undefined);
      await done;
    },
    when,
  );

/** Collects the reasons of unhandled rejections, and keeps them from the runner. */
export function hearRejections() {
  const heard = [];
  const onEvent = (event) => (event.preventDefault(), event.stopImmediatePropagation(), heard.push(event.reason));
  const onProcess = (reason) => heard.push(reason);
  const runners = inBrowser ? [] : process.listeners('unhandledRejection');
  const quiet = vi.spyOn(console, 'error').mockImplementation(noop);
  if (inBrowser) window.addEventListener('unhandledrejection', onEvent, true);
  else process.removeAllListeners('unhandledRejection').on('unhandledRejection', onProcess);

  function stop() {
    quiet.mockRestore();
    if (inBrowser) return window.removeEventListener('unhandledrejection', onEvent, true);
    process.off('unhandledRejection', onProcess);
    for (const runner of runners) process.on('unhandledRejection', runner);
  }
  return { heard, stop };
}

export async function unhandledDuring(work) {
  const { heard, stop } = hearRejections();
  await work();
  await wait(100);
  stop();
  return heard.map(({ name }) => name);
}
