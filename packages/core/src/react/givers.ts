import { type AnyFunction, heightOf, isRunning } from '../stack';
import { functionsInContext, functionsInProps } from '../values/functions';
import { type Fiber, isComponent, Tag } from './fiber';

const MAX_GIVERS = 40;

/** Each source of functions that a component is handed, with the fiber whose element handed them. */
function* handedTo(fiber: Fiber): Generator<[functions: AnyFunction[], through: Fiber]> {
  // The fiber of a memo's inner component has no owner of its own.
  const outer = fiber.return?.tag === Tag.memo ? fiber.return : fiber;
  for (const version of [fiber, fiber.alternate]) {
    if (version)
      yield [
        [...(typeof version.ref === 'function' ? [version.ref] : []), ...functionsInProps(version.memoizedProps)],
        outer,
      ];
  }
  const contexts = new Set<unknown>(fiber.type?.contextType ? [fiber.type.contextType] : []);
  for (let item = fiber.dependencies?.firstContext; item; item = item.next) contexts.add(item.context);
  for (let above = fiber.return; above && contexts.size > 0; above = above.return) {
    if (above.tag !== Tag.provider || !contexts.delete(above.type._context ?? above.type)) continue;
    for (const version of [above, above.alternate]) yield [functionsInContext(version?.memoizedProps?.value), above];
  }
}

/**
 * The component that the running code belongs to. It begins with the one that put `callback` on an element, and moves
 * to whoever handed down a function that is running now.
 */
export function findGiver(element: Fiber, callback: AnyFunction): { fiber: Fiber; callback: AnyFunction } | undefined {
  const first = callback;
  const heights = new Map<AnyFunction, number>();
  let floor: number | undefined;

  /** 0 for one that the callback has not called. One that is further down the stack sent the event. */
  function heightAbove(candidate: AnyFunction): number {
    if (candidate === first) return 1;
    if (!heights.has(candidate)) {
      const height = isRunning(candidate) ? heightOf(candidate) - (floor ??= heightOf(first)) : 0;
      heights.set(candidate, height > 0 ? height + 1 : 0);
    }
    return heights.get(candidate) ?? 0;
  }

  let fiber = element._debugOwner;
  for (let step = 0; isComponent(fiber) && step < MAX_GIVERS; step++) {
    let innermost: { height: number; handed: AnyFunction; through: Fiber } | undefined;
    for (const [functions, through] of handedTo(fiber)) {
      for (const handed of functions) {
        const height = heightAbove(handed);
        if (height > (innermost?.height ?? 0)) innermost = { height, handed, through };
      }
    }
    if (!innermost) return { fiber, callback };
    callback = innermost.handed;
    fiber = innermost.through._debugOwner;
  }
  return undefined;
}
