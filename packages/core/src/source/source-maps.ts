import { FlattenMap, originalPositionFor, sourceContentFor, type TraceMap } from '@jridgewell/trace-mapping';
import { decoded, type Resolver, type SourceFile, withoutBom } from './files';
import { createCache, inlineMapOf, isWebpackUrl, turbopackId, turbopackModules, webpackModule } from './hot-modules';

interface Script {
  raw: SourceFile;
  map?: TraceMap;
  /** Its files by their paths in the project, for a map that names them by their paths on disk. */
  paths: string[];
  /** Where a line of the code that is running lies in the script that the map is for. */
  lineNow(line: number): number;
}

type Fetch = typeof globalThis.fetch;

const MAX_SCRIPTS = 300;
const MAX_SOURCES = 3000;

const isAbsolute = (path: string): boolean => /^(\/|[A-Za-z]:)/.test(path);

/** A path as the user knows it, from what a dev server or a bundler calls the file. */
function pathOf(url: string): string {
  const path = decoded(url.replace(/[?#].*$/, '')).replaceAll('\\', '/');
  return path
    .replace(/^https?:\/\/[^/]+\/(@fs(?=\/))?/, '')
    .replace(/^file:\/\//, '')
    .replace(/^webpack(-internal)?:\/\/[^/]*\/(\([^)]*\)\/)?/, '')
    .replace(/^turbopack:\/\/\/\[project]\//, '')
    .replace(/^\.\/|^\/(?=[A-Za-z]:\/)/, '');
}

/** Only from the page's own host: we ask for nothing that the dev server did not serve. */
async function download(url: string, fetch: Fetch, cache?: RequestCache): Promise<Response | undefined> {
  const { protocol, hostname } = new URL(url, location.href);
  if (!protocol.startsWith('http') || hostname !== location.hostname) return undefined;
  const response = await fetch(url, { cache });
  return response.ok ? response : undefined;
}

const textAt = async (...args: Parameters<typeof download>): Promise<string | undefined> =>
  withoutBom(await (await download(...args))?.text());

function decodeDataUrl(url: string): string {
  const data = url.slice(url.indexOf(',') + 1);
  if (!/^[^,]*;base64,/.test(url)) return decodeURIComponent(data);
  return new TextDecoder().decode(Uint8Array.from(atob(data), (char) => char.charCodeAt(0)));
}

async function loadEvaluated(script: Script, url: string, fetch: Fetch): Promise<void> {
  const code = webpackModule(url);
  let mapUrl = code && inlineMapOf(url, code);
  // An app that is one bundle has no table of modules within reach.
  for (const { src } of code ? [] : document.scripts) {
    if (src) mapUrl ??= inlineMapOf(url, (await textAt(src, fetch)) ?? '');
  }
  if (mapUrl) script.map = new FlattenMap(decodeDataUrl(mapUrl));
}

/** The server has only the latest chunk, and an edit to one module moves the lines of all that follow it. */
async function alignChunk(script: Script, url: string, latest: string, fetch: Fetch): Promise<void> {
  const modules = turbopackModules(latest);
  if (modules.length === 0) return;
  const id = turbopackId(url);
  const before = id ? [{ id, offset: 0 }] : turbopackModules((await textAt(url, fetch, 'force-cache')) ?? latest);
  script.paths = modules.map((module) => module.id.replace(/^\[project]\/| \[.*$/g, ''));
  script.lineNow = (line) => {
    const old = before.findLast(({ offset }) => offset < line);
    const moved = modules.find((module) => module.id === old?.id);
    return old && moved ? line - old.offset + moved.offset : line;
  };
}

async function loadServed(script: Script, url: string, fetch: Fetch): Promise<void> {
  // Past the browser's cache, which is left with the version that is running.
  const response = await download(url, fetch, 'no-store');
  const text = (script.raw.text = withoutBom(await response?.text()));
  const comment = text?.slice(text.lastIndexOf('# sourceMappingURL=')).match(/^# sourceMappingURL=(\S+)/)?.[1];
  const mapUrl = response?.headers.get('sourcemap') ?? comment;
  if (!text || !mapUrl) return;
  const base = mapUrl.startsWith('data:') ? url : new URL(mapUrl, url).href;
  const json = base === url ? decodeDataUrl(mapUrl) : await textAt(base, fetch);
  if (json) script.map = new FlattenMap(json, base);
  await alignChunk(script, url, text, fetch);
}

async function loadScript(url: string, fetch: Fetch): Promise<Script> {
  const path = pathOf(url);
  const script: Script = { raw: { path, text: undefined, script: path }, paths: [path], lineNow: (line) => line };
  // With no map, the raw position stands.
  await (isWebpackUrl(url) ? loadEvaluated : loadServed)(script, url, fetch).catch(() => {});
  return script;
}

/** In a browser: reads the dev server's source maps. */
export function createMapResolver(fetch: Fetch): Resolver {
  const scripts = createCache<Script>(MAX_SCRIPTS);
  const sources = new Map<string, SourceFile>();

  return async (url, line, column) => {
    const { raw, map, paths, lineNow } = await scripts(url, () => loadScript(url, fetch));
    const found = map && originalPositionFor(map, { line: lineNow(line), column: Math.max(column - 1, 0) });
    if (!map || !found?.source) return { source: raw, line, column };
    const full = pathOf(found.source);
    const path = (isAbsolute(full) && paths.find((relative) => full.endsWith(`/${relative}`))) || full;
    const text = withoutBom(sourceContentFor(map, found.source));
    // One object for as long as the text is the same, since what is known of a file is kept by its identity.
    const known = sources.get(path);
    const source = known && known.text === text ? known : { path, text, script: raw.script };
    if (sources.size >= MAX_SOURCES) sources.clear();
    sources.set(path, source);
    return { source, line: found.line, column: found.column + 1 };
  };
}

/** Calls back with the path of each script that the page loads from now on, as a dev server has it do after an edit. */
export function onScriptLoaded(listener: (script: string) => void): () => void {
  const observer = new PerformanceObserver((list) => {
    for (const entry of list.getEntries()) {
      if (Reflect.get(entry, 'initiatorType') === 'script') listener(pathOf(entry.name));
    }
  });
  observer.observe({ type: 'resource' });
  return () => observer.disconnect();
}
