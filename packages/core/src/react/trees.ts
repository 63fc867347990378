import type { Path } from '../ownership/model';
import { isConnected } from '../values/look';
import { codeFactsOf, descendantsOf, type Fiber, isComponent, nameOf, rootOf, Tag } from './fiber';

/** Which trees are watched. */
export interface Scope {
  isProvider(type: unknown): boolean;
  hasProvider(): boolean;
  watchesAll(): boolean;
}

/** The React trees on the page, and where in them a component is. */
export interface Trees {
  pathOf(fiber: Fiber): Path;
  noteRoot(fiber: Fiber): void;
  roots(): Fiber[];
  components(): Fiber[];
  /** Those of roots whose container has left the page with no `unmount()`. */
  abandonedComponents(): Fiber[];
  hasMounted(name: string): boolean;
  /** Whether a component of that name has been seen. */
  isComponent(name: string): boolean;
  lastTreeUnwatched(): boolean;
}

const MAX_NAMES = 10_000;

/** React cuts a deleted subtree off its parent before the cleanups in it run. Its owner is further up the same tree. */
const parentOf = (fiber: Fiber | undefined): Fiber | undefined =>
  fiber?.return ?? (isComponent(fiber?._debugOwner) ? fiber._debugOwner : undefined);

export function createTrees(host: Scope, knownPath: (fiber: Fiber) => Path | undefined): Trees {
  const paths = new WeakMap<Fiber, Path | null>();
  const rootRefs = new Set<WeakRef<any>>();
  const knownRoots = new WeakSet<object>();
  const onceOnPage = new WeakSet<object>();
  const names = new Set<string>();
  let lastTreeUnwatched = false;

  /** One that was never on the page has not left it. */
  function hasLeftPage(root: any): boolean {
    if (!isConnected(root.containerInfo)) return onceOnPage.has(root);
    onceOnPage.add(root);
    return false;
  }

  function noteRoot(fiber: Fiber): void {
    const root = rootOf(fiber)?.stateNode;
    if (!root || knownRoots.has(root)) return;
    knownRoots.add(root);
    hasLeftPage(root);
    lastTreeUnwatched = !host.watchesAll() && !host.hasProvider();
    for (const ref of rootRefs) if (!ref.deref()) rootRefs.delete(ref);
    rootRefs.add(new WeakRef(root));
  }

  /** Siblings share the result, so a long list pays for one walk. */
  function pathAbove(fiber: Fiber): Path | undefined {
    let parent = parentOf(fiber);
    for (let next = parentOf(parent); next && !isComponent(parent); next = parentOf(next)) parent = next;
    if (!parent) return undefined;
    let path = knownPath(parent) ?? paths.get(parent);
    if (path === undefined) {
      if (parent.tag === Tag.root) noteRoot(parent);
      path = isComponent(parent) ? pathOf(parent) : null;
      paths.set(parent, path);
    }
    return path ?? undefined;
  }

  function pathOf(fiber: Fiber): Path {
    const parent = pathAbove(fiber);
    const name = nameOf(fiber);
    if (names.size < MAX_NAMES) names.add(name);
    const underProvider = Boolean(parent?.underProvider) || host.isProvider(fiber.type);
    if (underProvider) lastTreeUnwatched = false;
    const isPlacedByApp = !fiber._debugOwner || codeFactsOf(fiber._debugOwner).isApps;
    const { typeId, isApps } = codeFactsOf(fiber);
    return { name, typeId, parent, underProvider, isApps, isPlacedByApp };
  }

  const roots = (): Fiber[] => [...rootRefs].map((ref) => ref.deref()?.current).filter(Boolean);
  const components = (): Fiber[] => roots().flatMap((root) => [...descendantsOf(root)].filter(isComponent));

  return {
    pathOf,
    noteRoot,
    roots,
    components,
    abandonedComponents: () =>
      roots()
        .filter((root) => hasLeftPage(root.stateNode))
        .flatMap((root) => [...descendantsOf(root)].filter(isComponent)),
    hasMounted: (name) => components().some((fiber) => nameOf(fiber) === name),
    isComponent: (name) => names.has(name),
    lastTreeUnwatched: () => lastTreeUnwatched,
  };
}
