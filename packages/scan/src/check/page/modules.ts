import React from 'react';
import { type CompiledModule, HELPERS, ORIGIN } from '../protocol';
import { ask } from './clock';
import { createHelpers, unowned } from './helpers';
import { tolerant } from './platform';
import { during, onNewScene, stage } from './stage';
import { lastingStandIn, named, originOf } from './stand-ins';

/** One scene's copy of a module. */
export interface Module {
  exported(name: string): unknown;
  /** Runs the statement at this offset, unless it has run. */
  run(statement: number): void;
  /** The functions and classes that its code has made, by their offsets. */
  exposed: Map<number, unknown>;
}

/** By a file and the name of an export. */
const exporters = new Map<string, CompiledModule | null>();
const factories = new Map<string, (scope: object) => void>();
const copies = new Map<string, Module>();
const madeUpGlobals: string[] = [];
onNewScene(() => {
  copies.clear();
  for (const name of madeUpGlobals.splice(0)) Reflect.deleteProperty(globalThis, name);
});

/** No provider is above the unit, so each context is made up. */
const contextOf = (context: unknown): object => named(`context ${originOf(context)?.key ?? contexts.get(context)}`);
const contexts = new Map<unknown, number>();

const FACADE = {
  ...React,
  createContext(value: unknown) {
    const context = React.createContext(value);
    contexts.set(context, contexts.size);
    return context;
  },
  useContext: contextOf,
  use: contextOf,
  createRef: () => ({ current: stage.plan?.kind === 'class' ? named(`ref ${contexts.size}`) : null }),
};
onNewScene(() => contexts.clear());

// The monitor uses the real ones, so only the project's code gets these.
const TOLERANT_GLOBALS = {
  URL: (): unknown => tolerant(URL, 'URL'),
  JSON: (): unknown => ({ stringify: tolerant(JSON.stringify, 'JSON'), parse: tolerant(JSON.parse, 'JSON') }),
  console: (): unknown => new Proxy({}, { get: () => () => {} }),
};

/** The effect's own code still runs where a helper cannot. A hook stays real, since a render must call the same hooks. */
const isMadeUp = (from: string, name: string): boolean =>
  stage.isShallow && stage.step !== 'render' && from === stage.plan?.file && !name.startsWith('use');

function exporterOf(file: string, name: string): CompiledModule | null {
  if (!exporters.has(`${file} ${name}`)) {
    const found: CompiledModule | null = JSON.parse(
      unowned(() => ask(`${ORIGIN}/?${new URLSearchParams({ file, name })}`)),
    );
    exporters.set(`${file} ${name}`, found);
    // Each question costs milliseconds, so the module's other exports need none.
    for (const other of Object.keys(found?.exports ?? {})) exporters.set(`${found?.path} ${other}`, found);
  }
  return exporters.get(`${file} ${name}`) ?? null;
}

function imported(from: CompiledModule, specifier: string, name: string): unknown {
  if (specifier === 'react') return name === '*' || name === 'default' ? FACADE : Reflect.get(FACADE, name);
  if (name === '*')
    return new Proxy({}, { get: (_, key) => (typeof key === 'string' ? imported(from, specifier, key) : undefined) });
  const file = Object.hasOwn(from.files, specifier) ? from.files[specifier] : undefined;
  const found = file && !isMadeUp(from.path, name) && exporterOf(file, name);
  if (found) return copyOf(found).exported(name);
  // A package may pass React's hooks on, or have its own take on an effect.
  if (!file && name.startsWith('use') && name in FACADE) return Reflect.get(FACADE, name);
  if (/^use\w*Effect$/.test(name)) return React.useEffect;
  return lastingStandIn({ key: `${specifier}:${name}`, root: `${specifier}:`, name });
}

export function copyOf(module: CompiledModule): Module {
  const { path, url, code, imports, exports, globals } = module;
  const known = copies.get(path);
  if (known) return known;
  const values = new Map<string, unknown>();
  const statements = new Map<number | string, () => void>();
  const atOnce: (() => void)[] = [];
  const exposed: Module['exposed'] = new Map();

  function define(offset: number, names: string[], runsAtOnce: boolean, statement: () => object): void {
    let hasRun = false;
    function run(): void {
      if (hasRun) return;
      hasRun = true;
      try {
        const declared = during('render', () => unowned(statement));
        for (const [name, value] of Object.entries(declared)) values.set(name, value);
      } catch (error) {
        if (offset === stage.plan?.statement && path === stage.plan.file) stage.errors.push(error);
      }
    }
    for (const key of [offset, ...names]) statements.set(key, run);
    if (runsAtOnce) atOnce.push(run);
  }

  function read(name: string): unknown {
    statements.get(name)?.();
    if (values.has(name)) return values.get(name);
    const link = Object.hasOwn(imports, name) ? imports[name] : undefined;
    if (link) return imported(module, ...link);
    // A bundler's plugin may add these imports.
    if (name === 'React' || name.startsWith('use'))
      return imported(module, 'react', name === 'React' ? '*' : name) ?? named(name);
    return Object.hasOwn(TOLERANT_GLOBALS, name) ? Reflect.get(TOLERANT_GLOBALS, name)() : named(name);
  }

  values.set(HELPERS, { ...createHelpers(path, exposed), define });
  values.set('require', (specifier: string) => imported(module, specifier, '*'));
  const isOwn = (name: string): boolean =>
    statements.has(name) || Object.hasOwn(imports, name) || Object.hasOwn(TOLERANT_GLOBALS, name);
  const scope = new Proxy(values, {
    has: (_, name) => isOwn(String(name)) || !(name in globalThis),
    get: (_, name) => (typeof name === 'string' ? read(name) : undefined),
    set(_, name, value) {
      statements.get(String(name))?.();
      return !!values.set(String(name), value);
    },
  });

  const copy: Module = {
    exported: (name) => read(exports[name] ?? name),
    run: (statement) => statements.get(statement)?.(),
    exposed,
  };
  copies.set(path, copy);
  for (const name of globals.filter((one) => !(one in globalThis))) {
    Reflect.set(globalThis, name, named(name));
    madeUpGlobals.push(name);
  }
  try {
    const factory = factories.get(url) ?? (0, eval)(`${code}\n//# sourceURL=${url}`);
    factories.set(url, factory);
    factory(scope);
  } catch (error) {
    // Each name of a module that the browser cannot read is a stand-in.
    if (path === stage.plan?.file) stage.errors.push(error);
  }
  atOnce.forEach((run) => run());
  return copy;
}
