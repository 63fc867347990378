// Runs in each document before the app's own scripts.

import { logFault, sleep, startWatching } from '@react-effect-monitor/core';
import {
  type Build,
  buildOf,
  hearRenderers,
  pageEngine,
  watchCoverage,
  watchDevelopmentCopies,
  watchLoads,
} from '@react-effect-monitor/core/outside';
import { claimOverlay } from '@react-effect-monitor/overlay/claim';
import { AGENT, type Agent, type PageSettings, type Status } from '../protocol';
import { saysLoading, watchActivity } from './activity';
import { picture } from './content';
import { downloadPastServiceWorkers } from './downloads';
import { allElements } from './elements';
import { refuseForms, retype } from './forms';
import { escape, use } from './gestures';
import { close, dismiss, follow, open, traverse, type, wordFor } from './hands';
import { createProvoker } from './provoke';
import { isStorybook, showStory, stories } from './storybook';
import { health, survey } from './survey';
import { targets } from './targets';

/** Declared by the command, in front of this script. */
declare const scanSettings: PageSettings;

const RENDER_POLL_MS = 250;

function start({ manual, provoke }: PageSettings): void {
  const loaded = new Set<Build>();
  downloadPastServiceWorkers();
  startWatching({ console: manual });
  const engine = pageEngine();
  if (!engine) throw new Error('react-effect-monitor did not start.');
  const coverage = watchCoverage(engine);
  const loads = watchLoads(engine);
  if (provoke) hearRenderers();
  watchDevelopmentCopies((build) => loaded.add(build));

  const status = (): Status => {
    const builds = new Set([document, ...allElements()].map(buildOf));
    const hasLoadedReact = loaded.has('development');
    const isProduction = builds.has('production') || (loaded.has('production') && !hasLoadedReact);
    const development = hasLoadedReact ? 'watched' : 'unseen';
    const react = builds.has('development') ? development : isProduction ? 'production' : undefined;
    return { react, hasLoadedReact, inertBecause: engine.inertBecause(), isStorybook: isStorybook() };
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
    health,
    scene: () => ({
      url: location.href,
      targets: targets(),
      picture: picture(),
      loads: loads(),
      effects: coverage.seen(),
    }),
    effectsSeen: coverage.seen,
    coverage: coverage.coverage,
    effectsIn: coverage.effectsIn,
    ...createProvoker(engine, coverage),
    use,
    retype,
    escape,
    stories,
    showStory,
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
