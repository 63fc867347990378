// Runs in each document before the app's own scripts.

import { logFault, sleep, startWatching } from '@react-effect-monitor/core';
import {
  actionOn,
  beginProvocation,
  type Build,
  buildOf,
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
import { allElements, elementOf } from './elements';
import { refuseForms, retype } from './forms';
import { escape, use } from './gestures';
import { close, dismiss, follow, open, traverse, type, wordFor } from './hands';
import { locate, noteUser, withJournal } from './journal';
import { createRechecks } from './rechecks';
import { isNext, openRoute, routesOf } from './routes';
import { isStorybook, showStory, stories } from './storybook';
import { health, survey } from './survey';
import { targets } from './targets';

/** Declared by the command, in front of this script. */
declare const scanSettings: PageSettings;

const RENDER_POLL_MS = 250;

function start({ manual, earlier }: PageSettings): void {
  const loaded = new Set<Build>();
  downloadPastServiceWorkers();
  startWatching({ console: manual });
  const engine = pageEngine();
  if (!engine) throw new Error('react-effect-monitor did not start.');
  const coverage = watchCoverage(engine);
  const loads = watchLoads(engine);
  const { start: startRechecks, ...rechecks } = createRechecks(engine, earlier);
  watchDevelopmentCopies(!manual, (build) => {
    loaded.add(build);
    if (build === 'development') startRechecks();
  });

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

  if (manual) noteUser();
  else refuseForms();
  if (manual && window === top) showOverlay().catch(logFault);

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
    coverage: coverage.coverage,
    effectsIn: coverage.effectsIn,
    provoking: (provocation) => beginProvocation(provocation ?? undefined),
    ...rechecks,
    locate,
    use(id, gesture) {
      const element = elementOf(id);
      if (gesture === 'hover' && element instanceof HTMLElement) engine.noteStep(actionOn('Hover over', element));
      return use(id, gesture);
    },
    retype,
    escape,
    stories,
    showStory,
    activity: watchActivity(),
    saysLoading,
    picture,
    follow,
    traverse,
    routes: () => routesOf(engine),
    isNext,
    openRoute,
    open,
    close,
    dismiss,
    wordFor,
    type,
    provokeRaces: (provokeRaces, slowNetwork = false) => engine.configure({ provokeRaces, slowNetwork }),
  };
  Reflect.defineProperty(globalThis, AGENT, { value: withJournal(agent) });
}

// A login page or an embedded player on another origin is not the app.
if (location.origin === scanSettings.origin) start(scanSettings);
