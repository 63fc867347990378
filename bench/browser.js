import { setTimeout as sleep } from 'node:timers/promises';
import { launchChromium } from '../test/support/chromium.js';
import { meter } from './meter.js';
import { servePages, TOOLS } from './pages.js';
import { measureApp } from './real-apps.js';
import { measureRepeated } from './repeated-tour.js';
import { interleave, median, ratios, spread } from './statistics.js';

async function openPage(browser, url) {
  const page = await browser.newPage();
  page.on('pageerror', (error) => console.error(`${url}: ${error.message}`));
  await page.goto(url);
  const { threadTime, heap } = await meter(page);
  let restedAt = 0;

  return {
    page,
    heap: async () => (await heap()).objects,
    /** `own`: what the workload timed itself. `thread`: the main thread's processor time, with what a tool puts off. */
    async run(workload, argument) {
      // React 19 captures a stack for 10,000 elements a second. Without a pause, that cost would land on tools at random.
      await sleep(Math.max(restedAt - Date.now(), 0));
      const before = await threadTime();
      const own = await page.evaluate(([name, value]) => window.workloads[name](value), [workload, argument]);
      restedAt = Date.now() + 1100;
      await sleep(150);
      return { own, thread: (await threadTime()) - before };
    },
  };
}

export async function openBench(tools = Object.keys(TOOLS)) {
  const [server, browser] = await Promise.all([servePages(), launchChromium()]);

  async function withPages(subjects, major, use) {
    const pages = {};
    for (const tool of subjects) pages[tool] = await openPage(browser, `${server.origin}/${tool}/${major}`);
    await use(pages);
    for (const { page } of Object.values(pages)) await page.close();
  }

  return {
    version: browser.version(),
    close: () => (server.close(), browser.close()),

    app: (name, rounds) => measureApp(browser, name, tools, rounds),

    repeated: (name, rounds) => measureRepeated(browser, name, tools, rounds),

    compare: (title, workload, major, rounds) =>
      withPages(tools, major, async (pages) => {
        const values = await interleave(tools, rounds, (tool) => pages[tool].run(workload));
        for (const [clock, label] of [
          ['own', 'elapsed'],
          ['thread', 'main thread'],
        ]) {
          const times = Object.fromEntries(tools.map((tool) => [tool, values[tool].map((value) => value[clock])]));
          if (times.bare[0] === undefined) continue;
          const others = tools.slice(1).map((tool) => `${tool} ${ratios(times, tool)}`);
          console.log(
            `${title}, React ${major}, ${label}: bare ${median(times.bare).toFixed(0)} ms; ${others.join('; ')}`,
          );
        }
      }),

    calls: (rounds) =>
      withPages(['bare', 'monitor'], 19, async (pages) => {
        for (const workload of ['timerCall', 'listenerCall']) {
          const { bare, monitor } = await interleave(
            Object.keys(pages),
            rounds,
            async (tool) => (await pages[tool].run(workload)).own,
          );
          const added = monitor.map((value, round) => value - bare[round]);
          console.log(
            `A ${workload.replace('Call', '')} call with no owner: bare ${median(bare).toFixed(0)} ns; added ${spread(added, 0, ' ns')}`,
          );
        }
      }),

    heap: () =>
      withPages(['bare', 'monitor'], 19, async (pages) => {
        for (const [tool, { run, heap }] of Object.entries(pages)) {
          await run('churn', 5000);
          const before = await heap();
          await run('churn', 100_000);
          console.log(
            `Heap growth after 100,000 mounts and unmounts: ${tool} ${(((await heap()) - before) / 1000).toFixed(0)} kB`,
          );
        }
      }),
  };
}
