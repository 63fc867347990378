import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { chromiumPath } from './chromium.js';
import { ROOT } from './project.js';

export const CLI = join(ROOT, 'dist/scan/cli.js');

// In the tests' own folder, a scan would find the fixture that the served project was copied from.
const ELSEWHERE = join(tmpdir(), 'effect-monitor-no-project');
mkdirSync(ELSEWHERE, { recursive: true });

/** Starts the command as its user would, and keeps its two streams apart. */
export function startCommand(args, { cli = CLI, cwd = ELSEWHERE, env } = {}) {
  const child = spawn(process.execPath, [cli, ...args], {
    cwd,
    env: { ...process.env, EFFECT_MONITOR_UPDATE: '', GITHUB_ACTIONS: '', NO_COLOR: '1', ...env },
  });
  const printed = { stdout: '', stderr: '' };
  for (const name of Object.keys(printed))
    child[name].setEncoding('utf8').on('data', (text) => (printed[name] += text));
  const done = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ code, ...printed }));
  });
  return { child, printed, done };
}

export const startScan = (url, args = [], options) =>
  startCommand(['scan', url, '--browser', chromiumPath(), ...args], options);

export const scan = (...args) => startScan(...args).done;

/** The errors and warnings of a report, each as "rule Component file:line". */
export const placesIn = ({ findings }) =>
  findings
    .filter(({ severity }) => severity !== 'info')
    .map(({ rule, component, location }) => `${rule} ${component} ${location?.file}:${location?.line}`)
    .sort();

export async function scanJson(url, args = [], options) {
  const result = await scan(url, ['--json', ...args], options);
  const report = JSON.parse(result.stdout);
  return { ...result, report, places: placesIn(report) };
}

export function temporaryFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'effect-monitor-scan-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A Chromium for --browser that takes more arguments, and tells whether it still runs. */
export function tracedBrowser(...args) {
  const path = join(temporaryFolder(), 'browser');
  writeFileSync(path, `#!/bin/sh\necho $$ > "$0.pid"\nexec "${chromiumPath()}" ${args.join(' ')} "$@"\n`, {
    mode: 0o755,
  });
  const pid = () => readFileSync(`${path}.pid`, 'utf8').trim();
  return {
    path,
    /** To all of its processes, which Playwright has put in one group. */
    signal: (name) => process.kill(-pid(), name),
    isRunning() {
      // A zombie has ended, and only waits to be told so.
      return /^\s*[^Z\s]/.test(spawnSync('ps', ['-o', 'stat=', '-p', pid()], { encoding: 'utf8' }).stdout);
    },
  };
}

/** The errors and warnings of a report, or with `info` its hints, each as "rule Component". */
export const foundIn = ({ findings }, info = false) =>
  findings
    .filter(({ severity }) => (severity === 'info') === info)
    .map(({ rule, component }) => `${rule} ${component}`)
    .sort();
