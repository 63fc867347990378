import { APP_TOOLS, serveApp } from './app-server.js';
import { openApp } from './app-visit.js';
import { interleave, ratios, spread } from './statistics.js';
import { longestTasks } from './tasks.js';

const pick = (values, read) => Object.fromEntries(Object.entries(values).map(([tool, all]) => [tool, all.map(read)]));

/** Each round tours the app once for each tool, in a new page. */
export async function measureApp(browser, name, wantedTools, rounds) {
  const tools = APP_TOOLS.filter((tool) => wantedTools.includes(tool));
  const server = await serveApp(name);

  async function withApp(tool, use) {
    const app = await openApp(browser, server, name, tool);
    try {
      return await use(app);
    } finally {
      await app.page.close();
    }
  }

  async function measure(app) {
    const loaded = await app.threadTime();
    await app.visit();
    const total = await app.threadTime();
    return { tour: total - loaded, total, heap: await app.heap(), bytes: await app.fetchedBytes() };
  }

  const print = (what, ...parts) => console.log(`${name}, ${what}: ${parts.join('; ')}`);
  const forTools = (describe) => tools.slice(1).map((tool) => `${tool} ${describe(tool)}`);
  const megabytes = (values) =>
    spread(
      values.map((bytes) => bytes / 1e6),
      1,
      ' MB',
    );

  try {
    const values = await interleave(tools, rounds, (tool) => withApp(tool, measure), 1);
    for (const [clock, what] of [
      ['tour', 'main thread from the first render'],
      ['total', 'main thread with loading'],
    ]) {
      const times = pick(values, (value) => value[clock]);
      print(what, `bare ${spread(times.bare, 0, ' ms')}`, ...forTools((tool) => ratios(times, tool)));
    }
    for (const [part, what] of [
      ['objects', 'heap gained after GC'],
      ['all', 'the same with buffers and external strings'],
    ]) {
      const heaps = pick(values, ({ heap }) => heap[part]);
      print(what, ...forTools((tool) => megabytes(heaps[tool].map((size, round) => size - heaps.bare[round]))));
    }
    print('source maps and scripts fetched', ...forTools((tool) => megabytes(values[tool].map(({ bytes }) => bytes))));

    // In rounds of their own, since the profiler slows the page.
    const trace = (tool) => withApp(tool, (app) => longestTasks(browser, app, server.mapOf));
    const { monitor } = await interleave(['monitor'], Math.ceil(rounds / 2), trace, 0);
    const longest = (kind) =>
      spread(
        monitor.map((tasks) => tasks[kind]),
        0,
        ' ms',
      );
    print("the monitor's longest task", longest('own'), `most within a task of the app's ${longest('within')}`);
  } finally {
    await server.close();
  }
}
