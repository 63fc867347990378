import { type Engine, now, sleep } from '@react-effect-monitor/core';
import { guarded, listen, reportFault, type Undo } from './guard';
import type { OverlayOptions } from './options';

interface Claim {
  engine: Engine;
  options: OverlayOptions;
}

/** Shared by all copies of the package on a page. */
interface Page {
  claims: Set<Claim>;
  shown?: Claim;
  unmount?: Undo;
}

const KEY = Symbol.for('react-effect-monitor/overlay');
const CRASH_MS = 500;

/** Asks for the page's one overlay until the result is called. It has the options of the latest claim. */
export function claimOverlay(engine: Engine, options: OverlayOptions): Undo {
  const page: Page = Reflect.get(globalThis, KEY) ?? { claims: new Set() };
  Reflect.defineProperty(globalThis, KEY, { value: page, configurable: true });
  const claim = { engine, options };
  let threwAt = 0;

  const showLatest = guarded(() =>
    import('./mount').then(
      guarded(({ mountOverlay }) => {
        const latest = [...page.claims].pop();
        if (latest === page.shown) return;
        page.unmount?.();
        page.shown = latest;
        page.unmount = latest && mountOverlay(latest.engine, latest.options);
      }),
      reportFault,
    ),
  );

  page.claims.add(claim);
  showLatest();
  const unlisten = listen(['error'], (event) => event instanceof ErrorEvent && (threwAt = now()));

  return () => {
    // An uncaught error unmounts the provider with the app, just when the overlay is needed. React reports it next.
    void sleep(0).then(
      guarded(() => {
        unlisten();
        if (now() - threwAt < CRASH_MS) return;
        page.claims.delete(claim);
        showLatest();
      }),
    );
  };
}
