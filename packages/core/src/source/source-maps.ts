import { FlattenMap, originalPositionFor, sourceContentFor, type TraceMap } from '@jridgewell/trace-mapping';
import { decoded, type Resolver, type SourceFile, withoutBom } from './files';

interface Script {
  raw: SourceFile;
  map?: TraceMap;
  sources: Map<string, SourceFile>;
}

const MAX_SCRIPTS = 300;

/** A path as the user knows it, from what a dev server or a bundler calls the file. */
function pathOf(url: string): string {
  const path = decoded(url.replace(/[?#].*$/, ''));
  return path
    .replace(/^https?:\/\/[^/]+\/(@fs(?=\/))?/, '')
    .replace(/^file:\/\//, '')
    .replace(/^webpack(-internal)?:\/\/[^/]*\/(\([^)]*\)\/)?/, '')
    .replace(/^turbopack:\/\/\/\[project]\//, '')
    .replace(/^\.\/|^\/(?=[A-Za-z]:\/)/, '');
}

/** Only from the page's own host: we ask for nothing that the dev server did not serve. */
async function download(url: string, fetch: typeof globalThis.fetch): Promise<Response | undefined> {
  const { protocol, hostname } = new URL(url, location.href);
  if (!protocol.startsWith('http') || hostname !== location.hostname) return undefined;
  const response = await fetch(url);
  return response.ok ? response : undefined;
}

function decodeDataUrl(url: string): string {
  const data = url.slice(url.indexOf(',') + 1);
  if (!/^[^,]*;base64,/.test(url)) return decodeURIComponent(data);
  return new TextDecoder().decode(Uint8Array.from(atob(data), (char) => char.charCodeAt(0)));
}

async function loadScript(url: string, fetch: typeof globalThis.fetch): Promise<Script> {
  const script: Script = { raw: { path: pathOf(url), text: undefined, script: pathOf(url) }, sources: new Map() };
  try {
    const response = await download(url, fetch);
    const text = (script.raw.text = withoutBom(await response?.text()));
    const comment = text?.slice(text.lastIndexOf('# sourceMappingURL=')).match(/^# sourceMappingURL=(\S+)/)?.[1];
    const mapUrl = response?.headers.get('sourcemap') ?? comment;
    if (!mapUrl) return script;
    const base = mapUrl.startsWith('data:') ? url : new URL(mapUrl, url).href;
    const json = base === url ? decodeDataUrl(mapUrl) : await (await download(base, fetch))?.text();
    if (json) script.map = new FlattenMap(json, base);
  } catch {
    // With no map, the raw position stands.
  }
  return script;
}

/** In a browser: reads the dev server's source maps. */
export function createMapResolver(fetch: typeof globalThis.fetch): Resolver {
  const scripts = new Map<string, Promise<Script>>();

  return async (url, line, column) => {
    if (scripts.size >= MAX_SCRIPTS && !scripts.has(url)) scripts.clear();
    const loading = scripts.get(url) ?? loadScript(url, fetch);
    scripts.set(url, loading);
    const { raw, map, sources } = await loading;
    const found = map && originalPositionFor(map, { line, column: Math.max(column - 1, 0) });
    if (!map || !found?.source) return { source: raw, line, column };
    const source = sources.get(found.source) ?? {
      path: pathOf(found.source),
      text: withoutBom(sourceContentFor(map, found.source)),
      script: raw.script,
    };
    sources.set(found.source, source);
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
