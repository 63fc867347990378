import { driver } from '../platform';
import { sayOnce } from '../platform/guard';
import { type Located, packageOf, type Place, type Resolver, type SourceFile } from './files';
import { findHome } from './home';
import { createCache, evaluatedModulesIn, isWebpackUrl } from './hot-modules';
import { yieldToPage } from '../platform/idle';
import { hasMinifiedName, isBundle, isMinified, libraryNameOf } from './libraries';
import { barePathOf, isAbsolute, namespaceOf, pathOf } from './paths';
import { createScripts, type Fetch, type Script } from './scripts';
import type { Section } from './sections';
import { type Original, parseSourceMap, type SourceMap } from './source-maps';

interface Loaded extends Omit<Script, 'map'> {
  map?: SourceMap;
  isMinified: boolean;
  /** It runs its modules through eval(), so a frame in the script itself is the bundler's. */
  onlyEvaluates?: boolean;
}

/** What the monitor's own script shows of the way in which the app is built. */
interface Build {
  namespaces: (string | undefined)[];
  hasNoMaps: boolean;
}

const MAX_SCRIPTS = 300;
const MAX_SOURCES = 3000;
// In code that people read, hardly a call begins this far to the right.
const FAR_COLUMN = 200;
const PREBUILT = /\/node_modules(?:\/\.[^/]+\/(?!.*node_modules\/)|_[^/]*$)/;
const OWN_FILE = /(?:^|\/)(?:dist\/chunks\/[a-z-]+\.js|core\/src\/\w+\.ts)$/;
const ONLY_EVAL =
  "webpack's `eval` devtool makes no source maps. Line numbers are those of the compiled code, and a scan counts only the effects that ran. Set `devtool: 'eval-source-map'` for development.";

