import type { Session } from '../../session';
import { nameOf } from '../../session/screens';
import { settleBriefly } from '../../session/settle';

// The second visit makes leaks pile up.
const VISITS = 2;

/** Goes to a screen that only the app's router knows of, and back. Resolves to the routes that the router has there. */
export async function visitRoute({ tab, log, goTo, loadAnew }: Session, url: string): Promise<string[]> {
  const shown = async (): Promise<string | undefined> => (await tab.ask('survey'))?.components;
  const [from, before] = [tab.page.url(), await shown()];
  let routes: string[] = [];
  for (let visit = 0, isSwitched = true; visit < VISITS && isSwitched; visit++) {
    const since = Date.now();
    await tab.ask('provoking', { how: `The scan went to ${nameOf(url)}, which no link leads to.` });
    await tab.ask('openRoute', url);
    await settleBriefly(tab, since);
    isSwitched = (await shown()) !== before;
    // A framework around the router may be stuck on a request that was blocked.
    if (!isSwitched) await loadAnew(url);
    routes = (await tab.ask('routes')) ?? [];
    await goTo(from);
  }
  log.provoked.routes++;
  await tab.flush();
  await tab.ask('provoking', null);
  return routes;
}
