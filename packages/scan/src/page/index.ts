// Runs in each document before the app's own scripts.

import { logFault, runningEngine, sleep, startWatching } from '@react-effect-monitor/core';
import { type Build, buildOf, watchDevelopmentCopies } from '@react-effect-monitor/core/outside';
import { claimOverlay } from '@react-effect-monitor/overlay/claim';
import { AGENT, type Agent, type PageSettings, type Status } from '../protocol';
import { saysLoading, watchActivity } from './activity';
import { picture } from './content';
import { coverage } from './coverage';
import { downloadPastServiceWorkers } from './downloads';
import { allElements } from './elements';
import { close, dismiss, follow, open, refuseForms, traverse, type, wordFor } from './hands';
import { survey } from './survey';

/** Declared by the command, in front of this script. */
declare const scanSettings: PageSettings;

const RENDER_POLL_MS = 250;

function start({ manual }: PageSettings): void {
  const loaded = new Set<Build>();
  downloadPastServiceWorkers();
  startWatching({ console: manual });
  const engine = runningEngine();
  if (!engine) throw new Error('react-effect-monitor did not start.');
  watchDevelopmentCopies((build) => loaded.add(build));

  const status = (): Status => {
    const builds = new Set([document, ...allElements()].map(buildOf));
    const hasLoadedReact = loaded.has('development');
    const isProduction = builds.has('production') || (loaded.has('production') && !hasLoadedReact);
    const development = hasLoadedReact ? 'watched' : 'unseen';
    const react = builds.has('development') ? development : isProduction ? 'production' : undefined;
    return { react, hasLoadedReact, inertBecause: engine.inertBecause() };
  };

  // Not before React has rendered: it may be about to hydrate the whole document.
  const showOverlay = async (): Promise<void> => {
    while (status().react !== 'watched') await sleep(RENDER_POLL_MS);
    claimOverlay(engine, {});
  };

  if (!manual) refuseForms();
  else if (window === top) showOverlay().catch(logFault);

  const agent: Agent = {
    status,
    survey,
    coverage,
    activity: watchActivity(),
    saysLoading,
    picture,
    follow,
    traverse,
    open,
    close,
    dismiss,
    wordFor,
    type,
    provokeRaces: (provokeRaces) => engine.configure({ provokeRaces }),
  };
  Reflect.defineProperty(globalThis, AGENT, { value: agent });
}

// A login page or an embedded player on another origin is not the app.
if (location.origin === scanSettings.origin) start(scanSettings);
