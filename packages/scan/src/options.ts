import { randomInt } from 'node:crypto';
import { unescape } from 'node:querystring';
import { parseArgs } from 'node:util';
import { failOnOf, newFindings, type Settings } from '@react-effect-monitor/core/judging';
import { isPattern } from './containment';
import { CannotCheck, messageOf } from './errors';
import { type Earlier, readEarlier } from './report/earlier';
import { checkWritable } from './report/files';
import { readStorageState, type StorageState } from './storage-state';

/** What `check` and `scan` share. */
export interface CommonOptions {
  json: boolean;
  html: string | undefined;
  /** The file for the JSON. */
  report: string | undefined;
  /** With `--recheck`. */
  earlier: Earlier | undefined;
  browser: string | undefined;
  settings: Settings;
}

export interface CheckOptions extends CommonOptions {
  /** Files and folders. */
  paths: string[];
  /** The git ref, with `--changed`. */
  since: string | undefined;
}

export interface Options extends CommonOptions {
  /** Without its user name and password, which are the `credentials`. */
  url: URL;
  credentials: { username: string; password: string } | undefined;
  manual: boolean;
  login: boolean;
  provoke: boolean;
  /** The explorer's, with `--explore`. */
  seed: number | undefined;
  allow: string[];
  allowWrites: boolean;
  storageState: StorageState | undefined;
  maxPages: number;
  maxStories: number;
  /** In seconds. */
  timeout: number;
}

// With the report, these stay within two minutes and within five.
const TIMEOUT = 105;
const EXPLORE_TIMEOUT = 280;
const MAX_SEED = 2 ** 32 - 1;
const MAX_TIMEOUT = 86_400;
const MAX_PAGES = 50;
const FAIL_ON = ['leak', 'error', 'warning', 'never'] as const;

export const USAGE = `Usage: react-effect-monitor check [FILE or FOLDER...] [options]
       react-effect-monitor scan URL [options]
       react-effect-monitor merge-baselines SHARD.json... [--baseline FILE]

check runs each effect in the source alone, in a sealed page, and reports leaks and races. It needs no server.

  --changed [REF]       Only the files that differ from this git ref (default: HEAD)

scan tours the React app or the Storybook that a dev server shows at URL, and reports effect leaks, needless re-runs and races.

  --explore             Also use the app: press its buttons, fill its forms, race its requests. Writes stay blocked
  --seed N              Repeat the run of --explore that printed this seed
  --no-provoke          Only tour: do not leave screens early, open the routes that no link leads to, or run check
  --login               Open a window for you to log in, then scan with that session
  --manual              Open a window for you to drive; closing it prints the report
  --allow PATTERN       Let all that is sent to this path or URL through; * stands for any text. Repeatable
  --allow-writes        Let all of the app's requests and WebSocket messages through
  --storage-state FILE  Start with these cookies and this storage, in Playwright's format
  --max-pages N         Visit at most N screens (default: ${MAX_PAGES})
  --timeout S           End the tour after S seconds (default: ${TIMEOUT}, and ${EXPLORE_TIMEOUT} with --explore or --recheck)

Both take:

  --json                Print the report as JSON
  --report FILE         Also write that JSON to a file, for --recheck
  --html FILE           Also write the report as one self-contained page
  --recheck FILE        Test that --json report's errors and warnings again, and tell which are fixed
  --browser PATH        Use this Chrome, Chromium or Edge
  --fail-on LEVEL       ${FAIL_ON.join(', ')} (default: leak, which is any error and any leak in app code)
  --baseline FILE       Known findings (default: effect-monitor-baseline.json); EFFECT_MONITOR_UPDATE=1 records them
  --help, --version

Exits with 0 when clean, 1 on findings, and 2 when it could not check.
`;

const [FLAG, TEXT] = [{ type: 'boolean' }, { type: 'string' }] as const;
const COMMON = {
  json: FLAG,
  html: TEXT,
  report: TEXT,
  recheck: TEXT,
  browser: TEXT,
  'fail-on': TEXT,
  baseline: TEXT,
} as const;
const KNOWN = {
  ...COMMON,
  changed: TEXT,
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
} as const;

