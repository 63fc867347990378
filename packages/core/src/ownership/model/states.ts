import type { Stack } from '../../stack';
import type { WriteMode } from '../../values/losses';
import type { Effect, Instance, Turn, Work } from './components';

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
  /** The `order` at which a render last saw it change. */
  changedAt: number;
  /** When it was last written, and in which turn if that is known. */
  writtenAt: number;
  writtenBy: Turn | undefined;
  /** The latest turns whose answers wrote to it. */
  answers: Answer[] | undefined;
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

/** What one turn's answer did to a state. */
export interface Answer {
  turn: Turn;
  /** The fields that it changed, unless it replaced the whole. */
  keys: string[] | undefined;
  /** What it added to a list, kept only where StrictMode may add the same again. */
  appended?: unknown[];
}
