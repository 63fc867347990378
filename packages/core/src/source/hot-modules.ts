import { inBackground } from '../platform';
import { whenIdle } from '../platform/idle';

// webpack and Turbopack run modules through eval(), under made-up URLs that stay the same from edit to edit.

const WEBPACK_URL = /^webpack-internal:\/\/\/(.*)/;
const HOT_URL = /webpack-internal:|\.js\?id=/;
const TURBOPACK_HEADER = /"(\[project][^"\n]*)",\s*\(/;

/**
 * Remembers what is loaded for a URL or a stack. Where an edit can change the response, it does so only until the
 * candidates at hand have been judged. `untilIdle` is for what is large.
 */
export function createCache<T>(
  limit: number,
  { untilIdle = false } = {},
): (key: string, load: () => Promise<T>) => Promise<T> {
  const cache = new Map<string, Promise<T>>();
  const noteUse = whenIdle(() => cache.clear());
  return (key, load) => {
    if (untilIdle) noteUse();
    let loading = cache.get(key);
    if (loading) return loading;
    if (cache.size >= limit) cache.clear();
    cache.set(key, (loading = load()));
    const expire = (): void => inBackground(() => cache.delete(key), 0);
    if (HOT_URL.test(key)) loading.then(expire, expire);
    return loading;
  };
}

/** The modules that each webpack on the page has loaded, by id. */
function webpackTables(): Record<string, unknown>[] {
  const tables: Record<string, unknown>[] = [];
  for (const name of Object.keys(globalThis).filter((key) => key.startsWith('webpackChunk'))) {
    // A chunk with no modules, whose start-up function is handed the table of them.
    const chunks: unknown[] = Reflect.get(globalThis, name);
    chunks.push([[Symbol()], {}, ({ m }: { m: Record<string, unknown> }) => void tables.push(m)]);
    chunks.pop();
  }
  return tables;
}

/** The code of the module that webpack now runs under this URL, with its source map at the end. */
export function webpackModule(url: string): string | undefined {
  const id = WEBPACK_URL.exec(url)?.[1];
  const factory = id === undefined ? undefined : webpackTables().find((table) => id in table)?.[id];
  return factory === undefined ? undefined : String(factory);
}

/** The app's modules that webpack has loaded and runs through eval(), of which the code matches. */
export const loadedAppModules = (pattern: RegExp): string[] =>
  webpackTables()
    .flatMap((table) => Object.entries(table))
    .flatMap(([id, factory]) => (id.includes('node_modules') ? [] : evaluatedModulesIn(String(factory), pattern)));

/** The code that such a module hands to eval(). */
export function evaluatedCodeOf(url: string): string | undefined {
  const [, literal] = /\beval\([^"]*(".*")\)/.exec(webpackModule(url) ?? '') ?? [];
  return literal && JSON.parse(literal);
}

/** The source map of one eval'd module, out of the text of a script that holds it in a string. */
export function inlineMapOf(url: string, script: string): string | undefined {
  const end = script.indexOf(`//# sourceURL=${url}\\n`);
  const start = script.lastIndexOf('sourceMappingURL=', end);
  return end < 0 || start < 0 ? undefined : /^sourceMappingURL=(data:[^\\]+)/.exec(script.slice(start, end))?.[1];
}

/** The URLs of the modules that a script runs through eval(), of which the code matches. */
export const evaluatedModulesIn = (script: string, pattern: RegExp): string[] =>
  script.split('\n').flatMap((line) => {
    const url = line.startsWith('eval(') && /sourceURL=(webpack-internal:[^\\"]+)/.exec(line.slice(-1000))?.[1];
    return url && pattern.test(line) ? url : [];
  });

export const isWebpackUrl = (url: string): boolean => WEBPACK_URL.test(url);

/** The modules of a Turbopack chunk, each with the number of lines before it. Empty for any other script. */
export function turbopackModules(chunk: string): { id: string; offset: number }[] {
  if (!chunk.slice(0, 200).includes('TURBOPACK')) return [];
  return chunk.split('\n').flatMap((line, offset) => {
    const id = TURBOPACK_HEADER.exec(line)?.[1];
    return id ? { id, offset } : [];
  });
}

/** The module that Turbopack ran by itself under this URL. It encodes the id as a query, and then the whole URL. */
export function turbopackId(url: string): string | undefined {
  const query = /\.js\?(id=.*)/.exec(url)?.[1];
  return query ? (new URLSearchParams(decodeURI(query)).get('id') ?? undefined) : undefined;
}
