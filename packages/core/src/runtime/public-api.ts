import React from 'react';
import type { Engine } from './engine-types';
import { endGuest, engineOf, existing, shared, startWatching } from './singleton';
import type { Monitor, Options } from '../types';

/** For the provider: watches the trees below components of this type. */
export function watchBelow(provider: object): Engine {
  const page = shared();
  page.providerTypes.add(provider);
  endGuest(page);
  return engineOf(page, React);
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
export const startMonitor = (options: Options = {}): Monitor => startWatching(options, React);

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
