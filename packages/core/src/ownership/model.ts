// The vocabulary. Its types refer to each other, so they share a file.

import type { Stack } from '../stack';
import type { RequestSpan, ResourceKind } from '../types';
import type { WriteMode } from '../values/losses';

/** A component and those around it. Plain names, so that it can outlive the fibers. */
export interface Path {
  name: string;
  parent: Path | undefined;
  /** The same for all instances of one version of a component. */
  typeId: number;
  underProvider: boolean;
  /** The app wrote the component, as far as its compiled JSX tells, and the app wrote its element. */
  isApps: boolean;
  isPlacedByApp: boolean;
  /** The cleanup of an effect that starts nothing itself cleared a timer id that was not running. */
  clearedStaleId?: boolean;
  /** The name that React had for it, where the source has a better one. */
  nameInReact?: string;
  /** The components that an earlier release blamed for some of what this one owns. */
  formerOwners?: Set<string>;
}

/** One mounted component. */
export interface Instance {
  id: number;
  path: Path;
  /** `forgotten`: never committed, replaced by Fast Refresh, or left over from an earlier test. Blamed for nothing. */
  status: 'mounted' | 'unmounted' | 'forgotten';
  /** The major version of its React. */
  major: number;
  strict: boolean;
  /** Its code names a method such as `on` or `subscribe`. */
  namesSubscribing: boolean;
  mountedAt: number;
  unmountedAt: number;
  /** Owners with a lower `order` ran code that has been edited since. */
  validFrom: number;
  /** By position. Those that need no watching leave holes. */
  effects: (Effect | undefined)[];
  states: State[];
  /** Those of the latest render, until it unmounts. */
  props: unknown;
  resources: Set<Resource> | undefined;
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
  /** Its text does not plainly show that each subscription is ended. */
  mayLeaveSubscription: boolean;
  /** It only stores values in refs, and with `callsNothing`, only values that are at hand. */
  storesInRefs: boolean;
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
  /** How many bundles were known when `writer` was worked out. */
  bundlesLearned: number;
  /** One of its runs has set a state. Until then, a library's effect is no part of any loop. */
  hasWritten: boolean;
  /** How many instances have mounted with it since one last started a resource in it, and whether any ever has. */
  quietMounts: number;
  hasStarted: boolean;
  /** For a class, whose `stack` is empty: that of its first construction. */
  built?: Stack;
  /** Stacks to use again, if it is a library's effect. */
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
  /** The `order` of the latest run that waited for a promise, and was no replay. */
  waitedIn: number;
  /** The values of the contexts that the latest render had read before it, in the app's effects. */
  contexts: unknown[] | undefined;
  /** A rule wants to know how long its runs take. */
  isTimed: boolean;
  families: string[] | undefined;
  /** Its latest resources, alive or not. */
  recent: Resource[] | undefined;
}

/** One go at some work whose response may come late: an effect's run, or one call of a handler or a listener. */
export interface Turn {
  order: number;
  startedAt: number;
  /** The text of the handler, or the name of the lifecycle. */
  source: string;
  /** StrictMode, Suspense, Activity or Fast Refresh asked for it, not a change. */
  replay: boolean;
  request: (RequestSpan & { stack: Stack; aborted: boolean; method?: string; url?: string }) | undefined;
  /** The last of its requests to finish since `request` was sent. */
  answered?: string;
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
  /** The state change that triggered it. */
  trigger: Trigger | undefined;
  /** How many resources its set-up started directly. */
  started: number;
  /** How long its set-up took, if its effect is timed. */
  took: number;
  /** The last of its timers to fire. Awaited work may be continuing from it. */
  lastTimer: Resource | undefined;
  /** Its cleanup cleared a timer id that was not running. */
  clearedStaleId: boolean;
}

