// A bundler names a file from its own root, which may lie above the working folder or below it. Only the disk can tell.

import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';

const MAX_DEPTH = 4;
const MAX_ENTRIES = 20_000;
// A dev server may have rewritten the imports of the text that its map holds.
const MIN_LIKENESS = 0.5;

/** The folder and those above it, up to the repository's root, or else up to the outermost package. */
function projectFolders(folder: string): string[] {
  const all = [folder];
  for (let above = dirname(folder); above !== all.at(-1); above = dirname(above)) all.push(above);
  const repository = all.findIndex((one) => existsSync(join(one, '.git')));
  const top = repository >= 0 ? repository : all.findLastIndex((one) => existsSync(join(one, 'package.json')));
  return all.slice(0, top + 1);
}

/** Undefined where the disk refuses. */
function tried<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** For each name, the folders below this one that hold it, nearest first. */
function holdersBelow(top: string): Map<string, string[]> {
  const holders = new Map<string, string[]>();
  const waiting = [{ folder: top, depth: 0 }];
  let count = 0;
  for (const { folder, depth } of waiting) {
    for (const entry of tried(() => readdirSync(folder, { withFileTypes: true })) ?? []) {
      if (++count > MAX_ENTRIES) return holders;
      holders.set(entry.name, [...(holders.get(entry.name) ?? []), folder]);
      if (entry.isDirectory() && depth < MAX_DEPTH && !/^(\.|node_modules$)/.test(entry.name))
        waiting.push({ folder: join(folder, entry.name), depth: depth + 1 });
    }
  }
  return holders;
}

const linesOf = (text: string): string[] => text.split('\n').flatMap((line) => line.trim() || []);

/**
 * Returns the way to find the file that a bundler calls `path` and that has about this text. The result is relative to
 * the folder, and undefined where the project has no such file.
 */
export function createFileFinder(folder: string): (path: string, text: string) => string | undefined {
  const around = projectFolders(folder);
  let holders: Map<string, string[]> | undefined;

  function* candidatesFor(path: string): Generator<string> {
    const names = path.split('/').filter((name) => name !== '..');
    // The server may see the project under another path, as in a container.
    const tails = isAbsolute(path) || /^[A-Za-z]:/.test(path) ? names.map((_, index) => names.slice(index)) : [names];
    for (const tail of tails) for (const above of around) yield join(above, ...tail);
    for (const below of (holders ??= holdersBelow(folder)).get(names[0] ?? '') ?? []) yield join(below, ...names);
  }

  return (path, text) => {
    // Any script on the page can ask, so nothing but code is read.
    if (around.length === 0 || !/\.[cm]?[jt]sx?$/.test(path) || path.includes('\\')) return undefined;
    const known = new Set(linesOf(text));
    let [best, found]: [number, string?] = [MIN_LIKENESS];
    for (const file of candidatesFor(path)) {
      const lines = linesOf(tried(() => readFileSync(file, 'utf8')) ?? '');
      const likeness = lines.filter((line) => known.has(line)).length / Math.max(lines.length, 1);
      if (likeness > best) [best, found] = [likeness, file];
      if (best === 1) break;
    }
    return found && relative(folder, found).replaceAll('\\', '/');
  };
}
