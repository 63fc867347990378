import { APP_TOOLS } from './app-server.js';
import { openApp } from './app-visit.js';
import { serveBundled } from './bundled-server.js';
import { interleave, ratios, spread } from './statistics.js';

export const WARM_UP_TOURS = 2;

/** Runs in the page. Unlike a time, this count is the same on a busy machine. */
function countStacks() {
  const capture = Error.captureStackTrace;
  window.stacksTaken = 0;
  Error.captureStackTrace = (holder, boundary) => {
    window.stacksTaken++;
    capture(holder, boundary);
  };
}

/** Each tool has one page, which stays open. Each round tours it once more. */
export async function measureRepeated(browser, name, wantedTools, rounds) {
  const tools = APP_TOOLS.filter((tool) => tool === 'wraps-only' || wantedTools.includes(tool));
  const server = await serveBundled(name, tools);
  const apps = {};
  const print = (what, ...parts) => console.log(`${name}, repeated tour, ${what}: ${parts.join('; ')}`);
  const forTools = (describe) => tools.slice(1).map((tool) => `${tool} ${describe(tool)}`);

  async function tour(tool) {
    const before = await apps[tool].threadTime();
    await apps[tool].visit();
    return (await apps[tool].threadTime()) - before;
  }

  try {
    for (const tool of tools) apps[tool] = await openApp(browser, server, name, tool);
    const times = await interleave(tools, rounds, tour, WARM_UP_TOURS);
    print('main thread', `bare ${spread(times.bare, 0, ' ms')}`, ...forTools((tool) => ratios(times, tool)));
    const heaps = {};
    for (const tool of tools) heaps[tool] = (await apps[tool].heap()).all;
    print('heap gained after GC', ...forTools((tool) => `${((heaps[tool] - heaps.bare) / 1e6).toFixed(1)} MB`));
    await apps.monitor.page.evaluate(countStacks);
    await tour('monitor');
    print('stacks taken in one more', await apps.monitor.page.evaluate(() => window.stacksTaken));
  } finally {
    await Promise.all(Object.values(apps).map(({ page }) => page.close()));
    server.close();
  }
}
