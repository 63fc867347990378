import type { Resource } from '../../ownership/model';
import type { WatchContext } from '../rule';
import type { Act, Ending, Outlived } from './outlived';
import { identityOf, keepsRearming } from '../shared/timers';
import { createUrgency } from './urgency';

/** What has been handed to the analysis, so that it is not handed over twice and can be taken back. */
export interface Candidates {
  /** Those that are alive. */
  flagged: Map<Resource, { ended: Ending; news: string }>;
  flag(resource: Resource, ended: Ending, rivals: Resource[]): void;
  withdraw(resource: Resource): void;
  actsOf(resource: Resource): Act[];
  /** Keeps the first act of each kind, and returns whether this is one. */
  noteAct(resource: Resource, kind: Act['kind'], act: () => Omit<Act, 'kind'>): boolean;
  noteFired(resource: Resource, at: number): void;
}

/** What later runs of the same effect started that may be a second one of this. */
export function rivalsOf({ owner, kind }: Resource): Resource[] {
  const recent = owner.endedAt > 0 ? (owner.effect?.recent ?? []) : [];
  return recent.filter((other) => other.kind === kind && other.owner.order > owner.order);
}

export function createCandidates(context: WatchContext<Outlived>): Candidates {
  const flagged: Candidates['flagged'] = new Map();
  const acts = new WeakMap<object, Act[]>();
  const firedAt = new WeakMap<Resource, number>();
  const enqueue = createUrgency(context);
  /** A loop answers for all that its timers did. A last timer does not answer for what came before it was set. */
  const actsOf = (resource: Resource): Act[] =>
    (acts.get(identityOf(resource)) ?? []).filter(
      ({ by = resource.id }) => by >= resource.id || keepsRearming(resource),
    );

  const tell = (resource: Resource, ended: Outlived['ended'], rivals: Resource[]): void =>
    enqueue({ type: 'outlived', resource, ended, rivals, acts: actsOf(resource), firedAt: firedAt.get(resource) });

  return {
    flagged,
    actsOf,
    noteFired: (resource, at) => void firedAt.set(resource, at),
    noteAct(resource, kind, act) {
      const known = actsOf(resource);
      if (known.some((one) => one.kind === kind)) return false;
      acts.set(identityOf(resource), [...known, { ...act(), kind, by: resource.id }]);
      return true;
    },
    flag(resource, ended, rivals) {
      // Once it is known to leak, a further rival tells nothing.
      const news = `${actsOf(resource).length} ${resource.leaked || rivals.at(-1)?.id}`;
      const before = flagged.get(resource);
      if (resource.status === 'fired' && !keepsRearming(resource)) flagged.delete(resource);
      else if (before?.ended === ended && before.news === news) return;
      else flagged.set(resource, { ended, news });
      tell(resource, ended, rivals);
    },
    withdraw(resource) {
      flagged.delete(resource);
      tell(resource, 'over', []);
    },
  };
}