/** In a browser: reads the dev server's scripts and source maps. `own` is a place in the monitor's code. */
export function createPageResolver(fetch: Fetch, own: Place | undefined): Resolver {
  const home = findHome(own?.file ?? '');
  const scripts = createScripts(fetch, home);
  const loaded = createCache<Loaded>(MAX_SCRIPTS, { untilIdle: true });
  const sections = createCache<Section[]>(MAX_SCRIPTS);
  const isAppMinified = !home.isGuest && (own?.column ?? 0) > FAR_COLUMN;
  const sources = new Map<string, SourceFile>();
  let root: string | undefined;
  let build: Promise<Build> | undefined;

  function complain(url: string, error: unknown): void {
    sayOnce(`Could not read ${pathOf(url, home.base)} or its source map (${error}), so its findings may be misplaced.`);
  }

  const load = (url: string): Promise<Loaded> =>
    loaded(url, async () => {
      let text: string | undefined;
      try {
        const { map, ...script } = await scripts.load(url);
        text = script.text;
        await yieldToPage();
        const parsed = map && parseSourceMap(map.json, map.url);
        root ??= parsed?.root;
        const onlyEvaluates = !map && evaluatedModulesIn(text ?? '', /./).length > 0;
        return { ...script, map: parsed, isMinified: isMinified(text ?? ''), onlyEvaluates };
      } catch (error) {
        // Another server need not let this page read its scripts.
        if (!home.isForeign(url)) complain(url, error);
        return { text, isMinified: isMinified(text ?? '') };
      }
    });

  async function originalOf({ file, line, column }: Place): Promise<Original | undefined> {
    const { map, lineNow } = await load(file);
    return map?.originalAt(lineNow?.(line) ?? line, column);
  }

  /** One object for as long as the text is the same, since what is known of a file is kept by its identity. */
  function intern(source: SourceFile, key: string): SourceFile {
    const known = sources.get(key);
    if (known && known.text === source.text) return known;
    if (sources.size >= MAX_SOURCES) sources.clear();
    sources.set(key, source);
    return source;
  }

  /** The one place that works out a file's path in the project. */
  async function sourceOf(
    url: string,
    { paths = [], text }: Omit<Loaded, 'isMinified'>,
    original?: Original,
  ): Promise<SourceFile> {
    const script = pathOf(url, home.base);
    const full = original ? pathOf(original.url, home.base) : script;
    const named = isAbsolute(full) ? [...paths, script].find((relative) => full.endsWith(`/${relative}`)) : undefined;
    const bundlerPath = named ?? (root && full.startsWith(root) ? full.slice(root.length) : full);
    const [key, written] = original ? [bundlerPath, original.text] : [url, text];
    const known = sources.get(key);
    if (known && known.text === written) return known;
    const isApps = written && !packageOf(bundlerPath) && !home.isForeign(url);
    const path = (isApps && (await driver?.findFile?.(bundlerPath, written))) || bundlerPath;
    return intern(
      { path, bundlerPath, text: written, script, url, isAsServed: !original, entry: original?.entry, paths },
      key,
    );
  }

  /** A package that ships an empty map leaves a gap in its bundle's. */
  async function isInGap(place: Place): Promise<boolean> {
    const { map, text = '' } = await load(place.file);
    return !!map && !(await originalOf(place)) && isBundle(text);
  }

  /** The file, where the script's URL or the bundler's marks show that it is a library's. */
  async function libraryFileAt(place: Place): Promise<string | undefined> {
    const { file, line } = place;
    const path = pathOf(file, home.base);
    if (!PREBUILT.test(`/${path}`)) {
      if (packageOf(path)) return path;
      if (!(await isInGap(place))) return undefined;
    }
    const all = await sections(file, () => scripts.sectionsOf(file).catch((error) => (complain(file, error), [])));
    const section = all.findLast((start) => start.line <= line)?.path;
    return section && packageOf(section) && section;
  }

  async function readBuild(): Promise<Build> {
    const isApart = !own || home.isGuest || (await libraryFileAt(own));
    const original = isApart ? undefined : await originalOf(own);
    return {
      namespaces: [own?.file, original?.url].map((url) => url && namespaceOf(url)),
      hasNoMaps: !isApart && !original && /^https?:/.test(own.file) && !OWN_FILE.test(barePathOf(own.file)),
    };
  }

  async function libraryOf(place: Place, source: SourceFile, original?: Original): Promise<string | undefined> {
    const { namespaces } = await (build ??= readBuild());
    const script = await load(place.file);
    const installed = packageOf(source.path) ?? packageOf((await libraryFileAt(place)) ?? '');
    if (installed) return installed;
    if (script.onlyEvaluates) return 'webpack';
    const namespace = namespaceOf(place.file) ?? namespaceOf(original?.url ?? '');
    if (namespace !== undefined && !home.isGuest && !namespaces.includes(namespace))
      return namespace || libraryNameOf(source.path);
    const isFar = place.column > FAR_COLUMN;
    // A bundle may hold a minified library beside the app's code.
    const isPacked = original
      ? script.isMinified && isFar
      : script.text
        ? script.isMinified && (isFar || !isBundle(script.text))
        : isFar && namespace === undefined;
    if (home.isForeign(place.file) || (isPacked && !isAppMinified)) return libraryNameOf(source.script ?? source.path);
    const isVendored = original?.isIgnored || hasMinifiedName(source.path) || isMinified(original?.text ?? '');
    return isVendored ? libraryNameOf(source.path) : undefined;
  }

  /** Empty where the script's server is gone, or does not let this page read the script. */
  const readableTextOf = (url: string): Promise<string> =>
    scripts.textOf(url).catch((error) => {
      sayOnce(`Could not read ${url} (${error}), so its effects are not counted.`);
      return '';
    });

  async function appFilesIn(file: string, pattern: RegExp): Promise<SourceFile[]> {
    const isLibrarys = home.isForeign(file) || packageOf(pathOf(file, home.base)) || PREBUILT.test(file);
    const text = isLibrarys ? '' : isWebpackUrl(file) ? undefined : await readableTextOf(file);
    if (text !== undefined && !pattern.test(text)) return [];
    const inner = evaluatedModulesIn(text ?? '', pattern);
    const files = (await Promise.all(inner.map((url) => appFilesIn(url, pattern)))).flat();
    if (inner.length > 0) return files;
    const script = await load(file);
    const originals = script.map?.originals() ?? (isBundle(script.text ?? '') ? [] : [undefined]);
    for (const original of originals) {
      if (original && (packageOf(original.url) || !pattern.test(original.text ?? ''))) continue;
      const source = await sourceOf(file, script, original);
      if (!(await libraryOf({ file, line: 1, column: 1 }, source, original))) files.push(source);
    }
    return files;
  }

  return {
    appFilesIn,
    async glance(place) {
      const path = await libraryFileAt(place);
      const source = path && intern({ path: pathOf(place.file, home.base), text: undefined }, `unread ${place.file}`);
      return source ? { source, line: place.line, column: place.column, path, library: packageOf(path) } : undefined;
    },
    async locate(place): Promise<Located> {
      const { hasNoMaps } = await (build ??= readBuild());
      const [script, original] = [await load(place.file), await originalOf(place)];
      const source = await sourceOf(place.file, script, original);
      const library = await libraryOf(place, source, original);
      const isUnmapped = !library && !script.map && (hasNoMaps || isBundle(script.text ?? ''));
      if (!library && !script.map && place.file.startsWith('webpack://')) sayOnce(ONLY_EVAL);
      const { line, column } = original ?? place;
      return { source, line, column, library, isUnmapped };
    },
  };
}
