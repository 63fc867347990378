import { builtin } from '../platform';

/** A file of the app or of a library, as it was written. */
export interface SourceFile {
  /** With forward slashes, and relative to the project where it lies inside it. */
  path: string;
  /** Without a byte-order mark. Undefined where it cannot be had. */
  text: string | undefined;
  /** The path of the script that the browser loaded it as. */
  script?: string;
}

export interface Position {
  source: SourceFile;
  line: number;
  column: number;
}

/** Turns a position in a stack trace into one in the original source. */
export type Resolver = (file: string, line: number, column: number) => Promise<Position>;

export const withoutBom = (text: string | null | undefined): string | undefined => text?.replace(/^\uFEFF/, '');

export function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** The package that a path lies in. Bundlers keep their pre-built copies in dot folders, named after the package. */
export function packageOf(path: string): string | undefined {
  const [, rest] = /^(?:.*\/)?node_modules\/(.*)$/.exec(path) ?? [];
  if (rest === undefined) return undefined;
  if (rest.startsWith('.')) return rest.replace(/^.*\/|\.\w+$/g, '');
  return /^(@[^/]+\/)?[^/]+/.exec(rest)?.[0];
}

/** Taken at load, since a test may change or mock it. */
export const projectFolder = builtin ? process.cwd() : '';

/** A path on disk as findings and baselines show it. */
export function projectPath(path: string): string {
  const paths = builtin?.('node:path');
  return (paths?.isAbsolute(path) ? paths.relative(projectFolder, path) : path).replaceAll('\\', '/');
}

/** In tests: the runner has already mapped the stack, and the files are on disk. */
export function createDiskResolver(): Resolver {
  const files = new Map<string, SourceFile>();

  function read(file: string): SourceFile {
    const [fs, urls] = [builtin?.('node:fs'), builtin?.('node:url')];
    if (!fs || !urls) return { path: file, text: undefined };
    const absolute = file.startsWith('file:') ? urls.fileURLToPath(file) : file.replace(/\?[^/\\]*$/, '');
    let text: string | undefined | null = null;
    return {
      path: projectPath(absolute),
      // Most files on a stack are never shown.
      get text() {
        if (text === null) text = fs.existsSync(absolute) ? withoutBom(fs.readFileSync(absolute, 'utf8')) : undefined;
        return text;
      },
    };
  }

  return async (file, line, column) => {
    const source = files.get(file) ?? read(file);
    files.set(file, source);
    return { source, line, column };
  };
}
