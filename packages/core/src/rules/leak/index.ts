import { defineRule, type Rule, type Watch } from '../rule';
import { watchAbandoned } from './abandoned';
import { createAccusations, type Outlived } from './accusations';
import { watchLateTimeouts } from './late-timeouts';
import { watchOutliving } from './outliving';
import { type Ghost, watchGhosts } from './subscriptions/ghosts';
import { type Subscriber, watchSubscribers } from './subscriptions/subscribers';

export type Facts = Outlived | Subscriber | Ghost;

const watch: Watch<Facts> = (kit) => {
  const accusations = createAccusations(kit);
  return [
    watchOutliving(kit, accusations),
    watchLateTimeouts(kit, accusations),
    watchAbandoned(kit, accusations),
    watchSubscribers(kit, accusations),
    watchGhosts(kit, accusations),
  ];
};

/** A resource is alive after its component unmounted, or a later run of its effect started a second one beside it. */
export const leak: Rule<'leak'> = defineRule('leak', watch, () => import('./verdict'));
