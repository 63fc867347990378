import type { AnyFunction } from '../platform';
import { heightFinder, heightOf } from '../stack';
import { childElementsOf, functionsInContext, functionsInProps } from '../values/functions';
import { valueAt } from '../values/look';
import { type Fiber, isComponent, Tag } from './fiber';

const MAX_GIVERS = 40;

type Handed = [functions: AnyFunction[], giver: Fiber['_debugOwner'], isChilds?: boolean];

export interface Giver {
  fiber: Fiber;
  callback: AnyFunction;
  /** Where the search would end if it left out the handlers of children, as an earlier release did. */
  former?: Fiber;
}

/** Each source of functions that a component is handed, with the component that handed them. */
function* handedTo(fiber: Fiber): Generator<Handed> {
  // The fiber of a memo's inner component has no owner of its own.
  const outer = fiber.return?.tag === Tag.memo ? fiber.return : fiber;
  for (const version of [fiber, fiber.alternate]) {
    if (version)
      yield [
        [...(typeof version.ref === 'function' ? [version.ref] : []), ...functionsInProps(version.memoizedProps)],
        outer._debugOwner,
      ];
  }
  const contexts = new Set<unknown>(fiber.type?.contextType ? [fiber.type.contextType] : []);
  for (let item = fiber.dependencies?.firstContext; item; item = item.next) contexts.add(item.context);
  for (let above = fiber.return; above && contexts.size > 0; above = above.return) {
    if (above.tag !== Tag.provider || !contexts.delete(above.type._context ?? above.type)) continue;
    for (const version of [above, above.alternate])
      yield [functionsInContext(version?.memoizedProps?.value), above._debugOwner];
  }
}

/** A slot copies the handlers of its child onto an element of its own. */
function* handedWithChildren(fiber: Fiber): Generator<Handed> {
  yield* handedTo(fiber);
  for (const child of childElementsOf(fiber.memoizedProps))
    yield [functionsInProps(valueAt(child, 'props')), valueAt(child, '_owner') as Fiber | null, true];
}

/**
 * The component that the running code belongs to. It begins with the one that put `first` on an element, and moves
 * to whoever handed down a function that is running now.
 */
export function findGiver(element: Fiber, first: AnyFunction): Giver | undefined {
  const heights = new Map<AnyFunction, number>();
  const findHeight = heightFinder();
  let floor: number | undefined;
  let isChildsRunning = false;

  /** 0 for one that the callback has not called. One that is further down the stack sent the event. */
  function heightAbove(candidate: AnyFunction): number {
    if (candidate === first) return 1;
    if (!heights.has(candidate)) {
      const found = findHeight(candidate);
      const height = found && found - (floor ??= heightOf(first));
      heights.set(candidate, height > 0 ? height + 1 : 0);
    }
    return heights.get(candidate) ?? 0;
  }

  function search(sourcesOf: typeof handedTo): Giver | undefined {
    let [fiber, callback] = [element._debugOwner, first];
    for (let step = 0; isComponent(fiber) && step < MAX_GIVERS; step++) {
      let innermost: { height: number; handed: AnyFunction; giver: Handed[1] } | undefined;
      for (const [functions, giver, isChilds = false] of sourcesOf(fiber)) {
        for (const handed of functions) {
          const height = heightAbove(handed);
          isChildsRunning ||= isChilds && height > 0;
          if (height > (innermost?.height ?? 0)) innermost = { height, handed, giver };
        }
      }
      if (!innermost) return { fiber, callback };
      [fiber, callback] = [innermost.giver, innermost.handed];
    }
    return undefined;
  }

  const found = search(handedWithChildren);
  if (!isChildsRunning) return found;
  const direct = search(handedTo);
  return found ? { ...found, former: direct?.fiber } : direct;
}
