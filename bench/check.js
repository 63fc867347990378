import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { CORRECT, FAULTY, SURROUNDINGS } from '../test/fixtures/check-cases.js';
import { git, writeProject } from '../test/support/check.js';
import { chromiumPath } from '../test/support/chromium.js';
import { startCommand } from '../test/support/scan.js';

const FILES = 4000;
const FILES_WITH_EFFECTS = 320;
const SAMPLE_MS = 500;
const CASES = [...Object.values(FAULTY).map(([, text]) => text), ...Object.values(CORRECT)];
const PLAIN = 'export const Row = ({ title }: { title: string }) => <li className="row">{title}</li>;\n'.repeat(30);

/** Each copy has components of its own names. */
const copyOf = (index) =>
  CASES[index % CASES.length].replace(/(?<=function |class |<)(use)?[A-Z][a-z]\w*(?=[ (])/g, `$&${index}x`);

/** In MB, for a process and all below it. Pages that they share count once. Only Linux tells that. */
function memoryOf(root) {
  const rows = execFileSync('ps', ['-A', '-o', 'pid=,ppid='], { encoding: 'utf8' }).trim().split('\n');
  const family = new Set([String(root)]);
  for (const member of family)
    for (const [pid, parent] of rows.map((row) => row.trim().split(/\s+/))) if (parent === member) family.add(pid);
  return [...family].reduce((sum, pid) => {
    try {
      return sum + Number(/^Pss:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/smaps_rollup`, 'utf8'))[1]) / 1024;
    } catch {
      return sum; // The process has just ended.
    }
  }, 0);
}

async function timeCheck(cwd, args) {
  const began = performance.now();
  const { child, done } = startCommand(['check', '--json', '--browser', chromiumPath(), ...args], { cwd });
  let memory = 0;
  const sampler = setInterval(() => (memory = Math.max(memory, memoryOf(child.pid))), SAMPLE_MS);
  const { coverage, complete, error } = JSON.parse((await done).stdout);
  clearInterval(sampler);
  if (!complete) throw new Error(`The check was not complete: ${error ?? JSON.stringify(coverage.untestedEffects)}`);
  return { seconds: (performance.now() - began) / 1000, memory, effects: coverage.effects };
}

/** How long `check` takes on a generated project, in which half of the effects are faulty. */
export async function measureCheck(rounds) {
  const folder = mkdtempSync(join(tmpdir(), 'effect-monitor-bench-'));
  const files = Array.from({ length: FILES }, (_, index) => [
    `src/${index % 40}/part-${index}.tsx`,
    index < FILES_WITH_EFFECTS ? copyOf(index) : PLAIN,
  ]);
  try {
    writeProject(folder, { ...Object.fromEntries(files), ...SURROUNDINGS });
    git(folder, 'init');
    git(folder, 'add', '.');
    git(folder, 'commit', '-m', 'First');
    writeProject(folder, { 'src/new.tsx': CORRECT['ignore-flag'] });
    for (const [name, args] of Object.entries({ [`${FILES} files`]: [], 'one changed file': ['--changed'] })) {
      const runs = [];
      while (runs.length < rounds) runs.push(await timeCheck(folder, args));
      const { seconds, memory, effects } = runs.sort((one, other) => one.seconds - other.seconds)[rounds >> 1];
      console.log(`\ncheck, ${name} (effects: ${effects}): ${seconds.toFixed(1)} s, ${Math.round(memory)} MB at most`);
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}
