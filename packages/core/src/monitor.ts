import React from 'react';
import { createEngine, type RunningEngine } from './engine';
import type { Engine } from './engine-types';
import { forgetSaid } from './guard';
import { checkOptions } from './options';
import { driver } from './platform';
import type { Monitor, Options } from './types';

/** What all copies of the package on a page share. */
interface Shared {
  engine: RunningEngine | undefined;
  monitor?: Monitor;
  starts: number;
  mountedProviders: number;
  providerTypes: WeakSet<object>;
}

const KEY = Symbol.for('react-effect-monitor');

const existing = (): Shared | undefined => Reflect.get(globalThis, KEY);

function shared(): Shared {
  const value = existing() ?? { engine: undefined, starts: 0, mountedProviders: 0, providerTypes: new WeakSet() };
  Reflect.defineProperty(globalThis, KEY, { value, configurable: true });
  return value;
}

/** The page's monitor, if one is running. */
export const runningEngine = (): Engine | undefined => existing()?.engine;

function engineOf(page: Shared): RunningEngine {
  const isNew = !page.engine;
  page.engine ??= createEngine({
    isProvider: (type) => page.providerTypes.has(Object(type)),
    hasProvider: () => page.mountedProviders > 0,
    watchesAll: () => page.starts > 0,
  });
  // On a server there is nothing to watch, and nothing may be patched.
  if (typeof document !== 'undefined') page.engine.attach(React);
  if (isNew) driver?.onStart(page.engine);
  return page.engine;
}

/** For the provider: watches the trees below components of this type. */
export function watchBelow(provider: object): Engine {
  const page = shared();
  page.providerTypes.add(provider);
  return engineOf(page);
}

/** For the provider: no `stop()` ends the monitor until the returned function is called. */
export function holdMonitor(): () => void {
  const page = shared();
  page.mountedProviders++;
  return () => void page.mountedProviders--;
}

/**
 * Watches every React tree on the page. There is one monitor, however often this is called.
 *
 * @example
 * const monitor = startMonitor({ console: false });
 * // …render, interact, unmount…
 * const findings = await monitor.report();
 * monitor.stop();
 */
export function startMonitor(options: Options = {}): Monitor {
  const checked = checkOptions(options);
  const page = shared();
  const engine = engineOf(page);
  const { findings, report, resources, subscribe, clear } = engine;
  page.starts++;
  engine.configure(checked);

  function stop(): void {
    if (page.starts === 0 || --page.starts > 0 || page.mountedProviders > 0) return;
    engine.shutDown();
    Reflect.deleteProperty(globalThis, KEY);
    forgetSaid();
  }

  return (page.monitor ??= { findings, report, resources, subscribe, clear, stop });
}

/**
 * Runs a function so that what it starts belongs to no component: for deliberate app-wide singletons.
 *
 * @example
 * useEffect(() => {
 *   socket ??= unowned(() => new WebSocket(url));
 * }, []);
 */
export function unowned<T>(work: () => T): T {
  const engine = existing()?.engine;
  return engine ? engine.unowned(work) : work();
}