const misuse = (message: string): CannotCheck =>
  new CannotCheck(`${message}\nRun "react-effect-monitor --help" for the options.`);

function parse(args: string[]): ReturnType<typeof parseArgs<{ options: typeof KNOWN; allowPositionals: true }>> {
  // The parser knows no option whose value may be left out.
  const lacksRef = (index: number): boolean =>
    args[index] === '--changed' && /^(-|check$)/.test(args[index + 1] ?? '-');
  try {
    return parseArgs({
      args: args.map((arg, index) => (lacksRef(index) ? '--changed=HEAD' : arg)),
      options: KNOWN,
      allowPositionals: true,
    });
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

function commonOptions(values: Values, app: URL | undefined): CommonOptions {
  const failOn = FAIL_ON.find((level) => level === (values['fail-on'] ?? 'leak'));
  if (!failOn) throw misuse(`--fail-on needs one of ${FAIL_ON.join(', ')}, not "${values['fail-on']}".`);
  const { json = false, html, report, browser, baseline, recheck } = values;
  const settings = { failOn, baseline };
  const earlier = recheck === undefined ? undefined : readEarlier(recheck, app);
  if (html) checkWritable('--html', html);
  if (report) checkWritable('--report', report);
  // These throw now if the baseline cannot be read, or the environment has a bad level.
  failOnOf(settings);
  newFindings([], settings);
  return { json, html, report, browser, earlier, settings };
}

function checkOptions(values: Values, paths: string[]): CheckOptions {
  const foreign = Object.keys(values).find((name) => name !== 'changed' && !(name in COMMON));
  if (foreign) throw misuse(`--${foreign} is an option of scan, not of check.`);
  if (paths.some((path) => /^https?:/.test(path))) throw misuse('check takes files and folders. For a URL, use scan.');
  if (values.recheck && (values.changed || paths.length > 0))
    throw misuse("--recheck runs the report's own files, so leave out --changed and any paths.");
  return { ...commonOptions(values, undefined), paths, since: values.changed };
}

function scanOptions(values: Values, [address, extra]: string[]): Options {
  if (address === undefined) throw misuse("scan needs the dev server's URL, such as http://localhost:5173.");
  if (extra !== undefined) throw misuse(`scan takes one URL, but "${extra}" follows it.`);
  if (values.changed) throw misuse('--changed is an option of check, not of scan.');
  refuseConflicts(values);

  const timeout = numberOf('timeout', values.timeout, /^\d*\.?\d+$/, 'a number of seconds');
  const allow = values.allow ?? [];
  const odd = allow.find((pattern) => !isPattern(pattern));
  if (odd !== undefined)
    throw misuse(`--allow needs a path or a URL, such as /api/rpc or "https://api.example.com/*", not "${odd}".`);
  const maxPages = numberOf('max-pages', values['max-pages'], /^\d+$/, 'a whole number');
  const url = urlOf(address);
  return {
    url,
    credentials: takeCredentials(url),
    manual: values.manual ?? false,
    login: values.login ?? false,
    provoke: !values['no-provoke'] && !values.manual,
    seed: values.explore ? seedOf(values.seed) : undefined,
    allow,
    allowWrites: values['allow-writes'] ?? false,
    storageState: values['storage-state'] === undefined ? undefined : readStorageState(values['storage-state']),
    maxPages: maxPages ?? MAX_PAGES,
    maxStories: maxPages ?? Infinity,
    timeout: Math.min(
      timeout ?? (values.manual ? MAX_TIMEOUT : values.explore || values.recheck ? EXPLORE_TIMEOUT : TIMEOUT),
      MAX_TIMEOUT,
    ),
    ...commonOptions(values, url),
  };
}

export function readOptions(args: string[]): Options | CheckOptions {
  const { values, positionals } = parse(args);
  const [command, ...rest] = positionals;
  if (command !== 'scan' && command !== 'check')
    throw misuse(
      `${command ? `Unknown command "${command}".` : 'No command given.'} Use: react-effect-monitor scan URL, or react-effect-monitor check`,
    );
  for (const [name, value] of Object.entries(values)) if (value === '') throw misuse(`--${name} needs a value.`);
  return command === 'scan' ? scanOptions(values, rest) : checkOptions(values, rest);
}
