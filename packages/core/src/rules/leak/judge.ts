import type { Path, Resource } from '../../ownership/model';
import { dismiss, isForgotten, isOneShot, markLeaked } from '../../ownership/owners';
import { RANK } from '../../report/store';
import { keyOf } from '../../source/frames';
import type { AnalysisContext, Components } from '../draft';
import type { Analyze, Judge } from '../table';
import { factsOf, pileOf } from './facts';
import { createInstances } from './instances/analyze';
import { investigate, type Leak } from './investigate';
import { createSubscriptions } from './subscriptions/analyze';
import { gradeLeak, proofFor, silentCause } from './causes';
import { identityOf, keepsRearming } from '../shared/timers';
import type { Seen } from './watch';
import { type GradedLeak, harmOf, wordLeak } from './words';

/** The leaks from one line. A chain of timers is one leak. */
interface Site {
  leaks: Map<object, Leak>;
  filed: string[];
  /** By component, how many were let go of and are only counted. */
  counted: Map<string, number>;
  hasChanged: boolean;
  /** Some are shared with a component that is still mounted. */
  isWaiting: boolean;
}

type IsMounted = (component: string) => boolean;

// Twice as many as there can be findings.
const MAX_SITES = 2000;
const MAX_LEAKS = 2000;

function groupBy<T, K>(items: Iterable<T>, keyFor: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) if (!groups.get(keyFor(item))?.push(item)) groups.set(keyFor(item), [item]);
  return groups;
}

const targetOf = ({ resource, standing }: Leak): unknown =>
  standing === 'object' ? resource.place : standing === 'detached' || isOneShot(resource) ? standing : resource.detail;

/** A bundler makes `Page2` of `Page` where another module has that name too. */
const isAbove = (name: string, path: Path | undefined): boolean =>
  path !== undefined && ([path.name, path.name.replace(/\$?\d+$/, '')].includes(name) || isAbove(name, path.parent));

function componentOf({ resource: { owner, work }, author }: Leak, components: Components): string {
  const { path } = owner.instance;
  const isGiver = author && (isAbove(author, path) || (work.basis === 'resolver' && components.isComponent(author)));
  return author && (isGiver || path.name === 'Anonymous') ? author : path.name;
}

const rankOf = (graded: GradedLeak): number =>
  RANK[graded.grade] * 8 - harmOf(graded) * 2 + (graded.leak.ended === 'unmount' ? 0 : 1);

/** A hint that was put off may be analyzed after what came later. What a leaked timer starts in turn adds nothing. */
function isOutdatedBy(leak: Leak, known: Leak): boolean {
  if (known.acts.length > leak.acts.length || (known.ended === 'unmount' && leak.ended === 'rerun')) return true;
  if (known.resource === leak.resource || keepsRearming(leak.resource)) return false;
  return keepsRearming(known.resource) || (known.acts.length > 0 && known.acts.length === leak.acts.length);
}

function gradeSite(site: Site, isMounted: IsMounted, { passOver }: AnalysisContext): GradedLeak[] {
  site.isWaiting = false;
  return [...groupBy(site.leaks.values(), targetOf).values()].flatMap((leaks) => {
    const pile = pileOf(leaks);
    return leaks.flatMap((leak) => {
      const facts = factsOf(leak, pile, isMounted);
      const { grade, cause } = gradeLeak(facts);
      site.isWaiting ||= grade === 'wait';
      markLeaked(leak.resource, grade === 'error' || grade === 'warning');
      if (grade === 'none' && facts.state === 'ended') site.leaks.delete(identityOf(leak.resource));
      if (grade !== 'none' && grade !== 'wait') return { grade, cause, leak, facts };
      passOver(leak.resource.owner.instance, cause, leak.at);
      return [];
    });
  });
}

