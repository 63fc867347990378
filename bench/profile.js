// Usage: node bench/profile.js [PART] [--tool NAME] [--top N]. Prints where the monitor's time goes.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { launchChromium } from '../test/support/chromium.js';
import { serveApp } from './app-server.js';
import { openApp } from './app-visit.js';
import { serveBundled } from './bundled-server.js';
import { installMonitor } from './installed.js';
import { runJest } from './jest-suite.js';
import { meter, profileOf } from './meter.js';
import { servePages } from './pages.js';
import { WARM_UP_TOURS } from './repeated-tour.js';
import { readSamples, timeOf } from './samples.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { tool: { type: 'string', default: 'monitor' }, top: { type: 'string', default: '30' } },
});
const [part = 'rows'] = positionals;
const { tool } = values;

async function inBrowser(server, record) {
  const browser = await launchChromium();
  try {
    return readSamples(await record(browser, server), server.mapOf);
  } finally {
    await Promise.all([browser.close(), server.close()]);
  }
}

const app = (name) => async () =>
  inBrowser(await serveApp(name), async (browser, server) => {
    const { session, visit } = await openApp(browser, server, name, tool);
    return profileOf(session, visit);
  });

const repeated = (name) => async () =>
  inBrowser(await serveBundled(name, [tool]), async (browser, server) => {
    const { session, visit } = await openApp(browser, server, name, tool);
    for (let tour = 0; tour < WARM_UP_TOURS; tour++) await visit();
    return profileOf(session, () => visit().then(visit));
  });

const workload = (name, major, rounds) => async () =>
  inBrowser(await servePages(), async (browser, server) => {
    const page = await browser.newPage();
    await page.goto(`${server.origin}/${tool}/${major}`);
    const repeat = async (times) => {
      for (let round = 0; round < times; round++) await page.evaluate((key) => window.workloads[key](), name);
    };
    await repeat(rounds / 4);
    return profileOf((await meter(page)).session, () => repeat(rounds));
  });

function jest() {
  installMonitor();
  // With a cold cache, Babel would fill the profile.
  runJest(tool);
  const folder = mkdtempSync(join(tmpdir(), 'bench-'));
  try {
    runJest(tool, ['--cpu-prof', `--cpu-prof-dir=${folder}`, '--cpu-prof-name=jest.json']);
    return readSamples(JSON.parse(readFileSync(join(folder, 'jest.json'), 'utf8')));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

const PARTS = {
  'react-admin': app('react-admin'),
  antd: app('antd'),
  'react-admin-repeated': repeated('react-admin'),
  'antd-repeated': repeated('antd'),
  jest,
  rows: workload('rows', 19, 12),
  'rows-18': workload('rows', 18, 12),
  'many-rows': workload('manyRows', 19, 4),
  listeners: workload('listeners', 19, 4),
  requests: workload('requests', 19, 4),
  frames: workload('frames', 19, 4),
};
if (!Object.hasOwn(PARTS, part)) throw new Error(`Unknown part "${part}". Valid: ${Object.keys(PARTS).join(', ')}.`);

const samples = await PARTS[part]();
const total = timeOf(samples);
const show = (ms) => `${ms.toFixed(0).padStart(6)} ms ${((ms / total) * 100).toFixed(1).padStart(5)}%`;

function printTable(title, framesOf) {
  const times = new Map();
  for (const sample of samples) {
    for (const label of new Set(framesOf(sample).map((frame) => frame.label))) {
      times.set(label, (times.get(label) ?? 0) + sample.ms);
    }
  }
  console.log(`\n${title}`);
  const rows = [...times].sort((one, other) => other[1] - one[1]).slice(0, Number(values.top));
  for (const [label, ms] of rows) console.log(`${show(ms)}  ${label}`);
}

console.log(`${show(total)}  busy in all`);
console.log(`${show(timeOf(samples.filter(({ ours }) => ours.length > 0)))}  the monitor, and what works for it`);
printTable('Self', ({ ours }) => ours.slice(0, 1));
printTable("Inclusive, without the app's code that is called back", ({ ours }) => ours.filter((frame) => frame.ours));
// Garbage collection, promise hooks and module loading may be the monitor's doing too: compare with --tool bare.
printTable('Self, outside the monitor', ({ ours, stack }) => (ours.length > 0 ? [] : stack.slice(0, 1)));
