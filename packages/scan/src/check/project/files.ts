import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { decodeText } from '@react-effect-monitor/core/judging';
import { CannotCheck, messageOf } from '../../errors';

const SOURCE = /\.[cm]?[jt]sx?$/;
const INSTALLED = /(^|\/)(node_modules|\.[^/.][^/]*)\//;
const TEST = /(^|\/)(__\w+__|tests?|e2e|cypress)\/|\.(test|spec|cy|stories|story)\.\w+$/;
const NOT_WRITTEN = /\.(d|min)\.\w+$/;

/** From the working folder, with forward slashes, as findings name a file. */
export const projectPath = (path: string): string => relative('.', resolve(path)).replaceAll('\\', '/');

export const isFile = (path: string): boolean => statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;

export function readText(path: string): string {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    throw new CannotCheck(`Cannot read ${path}: ${messageOf(error)}.`);
  }
}

export const isSource = (path: string): boolean => SOURCE.test(path) && !NOT_WRITTEN.test(path);

/** Undefined where git fails, as outside a repository. */
function git(...args: string[]): string | undefined {
  // A repository's configuration may name a program for git to run.
  const { status, stdout } = spawnSync('git', ['-c', 'core.fsmonitor=false', ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return status === 0 ? stdout : undefined;
}

const pathsIn = (output: string | undefined): string[] => output?.split('\0').filter(Boolean) ?? [];

function walk(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = projectPath(`${folder}/${entry.name}`);
    return !entry.isDirectory() ? path : INSTALLED.test(`${entry.name}/`) ? [] : walk(path);
  });
}

/** Every file of the repository that git does not ignore, or else of the working folder. */
export function listFiles(): string[] {
  const listed = pathsIn(git('ls-files', '-z', '--cached', '--others', '--exclude-standard', ':/'));
  const hasOwnFiles = listed.some((path) => !path.startsWith('../'));
  return [...new Set(hasOwnFiles ? listed : walk('.'))].filter((path) => !INSTALLED.test(path)).sort();
}

/** The source that an app is made of. Folders are judged from `base` down. */
export const isAppSource = (path: string, base = '.'): boolean =>
  isSource(path) && !TEST.test(relative(base, path).replaceAll('\\', '/'));

/** The files that differ from where the branch left `ref`, with those that are not committed yet. */
export function changedSince(ref: string): Set<string> {
  if (git('rev-parse', '--git-dir') === undefined)
    throw new CannotCheck('--changed needs git and a repository, and the working folder is in none.');
  const base = ref.startsWith('-') ? undefined : git('merge-base', ref, 'HEAD')?.trim();
  const isBeforeFirstCommit = ref === 'HEAD' && !base;
  if (!base && !isBeforeFirstCommit)
    throw new CannotCheck(
      `--changed ${ref}: git knows no such commit, or none that it shares with HEAD. In a shallow clone, fetch more history.`,
    );
  const top = git('rev-parse', '--show-cdup')?.trim() ?? '';
  const edited = base
    ? pathsIn(git('diff', '-z', '--name-only', '--no-relative', base, '--')).map((path) => projectPath(top + path))
    : pathsIn(git('ls-files', '-z', ':/'));
  return new Set([...edited, ...pathsIn(git('ls-files', '-z', '--others', '--exclude-standard', ':/'))]);
}

/** A file that is named is checked, whatever git or its name says. */
export function select(given: string[], files: string[]): string[] {
  const selected = given.flatMap((name) => {
    const path = projectPath(name);
    const stat = statSync(name, { throwIfNoEntry: false });
    if (!stat) throw new CannotCheck(`Cannot check ${name}: there is no such file or folder.`);
    if (stat.isFile()) return isSource(path) ? path : [];
    const inside = files.filter((file) => !relative(name, file).startsWith('..'));
    return (inside.length > 0 ? inside : walk(name)).filter((file) => isAppSource(file, name));
  });
  return [...new Set(selected)];
}
