import type { Session } from '../session';
import { arrive } from '../session/arrive';
import type { Verdicts } from '../verdicts';
import { explore } from './explore';
import { createProvoker } from './provoke';
import { recheck } from './recheck';
import { tourStories } from './storybook';
import { createTour } from './tour';

// When the tour and then provoking give way, as parts of the time that is left once the app has loaded.
const TURNS = { default: { tour: 0.7, provoke: 0.9 }, exploring: { tour: 0.25, provoke: 0.4 } };
// For the findings of the explorer's last document.
const EXPLORER_MARGIN = { share: 0.15, ms: 6000 };

/** Tours the app, provokes its screens, explores it, and gives the time that is left to the rest of the tour. */
export async function drive(session: Session, verdicts: Verdicts | undefined): Promise<void> {
  const { options, log, containment, deadline } = session;
  const { url, seed, provoke, allowWrites, earlier } = options;

  if (earlier && verdicts) {
    await arrive(session.tab, url);
    log.isWatching = true;
    containment.stayOnOrigin();
    if (!(await recheck(session, earlier, verdicts))) return;
    log.note('The report has no steps for some findings, so the whole app was scanned for them.');
  }

  const startedAt = Date.now();
  if ((await arrive(session.tab, url)) === 'storybook') return tourStories(session);

  const tour = createTour(session);
  const [loadedAt, turns] = [Date.now(), seed === undefined ? TURNS.default : TURNS.exploring];
  const after = (share: number): number => loadedAt + (deadline - loadedAt) * share;
  // What provoking leaves in the app's storage must not reach a document that may write.
  const mayPause = seed !== undefined || (provoke && !allowWrites);
  const pauseAt = mayPause ? after(turns.tour) : Infinity;
  const home = await tour.begin(startedAt, pauseAt);
  const isToured = await tour.goOn(pauseAt);

  const provoker = provoke ? createProvoker(session, tour, home) : undefined;
  if (!isToured || seed !== undefined) await provoker?.goOn(after(turns.provoke));
  if (seed !== undefined) {
    const margin = Math.min(EXPLORER_MARGIN.ms, (deadline - Date.now()) * EXPLORER_MARGIN.share);
    await explore(session, { seed, home, deadline: deadline - margin });
  }
  if (!isToured) await tour.goOn(Infinity);
  await provoker?.goOn(deadline);
  // The screens that no link led to have links of their own.
  while (provoker && tour.hasMore()) {
    await (allowWrites ? session.provoking(() => tour.goOn(Infinity)) : tour.goOn(Infinity));
    await provoker.goOn(deadline);
  }
}
