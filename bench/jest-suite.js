import { spawnSync } from 'node:child_process';
import { installMonitor } from './installed.js';
import { here } from './pages.js';
import { interleave, ratios, spread } from './statistics.js';

/** Runs the suite in one process of its own. Returns `{ ms, total, failed }`. */
export function runJest(tool, nodeOptions = []) {
  const { output, stderr } = spawnSync(process.execPath, [...nodeOptions, here('jest/run.cjs'), tool, '3'], {
    stdio: ['ignore', 'ignore', 'pipe', 'pipe'],
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  const result = output[3] && JSON.parse(output[3]);
  // A test that the monitor fails has still done its work, and is reported with the figures.
  if (!result || result.brokenFiles > 0 || (tool === 'bare' && result.failed > 0)) {
    throw new Error(`The Jest suite did not run (${tool}):\n${stderr}`);
  }
  return result;
}

export async function measureJest(rounds) {
  installMonitor();
  // The warm-up fills Jest's transform cache.
  const { bare, monitor } = await interleave(['bare', 'monitor'], rounds, (tool) => runJest(tool), 1);
  const times = { bare: bare.map(({ ms }) => ms), monitor: monitor.map(({ ms }) => ms) };
  console.log(
    `${bare[0].total} Jest tests on SWR, processor time: bare ${spread(times.bare, 0, ' ms')}; monitor ${ratios(times, 'monitor')}`,
  );
  const failed = Math.max(...monitor.map((result) => result.failed));
  if (failed > 0) console.log(`The monitor failed ${failed} of them. To see why: node bench/jest/run.cjs monitor`);
}
