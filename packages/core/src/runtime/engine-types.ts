import type { PlatformDriver } from '../platform';
import type { Recheck, RecheckOptions } from '../recheck';
import type { Reach } from '../report/edits';
import type { LiveInstance } from '../report/live';
import type { Finding, Monitor, Options, RuleName } from '../types';

/** The page's one monitor as the overlay and the test adapters see it. Not public. */
export interface Engine extends Omit<Monitor, 'stop'> {
  /** Why nothing is being watched (a production React, unknown internals), if so. */
  inertBecause(): string | undefined;
  /** False where there is no DOM, until a renderer such as React Native's has rendered. */
  isWatching(): boolean;
  options(): Options;
  /** Later options win, key by key. Throws on an unknown option or rule. */
  configure(options: Options): void;
  /** The real clock, whatever fake timers do: milliseconds since 1970. */
  now(): number;

  /** Instances that hold resources or are mounted with effects. Costs what exists, so call it only to show it. */
  live(): LiveInstance[];
  /** The number of live resources over time, oldest first: a sample each second at most, when it changed. */
  history(): { at: number; count: number }[];
  /** The outermost DOM elements of a mounted instance. */
  elementsOf(instanceId: number): Element[];
  /** Why errors or warnings may be missing: a sentence for each fault of our own, and each limit that was passed. */
  unchecked(): string[];
  /** The rules that have lost hints to a limit, which matters to whoever raises them. */
  droppedHints(): RuleName[];
  /** Forgets those of `unchecked` that say nothing of what is to come. */
  dismissUnchecked(): void;

  /** Calls back when code has loaded, before the findings that it may affect are dropped. Returns the way to stop. */
  onEdit(listener: (reach: Reach) => void): () => void;
  /** Watches whether a finding of earlier code is fixed. */
  recheck(finding: Finding, options: RecheckOptions): Promise<Recheck>;

  /** Has all findings carry the ids that earlier releases gave them, for whoever holds such an id. */
  wantFormerIds(): void;

  /** Uses findings up: they leave the list, and the resources behind them are never reported again. */
  dismiss(findings: Finding[]): void;
  /** Draws a line between tests: drops all findings, and whatever unmounted components hold or start later. */
  reset(): void;
  census(): Census;
  /** How much has been watched since the start. */
  watched(): Watched;
  /** Like `report`, but it judges what can only be a hint only if someone has asked for hints. */
  reportAlarms(): Promise<Finding[]>;
  /** Like `report`, for a page that stays open: a short timeout is graded once it has fired. */
  reportLive(timeouts: Exclude<PendingTimeouts, 'report'>): Promise<Finding[]>;
  /** For a runner: no stack is formatted and no analysis is loaded in the middle of a test, unless someone is listening. */
  judgeOnlyWhenAsked(only: boolean): void;
  /** For a tree that a test leaves mounted: reports now what is sure to outlive it, of all that started since then. */
  predictLeaks(since: number): void;
  /** Loads now all the code that an analysis may need. */
  preload(): Promise<void>;
  /** Makes an effect throw, naming itself, once this many runs in a row have set each other off. */
  breakLoopsAfter(runs: number): void;
}

/** What a report does about short timeouts that outlived their owners and are yet to fire. */
export type PendingTimeouts = 'report' | 'wait' | 'leave';

/** What tells an assertion whether finding nothing means anything. */
export interface Census {
  /** 0 if no instance has unmounted since the last reset. */
  lastUnmountAt: number;
  /** The mounted instances that hold resources. */
  holders: { name: string; mountedAt: number }[];
  /** How many roots have something mounted. */
  trees: number;
  /** The latest root was rendered with no provider and no `startMonitor()`. */
  lastTreeUnwatched: boolean;
}

export interface Watched {
  components: number;
  effectRuns: number;
  resources: number;
}

/** A browser test's fixture, or the scan. */
export interface Driver extends PlatformDriver {
  onStart(engine: Engine): void;
}
