import { builtin, isObject, now, sleep } from '../platform';
import type { Severity } from '../types';
import { failure } from './failure';

/** A known finding. One of version 1 has no severity and no code, and keeps its id until its tests record it again. */
export interface Entry {
  id: string;
  rule: string;
  /** The worst that it was seen with. */
  severity?: Severity;
  /** A hash of its call, which tells it from others that look alike. */
  code?: string;
  component: string;
  file: string;
  /** The tests that showed it, each as "file > name". */
  tests: string[];
}

const VERSION = 2;
const SEVERITIES: Severity[] = ['error', 'warning'];
const LOCK_RETRY_MS = 10;
// Holding it takes milliseconds, so an older lock is that of a process that was killed.
const LOCK_STALE_MS = 3000;

function node(): NodeJS.Process['getBuiltinModule'] {
  if (builtin) return builtin;
  throw failure('A baseline is a file, so it needs tests that run in Node 20.16 or later.');
}

const codeOf = (error: unknown): unknown => (isObject(error) ? error.code : undefined);
const messageOf = (error: unknown): string => String(isObject(error) ? error.message : error);

function causeOf(error: unknown): string {
  if (codeOf(error) === 'ERR_ENCODING_INVALID_ENCODED_DATA') return 'it is neither UTF-8 nor UTF-16';
  return Object(error).name === 'SyntaxError' ? `it is not valid JSON (${messageOf(error)})` : messageOf(error);
}

/** JSON as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeText(bytes: Buffer): string {
  // JSON begins with an ASCII character, so a zero byte tells UTF-16 where no byte-order mark does.
  const [first, second] = bytes;
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8';
  return new (node()('node:util').TextDecoder)(encoding, { fatal: true }).decode(bytes);
}

function entryOf(value: unknown, index: number): Entry {
  const { id, rule, severity, code, component, file, tests } = isObject(value) ? value : {};
  const text = (key: string, field: unknown): string => {
    if (typeof field === 'string') return field.trim();
    throw new Error(`finding ${index + 1} needs text for "${key}"`);
  };
  const entry = { id: text('id', id), rule: text('rule', rule), component: text('component', component) };
  if (!Array.isArray(tests)) throw new Error(`finding ${index + 1} needs a list for "tests"`);
  const grade = severity === undefined ? undefined : SEVERITIES.find((one) => one === text('severity', severity));
  if (severity !== undefined && !grade)
    throw new Error(`finding ${index + 1} needs "error" or "warning" for "severity"`);
  return {
    ...entry,
    severity: grade,
    code: code === undefined ? undefined : text('code', code),
    file: text('file', file).replaceAll('\\', '/'),
    tests: tests.map((test) => text('tests', test).replace(/^.*?(?= > |$)/, (path) => path.replaceAll('\\', '/'))),
  };
}

function parse(text: string): Entry[] {
  if (text.trim() === '') throw new Error('it is empty');
  if (/^<{7}/m.test(text)) throw new Error('it holds an unresolved merge conflict');
  const content: unknown = JSON.parse(text);
  const { version, findings } = isObject(content) ? content : {};
  if (version === undefined) throw new Error('it has no "version"');
  if (version !== 1 && version !== VERSION) {
    throw new Error(`its "version" is ${JSON.stringify(version)}, and this release reads versions 1 and ${VERSION}`);
  }
  if (!Array.isArray(findings)) throw new Error('it has no "findings" list');
  return findings.map(entryOf);
}

/** Undefined where there is no such file. */
export function readEntries(path: string): Entry[] | undefined {
  const fs = node()('node:fs');
  try {
    return parse(decodeText(fs.readFileSync(path)));
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return undefined;
    throw failure(
      `Cannot read the baseline ${path}: ${causeOf(error)}.\nRepair it, or delete it and record it again with EFFECT_MONITOR_UPDATE=1.`,
    );
  }
}

function format(entries: Entry[]): string {
  // By code unit, so that the order is the same in every locale.
  const keyOf = ({ file, component, id }: Entry): string => `${file}\0${component}\0${id}`;
  const findings = entries
    .map(({ id, rule, severity, component, file, code, tests }) => ({
      id,
      rule,
      severity,
      component,
      file,
      code,
      tests: [...new Set(tests)].sort(),
    }))
    .sort((one, other) => (keyOf(one) < keyOf(other) ? -1 : 1));
  return `${JSON.stringify({ version: VERSION, findings }, null, 2)}\n`;
}

/** Making a folder either succeeds or fails as a whole on every platform. */
async function lock(folder: string): Promise<void> {
  const fs = node()('node:fs');
  let holder: number | undefined;
  let since = now();
  for (;;) {
    try {
      return fs.mkdirSync(folder);
    } catch (error) {
      if (codeOf(error) !== 'EEXIST') throw error;
    }
    const madeAt = fs.statSync(folder, { throwIfNoEntry: false })?.mtimeMs;
    if (madeAt !== holder) [holder, since] = [madeAt, now()];
    else if (now() - since > LOCK_STALE_MS) fs.rmSync(folder, { recursive: true, force: true });
    await sleep(LOCK_RETRY_MS);
  }
}

/** Workers take turns, and a reader never sees half a file. */
export async function updateEntries(path: string, update: (entries: Entry[]) => Entry[]): Promise<void> {
  const [fs, paths] = [node()('node:fs'), node()('node:path')];
  const target = fs.existsSync(path) ? fs.realpathSync(path) : path;
  const folder = `${target}.lock`;
  try {
    fs.mkdirSync(paths.dirname(target), { recursive: true });
    await lock(folder);
  } catch (error) {
    throw failure(`Cannot write the baseline ${path}: ${messageOf(error)}.`);
  }
  try {
    const before = readEntries(path);
    const text = format(update(before ?? []));
    if (before && text === format(before)) return;
    const draft = paths.join(folder, 'draft.json');
    fs.writeFileSync(draft, text);
    fs.renameSync(draft, target);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
}
