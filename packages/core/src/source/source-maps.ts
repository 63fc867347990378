import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import { type SourceFile, withoutBom } from './files';
import { readMappings } from './mappings';
import { rootOf, sourceUrlOf } from './paths';

/** A place in one of a map's sources. Lines and columns count from 1. */
export interface Original {
  /** A URL, or a path on disk. */
  url: string;
  entry: SourceFile['entry'];
  text: string | undefined;
  isIgnored: boolean;
  line: number;
  column: number;
}

export interface SourceMap {
  /** The project's folder, where the sources are paths on disk that show it. */
  root: string | undefined;
  originalAt(line: number, column: number): Promise<Original | undefined>;
  /** The start of each source. */
  originals(): Original[];
}

interface PlainMap extends EncodedSourceMap {
  ignoreList?: number[];
  x_google_ignoreList?: number[];
}

interface IndexMap {
  sections: { offset: { line: number; column: number }; map: PlainMap | IndexMap }[];
}

function plainMap(map: PlainMap, mapUrl: string | undefined): SourceMap {
  const { sources, sourceRoot, sourcesContent, ignoreList = map.x_google_ignoreList } = map;
  const find = readMappings(map.mappings);

  function originalIn(index: number, line: number, column: number): Original | undefined {
    const source = sources[index];
    if (!source) return undefined;
    return {
      url: sourceUrlOf(source, sourceRoot, mapUrl),
      entry: { name: source, root: sourceRoot, mapUrl },
      text: withoutBom(sourcesContent?.[index]),
      isIgnored: ignoreList?.includes(index) ?? false,
      line,
      column,
    };
  }

  return {
    root: rootOf(sources.map((source) => sourceUrlOf(source ?? '', sourceRoot, undefined))),
    originals: () => sources.flatMap((_, index) => originalIn(index, 1, 1) ?? []),
    async originalAt(line, column) {
      const found = await find(line - 1, Math.max(column - 1, 0));
      return found && originalIn(found.source, found.line + 1, found.column + 1);
    },
  };
}

function indexMap({ sections }: IndexMap, mapUrl: string | undefined): SourceMap {
  const parts = sections.map(({ offset, map }) => ({ ...offset, map: mapOf(map, mapUrl) }));
  return {
    root: parts.find(({ map }) => map.root)?.map.root,
    originals: () => parts.flatMap(({ map }) => map.originals()),
    async originalAt(line, column) {
      const part = parts.findLast((start) => start.line < line - 1 || (start.line < line && start.column < column));
      return part?.map.originalAt(line - part.line, part.line === line - 1 ? column - part.column : column);
    },
  };
}

const mapOf = (map: PlainMap | IndexMap, mapUrl: string | undefined): SourceMap =>
  'sections' in map ? indexMap(map, mapUrl) : plainMap(map, mapUrl);

/** A frame is asked for several times, and each look-up decodes part of the map. */
function remembering(map: SourceMap): SourceMap {
  const known = new Map<string, Promise<Original | undefined>>();
  return {
    ...map,
    originalAt(line, column) {
      const key = `${line}:${column}`;
      const original = known.get(key) ?? map.originalAt(line, column);
      known.set(key, original);
      return original;
    },
  };
}

/** Throws if the text is no source map. */
export function parseSourceMap(json: string, mapUrl: string | undefined): SourceMap {
  return remembering(mapOf(JSON.parse(json), mapUrl));
}
