import { randomInt } from 'node:crypto';
import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { unescape } from 'node:querystring';
import { parseArgs } from 'node:util';
import { failOnOf, newFindings, type Settings } from '@react-effect-monitor/core/judging';
import { isPattern } from './containment';
import { CannotCheck, messageOf } from './errors';
import { type Earlier, readEarlier } from './report/earlier';
import { readStorageState, type StorageState } from './storage-state';

export interface Options {
  /** Without its user name and password, which are the `credentials`. */
  url: URL;
  credentials: { username: string; password: string } | undefined;
  json: boolean;
  html: string | undefined;
  manual: boolean;
  login: boolean;
  provoke: boolean;
  /** The explorer's, with `--explore`. */
  seed: number | undefined;
  /** With `--recheck`. */
  earlier: Earlier | undefined;
  allow: string[];
  allowWrites: boolean;
  storageState: StorageState | undefined;
  maxPages: number;
  maxStories: number;
  /** In seconds. */
  timeout: number;
  browser: string | undefined;
  settings: Settings;
}

// With the report, these stay within two minutes and within five.
const TIMEOUT = 105;
const EXPLORE_TIMEOUT = 280;
const MAX_SEED = 2 ** 32 - 1;
const MAX_TIMEOUT = 86_400;
const MAX_PAGES = 50;
const FAIL_ON = ['leak', 'error', 'warning', 'never'] as const;

export const USAGE = `Usage: react-effect-monitor scan URL [options]
       react-effect-monitor merge-baselines SHARD.json... [--baseline FILE]

Tours the React app or the Storybook that a dev server shows at URL, and reports effect leaks, needless re-runs and races.

  --json                Print the report as JSON
  --html FILE           Also write the report as one self-contained page
  --recheck FILE        Take the steps of that --json report's errors and warnings again, and tell which are fixed
  --explore             Also use the app: press its buttons, fill its forms, race its requests. Writes stay blocked
  --seed N              Repeat the run of --explore that printed this seed
  --no-provoke          Only tour: do not leave screens early, or open the routes that no link leads to
  --login               Open a window for you to log in, then scan with that session
  --manual              Open a window for you to drive; closing it prints the report
  --allow PATTERN       Let all that is sent to this path or URL through; * stands for any text. Repeatable
  --allow-writes        Let all of the app's requests and WebSocket messages through
  --storage-state FILE  Start with these cookies and this storage, in Playwright's format
  --max-pages N         Visit at most N screens (default: ${MAX_PAGES})
  --timeout S           End the tour after S seconds (default: ${TIMEOUT}, and ${EXPLORE_TIMEOUT} with --explore or --recheck)
  --browser PATH        Use this Chrome, Chromium or Edge
  --fail-on LEVEL       ${FAIL_ON.join(', ')} (default: leak, which is any error and any leak in app code)
  --baseline FILE       Known findings (default: effect-monitor-baseline.json); EFFECT_MONITOR_UPDATE=1 records them
  --help, --version

Exits with 0 when clean, 1 on findings, and 2 when it could not check.
`;

const [FLAG, TEXT] = [{ type: 'boolean' }, { type: 'string' }] as const;
const KNOWN = {
  json: FLAG,
  html: TEXT,
  recheck: TEXT,
  manual: FLAG,
  login: FLAG,
  explore: FLAG,
  seed: TEXT,
  'no-provoke': FLAG,
  allow: { ...TEXT, multiple: true },
  'allow-writes': FLAG,
  'storage-state': TEXT,
  'max-pages': TEXT,
  timeout: TEXT,
  browser: TEXT,
  'fail-on': TEXT,
  baseline: TEXT,
} as const;

const misuse = (message: string): CannotCheck =>
  new CannotCheck(`${message}\nRun "react-effect-monitor --help" for the options.`);

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof KNOWN; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: KNOWN, allowPositionals: true });
  } catch (error) {
    throw misuse(messageOf(error).replace(/\. To specify a positional.*/s, '.'));
  }
}

