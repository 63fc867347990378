import { withoutBom } from './files';
import type { Home } from './home';
import { inlineMapOf, isWebpackUrl, turbopackId, turbopackModules, webpackModule } from './hot-modules';
import { yieldToPage } from '../platform/idle';
import { readSections, type Section } from './sections';

export type Fetch = typeof globalThis.fetch;

/** A script that the page runs, as the server has it now. */
export interface Script {
  text?: string;
  map?: { json: string; url?: string };
  /** Its files by their paths in the project, for a map that names them by their paths on disk. */
  paths?: string[];
  /** Where a line of the code that is running lies in the script that the map is for. */
  lineNow?(line: number): number;
}

export interface Scripts {
  load(url: string): Promise<Script>;
  /** Without its map, and from the browser's cache. */
  textOf(url: string): Promise<string>;
  /** From the names that the bundler wrote into the script, which cost far less than its map. */
  sectionsOf(url: string): Promise<Section[]>;
}

function decodeDataUrl(url: string): string {
  const comma = url.indexOf(',');
  if (!url.slice(0, comma).endsWith(';base64')) return decodeURIComponent(url.slice(comma + 1));
  const binary = atob(url.slice(comma + 1));
  if (!/[\x80-\xff]/.test(binary)) return binary;
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = binary.charCodeAt(index);
  return new TextDecoder().decode(bytes);
}

export function createScripts(fetch: Fetch, home: Home): Scripts {
  async function download(url: string, cache?: RequestCache): Promise<Response | undefined> {
    const response = home.mayDownload(url) ? await fetch(url, { cache }) : undefined;
    return response?.ok ? response : undefined;
  }

  const textAt = async (url: string, cache?: RequestCache): Promise<string | undefined> =>
    withoutBom(await (await download(url, cache))?.text());

  async function loadEvaluated(url: string): Promise<Script> {
    const code = webpackModule(url);
    let mapUrl = code && inlineMapOf(url, code);
    // An app that is one bundle has no table of modules within reach.
    for (const { src } of code ? [] : document.scripts) {
      if (src) mapUrl ??= inlineMapOf(url, (await textAt(src)) ?? '');
    }
    return mapUrl ? { map: { json: decodeDataUrl(mapUrl) } } : {};
  }

  /** The server has only the latest chunk, and an edit to one module moves the lines of all that follow it. */
  async function alignChunk(url: string, latest: string): Promise<Script> {
    const modules = turbopackModules(latest);
    if (modules.length === 0) return {};
    const id = turbopackId(url);
    const before = id ? [{ id, offset: 0 }] : turbopackModules((await textAt(url, 'force-cache')) ?? latest);
    return {
      paths: modules.map((module) => module.id.replace(/^\[project]\/| \[.*$/g, '')),
      lineNow(line) {
        const old = before.findLast(({ offset }) => offset < line);
        const moved = modules.find((module) => module.id === old?.id);
        return old && moved ? line - old.offset + moved.offset : line;
      },
    };
  }

  async function loadServed(url: string): Promise<Script> {
    // Past the browser's cache, which is left with the version that is running.
    const response = await download(url, 'no-store');
    const text = withoutBom(await response?.text());
    // One that has a backslash is that of a module which the script holds in a string.
    const comment = text
      ?.slice(text.lastIndexOf('# sourceMappingURL='))
      .match(/^# sourceMappingURL=([^\s\\]+)(?!\S)/)?.[1];
    const link = response?.headers.get('sourcemap') ?? comment;
    if (!text || !link) return { text };
    await yieldToPage();
    const mapUrl = link.startsWith('data:') ? url : new URL(link, url).href;
    const json = mapUrl === url ? decodeDataUrl(link) : await textAt(mapUrl);
    // A server for a single-page app answers with its page for a file that it does not have.
    return json && !/^\s*</.test(json)
      ? { text, map: { json, url: mapUrl }, ...(await alignChunk(url, text)) }
      : { text };
  }

  const textOf = async (url: string): Promise<string> => (await textAt(url, 'force-cache')) ?? '';

  return {
    textOf,
    load: (url) => (isWebpackUrl(url) ? loadEvaluated : loadServed)(url),
    async sectionsOf(url) {
      const text = await textOf(url);
      await yieldToPage();
      return readSections(text);
    },
  };
}
