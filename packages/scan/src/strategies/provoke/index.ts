// Does what a hasty visitor would, and a tour does not: leaves screens early, and goes where no link leads.

import { progress } from '../../log';
import type { Session } from '../../session';
import { nameOf } from '../../session/screens';
import type { Screen, Tour } from '../tour';
import type { Lead } from '../tour/plan';
import { leaveEarly } from './leave-early';
import { visitRoute } from './routes';

export interface Provoker {
  /** Goes on with the screens that the tour has checked by now, until none is left or the time is up. */
  goOn(until: number): Promise<void>;
}

export function createProvoker(session: Session, tour: Tour, home: string): Provoker {
  const { log, options, attempt } = session;
  const left = new Set<Screen>();
  const leadsToLeave = (): [Screen, Lead][] =>
    tour.screens.flatMap((screen) => (screen.lead && !left.has(screen) ? [[screen, screen.lead]] : []));
  const nextRoute = (): string | undefined => (log.screens.length < options.maxPages ? log.routes.next() : undefined);

  async function open(url: string): Promise<boolean> {
    // A screen before this one may have ended in an error boundary.
    const health = await session.tab.ask('health');
    if (health && (!health.hasTree || health.caught.length > 0)) await session.leave();
    return (await attempt(() => session.goTo(url).then(() => session.tab.flush()))) && session.isInApp();
  }

  /** Routes first, since they are screens that nothing has checked yet. Resolves to false when nothing is left. */
  async function step(until: number): Promise<boolean> {
    const [route, [screen, lead] = []] = [nextRoute(), leadsToLeave()[0]];
    if (route) {
      progress(`     opening ${nameOf(route)}`);
      if (await open(home)) await visitRoute(session, route, () => tour.adopt(route, until));
      log.routes.noteTried(route);
    } else if (screen && lead) {
      progress(`     provoking ${nameOf(lead.link.url)}`);
      if (await open(lead.on)) await attempt(() => leaveEarly(session, lead.link.url));
      left.add(screen);
    }
    return Boolean(route ?? screen);
  }

  return {
    async goOn(until) {
      log.unprovoked = () => leadsToLeave().map(([, { link }]) => nameOf(link.url));
      if (!nextRoute() && leadsToLeave().length === 0) return;
      await session.provoking(async () => {
        while (Date.now() < until && (await step(until)));
      });
    },
  };
}