/** What is running now, and on whose behalf. */
export interface Work {
  owner: Owner;
  turn: Turn;
  step: 'set-up' | 'cleanup' | 'callback';
  /** The resource whose callback or response this is. */
  via: Resource | undefined;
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

/**
 * What a resource hangs on. `stays`: the page keeps it. `detached`: an observer whose nodes have left. `object`: an
 * object that the app may or may not still hold. `harmless`: a node that left, or a closed socket. `over`: it ended.
 * `used`: the page is still showing or playing it.
 */
export type Standing = 'stays' | 'detached' | 'object' | 'harmless' | 'over' | 'used';

/** What a probe says about a resource that has just started. */
export interface Start {
  kind: ResourceKind;
  detail: string;
  /** The function that was called. */
  api: string;
  callback?: unknown;
  /** Where and when it began, if that is not the call that is running now. */
  stack?: Stack;
  at?: number;
  /** A listener's event name. */
  event?: string;
  /** What a listener or an observer is attached to. */
  target?: Target;
  /** Where it ends otherwise than its kind does, as a listener for `load` does. */
  lasts?: Resource['lasts'];
  request?: Sent;
  /** Stands for a listener's target without keeping it alive. */
  place?: object;
  standing?: () => Standing;
  /** Makes the probe hear of the release, where a test has put a stand-in in its place since the start. */
  hearMockedRelease?: () => void;
  delay?: number;
  /** The call that ends this one, where that is not its kind's. */
  release?: string;
  /** It runs on a fake clock, so waiting for it is no use. */
  fake?: boolean;
}

/** What a request sent. Only a short text is kept as its body, and none is ever shown. */
export interface Sent {
  method: string;
  url: string;
  body?: string;
}

export interface Target {
  /** For a message. */
  name: string;
  /** How any code can name it: `window` or `document`. */
  code: string | undefined;
  /** It is an element that may leave with the component. */
  mayLeave: boolean;
}

export interface NearMiss {
  how: 'function' | 'capture' | 'event' | 'target';
  /** What the cleanup named instead. */
  instead: string;
  /** The effect that started the resource made the attempt. */
  isOwnEffects?: boolean;
}

/** Timers that start each other. */
export interface Chain {
  first: Stack;
  /** The texts of the callbacks that have started a further link, each with the stack of its first start. Any other timer is a dead end. */
  links: Map<string, Stack> | undefined;
  pending: number;
  /** One of its timers was cleared. */
  wasCancelled?: boolean;
  /** As one of its timers is, which goes for those that follow. */
  leaked?: boolean;
  isDismissed?: boolean;
}

/** An owned resource. */
export interface Resource {
  id: number;
  kind: ResourceKind;
  detail: string;
  api: string;
  /** Resources of one family can stand in for each other: the kind, or a listener's event name. */
  family: string;
  /** `once`: it ends by firing. `response`: it ends with its response. `released`: nothing else ends it. */
  lasts: 'once' | 'response' | 'released';
  target: Target | undefined;
  place: object | undefined;
  standing: (() => Standing) | undefined;
  hearMockedRelease: (() => void) | undefined;
  release: string | undefined;
  request: Sent | undefined;
  delay: number;
  fake: boolean;
  /** Its callback is a promise's `resolve`. */
  resolves: boolean;
  owner: Owner;
  work: Work;
  stack: Stack;
  /** Where the work that led to it entered other code. */
  origin: Stack;
  startedAt: number;
  /** `shelved`: still alive, but no longer counted or kept by the monitor. */
  status: 'alive' | 'shelved' | 'released' | 'fired';
  chain: Chain | undefined;
  /** The text of its callback. */
  code: string;
  /** How often its chain has re-armed since the owner ended. */
  rearms: number;
  /** The last event of a socket or the like. `error` for a request that failed. */
  lastEvent: string;
  nearMiss: NearMiss | undefined;
  /** Other instances that added the very same listener. */
  sharers: Instance[] | undefined;
  /** The lasting resource whose callback led to it. */
  parent: Resource | undefined;
  /** It is reported as an error or a warning. */
  leaked: boolean;
  /** It is no longer judged. Only `dismiss` sets it. */
  isDismissed: boolean;
}

/** One `useState`, `useReducer` or `useSyncExternalStore` of one instance, or a class's state. */
export interface State {
  instance: Instance;
  stack: Stack | undefined;
  setter: unknown;
  /** It has writes that no render has seen yet. */
  written: boolean;
  /** As last rendered, and after the writes made since. */
  value: unknown;
  latest: unknown;
  /** It is the snapshot of a store. */
  isStore: boolean;
  /** How often it was set to the value that it had. Infinity: such writes are no longer watched. */
  idleWrites: number;
  /** The `order` at which a render last saw it change. */
  changedAt: number;
  /** When it was last written, and in which turn if that is known. */
  writtenAt: number;
  writtenBy: Turn | undefined;
  /** The latest turns whose responses wrote to it. */
  responses: StateWrite[] | undefined;
  /** Writes wait here until React has applied them, but only while a rule wants to hear of one. */
  queue: Queued[] | undefined;
  /** What is behind the writes that no render has seen yet. Null: a timer, the user or a message. */
  pending: Trigger | null | undefined;
  /** The render pass in which it last changed, and what was behind that. */
  changedIn: number;
  changedBy: Trigger | null;
}

export interface Queued {
  mode: WriteMode;
  payload: unknown;
  onApplied: Write['onApplied'];
  result?: { before: unknown; after: unknown };
}

/** One call of a setter, a dispatch or `setState`. */
export interface Write {
  state: State;
  work: Work;
  mode: WriteMode;
  payload: unknown;
  /** Captures the caller's stack. Works only during the call. */
  stack: () => Stack;
  /** Set by a rule, to hear what the write did once React has applied it. */
  onApplied?: (before: unknown, after: unknown) => void;
}

/** An effect set a state. */
export interface Link {
  effect: Effect;
  state: State;
  through: 'request' | 'observer' | undefined;
}

/** A state change that set an effect off. */
export interface Trigger {
  state: State;
  byHandler: boolean;
  /** How many runs in a row have set each other off, and the last few steps, oldest first. */
  depth: number;
  links: Link[];
}

/** The dependencies of two runs in a row. */
export interface DepsChange {
  before: readonly unknown[];
  after: readonly unknown[];
}

/** What one turn's response did to a state. */
export interface StateWrite {
  turn: Turn;
  /** The fields that it changed, unless it replaced the whole. */
  keys: string[] | undefined;
  /** What it added to a list, kept only where StrictMode may add the same again. */
  appended?: unknown[];
}
