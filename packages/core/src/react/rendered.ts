import { type AnyFunction, isObject } from '../platform';
import { codeFactsOf, descendantsOf, type Fiber, isComponent, nameOf, Tag } from './fiber';
import { findInternals, PRODUCTION } from './internals';

// What React has put on the page, for the scan.

export type Build = 'development' | 'production';

function fiberUnder(node: Node, pattern: RegExp): Fiber | undefined {
  const key = Object.keys(node).find((name) => pattern.test(name));
  return (key && Reflect.get(node, key)) || undefined;
}

const fiberOf = (node: Node): Fiber | undefined => fiberUnder(node, /^__react(Fiber|InternalInstance)\$/);
const rootIn = (node: Node): Fiber | undefined => fiberUnder(node, /^__reactContainer\$/)?.stateNode?.current;

export const isProductionCopy = (React: object): boolean => findInternals(React) === PRODUCTION;

/** The build of React that rendered this node, or has committed a tree into it. */
export function buildOf(node: Node): Build | undefined {
  const fiber = fiberOf(node) ?? rootIn(node)?.child;
  if (!fiber) return undefined;
  return '_debugOwner' in fiber ? 'development' : 'production';
}

/** The components whose code led to this element, innermost first. */
export function ownersOf(element: Element): string[] {
  const names: string[] = [];
  for (let owner = fiberOf(element)?._debugOwner; isComponent(owner); owner = owner._debugOwner)
    names.push(nameOf(owner));
  return names;
}

/** The element's props that handle events, by name. */
export function handlersOf(element: Element): Map<string, AnyFunction> {
  const props: object = fiberUnder(element, /^__react(Props|EventHandlers)\$/) ?? {};
  return handlersIn(props);
}

const handlersIn = (props: object): Map<string, AnyFunction> =>
  new Map(Object.entries(props).filter(([name, value]) => /^on[A-Z]/.test(name) && typeof value === 'function'));

/** The nearest component of the app that led to this element, and the handlers that were passed down from it. */
export function originOf(element: Element): { component: string; handlers: AnyFunction[] } {
  const handlers: AnyFunction[] = [];
  let fiber = fiberOf(element);
  while (fiber) {
    handlers.push(...handlersIn(fiber.memoizedProps ?? {}).values());
    const owner = fiber._debugOwner;
    if (!isComponent(owner)) break;
    if (codeFactsOf(owner).isApps)
      return { component: nameOf(owner), handlers: [...handlers, ...handlersIn(owner.memoizedProps ?? {}).values()] };
    fiber = owner;
  }
  return { component: '', handlers };
}

/** The tree that this node is the container of, if it is one. */
function componentFibersIn(node: Node): Fiber[] {
  const root = rootIn(node);
  return root ? [...descendantsOf(root)].filter(isComponent) : [];
}

export const componentsIn = (node: Node): string[] => componentFibersIn(node).map(nameOf);

function hasState({ tag, memoizedState }: Fiber): boolean {
  if (tag === Tag.class) return memoizedState !== null;
  // Only the hooks that can render again have a queue.
  for (let hook = memoizedState; hook; hook = hook.next) if (hook.queue) return true;
  return false;
}

export const hasStateIn = (node: Node): boolean => componentFibersIn(node).some(hasState);

const isErrorBoundary = ({ tag, type, stateNode }: Fiber): boolean =>
  tag === Tag.class && Boolean(type.getDerivedStateFromError ?? stateNode?.componentDidCatch);

// By descriptors, so that no getter of the app's runs.
const fieldsOf = (value: unknown): unknown[] =>
  Object.values(Object.getOwnPropertyDescriptors(isObject(value) ? value : {})).map((field) => field.value);

/** The errors that the boundaries of this container's tree hold in their state, bare or wrapped in an object. */
export const caughtErrorsIn = (node: Node): Error[] =>
  componentFibersIn(node)
    .filter(isErrorBoundary)
    .flatMap(({ memoizedState }) => fieldsOf(memoizedState))
    .flatMap((value) => (value instanceof Error ? value : fieldsOf(value)))
    .filter((value) => value instanceof Error);

export interface Transitions {
  rendering: boolean;
  suspended: boolean;
}

// In React 18 and 19: those of transitions and of Suspense's retries, between the urgent lanes and the idle ones.
const DEFERRED_LANES = 0x07ffffc0;

/** Whether these roots have a transition that is yet to be committed. */
export const transitionsOf = (roots: Fiber[]): Transitions => ({
  rendering: roots.some(({ stateNode }) => stateNode.pendingLanes & ~stateNode.suspendedLanes & DEFERRED_LANES),
  suspended: roots.some(({ stateNode }) => stateNode.suspendedLanes & DEFERRED_LANES),
});
