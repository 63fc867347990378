// Usage: pnpm bench [PART…] [--rounds N] [--no-peers]
import { cpus, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import { openBench } from './browser.js';
import { measureCheck } from './check.js';
import { measureJest } from './jest-suite.js';
import { measureScan } from './scan.js';
import { measureSize } from './size.js';
import { measureSuite } from './suite.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string' }, 'no-peers': { type: 'boolean' } },
});
const rounds = Number(values.rounds ?? 15);
// Slow parts take fewer rounds, unless a number is asked for.
const fewer = Number(values.rounds ?? 5);
const some = Number(values.rounds ?? 7);

const PARTS = {
  'react-admin': (bench) => bench.app('react-admin', some),
  antd: (bench) => bench.app('antd', some),
  'react-admin-repeated': (bench) => bench.repeated('react-admin', some),
  'antd-repeated': (bench) => bench.repeated('antd', some),
  jest: () => measureJest(some),
  rows: (bench) => bench.compare('1,000 rows', 'rows', 19, rounds),
  'rows-18': (bench) => bench.compare('1,000 rows', 'rows', 18, rounds),
  'many-rows': (bench) => bench.compare('10,000 rows', 'manyRows', 19, fewer),
  listeners: (bench) => bench.compare('2,000 listeners on window', 'listeners', 19, fewer),
  requests: (bench) => bench.compare('1,000 requests', 'requests', 19, fewer),
  frames: (bench) => bench.compare('50 frame loops', 'frames', 19, fewer),
  calls: (bench) => bench.calls(rounds),
  heap: (bench) => bench.heap(),
  size: measureSize,
  check: () => measureCheck(fewer),
  scan: measureScan,
  suite: () => measureSuite(some),
};

const unknown = positionals.find((part) => !Object.hasOwn(PARTS, part));
if (unknown) throw new Error(`Unknown part "${unknown}". Valid: ${Object.keys(PARTS).join(', ')}.`);
if (!Number.isInteger(rounds) || rounds < 1)
  throw new Error(`--rounds takes a whole number from 1, not "${values.rounds}".`);

const bench = await openBench(values['no-peers'] ? ['bare', 'monitor'] : undefined);
console.log(
  `${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GiB, Chromium ${bench.version}, Node ${process.version}`,
);
console.log('Medians of interleaved rounds, with the quartiles in brackets.');
try {
  for (const part of positionals.length > 0 ? positionals : Object.keys(PARTS)) await PARTS[part](bench);
} finally {
  await bench.close();
}
