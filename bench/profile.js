// Usage: node bench/profile.js [WORKLOAD] [REACT MAJOR] [TOOL]. Prints the functions that take the most time themselves.
import { launchChromium } from '../test/support/chromium.js';
import { servePages } from './pages.js';

const [workload = 'rows', major = '19', tool = 'monitor'] = process.argv.slice(2);
const [server, browser] = await Promise.all([servePages(), launchChromium()]);
const page = await browser.newPage();
await page.goto(`${server.origin}/${tool}/${major}`);
const session = await page.context().newCDPSession(page);

async function repeat(times) {
  for (let round = 0; round < times; round++) await page.evaluate((name) => window.workloads[name](), workload);
}

await repeat(3);
await session.send('Profiler.enable');
await session.send('Profiler.setSamplingInterval', { interval: 200 });
await session.send('Profiler.start');
await repeat(12);
const { profile } = await session.send('Profiler.stop');

const samples = new Map();
for (const { callFrame, hitCount } of profile.nodes) {
  const name = `${callFrame.functionName || '(anonymous)'}:${callFrame.lineNumber + 1}`;
  if (!name.startsWith('(idle)')) samples.set(name, (samples.get(name) ?? 0) + hitCount);
}
const total = [...samples.values()].reduce((sum, count) => sum + count);
for (const [name, count] of [...samples].sort((one, other) => other[1] - one[1]).slice(0, 40)) {
  console.log(`${((count / total) * 100).toFixed(1).padStart(5)}%  ${name}`);
}
server.close();
await browser.close();
