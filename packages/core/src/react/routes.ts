// The screens that a router on the page knows of, for the scan. A parameter in a path is written as `:name`.

import { isObject } from '../platform';
import { isJsx, valueAlong, valueAt } from '../values/look';
import { descendantsOf, type Fiber, isComponent } from './fiber';

const SCREEN_FIELDS = ['element', 'component', 'Component', 'render', 'lazy'];
// A segment that may be left out, and a wildcard at the end.
const NEEDLESS = /\/([^/]*\?|\{-\$\w+})(?=\/|$)|\/[*$]$/g;
const PLAIN_PATH = /^[\p{L}\p{N}_.:/-]+$/u;

const isFragment = (element: object): boolean => valueAt(element, 'type') === Symbol.for('react.fragment');

const joined = (base: string, path: string): string => `${base.replace(/\/$/, '')}/${path.replace(/^\//, '')}`;

/** Undefined for the route that catches all other addresses, and for a path that is an expression. */
function patternOf(path: string): string | undefined {
  const pattern = path.replace(NEEDLESS, '').replaceAll('/$', '/:') || '/';
  return PLAIN_PATH.test(pattern) && !/^\/[*$]$/.test(path) ? pattern : undefined;
}

/** A route is an element or an object that has a path, and something to show there. */
function* pathsIn(routes: unknown, base: string): Generator<string> {
  for (const route of [routes].flat(2).filter(isObject)) {
    const fields = isJsx(route) ? valueAt(route, 'props') : route;
    const [path, showsScreen] = [valueAt(fields, 'path'), SCREEN_FIELDS.some((key) => valueAt(fields, key))];
    const hasPath = typeof path === 'string';
    const full = !hasPath ? base : path.startsWith('/') ? path : joined(base, path);
    if (showsScreen && (hasPath || valueAt(fields, 'index'))) yield full;
    if (hasPath || showsScreen || !isJsx(route) || isFragment(route)) yield* pathsIn(valueAt(fields, 'children'), full);
  }
}

/** Routes inside a route's screen are relative to that route. */
function baseOf(start: Fiber): string {
  for (let above = start.return; above; above = above.return) {
    const matches = valueAlong(above.memoizedProps, ['value', 'matches']);
    const base = Array.isArray(matches) && valueAt(matches.at(-1), 'pathnameBase');
    if (typeof base === 'string') return base;
  }
  return '/';
}

function reactRouterHrefs(router: Fiber): string[] {
  const { navigator, history = navigator, basename = '' } = router.memoizedProps ?? {};
  if (typeof valueAt(history, 'createHref') !== 'function') return [];
  const paths = [...descendantsOf(router)]
    .filter(isComponent)
    .flatMap((fiber) => [...pathsIn(fiber.memoizedProps?.children, '/')].map((path) => joined(baseOf(fiber), path)));
  // A router that is made of objects is a prop of a component above.
  for (let above = router.return; above; above = above.return)
    paths.push(...pathsIn(above.memoizedProps?.router?.routes, '/'));
  return paths
    .flatMap((path) => patternOf(path) ?? [])
    .map((path) => String(history.createHref({ pathname: joined(basename, path), search: '', hash: '' })));
}

function tanStackHrefs({ memoizedProps }: Fiber): string[] {
  const router = valueAt(memoizedProps, 'router');
  const [routes, history, base] = ['routesByPath', 'history', 'basepath'].map((key): any => valueAt(router, key));
  if (!isObject(routes) || typeof valueAt(history, 'createHref') !== 'function') return [];
  return Object.keys(routes)
    .flatMap((path) => patternOf(path) ?? [])
    .map((path) => String(history.createHref(joined(base ?? '', path))));
}

export const routeHrefsIn = (roots: Fiber[]): string[] =>
  roots
    .flatMap((root) => [...descendantsOf(root)].filter(isComponent))
    .flatMap((fiber) => [...reactRouterHrefs(fiber), ...tanStackHrefs(fiber)]);
