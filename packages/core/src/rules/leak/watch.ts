import type { Watch } from '../rule';
import { watchAbandoned } from './abandoned';
import { watchActs } from './acts';
import { createCandidates } from './candidates';
import { type LibraryLeftovers, watchInstances } from './instances/watch';
import { watchLeaving } from './leaving';
import type { Outlived } from './outlived';
import { watchOutliving } from './outliving';
import { type StaleCallback, watchStaleCallbacks } from './subscriptions/stale-callbacks';
import { type Subscriber, watchSubscribers } from './subscriptions/subscribers';

export type Seen = Outlived | Subscriber | StaleCallback | LibraryLeftovers;

/** A resource is alive after its component unmounted, or a later run of its effect started a second one beside it. */
export const watchLeak: Watch<Seen> = (context) => {
  const candidates = createCandidates(context);
  const { hooks, examineSoon } = watchOutliving(context, candidates);
  const leaving = watchLeaving();
  return [
    leaving.hooks,
    watchInstances(context),
    watchActs(context, candidates, examineSoon, leaving.isMeantToOutlive),
    hooks,
    watchAbandoned(context, candidates),
    watchSubscribers(context, candidates),
    watchStaleCallbacks(context, candidates),
  ];
};
