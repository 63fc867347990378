import type { Stack } from '../../stack';
import type { RequestSpan } from '../../types';
import type { Held } from './resources';
import type { State, Trigger } from './states';

/** A component and those around it. Plain names, so that it can outlive the fibers. */
export interface Path {
  name: string;
  parent: Path | undefined;
  underProvider: boolean;
  /** The app wrote the component, as far as its compiled JSX tells, and the app wrote its element. */
  isApps: boolean;
  isPlacedByApp: boolean;
  /** The name that React had for it, where the source has a better one. */
  formerName?: string;
  /** The components that an earlier release blamed for some of what this one owns. */
  formerOwners?: Set<string>;
}

/** One mounted component. */
export interface Instance {
  id: number;
  path: Path;
  /** `forgotten`: never committed, replaced by Fast Refresh, or left over from an earlier test. Accused of nothing. */
  status: 'mounted' | 'unmounted' | 'forgotten';
  strict: boolean;
  mountedAt: number;
  unmountedAt: number;
  /** Owners with a lower `order` ran code that has been edited since. */
  validFrom: number;
  /** By position. Those that need no watching leave holes. */
  effects: (Effect | undefined)[];
  states: State[];
  /** Those of the latest render, until it unmounts. */
  props: unknown;
  held: Set<Held> | undefined;
  /** The latest turns of its handlers, lifecycles and listeners that sent a request. */
  turns: Turn[] | undefined;
}

/** The text of an effect's callback, and what follows from it. Shared by all components that use a custom hook. */
export interface EffectCode {
  text: string;
  mayQueueMicrotasks: boolean;
  /** It has an async function, or queues a microtask by name. */
  isAsync: boolean;
  /** It names a method such as `on` or `subscribe`. */
  maySubscribe: boolean;
  /** It only copies values into refs. */
  callsNothing: boolean;
  /** How many mounted effects have this code, and how many of them have started each family of resource. */
  mounted: number;
  starters: Map<string, number>;
}

/** One `useEffect` call of one component type. */
export interface EffectSite {
  hook: string;
  code: EffectCode;
  stack: Stack;
  /** `app`: the app may have written the effect. `hook`: it may have called the library's hook that has it. */
  writer: 'app' | 'hook' | 'library';
  /** One of its runs has set a state. Until then, a library's effect is no part of any loop. */
  hasWritten: boolean;
  /** For a class, whose `stack` is empty: that of its first construction. */
  built?: Stack;
  /** Stacks to use again: in the app's effect, by their position in a run. */
  starts: { detail: string; api: string; callback: string; stack: Stack }[];
}

/** One `useEffect` call of one instance. A class's lifecycles count as one effect. */
export interface Effect {
  instance: Instance;
  site: EffectSite;
  runs: number;
  latest: Owner | undefined;
  /** Those of the latest run. Each render reads them, so they are kept at hand. */
  deps: readonly unknown[] | undefined;
  /** What the latest render means for it: it will run again, or it was passed over. */
  due: boolean;
  skipped: boolean;
  /** The `order` at which it last became due for something other than its own writes. */
  inputsChangedAt: number;
  /** The values of the contexts that the latest render had read before it, in the app's effects. */
  contexts: unknown[] | undefined;
  /** A rule wants to know how long its runs take. */
  isTimed: boolean;
  families: string[] | undefined;
  /** Its latest resources, alive or not. */
  recent: Held[] | undefined;
}

/** One go at some work whose answer may come late: an effect's run, or one call of a handler or a listener. */
export interface Turn {
  order: number;
  startedAt: number;
  /** The text of the handler, or the name of the lifecycle. */
  source: string;
  /** StrictMode, Suspense, Activity or Fast Refresh asked for it, not a change. */
  replay: boolean;
  request: (RequestSpan & { stack: Stack; aborted: boolean }) | undefined;
}

export type OwnerKind = 'effect' | 'lifecycle' | 'handler' | 'ref callback' | 'initializer' | 'render';

/** The code that resources belong to: one run of an effect, or one call of a component's other code. */
export interface Owner extends Turn {
  kind: OwnerKind;
  instance: Instance;
  effect: Effect | undefined;
  /** When its cleanup ran; 0 until then, and always for owners that are no effect. */
  endedAt: number;
  hasCleanup: boolean;
  deps: readonly unknown[] | undefined;
  /** The props that its closure saw, and what it saw of the states that have changed since. */
  props: unknown;
  contexts: unknown[] | undefined;
  seen: Map<State, unknown> | undefined;
  /** The state change that set it off. */
  trigger: Trigger | undefined;
  /** How many resources its set-up started directly. */
  started: number;
  /** How long its set-up took, if its effect is timed. */
  took: number;
  /** The last of its timers to fire. Awaited work may be continuing from it. */
  lastTimer: Held | undefined;
  /** Its cleanup cleared a timer id that was not running. */
  clearedStaleId: boolean;
}

/** What is running now, and on whose behalf. */
export interface Work {
  owner: Owner;
  turn: Turn;
  step: 'set-up' | 'cleanup' | 'callback';
  /** The resource whose callback or answer this is. */
  via: Held | undefined;
  /** A timer, the user or a pushed message came between the owner and this. */
  driven: boolean;
  /** It continues after an `await`, a `then` or a request's event. */
  awaited: boolean;
  /**
   * `resolver`: known only as whoever resolved a promise, which other components may be waiting for too.
   * `guess`: the only handler of the event that it came from.
   */
  basis: 'exact' | 'resolver' | 'guess';
  /** For an observer's callback: the run that made the change which it reports, if that is not its owner. */
  cause?: Owner;
}
