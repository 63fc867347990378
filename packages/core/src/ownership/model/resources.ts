import type { Stack } from '../../stack';
import type { ResourceKind } from '../../types';
import type { Instance, Owner, Work } from './components';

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
  /** Stands for a listener's target without keeping it alive. */
  place?: object;
  standing?: () => Standing;
  delay?: number;
  /** The call that ends this one, where that is not its kind's. */
  release?: string;
  /** It runs on a fake clock, so waiting for it is no use. */
  fake?: boolean;
}

export interface NearMiss {
  how: 'function' | 'capture' | 'event' | 'target';
  /** What the cleanup named instead. */
  instead: string;
}

/** Timers that start each other. */
export interface Chain {
  first: Stack;
  /** The texts of the callbacks that have started a further link. Any other timer in it is a dead end. */
  links: Set<string> | undefined;
  pending: number;
}

/** Something that code did after its owner had ended. */
export interface Act {
  /** Completes "It …". */
  words: string;
  /** All that it did was to set a state that nobody renders any more. */
  isIdle: boolean;
}

/** An owned resource. */
export interface Held {
  id: number;
  kind: ResourceKind;
  detail: string;
  api: string;
  /** Resources of one family can stand in for each other: the kind, or a listener's event name. */
  family: string;
  place: object | undefined;
  standing: (() => Standing) | undefined;
  release: string | undefined;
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
  /** The last event of a socket or the like. */
  lastEvent: string;
  nearMiss: NearMiss | undefined;
  /** Other instances that added the very same listener. */
  sharers: Instance[] | undefined;
  /** What its callback did after its owner had ended. */
  act: Act | undefined;
  leaked: boolean;
  /** Already judged and used up, or not to be judged. */
  excused: boolean;
}
