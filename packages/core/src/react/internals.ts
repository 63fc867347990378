import { sourceOf } from '../values/look';
import type { Fiber } from './fiber';

export type Dispatcher = Record<string, (...args: any[]) => any>;

interface Versions {
  own: Dispatcher;
  handedOut: Dispatcher;
}

/** One copy of React, with the differences between its versions evened out. */
export interface Internals {
  major: number;
  /** The fiber that React is working on. Before 19, only while it renders one. */
  fiber(): Fiber | null;
  /** Differs for each piece of work that React runs; null between them. */
  task(): unknown;
  /** Whether a function component's body is running. */
  inBody(): boolean;
  /** Hands out `wrap(dispatcher)` in place of each dispatcher that renders on the client. Returns the undo. */
  interceptDispatchers(
    wrap: (dispatcher: Dispatcher) => Dispatcher,
    onSwitch: (rendering: boolean, wasRendering: boolean) => void,
  ): () => void;
}

// A development build on the client names each hook in its body. Server renderers and DevTools' inspector do not.
const isClientDispatcher = (value: Dispatcher): boolean => /["'`]useEffect["'`]/.test(sourceOf(value.useEffect));

/** V8 turns an object that gets an accessor into a slow dictionary, and back when it is used as a prototype. A bundler drops an empty loop. */
function keepFast(object: object): void {
  for (const key in Object.create(object)) Reflect.has(object, key);
}

const MAX_RECENT = 8;

export const PRODUCTION = 'This is a production build of React';

/** Returns the reason where React cannot be watched. */
export function findInternals(React: any): Internals | string {
  const modern = React.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE;
  const legacy = React.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED;
  const [holder, key] = modern ? [modern, 'H'] : [legacy?.ReactCurrentDispatcher, 'current'];
  const before = holder && Object.getOwnPropertyDescriptor(holder, key);
  if (!before?.configurable || !(modern ? 'A' in modern : legacy.ReactCurrentOwner)) {
    return `The internals of React ${React.version} are unknown to this version of the monitor`;
  }
  if (!(modern ? 'getCurrentStack' in modern : legacy.ReactDebugCurrentFrame)) return PRODUCTION;

  // Each renderer has its own. It is set only while rendering, but answers in commits and event handlers too.
  const askers: { getOwner(): Fiber | null }[] = [];
  let inBody = false;

  function learnAsker(): void {
    const asker = modern?.A;
    // A server renderer's owners are no fibers.
    if (asker && !askers.includes(asker) && asker.getOwner?.()?.memoizedState !== undefined) askers.push(asker);
  }

  function modernFiber(): Fiber | null {
    const rendering = modern.A;
    if (askers.length === 0) learnAsker();
    // One renderer may run inside an effect of another, so the one that rendered last is asked first.
    if (rendering && rendering !== askers[0] && askers.includes(rendering))
      askers.unshift(...askers.splice(askers.indexOf(rendering), 1));
    if (rendering === askers[0]) return rendering.getOwner();
    for (let index = 0; index < askers.length; index++) {
      const fiber = askers[index]?.getOwner();
      if (fiber) return fiber;
    }
    return null;
  }

  const { ReactCurrentOwner, ReactDebugCurrentFrame } = modern ? ({} as any) : legacy;

  return {
    major: Number.parseInt(React.version, 10),
    fiber: modern ? modernFiber : () => ReactCurrentOwner.current,
    task: modern ? modernFiber : () => ReactCurrentOwner.current ?? ReactDebugCurrentFrame.getCurrentStack,
    inBody: () => inBody,
    interceptDispatchers(wrap, onSwitch) {
      const versions = new WeakMap<object, Versions>();
      // A renderer has a few, and swaps them around each component and each state hook.
      const recent: Versions[] = [];
      let own: Dispatcher | null = null;
      let handedOut: Dispatcher | null = null;

      function versionsOf(value: Dispatcher): Versions {
        let known = versions.get(value);
        if (known) return known;
        known = { own: value, handedOut: isClientDispatcher(value) ? wrap(value) : value };
        versions.set(value, known).set(known.handedOut, known);
        learnAsker();
        return known;
      }

      function recentVersionsOf(value: Dispatcher): Versions {
        for (const known of recent) if (known.own === value || known.handedOut === value) return known;
        const known = versionsOf(value);
        if (recent.push(known) > MAX_RECENT) recent.shift();
        return known;
      }

      function take(value: Dispatcher | null): void {
        const known = typeof value === 'object' && value ? recentVersionsOf(value) : undefined;
        own = known ? known.own : value;
        handedOut = known ? known.handedOut : value;
        inBody = own !== handedOut;
      }

      function set(value: Dispatcher | null): void {
        const wasInBody = inBody;
        take(value);
        // Another tool was here first.
        if (before.set) {
          before.set.call(holder, own);
          take(before.get?.call(holder));
        }
        if (!inBody || !wasInBody) onSwitch(inBody, wasInBody);
      }

      take(holder[key]);
      Object.defineProperty(holder, key, { get: () => handedOut, set, enumerable: true, configurable: true });
      keepFast(holder);
      return () => {
        if (Object.getOwnPropertyDescriptor(holder, key)?.set !== set) return;
        Object.defineProperty(holder, key, before.set ? before : { ...before, value: own });
      };
    },
  };
}
