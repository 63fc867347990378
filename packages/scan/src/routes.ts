import { leadsToHarm } from './harm';
import { nameOf, routeOf } from './session/screens';

/** The routes that the app's router knows, as URLs in which a parameter is `:name`, or `:name*` for several segments. */
export interface Routes {
  add(urls: string[]): void;
  /** One that was neither shown nor tried, and that needs no parameter. */
  next(): string | undefined;
  noteTried(url: string): void;
  /** The names of those that were neither shown nor tried. */
  untried(): string[];
  /** Undefined where no router was found. */
  summary(): { known: number; unvisited: string[] } | undefined;
}

const hasParameter = (route: string): boolean => route.includes('/:');

export function fitsRoute(route: string, screen: string): boolean {
  const sourceOf = (part: string): string =>
    part.startsWith(':') ? (part.endsWith('*') ? '.+' : '[^/]+') : part.replace(/\W/g, '\\$&');
  return new RegExp(`^${route.split('/').map(sourceOf).join('/')}$`).test(screen);
}

/** `screens` are the names of those that were visited, and grow with the tour. */
export function createRoutes(screens: readonly string[]): Routes {
  const urls = new Map<string, string>();
  const tried = new Set<string>();

  function unvisited(): [route: string, url: string][] {
    const shown = screens.map((screen) => routeOf(new URL(screen, 'http://app').href));
    // A router prefers /posts/new to /posts/:id.
    const others = shown.filter((screen) => !urls.has(screen));
    return [...urls].filter(([route]) => !shown.includes(route) && !others.some((one) => fitsRoute(route, one)));
  }

  const untried = (): [route: string, url: string][] => unvisited().filter(([route]) => !tried.has(route));

  return {
    add(found) {
      for (const url of found) if (!leadsToHarm(new URL(url))) urls.set(routeOf(url), url);
    },
    next: () => untried().find(([route]) => !hasParameter(route))?.[1],
    noteTried: (url) => void tried.add(routeOf(url)),
    untried: () => untried().map(([, url]) => nameOf(url)),
    summary: () =>
      urls.size > 0 ? { known: urls.size, unvisited: unvisited().map(([, url]) => nameOf(url)) } : undefined,
  };
}
