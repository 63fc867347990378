import type { Effect, Held, Instance, Link, Owner, State, Turn, Write } from '../ownership/model';
import type { Stack } from '../source/stack';

/** What each rule saw at run time, for its verdict to judge. */
export interface Facts {
  leak: {
    held: Held;
    /** `over`: it was released after all. */
    ended: 'unmount' | 'rerun' | 'over';
    /** What later runs of the same effect started. */
    rivals: Held[];
    firedAt?: number;
  };
  'stale-update': {
    write: Omit<Write, 'stack'>;
    stack: Stack;
    before: unknown;
    after: unknown;
    at: number;
    /** The turns that may have superseded it. `keys` is there for one whose answer wrote to the same state. */
    newer: { turn: Turn; answered: boolean; keys: string[] | undefined }[];
    inputs: { older: readonly unknown[]; newer: readonly unknown[] } | undefined;
  };
  'update-after-unmount': { owner: Owner; state: State; stack: Stack };
  'every-render': {
    effect: Effect;
    deps: { before: readonly unknown[]; after: readonly unknown[] } | undefined;
    /** What each of the needless runs built anew. */
    rebuilds: Held | undefined;
  };
  'effect-loop': {
    cycle: Link[];
    runs: number;
    /** Set when nothing but their identity changed in its dependencies. */
    unstable: Facts['every-render']['deps'];
  };
  'render-side-effect': { starts: Held[] };
  'async-effect': { effect: Effect };
  'stale-closure': {
    held: Held;
    event: string;
    props: Map<string, { seen: unknown; current: unknown }>;
    states: { stack: Stack; seen: unknown; current: unknown }[];
  };
  'derived-state': { effect: Effect };
  'effect-chain': { links: Link[]; last: Effect };
  'event-in-effect': { effect: Effect; flag: State; submits: boolean };
  'overloaded-effect': { effect: Effect; kinds: string[] };
}

export type Suspicion<R extends keyof Facts = keyof Facts> = {
  [Name in R]: { rule: Name; instance: Instance; facts: Facts[Name] };
}[R];
