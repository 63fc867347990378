import { execFileSync } from 'node:child_process';
import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** The tests talk to loopback only, so the browser has no business on the network. */
export const chromiumArgs = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

/** Finds a Chromium, installing one if there is none. Throws instead of letting browser tests be skipped. */
export function chromiumPath() {
  const chosen = process.env.CHROMIUM;
  if (chosen) {
    const path = [chosen, ...onPath(chosen)].find(isProgram);
    if (!path) throw new Error(`CHROMIUM is set to "${chosen}", which is not a program.`);
    return path;
  }

  const path = findInstalled() ?? install();
  if (!path) throw new Error('Chromium was installed but cannot be found. Set CHROMIUM to its path.');
  return path;
}

export function launchChromium(options = {}) {
  return chromium.launch({
    executablePath: chromiumPath(),
    ...options,
    args: [...chromiumArgs, ...(options.args ?? [])],
  });
}

function findInstalled() {
  return [...NAMES.flatMap(onPath), chromium.executablePath()].find(isProgram);
}

function install() {
  console.error('No Chromium found; installing one for the browser tests.');
  const options = { stdio: ['ignore', 2, 2], env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  try {
    if (process.getuid?.() === 0 && isDebian()) {
      execFileSync('apt-get', ['update'], options);
      execFileSync('apt-get', ['install', '--yes', '--no-install-recommends', 'chromium', 'fonts-liberation'], options);
    } else {
      const cli = join(dirname(createRequire(import.meta.url).resolve('playwright-core/package.json')), 'cli.js');
      execFileSync(process.execPath, [cli, 'install', '--no-shell', 'chromium'], options);
    }
  } catch (cause) {
    throw new Error('Could not install Chromium. Install it yourself, or set CHROMIUM to its path.', { cause });
  }
  return findInstalled();
}

// Not its derivatives: Ubuntu's package only points at a snap.
function isDebian() {
  try {
    return /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
  } catch {
    return false;
  }
}

function onPath(name) {
  return (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));
}

function isProgram(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
