import type { Session } from '../../session';
import { nameOf, routeOf } from '../../session/screens';

/**
 * Goes to a screen that only the app's router knows of, has it inspected, and goes back. The second visit makes leaks
 * pile up. A route may need what a link would have given it, so a crash on arrival is no failure.
 */
export async function visitRoute(session: Session, url: string, inspect: () => Promise<void>): Promise<void> {
  const { log, attempt, goTo } = session;
  const shown = async (): Promise<string | undefined> => (await session.tab.ask('survey'))?.components;
  const announce = (): Promise<unknown> =>
    session.tab.ask('provoking', { how: `The scan went to ${nameOf(url)}, which no link leads to.` });
  const from = session.tab.page.url();
  let isSwitched = false;

  const hasArrived = await attempt(async () => {
    const before = await shown();
    await announce();
    await session.openRoute(url);
    isSwitched = (await shown()) !== before;
    // A framework around the router may be stuck on a request that was blocked.
    if (!isSwitched) await session.loadAnew(url);
  });
  if (!hasArrived) return;
  log.provoked.routes++;
  // The app may have sent the visitor elsewhere, as to its login.
  if (session.isInApp() && routeOf(session.tab.page.url()) === routeOf(url)) await inspect();
  await attempt(async () => {
    await announce();
    await goTo(from);
    if (isSwitched) await session.openRoute(url).then(() => goTo(from));
    await session.tab.flush();
    await session.tab.ask('provoking', null);
  });
}
