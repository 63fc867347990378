// Does what a hasty visitor would, and a tour does not: leaves screens early, and goes where no link leads.

import { progress } from '../../log';
import type { Session } from '../../session';
import { nameOf, routeOf } from '../../session/screens';
import type { Screen } from '../tour';
import { leaveEarly } from './leave-early';
import { visitRoute } from './routes';

export interface Provoker {
  /** Goes on with the screens that the tour has checked by now, until none is left or the time is up. */
  goOn(until: number): Promise<void>;
}

interface Task {
  url: string;
  /** The screen to start from. */
  from: string;
  /** Only the app's router knows of the screen. */
  isRoute: boolean;
}

export function createProvoker(session: Session, screens: readonly Screen[]): Provoker {
  const { log, options, attempt } = session;
  const tasks: Task[] = [];
  const [taken, routes] = [new Set<Screen>(), new Set<string>()];

  function addRoutes(urls: string[], from: string): void {
    const visited = new Set(log.screens.map((screen) => routeOf(new URL(screen, options.url).href)));
    for (const url of urls) {
      if (routes.has(url) || visited.has(routeOf(url)) || visited.size + routes.size >= options.maxPages) continue;
      routes.add(url);
      tasks.push({ url, from, isRoute: true });
    }
  }

  async function open(url: string): Promise<boolean> {
    // A screen before this one may have ended in an error boundary.
    const health = await session.tab.ask('health');
    if (health && (!health.hasTree || health.caught.length > 0)) await session.leave();
    return (await attempt(() => session.goTo(url).then(() => session.tab.flush()))) && session.isInApp();
  }

  async function run({ url, from, isRoute }: Task): Promise<void> {
    progress(`     provoking ${nameOf(url)}`);
    if (!(await open(from))) return;
    await attempt(async () => (isRoute ? addRoutes(await visitRoute(session, url), from) : leaveEarly(session, url)));
  }

  return {
    async goOn(until) {
      const fresh = screens.filter((screen) => !taken.has(screen));
      for (const screen of fresh) taken.add(screen);
      for (const { url, routes: known } of fresh) addRoutes(known, url);
      for (const { lead } of fresh) if (lead) tasks.push({ url: lead.link.url, from: lead.on, isRoute: false });
      log.unprovoked = () => tasks.map(({ url }) => nameOf(url));
      if (tasks.length === 0) return;
      await session.provoking(async () => {
        for (let task = tasks[0]; task && Date.now() < until; task = tasks[0])
          await run(task).then(() => tasks.shift());
      });
    },
  };
}