/** A leak is graded together with the others from its line. */
function createAnalyze(context: AnalysisContext): Analyze<Seen> {
  const sites = new Map<string, Site>();
  const subscriptions = createSubscriptions(context);
  const instances = createInstances(context.frames);
  const siteOf = new WeakMap<object, Site>();

  const isToldAsRace = ({ resource, isSleep }: Leak): boolean =>
    (resource.status === 'fired' || isSleep) && !keepsRearming(resource) && context.hasRace(resource.owner);

  function fileFor(component: string, all: GradedLeak[], site: Site): string {
    const worst = all.reduce((known, one) => (rankOf(one) < rankOf(known) ? one : known));
    const count = all.length + (site.counted.get(component) ?? 0);
    for (const { leak } of all.splice(0, all.length - MAX_LEAKS)) {
      site.leaks.delete(identityOf(leak.resource));
      dismiss(leak.resource);
    }
    site.counted.set(component, count - all.length);
    return context.file(worst.leak.resource.owner.instance, wordLeak(worst, component), count, () => {
      for (const { leak } of all) dismiss(leak.resource);
      site.counted.delete(component);
    });
  }

  function refile(site: Site, isMounted: IsMounted): void {
    const before = site.filed;
    const byComponent = groupBy(gradeSite(site, isMounted, context), ({ leak }) =>
      componentOf(leak, context.components),
    );
    site.filed = [...byComponent].map(([component, all]) => fileFor(component, all, site));
    site.hasChanged = false;
    before.filter((key) => !site.filed.includes(key)).forEach(context.withdraw);
  }

  context.afterBatch((review) => {
    const known = new Map<string, boolean>();
    const isMounted: IsMounted = (name) =>
      known.get(name) ?? known.set(name, context.components.hasMounted(name)).get(name) === true;
    for (const [key, site] of sites) {
      for (const [id, leak] of site.leaks) {
        const { isDismissed, owner } = leak.resource;
        if (isDismissed || isForgotten(owner) || isToldAsRace(leak)) site.hasChanged = site.leaks.delete(id);
      }
      if (site.hasChanged || (review && site.isWaiting)) refile(site, isMounted);
      if (site.leaks.size === 0) sites.delete(key);
    }
  });

  /** A chain that has ended is graded by what it did. Anything else that was released is no leak. */
  function remove(resource: Resource): void {
    const id = identityOf(resource);
    const site = siteOf.get(resource);
    if (!site || site.leaks.get(id)?.resource !== resource) return;
    if (!keepsRearming(resource) || resource.chain?.wasCancelled) site.leaks.delete(id);
    site.hasChanged = true;
  }

  return async (facts) => {
    if (facts.type === 'subscriber') return subscriptions.analyzeSubscriber(facts);
    if (facts.type === 'stale callback') return subscriptions.analyzeStaleCallback(facts);
    if (facts.type === 'library leftovers') return instances.analyze(facts);
    const { resource } = facts;
    if (facts.ended === 'over') return remove(resource);
    if (resource.isDismissed) return;
    const leak = await investigate(facts, context.frames, subscriptions.of(resource), await instances.behind(resource));
    const hasEndedQuietly = resource.status === 'fired' && !isOneShot(resource) && facts.acts.length === 0;
    if (typeof leak === 'string') return context.passOver(resource.owner.instance, silentCause(leak));
    if (resource.status === 'released' || hasEndedQuietly)
      return context.passOver(resource.owner.instance, silentCause('has-ended'), leak.at);

    const key = `${leak.at ? keyOf(leak.at) : ''} ${resource.kind}`;
    const site = sites.get(key) ?? {
      leaks: new Map(),
      filed: [],
      counted: new Map(),
      hasChanged: true,
      isWaiting: false,
    };
    if (!sites.has(key) && sites.size >= MAX_SITES)
      return context.dropped(`More than ${MAX_SITES} lines left something behind, so further ones were not checked.`);
    const id = identityOf(resource);
    const [formerSite, former] = [siteOf.get(id), siteOf.get(id)?.leaks.get(id)];
    if (former && isOutdatedBy(leak, former)) return;
    const isReplaced = former?.resource === resource || former?.resource.status === 'fired' || keepsRearming(resource);
    if (formerSite && isReplaced) formerSite.hasChanged = formerSite.leaks.delete(id) || formerSite.hasChanged;
    sites.set(key, site);
    siteOf.set(id, site).set(resource, site);
    site.leaks.set(id, leak);
    site.hasChanged = true;
  };
}

export const judge: Judge<Seen> = { createAnalyze, proofFor };
