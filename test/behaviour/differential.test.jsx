import { createRoot } from '#root';
import * as React from 'react';
import { flushSync } from 'react-dom';
import * as testUtils from 'react-dom/test-utils';
import { startMonitor } from 'react-effect-monitor';
import { expect, onTestFinished, test, vi } from 'vitest';
import { environment, noop, openPage, until, wait } from '../support/page.js';
import * as hooks from '../support/programs/hooks.jsx';
import * as platform from '../support/programs/platform.js';
import { createRandom } from '../support/programs/random.js';
import { hearRejections } from '../support/same.jsx';

// Each seed makes one program, which runs without the monitor and with it. VITE_SEEDS=1000-3000 tries others.
const [first, end] = (import.meta.env.VITE_SEEDS ?? '0-150').split('-').map(Number);
const SEEDS = Array.from({ length: end - first }, (_, index) => first + index);
const TIMEOUT = 60_000 + SEEDS.length * 200;

/** Plays every program, and gives the log of each. */
async function playAll(watched, play) {
  const monitor = watched ? startMonitor({ console: false }) : undefined;
  const logs = [];
  try {
    for (const seed of SEEDS) {
      const log = [];
      const container = document.body.appendChild(document.createElement('div'));
      const root = createRoot(container);
      await play(seed, { root, container, log: (...entry) => log.push(entry.join(' ')) });
      container.remove();
      logs.push(log);
    }
  } finally {
    monitor?.stop();
  }
  return logs;
}

function expectSameLogs(bare, watched, programOf) {
  expect(bare.flat().length).toBeGreaterThan(SEEDS.length * 5);
  SEEDS.forEach((seed, index) =>
    expect(watched[index], `seed ${seed}: ${JSON.stringify(programOf(seed))}`).toEqual(bare[index]),
  );
}

function expectNoWarnings() {
  const warn = vi.spyOn(console, 'warn');
  onTestFinished(() => warn.mockRestore());
  return () => expect(warn.mock.calls).toEqual([]);
}

const OWNERS = {
  effect: ({ work }) => React.useEffect(() => void work(), [work]) ?? null,
  cleanup: ({ work }) => React.useLayoutEffect(() => work, [work]) ?? null,
  handler: ({ work }) => <button onClick={work} />,
  ref: ({ work }) => <i ref={(node) => void (node && work())} />,
  lifecycle: class extends React.Component {
    componentDidMount() {
      this.props.work();
    }
    render() {
      return null;
    }
  },
};

test('programs over promises and the patched APIs do the same', { timeout: TIMEOUT }, async () => {
  const page = openPage();
  await page.answer('answered');
  const urls = { url: page.url('never'), answeredUrl: page.url('answered') };
  const checkWarnings = expectNoWarnings();

  function programOf(seed) {
    const random = createRandom(seed);
    return { owner: random.oneOf(Object.keys(OWNERS)), ...platform.generate(random) };
  }

  async function play(seed, { root, container, log }) {
    const program = programOf(seed);
    const Owner = OWNERS[program.owner];
    async function start(work) {
      flushSync(() => root.render(<Owner work={work} />));
      container.querySelector('button')?.click();
      // Before 18, this also runs the effects.
      flushSync(() => root.render(null));
    }
    await platform.run(program, { ...urls, log, start, wait, environment, name: `seed ${seed}` });
    root.unmount();
  }

  async function playAndHear(watched, atLeast) {
    const { heard, stop } = hearRejections();
    try {
      const logs = await playAll(watched, play);
      await until(() => heard.length >= atLeast).catch(noop);
      await wait(100);
      const messages = heard.map(({ message }) => message);
      const isLookedAt = (message) => message.startsWith('looked at');
      return {
        logs,
        inOrder: messages.filter((one) => !isLookedAt(one)),
        lookedAt: messages.filter(isLookedAt).sort(),
      };
    } finally {
      stop();
    }
  }

  const bare = await playAndHear(false, 1);
  const watched = await playAndHear(true, bare.inOrder.length + bare.lookedAt.length);
  expectSameLogs(bare.logs, watched.logs, programOf);
  expect(bare.inOrder).not.toEqual([]);
  expect(watched.inOrder).toEqual(bare.inOrder);
  expect(watched.lookedAt).toEqual(bare.lookedAt);
  checkWarnings();
});

test('programs over hooks do the same', { timeout: TIMEOUT }, async () => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', true);
  onTestFinished(() => vi.unstubAllGlobals());
  const checkWarnings = expectNoWarnings();
  const act = Reflect.get(React, 'act') ?? testUtils.act;
  const programOf = (seed) => hooks.generate(createRandom(seed));
  const play = (seed, tools) => hooks.run(programOf(seed), { ...tools, act });
  expectSameLogs(await playAll(false, play), await playAll(true, play), programOf);
  checkWarnings();
});
