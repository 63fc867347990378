import { accessSync, constants, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { delimiter, join } from 'node:path';
import type { Browser } from 'playwright-core';
import { CannotCheck, firstLineOf, messageOf } from '../errors';
import type { Options } from '../options';

const NAMES = ['google-chrome', 'google-chrome-stable', 'chromium', 'chromium-browser', 'microsoft-edge', 'msedge'];
const LAUNCH_MS = 60_000;

const onPath = (name: string): string[] =>
  (process.env.PATH ?? '').split(delimiter).flatMap((folder) => (folder ? join(folder, name) : []));

function usualPlaces(): string[] {
  if (process.platform === 'darwin') {
    return ['Google Chrome', 'Chromium', 'Microsoft Edge'].flatMap((name) =>
      ['/', homedir()].map((home) => join(home, `Applications/${name}.app/Contents/MacOS/${name}`)),
    );
  }
  if (process.platform !== 'win32') return ['/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge'];
  const homes = ['LOCALAPPDATA', 'PROGRAMFILES', 'PROGRAMFILES(X86)'].flatMap((name) => process.env[name] ?? []);
  return [
    'Google/Chrome/Application/chrome.exe',
    'Chromium/Application/chrome.exe',
    'Microsoft/Edge/Application/msedge.exe',
  ].flatMap((program) => homes.map((home) => join(home, program)));
}

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function findBrowser(chosen: string | undefined, playwrights: string): string {
  const places = chosen ? [chosen, ...onPath(chosen)] : [...NAMES.flatMap(onPath), ...usualPlaces(), playwrights];
  const path = places.find(isProgram);
  if (path) return path;
  throw new CannotCheck(
    chosen
      ? `--browser ${chosen} is not a program. Give the path of Chrome, Chromium or Edge.`
      : 'No browser was found. Install Chrome, Chromium or Edge, or give its path with --browser.',
  );
}

export async function launch(
  { browser, manual, login }: Pick<Options, 'browser' | 'manual' | 'login'>,
  moreArgs: string[] = [],
): Promise<Browser> {
  // Loaded late, so that a bad option is answered at once.
  const { chromium } = await import('playwright-core');
  const executablePath = findBrowser(browser, chromium.executablePath());
  try {
    return await chromium.launch({
      executablePath,
      headless: !manual,
      // Drawing in software, through a GPU that is not there, takes the time that the tour needs.
      args: manual ? [] : ['--disable-gpu-compositing', ...moreArgs],
      timeout: LAUNCH_MS,
      // The command reports first, and closes the browser itself.
      handleSIGINT: false,
      handleSIGTERM: false,
      handleSIGHUP: false,
    });
  } catch (error) {
    if (manual && /X ?server|\$DISPLAY/i.test(messageOf(error)))
      throw new CannotCheck(
        `${login ? '--login' : '--manual'} opens a window, and there is no display. Run it on a desktop, or ${login ? 'use --storage-state' : 'leave it out'}.`,
      );
    throw new CannotCheck(
      `The browser ${executablePath} did not start: ${firstLineOf(error)}\nGive the path of a working Chrome, Chromium or Edge with --browser.`,
    );
  }
}
