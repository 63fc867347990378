import { guarded } from '../platform/guard';
import type { Renderer } from '../ownership/context';
import type { Instance, Work } from '../ownership/model';
import { createOwner, workOf } from '../ownership/owners';
import { builtin, microtask } from '../platform';
import { createCallbacks } from './callbacks';
import { watchClasses } from './classes';
import { elementsOf, type Fiber, isBeingRefreshed, isCompilerMemoized, isComponent } from './fiber';
import { createHooks } from './hooks';
import type { Host } from './host';
import type { Tracked } from './instances';
import { findInternals } from './internals';
import { hearWritesInRender } from './render-writes';
import { createWrites } from './writes';

export { isAtRoot } from './callbacks';
export { isReactsOwnListener } from './own-listeners';

export interface Watcher extends Omit<Renderer, 'isOwnEvent' | 'isAtRoot'> {
  stop(): void;
}

export const isReactsOwnEvent = (event: Event): boolean => String(event.type).startsWith('react-');

const fiberOf = (instance: Instance): Fiber | undefined => (instance as Tracked).fiber;

export function elementsOfInstance(instance: Instance): Element[] {
  const fiber = fiberOf(instance);
  return fiber ? elementsOf(fiber) : [];
}

export function isRefreshing(instance: Instance): boolean {
  const fiber = fiberOf(instance);
  return fiber !== undefined && isBeingRefreshed(fiber);
}

export function isCompiled(instance: Instance, value: unknown): boolean {
  const fiber = fiberOf(instance);
  return fiber !== undefined && isCompilerMemoized(fiber, value);
}

/** Starts watching one copy of React, or says why it cannot. */
export function watchReact(
  React: object,
  shared: Omit<Host, 'react' | 'beforeWork'>,
  memoDeps: WeakMap<object, readonly unknown[]>,
  refreshProbes: () => void,
): Watcher | string {
  const react = findInternals(React);
  if (typeof react === 'string') return react;
  const { instances } = shared;
  let mayBeReplaced = true;
  let resting = true;
  // After a commit with no layout work, React 18 names a task until it has run the passive effects.
  let isTaskOver = false;

  const host: Host = {
    ...shared,
    react,
    beforeWork() {
      isTaskOver = false;
      if (!mayBeReplaced && react.task() !== null) return;
      mayBeReplaced = false;
      refreshProbes();
    },
  };
  const writes = createWrites(host);
  const stopHearing = hearWritesInRender(host);
  const hooks = createHooks(host, writes, memoDeps);
  const callbacks = createCallbacks(host);

  /** Two renders in a row never share a fiber, unless the second is StrictMode's repeat of the first. */
  function renderWork(fiber: Fiber): Work | undefined {
    const instance = instances.of(fiber, host.react.major);
    if (!instance) return undefined;
    if (instance.render?.fiber !== fiber || instance.render.props !== fiber.pendingProps) {
      const [body, initializer] = [
        workOf(createOwner('render', instance)),
        workOf(createOwner('initializer', instance)),
      ];
      instance.render = { fiber, props: fiber.pendingProps, body, initializer };
    }
    return hooks.inHook() ? instance.render.initializer : instance.render.body;
  }

  const classes = watchClasses(React, host, writes, renderWork);

  function rest(): void {
    resting = true;
    hooks.rest();
  }

  const beginRendering = guarded(() => {
    resting = false;
    host.rendering();
    microtask(rest);
  });

  const noteRoot = guarded((fiber: Fiber) => instances.noteRoot(fiber));

  const undo = react.interceptDispatchers(hooks.wrap, (rendering, wasRendering) => {
    const fiber = rendering ? react.fiber() : null;
    if (fiber) isTaskOver = false;
    if (fiber && resting) beginRendering();
    // Before 19, ref callbacks are searched for from the root down, and a tree may have no hook to tell us of its root.
    if (fiber && react.major < 19 && !fiber.alternate && !fiber._debugOwner) noteRoot(fiber);
    // React is beginning or ending a render, and may be about to commit.
    if (!rendering && react.task() === null) {
      // In a browser, the first render of a task will do. A setter switches the dispatcher too.
      if ((resting && !wasRendering) || builtin) refreshProbes();
      mayBeReplaced = true;
      isTaskOver = false;
    }
  });

  return {
    task: () => (isTaskOver ? null : react.task()),
    noteOutside() {
      isTaskOver = react.major === 18 && react.task() !== null;
    },
    handlersOf: callbacks.handlersOf,
    workOfTask() {
      const fiber = react.fiber();
      if (react.inBody() && isComponent(fiber)) return renderWork(fiber);
      return classes.constructorWork() ?? callbacks.refWork();
    },
    stop() {
      undo();
      stopHearing();
      classes.stop();
    },
  };
}
