import { createEngine, type RunningEngine } from './engine';
import type { Driver, Engine } from './engine-types';
import { forgetSaid } from '../platform/guard';
import { checkOptions } from './options';
import { DRIVER_KEY, hasDom } from '../platform';
import { isReact, onReactLoaded } from '../react/copies';
import type { Finding, Monitor, Options } from '../types';

/** What all copies of the package on a page share. */
interface Shared {
  engine: RunningEngine | undefined;
  monitor?: Monitor;
  starts: number;
  mountedProviders: number;
  /** A test's fixture has put the monitor in, and the app has not shown a provider of its own. */
  isGuest?: boolean;
  providerTypes: WeakSet<object>;
}

const KEY = Symbol.for('react-effect-monitor');

export const existing = (): Shared | undefined => Reflect.get(globalThis, KEY);

export function shared(): Shared {
  const value = existing() ?? { engine: undefined, starts: 0, mountedProviders: 0, providerTypes: new WeakSet() };
  Reflect.defineProperty(globalThis, KEY, { value, configurable: true });
  return value;
}

/** The page's monitor, if one is running. */
export const runningEngine = (): Engine | undefined => existing()?.engine;

export function engineOf(page: Shared, React?: object): RunningEngine {
  const isNew = !page.engine;
  page.engine ??= createEngine({
    isProvider: (type) => page.providerTypes.has(Object(type)),
    hasProvider: () => page.mountedProviders > 0,
    watchesAll: () => page.starts > 0 || page.isGuest === true,
  });
  // On a server there is nothing to watch, and nothing may be patched.
  if (React && hasDom()) page.engine.attach(React);
  const driver: Driver | undefined = Reflect.get(globalThis, DRIVER_KEY);
  if (isNew) driver?.onStart(page.engine);
  return page.engine;
}

/** Watches every tree of this copy of React. */
export function startWatching(options: Options, React?: object): Monitor {
  const checked = checkOptions(options);
  const page = shared();
  const engine = engineOf(page, React);
  const { report, resources, subscribe, clear } = engine;
  page.starts++;
  endGuest(page);
  engine.configure(checked);
  engine.wantHints();

  function stop(): void {
    if (page.starts === 0 || --page.starts > 0 || page.mountedProviders > 0) return;
    engine.shutDown();
    Reflect.deleteProperty(globalThis, KEY);
    forgetSaid();
  }

  function findings(): Finding[] {
    // Whoever polls needs them without asking for a report.
    engine.judgeOnlyWhenAsked(false);
    return engine.findings();
  }

  return (page.monitor ??= { findings, report, resources, subscribe, clear, stop });
}

/** Watches every tree of this copy of React, and logs nothing, until the app starts the monitor itself. */
export function watchAsGuest(React: object): void {
  const page = shared();
  page.isGuest ??= true;
  const engine = engineOf(page, React);
  if (page.isGuest) engine.configure({ console: false });
}

export function endGuest(page: Shared): void {
  if (page.isGuest) page.engine?.configure({ console: true });
  page.isGuest = false;
}

/** Watches every tree of each copy of React that loads from now on. Returns the way to stop looking for them. */
export const watchLaterCopies = (): (() => void) => onReactLoaded((React) => existing()?.engine?.attach(React));

/** Watches a copy of React that was loaded already, if that is what these exports are. */
export const watchCopy = (exports: unknown): void =>
  void (isReact(exports) && existing()?.engine?.attach(Object(exports)));