function urlOf(text: string): URL {
  const lacksScheme = /^([^/@]+@)?([\w.-]+:\d+|localhost|[\d.]{7,}|\[[\da-f:.]+](:\d+)?)([/?#]|$)/i.test(text);
  const full = lacksScheme ? `http://${text}` : text;
  const url = URL.canParse(full) ? new URL(full) : undefined;
  if (url && /^https?:$/.test(url.protocol)) return url;
  // It may have failed for a character in its password.
  const shown = text.replace(/^(\w+:\/\/)?.*@/s, '$1***@');
  throw misuse(`"${shown}" is not an http or https URL. Give the dev server's, such as http://localhost:5173.`);
}

function numberOf(name: string, text: string | undefined, pattern: RegExp, what: string): number | undefined {
  if (text === undefined) return undefined;
  if (pattern.test(text) && Number(text) > 0) return Number(text);
  throw misuse(`--${name} needs ${what} above 0, not "${text}".`);
}

type Values = ReturnType<typeof parse>['values'];

function refuseConflicts({ explore, seed, manual, login, ...values }: Values): void {
  if (explore && values['allow-writes'])
    throw misuse(
      '--explore presses every button, so it does not run with --allow-writes. Let addresses that only read through with --allow.',
    );
  const other = explore ? '--explore' : manual ? '--manual' : values['allow-writes'] && '--allow-writes';
  if (values.recheck && other)
    throw misuse(
      `--recheck takes the report's own steps, with writes blocked, so leave out ${other}. --allow still holds.`,
    );
  if (seed !== undefined && !explore) throw misuse('--seed repeats a run of --explore, so it needs that flag too.');
  if (manual && (explore || login))
    throw misuse(`With --manual you use the app yourself, so leave out ${explore ? '--explore' : '--login'}.`);
}

function seedOf(text: string | undefined): number {
  if (text === undefined) return randomInt(1_000_000);
  if (/^\d+$/.test(text) && Number(text) <= MAX_SEED) return Number(text);
  throw misuse(`--seed needs a whole number from 0 to ${MAX_SEED}, not "${text}".`);
}

/** A browser refuses each relative fetch() of a page whose URL holds a password, so that goes another way. */
function takeCredentials(url: URL): Options['credentials'] {
  const [username, password] = [unescape(url.username), unescape(url.password)];
  url.username = url.password = '';
  return username || password ? { username, password } : undefined;
}

/** Before the tour, so that none is wasted. */
function checkWritable(path: string): void {
  try {
    let nearest = resolve(path);
    while (!existsSync(nearest)) nearest = dirname(nearest);
    const isItself = nearest === resolve(path);
    if (statSync(nearest).isDirectory() === isItself)
      throw new Error(isItself ? 'it is a folder' : `${nearest} is not a folder`);
    accessSync(nearest, constants.W_OK);
  } catch (error) {
    throw new CannotCheck(`Cannot write --html ${path}: ${messageOf(error)}. Name another file.`);
  }
}

export function readOptions(args: string[]): Options {
  const { values, positionals } = parse(args);
  const [command, address, extra] = positionals;
  if (command !== 'scan')
    throw misuse(
      `${command ? `Unknown command "${command}".` : 'No command given.'} Use: react-effect-monitor scan URL`,
    );
  if (address === undefined) throw misuse("scan needs the dev server's URL, such as http://localhost:5173.");
  if (extra !== undefined) throw misuse(`scan takes one URL, but "${extra}" follows it.`);
  for (const [name, value] of Object.entries(values)) if (value === '') throw misuse(`--${name} needs a value.`);
  refuseConflicts(values);

  const failOn = FAIL_ON.find((level) => level === (values['fail-on'] ?? 'leak'));
  if (!failOn) throw misuse(`--fail-on needs one of ${FAIL_ON.join(', ')}, not "${values['fail-on']}".`);
  const timeout = numberOf('timeout', values.timeout, /^\d*\.?\d+$/, 'a number of seconds');
  const allow = values.allow ?? [];
  const odd = allow.find((pattern) => !isPattern(pattern));
  if (odd !== undefined)
    throw misuse(`--allow needs a path or a URL, such as /api/rpc or "https://api.example.com/*", not "${odd}".`);
  const maxPages = numberOf('max-pages', values['max-pages'], /^\d+$/, 'a whole number');
  const url = urlOf(address);
  const options: Options = {
    url,
    credentials: takeCredentials(url),
    json: values.json ?? false,
    html: values.html,
    manual: values.manual ?? false,
    login: values.login ?? false,
    provoke: !values['no-provoke'] && !values.manual,
    seed: values.explore ? seedOf(values.seed) : undefined,
    earlier: values.recheck === undefined ? undefined : readEarlier(values.recheck, url),
    allow,
    allowWrites: values['allow-writes'] ?? false,
    storageState: values['storage-state'] === undefined ? undefined : readStorageState(values['storage-state']),
    maxPages: maxPages ?? MAX_PAGES,
    maxStories: maxPages ?? Infinity,
    timeout: Math.min(
      timeout ?? (values.manual ? MAX_TIMEOUT : values.explore || values.recheck ? EXPLORE_TIMEOUT : TIMEOUT),
      MAX_TIMEOUT,
    ),
    browser: values.browser,
    settings: { failOn, baseline: values.baseline },
  };

  if (options.html) checkWritable(options.html);
  // These throw now if the baseline cannot be read, or the environment has a bad level.
  failOnOf(options.settings);
  newFindings([], options.settings);
  return options;
}
