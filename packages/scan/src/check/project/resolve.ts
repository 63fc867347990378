// Finds the project's file behind an import, from JSON alone. A bundler's configuration is code, so it is never run.

import { posix, resolve as absolute } from 'node:path';
import { createPathsMatcher, type PathsMatcher } from 'get-tsconfig';
import { parse } from 'jsonc-parser';
import { exports as exportsOf, imports as importsOf, type Package } from 'resolve.exports';
import { isFile, isSource, projectPath, readText } from './files';

/** Undefined for an installed package, a missing file, and anything that is no script. */
export type Resolve = (specifier: string, from: string) => string | undefined;

interface PathOptions {
  baseUrl?: string;
  paths?: Record<string, string[]>;
}

const { basename, dirname, join } = posix;
const EXTENSIONS = ['.tsx', '.ts', '.jsx', '.js', '.mjs', '.mts'];
const PACKAGE = /^((?:@[^/]+\/)?[^/]+)(.*)$/;
const CONDITIONS = { browser: true, conditions: ['source', 'development'] };

export function remembered<T>(work: (key: string) => T): (key: string) => T {
  const known = new Map<string, T>();
  return (key) => {
    const value = known.get(key) ?? work(key);
    known.set(key, value);
    return value;
  };
}

/** The libraries throw on a pattern or a map that they cannot follow. Such an import then gets a stand-in. */
function unlessRefused<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export function createResolve(files: string[]): Resolve {
  const known = new Set(files);
  const jsonAt = remembered((path) => Object(isFile(path) ? parse(readText(path)) : undefined));
  const manifests = files.filter((path) => basename(path) === 'package.json');
  const workspace = new Map(manifests.map((path) => [String(jsonAt(path).name), dirname(path)]));
  const foldersAbove: (path: string) => string[] = remembered((path) => {
    const folder = projectPath(join(path, '..')) || '.';
    return absolute(folder) === absolute(path) ? [] : [folder, ...foldersAbove(folder)];
  });

  function fileAt(path: string): string | undefined {
    const exact = projectPath(path);
    const stem = exact.replace(/\.[cm]?[jt]sx?$/, '');
    const candidates = [stem, join(stem, 'index')].flatMap((base) => EXTENSIONS.map((extension) => base + extension));
    return [exact, ...candidates].find((one) => known.has(one) && isSource(one));
  }

  const knownFileAt = remembered(fileAt);
  const firstFile = (paths: string[]): string | undefined => paths.map(knownFileAt).find(Boolean);

  /** A base that is not installed is left out. Paths are made absolute, since each is relative to its own file. */
  function pathOptionsOf(config: string, seen: string[]): PathOptions {
    const { extends: bases = [], compilerOptions } = seen.includes(config) ? Object() : jsonAt(config);
    const inherited = [bases].flat().map((base) => {
      const [, name = '', rest = ''] = PACKAGE.exec(String(base)) ?? [];
      const path = name.startsWith('.') ? join(dirname(config), base) : join(workspace.get(name) ?? '', rest);
      return pathOptionsOf(path.replace(/(\.json)?$/, '.json'), [...seen, config]);
    });
    const options: PathOptions = Object.assign({}, ...inherited);
    const { baseUrl, paths } = Object(compilerOptions);
    if (typeof baseUrl === 'string') options.baseUrl = absolute(dirname(config), baseUrl);
    const placed = Object.entries(Object(paths)).map(([pattern, targets]) => [
      pattern,
      [targets].flat().map((target) => absolute(options.baseUrl ?? dirname(config), String(target))),
    ]);
    return paths ? { ...options, paths: Object.fromEntries(placed) } : options;
  }

  const matchersIn = remembered((folder): PathsMatcher[] =>
    files
      .filter((path) => /(^|\/)[jt]sconfig[^/]*\.json$/.test(path) && dirname(path) === folder)
      .flatMap((path) => {
        const config = { compilerOptions: { baseUrl: '.', ...pathOptionsOf(path, []) } };
        return unlessRefused(() => createPathsMatcher({ path: absolute(path), config })) ?? [];
      }),
  );

  /** A fresh clone has not built its packages, so `src` stands for the folder that they are built into. */
  function inPackage(folder: string, targets: string[]): string | undefined {
    const inSource = targets.flatMap((target) => [target.replace(/^(\.\/)?[^/]+\//, 'src/'), join('src', target)]);
    return firstFile([...targets, ...inSource].map((target) => join(folder, target)));
  }

  function inWorkspace(specifier: string): string | undefined {
    const [, name = '', rest = ''] = PACKAGE.exec(specifier) ?? [];
    const folder = workspace.get(name);
    if (folder === undefined) return undefined;
    const manifest: Package = jsonAt(join(folder, 'package.json'));
    const exported = unlessRefused(() => exportsOf(manifest, `.${rest}`, CONDITIONS)) || [];
    const entries = rest ? [] : [manifest.source, manifest.module, manifest.main].filter(Boolean).map(String);
    return inPackage(folder, [...exported, ...entries, `.${rest}`]);
  }

  function resolve(specifier: string, from: string): string | undefined {
    if (specifier.startsWith('.')) return fileAt(join(dirname(from), specifier));
    const folders = foldersAbove(from);
    const byConfig = firstFile(folders.flatMap(matchersIn).flatMap((match) => match(specifier)));
    const owners = folders.map((folder) => ({ folder, manifest: jsonAt(join(folder, 'package.json')) }));
    const byImports = owners
      .filter(({ manifest }) => manifest.imports && specifier.startsWith('#'))
      .map(({ folder, manifest }) =>
        inPackage(folder, unlessRefused(() => importsOf(manifest, specifier, CONDITIONS)) || []),
      );
    const found = byConfig ?? byImports.find(Boolean) ?? inWorkspace(specifier);
    const name = PACKAGE.exec(specifier)?.[1] ?? '';
    const isInstalled = owners.some(
      ({ manifest }) => manifest.dependencies?.[name] ?? manifest.devDependencies?.[name],
    );
    if (found || isInstalled || !specifier.includes('/')) return found;
    // An alias that only the bundler knows nearly always stands for a folder above the file.
    return firstFile(folders.map((folder) => join(folder, specifier.replace(/^[@~#$]\/?/, ''))));
  }

  return (specifier, from) => (specifier.includes('?') ? undefined : resolve(specifier, from));
}
