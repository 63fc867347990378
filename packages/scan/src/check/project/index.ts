import { messageOf } from '../../errors';
import { type Compiled, compile } from '../compile';
import { isFile, readText } from './files';
import { createResolve, remembered } from './resolve';

/** The project's source, read as text and compiled when it is first needed. */
export interface Project {
  files: string[];
  textOf(path: string): string;
  /** An error says why the file cannot be compiled. */
  compiled(path: string): Compiled | Error;
  /** The file that has this export, also behind `export * from`. */
  exporterOf(path: string, name: string): string | undefined;
  /** A version of a file that only the page sees. */
  compileEdited(path: string, text: string): Compiled | Error;
  /** Of those that were compiled. */
  atUrl(url: string): Compiled | undefined;
}

export function createProject(files: string[]): Project {
  const resolve = createResolve(files);
  const listed = new Set(files);
  const byUrl = new Map<string, Compiled>();
  // Git lists a file that was deleted until that is committed.
  const textOf = remembered((path) => (isFile(path) ? readText(path) : ''));

  function compileEdited(path: string, text: string): Compiled | Error {
    try {
      const result = compile(path, text, byUrl.size, (specifier) => resolve(specifier, path));
      byUrl.set(result.module.url, result);
      return result;
    } catch (error) {
      return new Error(
        `the file ${error instanceof SyntaxError ? 'does not parse' : 'could not be compiled'}: ${messageOf(error)}`,
      );
    }
  }

  const compiled = remembered((path) => compileEdited(path, textOf(path)));

  function findExport(path: string | undefined, name: string, seen: Set<string>): string | undefined {
    if (!path || seen.has(path)) return undefined;
    seen.add(path);
    const result = textOf(path).includes(name) || textOf(path).includes('export *') ? compiled(path) : undefined;
    if (!result || result instanceof Error) return undefined;
    if (Object.hasOwn(result.module.exports, name)) return path;
    for (const star of result.stars) {
      const found = findExport(resolve(star, path), name, seen);
      if (found) return found;
    }
    return undefined;
  }

  return {
    files,
    textOf,
    compiled,
    compileEdited,
    exporterOf: (path, name) => (listed.has(path) ? findExport(path, name, new Set()) : undefined),
    atUrl: (url) => byUrl.get(url),
  };
}
