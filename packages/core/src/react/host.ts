import type { Context } from '../ownership/context';
import type { Events } from '../ownership/events';
import type { Effect } from '../ownership/model';
import type { Stack } from '../stack';
import type { Instances } from './instances';
import type { Internals } from './internals';
import type { Triggers } from './triggers';

/** What the parts of this folder share while they watch one copy of React. */
export interface Host {
  react: Internals;
  instances: Instances;
  triggers: Triggers;
  context: Context;
  emit: Events;
  retire(effect: Effect): void;
  active(): boolean;
  /** Puts a proxy in place of a method, once, until the monitor stops. */
  patch(object: object, key: string, wrap: () => ProxyHandler<any>): void;
  /** A renderer for a client is rendering a component. */
  rendering(): void;
  /** Owned code is about to run, or React to render: globals may have been replaced since the last time. */
  beforeWork(): void;
  /** A stack that will be kept for good, and so must not keep its frames' closures. */
  keep(stack: Stack): void;
  /** Runs in a row after which a loop is broken. */
  loopLimit(): number;
}
