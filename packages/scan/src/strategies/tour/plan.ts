import type { Link } from '../../protocol';
import { familiesOf, keyOf, routeOf, shapeOf } from '../../session/screens';

/** A link, and where to find it. */
export interface Lead {
  link: Link;
  /** The URL of the screen that has it. */
  on: string;
  /** The likenesses of the controls to open first, outermost first. */
  behind: string[];
}

/** The links that are yet to be followed. */
export interface Plan {
  add(links: Link[], on: string, behind: string[]): void;
  /** The best lead, and among equals one that can be followed from here. */
  take(linksHere: Link[]): Lead | undefined;
  /** The tour has been at this URL, which showed these components. */
  visited(url: string, components?: string): void;
  hasVisited(url: string): boolean;
  /** With any query. */
  hasVisitedRoute(url: string): boolean;
  open(): Lead[];
  /** The URLs of the links that seemed to log out or delete. */
  harmful(): string[];
}

const PER_SHAPE = 2;
const VARIANT_RANK = 100;

export function createPlan(): Plan {
  const leads = new Map<string, Lead>();
  const done = new Set<string>();
  const visits: string[] = [];
  const routes = new Set<string>();
  const harmful = new Set<string>();
  const shapes = new Map<string, number>();
  const families = new Map<string, string[]>();
  const taken = ({ link }: Lead): number => shapes.get(shapeOf(link.url)) ?? 0;

  /** Two of its kind have shown the very same components, and none has shown others. */
  const isMoreOfTheSame = ({ link }: Lead): boolean =>
    !link.isNavigation &&
    familiesOf(link.url).some((family) => {
      const shown = families.get(family) ?? [];
      return shown.length >= PER_SHAPE && new Set(shown).size === 1;
    });

  const open = (): Lead[] => [...leads.values()].filter((lead) => taken(lead) < PER_SHAPE && !isMoreOfTheSame(lead));

  function strike(url: string): void {
    if (done.has(keyOf(url))) return;
    done.add(keyOf(url));
    routes.add(routeOf(url));
    leads.delete(keyOf(url));
    shapes.set(shapeOf(url), (shapes.get(shapeOf(url)) ?? 0) + 1);
  }

  return {
    open,
    // Another link, with other words, may lead to the same place.
    harmful: () => [...harmful].filter((url) => !done.has(keyOf(url))),
    add(links, on, behind) {
      for (const link of links) {
        if (link.skip === 'harmful') harmful.add(link.url);
        if (link.skip || done.has(keyOf(link.url))) continue;
        const known = leads.get(keyOf(link.url));
        if (!known || known.behind.length > behind.length) leads.set(keyOf(link.url), { link, on, behind });
      }
    },
    take(linksHere) {
      const here = new Set(linksHere.map(({ url }) => url));
      // In case time runs out: new kinds of screen first, and the app's sections before their details.
      const rank = (lead: Lead): number => {
        const route = routeOf(lead.link.url);
        const isVariant = taken(lead) > 0 || routes.has(route);
        return (isVariant ? VARIANT_RANK : 0) + route.split('/').length * 2 + (here.has(lead.link.url) ? 0 : 1);
      };
      const [best] = open().sort((one, other) => rank(one) - rank(other));
      if (best) strike(best.link.url);
      return best;
    },
    hasVisited: (url) => visits.map(keyOf).includes(keyOf(url)),
    hasVisitedRoute: (url) => visits.map(routeOf).includes(routeOf(url)),
    visited(url, components) {
      visits.push(url);
      strike(url);
      if (!components) return;
      for (const family of familiesOf(url)) families.set(family, [...(families.get(family) ?? []), components]);
    },
  };
}
