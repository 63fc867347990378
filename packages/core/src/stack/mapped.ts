import { builtin } from '../platform';
import { isReactFile, rawTextOf, type Stack } from '.';
import { mapOutside } from '../platform/sandbox';

type Formatter = ErrorConstructor['prepareStackTrace'];

const MAX_LINES = 20_000;

// Jest reads a map anew for each test file, so the lines of the files that they share are kept for the next one.
const lines = mapOutside<string>('mapped lines') ?? new Map<string, string>();
const versions = new Map<string, string>();
const error = new Error();

/** In a sandbox with no formatter of its own, as Jest's may be, Node uses that of its main realm. */
const hostFormatter = (): Formatter | undefined =>
  Error.prepareStackTrace ?? builtin?.('node:vm').runInThisContext('Error').prepareStackTrace;

/** In watch mode, an edit may move the source's lines and leave the compiled code as it was. */
function versionOf(site: NodeJS.CallSite): string {
  const file = site.getFileName() ?? '';
  let version = versions.get(file);
  if (version !== undefined) return version;
  const fs = builtin?.('node:fs');
  version = `${site.getScriptHash()} ${fs?.existsSync(file) && fs.statSync(file).mtimeMs}`;
  versions.set(file, version);
  return version;
}

function mappedLine(site: NodeJS.CallSite, raw: string, format: Formatter): string {
  const key = versionOf(site) + raw;
  let line = lines.get(key);
  if (line !== undefined) return line;
  if (lines.size >= MAX_LINES) lines.clear();
  line = String(format(error, [site])).replace(/^.*\n?/, '');
  lines.set(key, line);
  return line;
}

function mapped(sites: NodeJS.CallSite[], raw: string, format: Formatter): string {
  // A host reads each file on a stack in search of its map. React's are large, and nobody reads past them.
  const isReacts = sites.map((site) => isReactFile(site.getFileName()?.replaceAll('\\', '/') ?? ''));
  const start = Math.max(isReacts.indexOf(false), 0);
  const end = isReacts.includes(true, start) ? isReacts.indexOf(true, start) : sites.length;
  const [head, ...rawLines] = raw.split(/\n(?= {4}at )/);
  const isToMap = (index: number): boolean => index >= start && index < end;
  const all = rawLines.map((line, index) =>
    sites[index] && isToMap(index) ? mappedLine(sites[index], line, format) : line,
  );
  return [head, ...all].join('\n');
}

/** The stack as the host would show it: a test runner maps it to the source. */
export function textOf(stack: Stack): string {
  const raw = rawTextOf(stack);
  const format = stack.sites && hostFormatter();
  return stack.sites && format ? (stack.mapped ??= mapped(stack.sites, raw, format)) : raw;
}

/** The top of a hook's stack: React's hook and its caller. A runner would read the map of each file further down. */
export function hookCallOf(stack: Stack): Stack {
  rawTextOf(stack);
  return stack.sites ? { raw: '', sites: stack.sites.slice(0, 2) } : stack;
}
