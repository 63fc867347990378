import { mayLeaveSubscription } from '../code/words';
import { isNode, sourceOf } from '../values/look';

/** The fields of a fiber that we read, as React 16.14 to 19 have them in development. */
export interface Fiber {
  tag: number;
  mode: number;
  type: any;
  elementType: any;
  stateNode: any;
  ref: any;
  return: Fiber | null;
  child: Fiber | null;
  sibling: Fiber | null;
  alternate: Fiber | null;
  pendingProps: any;
  memoizedProps: any;
  memoizedState: any;
  updateQueue: any;
  dependencies: any;
  _debugOwner?: Fiber | null;
  _debugNeedsRemount?: boolean;
}

export const Tag = {
  function: 0,
  class: 1,
  undecided: 2,
  root: 3,
  host: 5,
  provider: 10,
  forwardRef: 11,
  memo: 14,
  simpleMemo: 15,
};

const COMPONENT_TAGS = [Tag.function, Tag.class, Tag.undecided, Tag.forwardRef, Tag.simpleMemo];

/** React 19 also has owners that are no fibers: server components. */
export const isComponent = (fiber: Fiber | null | undefined): fiber is Fiber =>
  !!fiber && COMPONENT_TAGS.includes(fiber.tag);

export function nameOf({ type, elementType, return: parent }: Fiber): string {
  const memo = parent?.tag === Tag.memo ? parent.type : undefined;
  const name = elementType?.displayName || memo?.displayName || type?.displayName || type?.render?.name || type?.name;
  return typeof name === 'string' && name ? name : 'Anonymous';
}

/** React cuts a deleted subtree off its parent. */
export function rootOf(fiber: Fiber): Fiber | undefined {
  while (fiber.return) fiber = fiber.return;
  return fiber.tag === Tag.root ? fiber : undefined;
}

/** Unlike `rootOf`, this tells a committed fiber from one whose render was thrown away. */
export function currentVersionOf(fiber: Fiber): Fiber | undefined {
  if (fiber.tag === Tag.root) return fiber.stateNode?.current;
  const parent = fiber.return && currentVersionOf(fiber.return);
  for (let child = parent?.child; child; child = child.sibling) {
    if (child === fiber || child === fiber.alternate) return child;
  }
  return undefined;
}

/** Parents before children. `descend` may leave a subtree out. */
export function* descendantsOf(top: Fiber, descend: (fiber: Fiber) => boolean = () => true): Generator<Fiber> {
  const waiting = top.child ? [top.child] : [];
  for (let fiber = waiting.pop(); fiber; fiber = waiting.pop()) {
    yield fiber;
    if (fiber.sibling) waiting.push(fiber.sibling);
    if (fiber.child && descend(fiber)) waiting.push(fiber.child);
  }
}

export function elementsOf(fiber: Fiber): Element[] {
  const current = currentVersionOf(fiber);
  const isHost = ({ tag }: Fiber): boolean => tag === Tag.host;
  return current
    ? [...descendantsOf(current, (child) => !isHost(child))]
        .filter(isHost)
        .map((host) => host.stateNode)
        .filter((node): node is Element => isNode(node))
    : [];
}

/** Fast Refresh is the only thing that changes the type of a fiber. */
export function isBeingRefreshed(start: Fiber): boolean {
  for (let fiber: Fiber | null = start; fiber; fiber = fiber.return) {
    if (isComponent(fiber) && fiber.alternate && fiber.alternate.type !== fiber.type) return true;
  }
  return false;
}

/** The React Compiler keeps what it memoizes on the fiber that made it. */
export function isCompilerMemoized(start: Fiber, value: unknown): boolean {
  const hasCached = (fiber: Fiber | null): boolean =>
    fiber?.updateQueue?.memoCache?.data.some((cache: unknown[]) => cache.includes(value)) === true;
  for (let fiber: Fiber | null = start; fiber; fiber = fiber.return)
    if (hasCached(fiber) || hasCached(fiber.alternate)) return true;
  return false;
}

/** The values of the contexts that a rendering component has read so far. */
export function contextValuesOf({ dependencies }: Fiber): unknown[] | undefined {
  if (!dependencies?.firstContext) return undefined;
  // StrictMode's second render adds each context to the list again.
  const values = new Map<unknown, unknown>();
  for (let item = dependencies.firstContext; item; item = item.next)
    values.set(item.context, 'memoizedValue' in item ? item.memoizedValue : item.context._currentValue);
  return [...values.values()];
}

const codeFacts = new WeakMap<object, CodeFacts>();
const NO_FACTS: CodeFacts = { typeId: 0, isApps: false, maySubscribe: false };
let lastTypeId = 0;

interface CodeFacts {
  typeId: number;
  /** Libraries ship JSX that was compiled for production, and a dev server compiles the app's for development. */
  isApps: boolean;
  maySubscribe: boolean;
}

/** What the text of a component tells. */
export function codeFactsOf(fiber: Fiber | null | undefined): CodeFacts {
  const type = fiber?.type;
  return codeFacts.get(type) ?? readFacts(type);
}

function readFacts(type: any): CodeFacts {
  const code = type?.render ?? type;
  if (typeof code !== 'function') return NO_FACTS;
  const text = sourceOf(code);
  const facts = codeFacts.get(code) ?? {
    typeId: ++lastTypeId,
    isApps: /jsxDEV|__source|\b_s\d*\(\);/.test(text),
    maySubscribe: mayLeaveSubscription(text),
  };
  codeFacts.set(code, facts).set(type, facts);
  return facts;
}
