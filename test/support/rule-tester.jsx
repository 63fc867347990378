import { createRoot } from '#root';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { startMonitor } from 'react-effect-monitor';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { RULE_NAMES } from '../../packages/core/src/rules/index.ts';

const NOT_REPORTED = /Not reported: [\w-]+\/([\w-]+)/;

/** Work that a case finishes by hand, so that nothing waits for a server. */
function createLoads() {
  const waiting = new Map();
  return {
    load: (name) => new Promise((resolve) => waiting.set(name, resolve)),
    async finish(name, value) {
      waiting.get(name)(value);
      // One turn for the app's callback, and one for React's scheduler.
      for (let turn = 0; turn < 2; turn++) await new Promise((resolve) => setImmediate(resolve));
    },
  };
}

function openStage(isStrict) {
  const container = document.body.appendChild(document.createElement('div'));
  const root = createRoot(container);
  onTestFinished(() => (root.unmount(), container.remove()));
  const render = (element) => flushSync(() => root.render(isStrict ? <StrictMode>{element}</StrictMode> : element));
  return { ...createLoads(), render, click: () => flushSync(() => container.querySelector('button').click()) };
}

export const visit = (Subject, { render }) => (render(<Subject />), render(null));

export function rerender(Subject, { render }) {
  for (let step = 0; step < 6; step++) render(<Subject step={step} />);
}

/**
 * Runs one rule alone. `cases` has, under the id of each cause, the components that must get that cause and no other,
 * be it a finding's or a silent one. `play` takes a component through its life.
 */
export function testRule(rule, play, cases, { isStrict = false } = {}) {
  const rules = Object.fromEntries(RULE_NAMES.filter((name) => name !== rule).map((name) => [name, 'off']));
  describe(rule, () => {
    for (const [cause, subjects] of Object.entries(cases))
      for (const Subject of subjects)
        test(`${Subject.name} is ${cause}`, async () => {
          const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
          const monitor = startMonitor({ console: false, debug: true, rules });
          onTestFinished(() => (monitor.stop(), warn.mockRestore()));
          await play(Subject, openStage(isStrict));
          const found = (await monitor.report()).map((finding) => finding.cause.split('/')[1]);
          const silent = warn.mock.calls.map((args) => NOT_REPORTED.exec(args.join(' '))?.[1] ?? args.join(' '));
          expect([...new Set(found.length > 0 ? found : silent)]).toEqual([cause]);
        });
  });
}
