import { builtin } from '../platform';
import { hasMinifiedName, isMinified, libraryNameOf } from './libraries';

/** A file of the app or of a library, as it was written. */
export interface SourceFile {
  /** With forward slashes, and relative to the project where it lies inside it. */
  path: string;
  /** Without a byte-order mark. Undefined where it cannot be had. */
  text: string | undefined;
  /** The path of the script that the browser loaded it as. */
  script?: string;
  url?: string;
  /** It has no source map, so its text may not be that on disk. */
  isAsServed?: boolean;
  /** Its path from the bundler's root, which stored reports and ids may hold. */
  bundlerPath?: string;
  /** How its source map names it. */
  entry?: { name: string; root: string | undefined; mapUrl: string | undefined };
  /** The files that its script says it holds. */
  paths?: string[];
}

export interface Position {
  source: SourceFile;
  line: number;
  column: number;
}

/** A position in a stack trace. */
export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Located extends Position {
  library: string | undefined;
  /** It lies in a bundle with no source map, so it may be the app's or a library's. */
  isUnmapped?: boolean;
}

export interface Resolver {
  /** Finds the place in the original source. */
  locate(place: Place): Promise<Located>;
  /** For a place that can be told to be a library's without its source map. `path` is the file that it came from. */
  glance?(place: Place): Promise<(Located & { path: string }) | undefined>;
  /** The app's files in a script, of which the text matches. */
  appFilesIn?(script: string, pattern: RegExp): Promise<SourceFile[]>;
}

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
  const files = new Map<string, Pick<Located, 'source' | 'library'>>();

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

  function identify(source: SourceFile): Pick<Located, 'source' | 'library'> {
    const installed = packageOf(source.path);
    const isVendored = !installed && (hasMinifiedName(source.path) || isMinified(source.text ?? ''));
    return { source, library: isVendored ? libraryNameOf(source.path) : installed };
  }

  return {
    async locate({ file, line, column }) {
      const known = files.get(file) ?? identify(read(file));
      files.set(file, known);
      return { ...known, line, column };
    },
  };
}
