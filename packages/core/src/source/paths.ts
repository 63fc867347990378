import { decoded } from './files';

const WEBPACK_SOURCE = /^webpack:\/\/(?:(.*?)\/(?=\.\.?\/)|((?:@[^/]+\/)?[^/]*)\/)/;

export const isAbsolute = (path: string): boolean => /^(\/(?!\/)|[A-Za-z]:[\\/])/.test(path);

const plain = (url: string): string => decoded(url.replace(/[?#].*$/, '')).replaceAll('\\', '/');

/** What is left of a URL without its scheme and host. */
export const barePathOf = (url: string): string =>
  plain(url)
    .replace(/^https?:\/\/[^/]+\/(@fs(?=\/))?/, '')
    .replace(/^file:\/\//, '')
    .replace(/^webpack(-internal)?:\/\/[^/]*\/(\([^)]*\)\/)?/, '')
    .replace(/^turbopack:\/\/\/\[project]\//, '')
    .replace(/^\.\/|^\/(?=[A-Za-z]:\/)/, '');

/** A path as the user knows it, from what a dev server or a bundler calls the file. `base` is the project's URL. */
export function pathOf(url: string, base: string | undefined): string {
  const fromRoot = base && url.startsWith(`${base}/`) ? new URL(base).origin + url.slice(base.length) : url;
  return barePathOf(fromRoot.replace(WEBPACK_SOURCE, 'webpack:///'));
}

/** A package manager's folders hold versions, which an id must outlive. */
export const idFileOf = (path: string): string => path.replace(/^.*node_modules\//, '');

/** The project that webpack made up this URL for, if it did. */
export function namespaceOf(url: string): string | undefined {
  if (url.startsWith('webpack-internal:')) return 'webpack-internal';
  const match = WEBPACK_SOURCE.exec(url);
  return match ? (match[1] ?? match[2]) : undefined;
}

/** A map's source as a URL, or as a path on disk. */
export function sourceUrlOf(source: string, sourceRoot: string | undefined, mapUrl: string | undefined): string {
  const isWhole = (text: string): boolean => isAbsolute(text) || /^[a-z][\w+.-]+:/i.test(text);
  const full = sourceRoot && !isWhole(source) ? sourceRoot.replace(/\/?$/, '/') + source : source;
  // On disk, `#` is part of a name, and two backslashes begin a network share.
  if (isAbsolute(full) || full.startsWith('\\\\')) return full.replace(/^\\\\/, '/').replaceAll('#', '%23');
  if (!mapUrl || isWhole(full) || !URL.canParse(full, mapUrl)) return full;
  return new URL(full, mapUrl).href;
}

/** Of paths on disk, the project's folder: the outermost one that has packages installed. */
export function rootOf(urls: string[]): string | undefined {
  const roots = urls.flatMap((url) =>
    isAbsolute(url) || url.startsWith('file:') ? (/^.*?\/(?=node_modules\/)/.exec(barePathOf(url))?.[0] ?? []) : [],
  );
  return roots.sort((one, other) => one.length - other.length)[0];
}
