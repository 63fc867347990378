import { type Tab, TabLost } from './browser/tab';
import type { Containment } from './containment';
import { explore } from './explore';
import type { Findings } from './findings';
import type { Log } from './log';
import type { Options } from './options';
import { createProvoker, createTrials } from './provoke';
import { recheck, type Verdicts } from './recheck';
import { tourStories } from './storybook';
import { createTour } from './tour';
import { arrive } from './tour/arrive';
import { createMoves } from './tour/moves';
import { createPlan } from './tour/plan';
import { nameOf } from './tour/screens';

export interface DriveHost {
  options: Options;
  log: Log;
  containment: Containment;
  findings: Findings;
  verdicts: Verdicts | undefined;
  deadline: number;
  openTab(): Promise<Tab>;
}

// When the tour and then provoking give way, as parts of the time that is left once the app has loaded.
const TURNS = { default: { tour: 0.45, provoke: 0.9 }, exploring: { tour: 0.15, provoke: 0.55 } };
// For the explorer's last document to be provoked.
const EXPLORER_MARGIN = { share: 0.15, ms: 12_000 };

/** Tours the app, provokes its screens, explores it, and gives the time that is left to the rest of the tour. */
export async function drive({
  options,
  log,
  containment,
  findings,
  verdicts,
  deadline,
  openTab,
}: DriveHost): Promise<void> {
  const { url, seed, provoke, allowWrites, earlier } = options;
  const plan = createPlan();
  let current = createMoves(await openTab(), url, plan, log);

  async function replaceTab(): Promise<void> {
    const { page, patience } = current.tab;
    if (!page.context().browser()?.isConnected()) throw new TabLost('was closed');
    await page.close();
    current = createMoves(await openTab(), url, plan, log);
    current.tab.patience = patience;
  }

  const host = { options, log, containment, findings, deadline, plan, moves: () => current, replaceTab };
  if (earlier && verdicts) {
    await arrive(current.tab, url);
    log.isWatching = true;
    containment.stayOnOrigin();
    if (!(await recheck({ trials: createTrials(host), url, earlier, verdicts }))) return;
    log.note('The report has no steps for some findings, so the whole app was scanned for them.');
  }
  const startedAt = Date.now();
  if ((await arrive(current.tab, url)) === 'storybook') return tourStories(createTrials(host), options, deadline);

  const tour = createTour(host);
  const [loadedAt, turns] = [Date.now(), seed === undefined ? TURNS.default : TURNS.exploring];
  const after = (share: number): number => loadedAt + (deadline - loadedAt) * share;
  // What provoking leaves in the app's storage must not reach a document that may write.
  const mayPause = seed !== undefined || (provoke && !allowWrites);
  const pauseAt = mayPause ? after(turns.tour) : Infinity;
  const home = await tour.begin(startedAt, pauseAt);
  const isToured = await tour.goOn(pauseAt);

  const trials = createTrials(host);
  const provoker = provoke ? createProvoker(trials, options) : undefined;
  const isLast = isToured && seed === undefined;
  let unprovoked = (await provoker?.screens(tour.screens.splice(0), isLast ? deadline : after(turns.provoke))) ?? [];
  if (seed !== undefined) {
    const margin = Math.min(EXPLORER_MARGIN.ms, (deadline - Date.now()) * EXPLORER_MARGIN.share);
    const provokesOnTheWay = provoke && options.allow.length === 0;
    await explore({ trials, provoker, provokesOnTheWay, seed, home, deadline: deadline - margin });
  }
  if (!isToured) await tour.goOn(Infinity);
  unprovoked = (await provoker?.screens([...unprovoked, ...tour.screens], deadline)) ?? [];
  if (unprovoked.length > 0)
    log.leaveOut(`Not provoked, for lack of time: ${unprovoked.map((screen) => nameOf(screen.url)).join(', ')}.`);
}
