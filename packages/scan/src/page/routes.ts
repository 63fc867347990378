import { routeHrefsIn, type RunningEngine } from '@react-effect-monitor/core/outside';

const nextRouter = (): { push?(url: string): void } | undefined => Reflect.get(globalThis, 'next')?.router;

export const isNext = (): boolean => nextRouter()?.push !== undefined;

export const routesOf = (engine: RunningEngine): string[] =>
  [...new Set(routeHrefsIn(engine.roots()))]
    .map((href) => new URL(href, location.href))
    .filter((url) => url.origin === location.origin)
    .map(({ href }) => href);

export function openRoute(url: string): void {
  // Next.js ignores an entry of the history that it did not make.
  if (isNext()) return void nextRouter()?.push?.(url);
  const [oldURL, oldHash] = [location.href, location.hash];
  history.pushState(null, '', url);
  dispatchEvent(new PopStateEvent('popstate'));
  if (location.hash !== oldHash) dispatchEvent(new HashChangeEvent('hashchange', { oldURL, newURL: url }));
}
