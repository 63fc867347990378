// How the scan makes React do what the app has not asked for.

import type { Effect, Instance, State } from '../ownership/model';
import { isObject } from '../platform';
import { currentVersionOf, descendantsOf, type Fiber, rootOf, Tag } from './fiber';
import type { Tracked } from './instances';

const DEVTOOLS = '__REACT_DEVTOOLS_GLOBAL_HOOK__';
const renderers = new WeakMap<
  object,
  { scheduleUpdate?(fiber: Fiber): void; scheduleRoot?(root: object, element: null): void }
>();

/** Call it before React loads. A renderer gives its DevTools the means to update a component that has no state. */
export function hearRenderers(): void {
  if (DEVTOOLS in globalThis) return;
  const byId = new Map<number, object>();
  const nothing = (): void => {};
  Reflect.set(globalThis, DEVTOOLS, {
    renderers: byId,
    supportsFiber: true,
    inject: (renderer: object) => byId.set(byId.size + 1, renderer).size,
    onCommitFiberRoot: (id: number, root: object) => void renderers.set(root, byId.get(id) ?? {}),
    onCommitFiberUnmount: nothing,
    onScheduleFiberRoot: nothing,
    // A production build calls it, and React takes a hook that lacks it for Fast Refresh's.
    checkDCE: nothing,
  });
}

function fiberOf(instance: Instance): Fiber | undefined {
  const { fiber } = instance as Tracked;
  return fiber && currentVersionOf(fiber);
}

/** Schedules an update that changes nothing, through a state of the fiber's own. */
function touchState({ tag, stateNode, memoizedState }: Fiber): boolean {
  if (tag === Tag.class) return (stateNode.forceUpdate(), true);
  for (let hook = memoizedState; isObject(hook); hook = hook.next) {
    const queue: any = hook.queue;
    const reducer = queue?.lastRenderedReducer;
    if (!queue?.dispatch || !reducer?.name.startsWith('basicStateReducer')) continue;
    // With its reducer, React would see at once that there is nothing to render.
    queue.lastRenderedReducer = null;
    queue.dispatch((value: unknown) => value);
    queue.lastRenderedReducer = reducer;
    return true;
  }
  return false;
}

/** React looks at a fiber only on its way to an update. An app's build may have switched the DevTools off. */
function makeReactVisit(fiber: Fiber): boolean {
  const renderer = renderers.get(rootOf(fiber)?.stateNode);
  if (renderer?.scheduleUpdate) return (renderer.scheduleUpdate(fiber), true);
  return touchState(fiber) || [...descendantsOf(fiber)].some(touchState);
}

function tryToRemount(instance: Instance): boolean {
  const fiber = fiberOf(instance);
  if (!fiber) return false;
  const mark = (isOn: boolean): boolean => {
    if (fiber.alternate) fiber.alternate._debugNeedsRemount = isOn;
    return ((instance as Tracked).isRemounted = fiber._debugNeedsRemount = isOn);
  };
  return mark(true) && (makeReactVisit(fiber) || mark(false));
}

/** Remounts these, and so all that is inside them. One that React cannot be sent to goes with one around it. */
export function remount(instances: Instance[], above: (instance: Instance) => Instance[]): void {
  const wanted = new Set(instances);
  const chains = instances.map((instance) => [instance, ...above(instance)]);
  for (const chain of chains) if (!chain.slice(1).some((outer) => wanted.has(outer))) chain.some(tryToRemount);
}

/** Empties a root, for which Fast Refresh has the means. */
export const unmount = ({ stateNode: root }: Fiber): void => renderers.get(root)?.scheduleRoot?.(root, null);

function effectRecordsOf(fiber: Fiber): any[] {
  const last = fiber.updateQueue?.lastEffect;
  const records = last ? [last.next] : [];
  while (last && records.at(-1) !== last) records.push(records.at(-1).next);
  return records;
}

const mayLeakOnChange = ({ site, families, deps, latest }: Effect): boolean =>
  site.writer === 'app' && Boolean((families || site.code.maySubscribe) && deps?.length) && !latest?.endedAt;

const isSameList = (one: readonly unknown[] | null | undefined, other: readonly unknown[] | undefined): boolean =>
  one?.length === other?.length && Boolean(one?.every((value, index) => Object.is(value, other?.[index])));

/** Only the dependencies tell React's records apart. */
function recordsLike({ instance, deps }: Effect): any[] {
  const fiber = fiberOf(instance);
  return (fiber ? effectRecordsOf(fiber) : []).filter((record) => isSameList(record.deps, deps));
}

function runAgain(record: any): void {
  // React 19 keeps the cleanup in an object of its own.
  const holder = record.inst ?? record;
  const { destroy } = holder;
  const { create } = record;
  holder.destroy = undefined;
  if (typeof destroy === 'function') destroy();
  holder.destroy = create();
}

/**
 * Cleans up and runs again, as a changed dependency would, so effects that have the same ones run again together.
 * Returns how many that was.
 */
export function replay({ effects }: Instance): number {
  const due = new Set(effects.flatMap((effect) => (effect && mayLeakOnChange(effect) ? recordsLike(effect) : [])));
  due.forEach(runAgain);
  return due.size;
}

/** The way to replay this effect: with those that have the same dependencies, or alone if it can be told from them. */
export function replayerOf(effect: Effect, withOthers: boolean): (() => void) | undefined {
  const alike = recordsLike(effect);
  if (withOthers && alike.length > 0) return () => alike.forEach(runAgain);
  const record = alike.length === 1 ? alike[0] : alike.find(({ deps }) => deps === effect.deps);
  return record && (() => runAgain(record));
}

/** Renders it again with the props that it has, which `memo` would otherwise prevent. */
function rerender(instance: Instance): void {
  const fiber = fiberOf(instance);
  if (!fiber) return;
  fiber.memoizedProps = { ...fiber.memoizedProps, differs: {} };
  makeReactVisit(fiber);
}

export function overrideState(state: State, override: State['override']): void {
  state.override = override;
  rerender(state.instance);
}

/** It lasts until the parent renders the component again. */
export function overrideProp(instance: Instance, name: string, value: unknown): void {
  const fiber = fiberOf(instance);
  if (!fiber) return;
  fiber.pendingProps = { ...fiber.memoizedProps, [name]: value };
  if (fiber.alternate) fiber.alternate.pendingProps = fiber.pendingProps;
  makeReactVisit(fiber);
}

export const propsOf = (instance: Instance): unknown => fiberOf(instance)?.memoizedProps;

/** The object of a class component. */
export function objectOf(instance: Instance): { state: unknown; setState(fields: object): void } | undefined {
  const { fiber } = instance as Tracked;
  return fiber?.tag === Tag.class ? fiber.stateNode : undefined;
}

export const isOnPage = (instance: Instance): boolean => fiberOf(instance) !== undefined;
