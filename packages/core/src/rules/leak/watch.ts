import type { Watch } from '../rule';
import { watchAbandoned } from './abandoned';
import { createAccusations, type Outlived } from './accusations';
import { watchLateTimeouts } from './late-timeouts';
import { watchOutliving } from './outliving';
import { type Ghost, watchGhosts } from './subscriptions/stale-callbacks';
import { type Subscriber, watchSubscribers } from './subscriptions/subscribers';

export type Facts = Outlived | Subscriber | Ghost;

/** A resource is alive after its component unmounted, or a later run of its effect started a second one beside it. */
export const watchLeak: Watch<Facts> = (kit) => {
  const accusations = createAccusations(kit);
  return [
    watchOutliving(kit, accusations),
    watchLateTimeouts(kit, accusations),
    watchAbandoned(kit, accusations),
    watchSubscribers(kit, accusations),
    watchGhosts(kit, accusations),
  ];
};
