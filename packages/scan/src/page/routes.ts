import { routeHrefsIn, type RunningEngine } from '@react-effect-monitor/core/outside';
import { leadsToHarm } from '../harm';

export const routesOf = (engine: RunningEngine): string[] =>
  [...new Set(routeHrefsIn(engine.roots()))]
    .map((href) => new URL(href, location.href))
    .filter((url) => url.origin === location.origin && !leadsToHarm(url))
    .map(({ href }) => href);

export function openRoute(url: string): void {
  const [oldURL, oldHash] = [location.href, location.hash];
  history.pushState(null, '', url);
  dispatchEvent(new PopStateEvent('popstate'));
  if (location.hash !== oldHash) dispatchEvent(new HashChangeEvent('hashchange', { oldURL, newURL: url }));
}
