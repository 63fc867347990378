import type { Survey } from '../../protocol';
import type { Session } from '../../session';
import { nameOf, routeOf } from '../../session/screens';
import { troubleSince } from '../../session/trouble';

/**
 * Goes to a screen that only the app's router knows of, has it inspected, and goes back. The second visit makes leaks
 * pile up. A route may need what a link would have given it, so a crash on arrival is no failure.
 */
export async function visitRoute(session: Session, url: string, inspect: () => Promise<void>): Promise<void> {
  const { log, attempt, goTo } = session;
  const announce = (): Promise<unknown> =>
    session.tab.ask('provoking', { how: `The scan went to ${nameOf(url)}, which no link leads to.` });
  const [from, since] = [session.tab.page.url(), Date.now()];
  let before: Survey | undefined;
  let survey: Survey | undefined;
  let isSwitched = false;

  const hasArrived = await attempt(async () => {
    before = await session.tab.ask('survey');
    await announce();
    await session.openRoute(url);
    isSwitched = (await session.tab.ask('survey'))?.components !== before?.components;
    // A framework around the router may be stuck on a request that was blocked.
    if (!isSwitched) await session.loadAnew(url);
    survey = await session.tab.ask('survey');
  });
  if (!hasArrived) return;
  log.provoked.routes++;
  const trouble = survey && troubleSince(since, session.tab, survey, before);
  // The app may have sent the visitor elsewhere, as to its login.
  const isThere = survey && routeOf(survey.url) === routeOf(url) && session.tab.traffic.status() < 400;
  if (trouble) log.leaveOut(`Could not check the route ${nameOf(url)}. ${trouble.text}`);
  else if (isThere) await inspect();
  await attempt(async () => {
    await announce();
    await goTo(from);
    if (isSwitched) await session.openRoute(url).then(() => goTo(from));
    await session.tab.flush();
    await session.tab.ask('provoking', null);
  });
}
