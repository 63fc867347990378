// The screens that only the app's router knows of.

import type { Options } from '../options';
import { nameOf, routeOf } from '../tour/screens';
import { settleBriefly } from '../tour/settle';
import type { Trials } from './trials';

/** Returns what gives the routes of the page that neither the tour nor an earlier call has, as far as there is room. */
export function findRoutes({ log, moves }: Trials, { url: app, maxPages }: Options): () => Promise<string[]> {
  const found = new Set<string>();
  return async () => {
    const visited = new Set(log.screens.map((screen) => routeOf(new URL(screen, app).href)));
    const urls = ((await moves().tab.ask('routes')) ?? [])
      .filter((url) => !found.has(url) && !visited.has(routeOf(url)))
      .slice(0, Math.max(maxPages - visited.size - found.size, 0));
    for (const url of urls) found.add(url);
    return urls;
  };
}

/** Resolves to whether another screen came. It counts as forced, since the app may only ever load that one anew. */
export async function switchToRoute({ moves, attempt }: Trials, url: string): Promise<boolean> {
  const { tab } = moves();
  const shown = async (): Promise<string | undefined> => (await tab.ask('survey'))?.components;
  const before = await shown();
  const hasSurvived = await attempt(async () => {
    const since = Date.now();
    await tab.ask('provoking', { how: `The scan went to ${nameOf(url)}, which no link leads to.`, isForced: true });
    await tab.ask('openRoute', url);
    await settleBriefly(tab, since);
  });
  return hasSurvived && (await shown()) !== before;
}
