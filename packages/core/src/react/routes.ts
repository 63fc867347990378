// The screens that a router on the page knows of, for the scan.

import { isObject } from '../platform';
import { isJsx, valueAt } from '../values/look';
import { descendantsOf, type Fiber, isComponent } from './fiber';

// With no parameter and no wildcard.
const PLAIN_PATH = /^[\w./-]+$/;
const SCREEN_FIELDS = ['element', 'component', 'Component', 'render', 'lazy'];

const isFragment = (element: object): boolean => valueAt(element, 'type') === Symbol.for('react.fragment');

/** A route is an element or an object that has a path, and something to show there. */
function* pathsIn(routes: unknown, base: string): Generator<string> {
  for (const route of [routes].flat(2).filter(isObject)) {
    const fields = isJsx(route) ? valueAt(route, 'props') : route;
    const [path, showsScreen] = [valueAt(fields, 'path'), SCREEN_FIELDS.some((key) => valueAt(fields, key))];
    const hasPath = typeof path === 'string';
    const full = !hasPath ? base : path.startsWith('/') ? path : `${base.replace(/\/$/, '')}/${path}`;
    if (hasPath && showsScreen && PLAIN_PATH.test(full)) yield full;
    if (hasPath || showsScreen || !isJsx(route) || isFragment(route)) yield* pathsIn(valueAt(fields, 'children'), full);
  }
}

function hrefsUnder(router: Fiber): string[] {
  const { navigator, history = navigator, basename = '' } = router.memoizedProps ?? {};
  if (typeof valueAt(history, 'createHref') !== 'function') return [];
  const lists = [...descendantsOf(router)].filter(isComponent).map((fiber) => fiber.memoizedProps?.children);
  // A router that is made of objects is a prop of a component above.
  for (let above = router.return; above; above = above.return) lists.push(above.memoizedProps?.router?.routes);
  return lists
    .flatMap((routes) => [...pathsIn(routes, '/')])
    .map((path) => String(history.createHref({ pathname: basename.replace(/\/$/, '') + path, search: '', hash: '' })));
}

export const routeHrefsIn = (roots: Fiber[]): string[] =>
  roots.flatMap((root) => [...descendantsOf(root)].filter(isComponent)).flatMap(hrefsUnder);
