import type { Log } from './log';
import type { Options } from './options';
import { some } from './report/some';

// Fewer are more often a toggle or two than the way to other screens.
const MIN_MENU_BUTTONS = 2;
const MIN_BUTTONS_ON_ONLY_SCREEN = 3;

/** The labels of the unpressed buttons that may be the app's navigation. */
function navigationButtons({ unpressed, screens }: Log): string[] {
  const all = [...unpressed.values()];
  const inMenus = all.filter(({ isInButtonMenu }) => isInButtonMenu);
  const mayBeOnlyWay = screens.length === 1 && all.length >= MIN_BUTTONS_ON_ONLY_SCREEN;
  const buttons = inMenus.length >= MIN_MENU_BUTTONS ? inMenus : mayBeOnlyWay ? all : [];
  return [...new Set(buttons.map(({ label }) => (label ? `"${label}"` : 'one with no name')))];
}

/** Says what the scan has left out, which keeps it from calling itself complete. */
export function noteGaps(log: Log, { maxPages }: Options, hasEnded: boolean): void {
  const [postponed, unprovoked, routes] = [log.postponed(), log.unprovoked(), log.routes.untried()];
  const isFull = log.unvisited().length > 0 || (routes.length > 0 && log.screens.length >= maxPages);
  if (hasEnded && isFull) log.leaveOut(`The tour stopped at ${maxPages} screens. Raise --max-pages.`);
  if (postponed.length > 0) log.leaveOut(`Not fully checked, as they needed more time: ${postponed.join(', ')}.`);
  if (unprovoked.length > 0) log.leaveOut(`Not provoked, for lack of time: ${unprovoked.join(', ')}.`);
  // The report lists them with the other routes that were not visited.
  if (routes.length > 0) log.hasLeftOut = true;
  // A router tells which screens there are.
  const buttons = log.routes.summary() ? [] : navigationButtons(log);
  if (buttons.length > 0)
    log.leaveOut(`These buttons may lead to more screens, and were not pressed: ${some(buttons)}.`);
}
