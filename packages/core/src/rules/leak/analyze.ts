import type { Facts } from './watch';
import { kindOf } from '../../ownership/kinds';
import type { Resource, Path } from '../../ownership/model';
import { isForgotten, isOneShot } from '../../ownership/owners';
import { RANK } from '../../report/store';
import { keyOf } from '../../source/frames';
import type { Severity } from '../../types';
import type { Components, CreateAnalyze } from '../draft';
import { outlastsFiring, pileOf, reasonFor, type Case } from './policy';
import { createSubscriptionHearings } from './subscriptions/analyze';
import { investigate, type Suspect } from './suspect';
import { harmOf, wordLeak } from './words';

/** The suspects from one line. A chain of timers is one suspect. */
interface Site {
  suspects: Map<object, Suspect>;
  filed: string[];
  /** By component, how many were let go of and are only counted. */
  counted: Map<string, number>;
  hasChanged: boolean;
  /** Some were let off because of a component that is still mounted. */
  isWaiting: boolean;
}

interface Graded {
  suspect: Case;
  severity: Severity;
}

// Twice as many as there can be findings.
const MAX_SITES = 2000;
const MAX_SUSPECTS = 2000;

function groupBy<T, K>(items: Iterable<T>, keyFor: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const group = groups.get(keyFor(item));
    if (group) group.push(item);
    else groups.set(keyFor(item), [item]);
  }
  return groups;
}

const targetOf = ({ resource, standing }: Suspect): unknown =>
  standing === 'object' ? resource.place : standing === 'detached' || isOneShot(resource) ? standing : resource.detail;

const isAbove = (name: string, path: Path | undefined): boolean =>
  path !== undefined && (path.name === name || isAbove(name, path.parent));

function componentOf({ resource: { owner, work }, author }: Suspect, components: Components): string {
  const { path } = owner.instance;
  const isGiver =
    author && components.isComponent(author) && (work.basis === 'resolver' || (!owner.effect && isAbove(author, path)));
  return author && (isGiver || path.name === 'Anonymous') ? author : path.name;
}

const idOf = (resource: Resource): object => (isOneShot(resource) && resource.chain) || resource;

const rankOf = ({ severity, suspect }: Graded): number =>
  RANK[severity] * 8 - harmOf(suspect) * 2 + (suspect.ended === 'unmount' ? 0 : 1);

/** Those that the policy does not let off. */
function gradeSite(site: Site, isMounted: Case['isMounted']): Graded[] {
  site.isWaiting = false;
  return [...groupBy(site.suspects.values(), targetOf).values()].flatMap((suspects) => {
    const pile = pileOf(suspects);
    return suspects.flatMap((suspect) => {
      const charged = { ...suspect, pile, isMounted };
      const severity = reasonFor(charged)?.grade ?? kindOf(suspect.resource).grade;
      if (severity === 'wait') site.isWaiting = true;
      if (severity === 'wait' || severity === 'none') return [];
      suspect.resource.leaked = severity !== 'info';
      return { suspect: charged, severity };
    });
  });
}

/** A leak is judged together with the others from its line. */
export const createAnalyze: CreateAnalyze<Facts> = (context) => {
  const sites = new Map<string, Site>();
  const subscriptions = createSubscriptionHearings(context);
  const siteOfResource = new WeakMap<Resource, Site>();

  const isExcused = ({ resource, isSleep, isChain }: Suspect): boolean =>
    resource.excused ||
    isForgotten(resource.owner) ||
    ((resource.status === 'fired' || isSleep) && !isChain && context.hasExcusedTimers(resource.owner));

  function fileFor(component: string, all: Graded[], site: Site): string {
    const { suspect, severity } = all.reduce((worst, one) => (rankOf(one) < rankOf(worst) ? one : worst));
    const count = all.length + (site.counted.get(component) ?? 0);
    for (const { suspect: oldest } of all.splice(0, all.length - MAX_SUSPECTS)) {
      site.suspects.delete(idOf(oldest.resource));
      oldest.resource.excused = true;
    }
    site.counted.set(component, count - all.length);
    return context.file(suspect.resource.owner.instance, wordLeak(suspect, component, severity), count, () => {
      for (const { suspect: used } of all) used.resource.excused = true;
      site.counted.delete(component);
    });
  }

  function refile(site: Site, isMounted: Case['isMounted']): void {
    const before = site.filed;
    const isUnstable = groupBy(gradeSite(site, isMounted), ({ suspect }) => componentOf(suspect, context.components));
    site.filed = [...isUnstable].map(([component, all]) => fileFor(component, all, site));
    site.hasChanged = false;
    before.filter((key) => !site.filed.includes(key)).forEach(context.withdraw);
  }

  context.afterBatch((review) => {
    const responses = new Map<string, boolean>();
    const isMounted = (name: string): boolean =>
      responses.get(name) ?? responses.set(name, context.components.hasMounted(name)).get(name) === true;
    for (const [key, site] of sites) {
      for (const [id, suspect] of site.suspects) if (isExcused(suspect)) site.hasChanged = site.suspects.delete(id);
      if (site.hasChanged || (review && site.isWaiting)) refile(site, isMounted);
      if (site.suspects.size === 0) sites.delete(key);
    }
  });

  function remove(resource: Resource): void {
    const site = siteOfResource.get(resource);
    const suspect = site?.suspects.get(idOf(resource));
    if (!site || suspect?.resource !== resource || (resource.status === 'fired' && outlastsFiring(suspect))) return;
    site.hasChanged = site.suspects.delete(idOf(resource));
  }

  return async (facts) => {
    if (facts.type === 'subscriber') return subscriptions.hearSubscriber(facts);
    if (facts.type === 'ghost') return subscriptions.hearGhost(facts);
    const { resource } = facts;
    if (facts.ended === 'over') return remove(resource);
    const suspect = resource.excused ? undefined : await investigate(facts, context.frames, subscriptions.of(resource));
    if (suspect?.tier === 'app' && (suspect.isGated || suspect.isInert)) facts.noteHarmless(resource, 'call');
    else if (suspect?.isServices) facts.noteHarmless(resource, 'stack');
    if (!suspect || resource.status === 'released') return;
    if (resource.status === 'fired' && !suspect.isChain && !outlastsFiring(suspect)) return;
    const key = `${suspect.at ? keyOf(suspect.at) : ''} ${resource.kind}`;
    const site = sites.get(key) ?? {
      suspects: new Map(),
      filed: [],
      counted: new Map(),
      hasChanged: true,
      isWaiting: false,
    };
    if (!sites.has(key) && sites.size >= MAX_SITES)
      return context.dropped(`More than ${MAX_SITES} lines left something behind, so further ones were not judged.`);
    // A hint that was put off may be heard after the same resource's unmount.
    if (suspect.ended === 'rerun' && site.suspects.get(idOf(resource))?.ended === 'unmount') return;
    sites.set(key, site);
    siteOfResource.set(resource, site);
    site.suspects.set(idOf(resource), suspect);
    site.hasChanged = true;
  };
};
