import type { Held, Owner, Path } from '../ownership/model';
import { idleSiblings, isForgotten, isOneShot } from '../ownership/owners';
import { RANK } from '../report/store';
import type { Facts } from '../rules/suspicions';
import { type Frames, keyOf } from '../source/frames';
import type { Finding, Severity } from '../types';
import { toFinding } from './finding';
import { investigate, type Suspect } from './leak-suspect';
import { wordLeak } from './leak-words';
import type { Verdict } from './verdict';

export interface Components {
  hasMounted(name: string): boolean;
  isComponent(name: string): boolean;
}

interface LeakKit {
  frames: Frames;
  components: Components;
  /** Returns the finding's key. */
  file(finding: Finding, verdict: Verdict, onDismiss: () => void): string;
  withdraw(key: string): void;
}

export interface LeakJudge {
  hear(facts: Facts['leak']): Promise<void>;
  conclude(review: boolean): void;
  excuseTimers(owner: Owner): void;
}

/** The suspects from one line. A chain of timers is one suspect. */
interface Site {
  suspects: Map<object, Suspect>;
  filed: string[];
  /** By component, how many were let go of and are only counted. */
  counted: Map<string, number>;
}

const LIBRARY_TIMEOUT_MS = 10_000;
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

const targetOf = ({ held, standing }: Suspect): unknown =>
  standing === 'object' ? held.place : standing === 'detached' || isOneShot(held) ? standing : held.detail;

const isAbove = (name: string, path: Path | undefined): boolean =>
  path !== undefined && (path.name === name || isAbove(name, path.parent));

function severityInApp({ held, isChain, isRequestLike, standing }: Suspect): Severity {
  if (held.kind === 'request') return 'info';
  if (isChain) return 'error';
  if (isRequestLike) return 'info';
  if (isOneShot(held)) return held.owner.effect ? 'error' : 'warning';
  return standing === 'stays' ? 'error' : 'warning';
}

function countsInLibrary({ held, isChain, standing }: Suspect): boolean {
  if (held.kind === 'request' || (held.api === 'MutationObserver' && standing === 'detached')) return false;
  if (isChain || !isOneShot(held)) return true;
  return (
    held.owner.effect !== undefined &&
    held.work.step === 'set-up' &&
    !held.work.awaited &&
    held.delay >= LIBRARY_TIMEOUT_MS
  );
}

/** Once it has fired, only an app effect's timeout or chain is still a fault. */
const outlastsFiring = (suspect: Suspect): boolean =>
  suspect.tier === 'app' && isOneShot(suspect.held) && severityInApp(suspect) === 'error';

export function createLeakJudge({ frames, components, file, withdraw }: LeakKit): LeakJudge {
  const sites = new Map<string, Site>();
  const siteOfHeld = new WeakMap<Held, Site>();
  const stoodInForRequest = new WeakSet<object>();
  const changed = new Set<Site>();
  // Sites with suspects that were let off because of a component that is still mounted.
  const pending = new Set<Site>();

  const idOf = (held: Held): object => (isOneShot(held) && held.chain) || held;

  function remove(held: Held, unless?: (suspect: Suspect) => boolean): void {
    const site = siteOfHeld.get(held);
    const suspect = site?.suspects.get(idOf(held));
    if (!site || suspect?.held !== held || unless?.(suspect)) return;
    site.suspects.delete(idOf(held));
    changed.add(site);
  }

  /** Grades the suspects on one target. `wait`: let off for now. */
  function gradesOf(pile: Suspect[], isMounted: (name: string) => boolean): (Severity | 'wait' | undefined)[] {
    const unmounted = (suspects: Suspect[]): number =>
      new Set(suspects.filter(({ ended }) => ended === 'unmount').map(({ held }) => held.owner.instance)).size;
    const instances = unmounted(pile);
    const inLibrary = unmounted(pile.filter(countsInLibrary));

    return pile.map((suspect) => {
      const { held, tier, ended, author } = suspect;
      if (ended === 'unmount') {
        if (held.sharers?.some(({ status }) => status === 'mounted') || idleSiblings(held) >= instances) return 'wait';
        // A handler's is the giver's. An effect's is its own, but the giver may be looking after it.
        if (author && isMounted(author) && (!held.owner.effect || held.work.basis !== 'exact' || instances < 2))
          return 'wait';
        if (suspect.standing === 'object' && pile.length < 2) return undefined;
      }
      if ((suspect.unsure && instances < 2) || (ended === 'rerun' && author && held.work.basis !== 'exact'))
        return undefined;
      if (tier === 'library') return inLibrary >= 2 && countsInLibrary(suspect) ? 'warning' : 'info';
      // An animation library's one ticker runs on for a while after a cleanup has stopped the animation.
      const isTicker = suspect.isChain && held.owner.hasCleanup;
      if (tier === 'through' && pile.length < 2) return countsInLibrary(suspect) && !isTicker ? 'warning' : 'info';
      return severityInApp(suspect);
    });
  }

  function componentOf({ held: { owner, work }, author }: Suspect): string {
    const { path } = owner.instance;
    const isGiver =
      author &&
      components.isComponent(author) &&
      (work.basis === 'resolver' || (!owner.effect && isAbove(author, path)));
    return author && (isGiver || path.name === 'Anonymous') ? author : path.name;
  }

  function refile(site: Site, isMounted: (name: string) => boolean): void {
    const isExcused = ({ held, isSleep, isChain }: Suspect): boolean =>
      held.excused ||
      isForgotten(held.owner) ||
      ((held.status === 'fired' || isSleep) && !isChain && stoodInForRequest.has(held.owner.effect ?? held.owner));
    for (const [id, suspect] of site.suspects) if (isExcused(suspect)) site.suspects.delete(id);
    pending.delete(site);

    const guilty = [...groupBy(site.suspects.values(), targetOf).values()].flatMap((pile) =>
      gradesOf(pile, isMounted).flatMap((severity, index) => {
        const suspect = pile[index];
        if (severity === 'wait') pending.add(site);
        if (!suspect || !severity || severity === 'wait') return [];
        suspect.held.leaked = severity !== 'info';
        return { suspect, severity, piled: pile.length > 1 };
      }),
    );

    const before = site.filed;
    site.filed = [...groupBy(guilty, ({ suspect }) => componentOf(suspect))].map(([component, all]) => {
      const rank = (one: (typeof all)[number]): number =>
        RANK[one.severity] * 2 + (one.suspect.ended === 'unmount' ? 0 : 1);
      const { suspect, severity, piled } = all.reduce((worst, one) => (rank(one) < rank(worst) ? one : worst));
      const verdict = wordLeak(suspect, component, severity, piled);
      const dismiss = (): void => {
        for (const {
          suspect: { held },
        } of all)
          held.excused = true;
        site.counted.delete(component);
        changed.add(site);
      };
      const count = all.length + (site.counted.get(component) ?? 0);
      for (const { suspect: oldest } of all.splice(0, all.length - MAX_SUSPECTS)) {
        site.suspects.delete(idOf(oldest.held));
        oldest.held.excused = true;
      }
      site.counted.set(component, count - all.length);
      return file(toFinding('leak', suspect.held.owner.instance, verdict, count), verdict, dismiss);
    });
    before.filter((key) => !site.filed.includes(key)).forEach(withdraw);
  }

  return {
    async hear(facts) {
      const { held } = facts;
      if (facts.ended === 'over') return remove(held, (suspect) => held.status === 'fired' && outlastsFiring(suspect));
      const suspect = held.excused ? undefined : await investigate(facts, frames);
      const isOver =
        held.status === 'released' ||
        (held.status === 'fired' && suspect && !suspect.isChain && !outlastsFiring(suspect));
      if (!suspect || isOver) return;
      const key = `${suspect.at ? keyOf(suspect.at) : ''} ${held.kind}`;
      const site: Site = sites.get(key) ?? { suspects: new Map(), filed: [], counted: new Map() };
      if (!sites.has(key) && sites.size >= MAX_SITES) return;
      sites.set(key, site);
      siteOfHeld.set(held, site);
      site.suspects.set(idOf(held), suspect);
      changed.add(site);
    },
    conclude(review) {
      const answers = new Map<string, boolean>();
      const isMounted = (name: string): boolean =>
        answers.get(name) ?? answers.set(name, components.hasMounted(name)).get(name) === true;
      for (const site of new Set([...changed, ...(review ? pending : [])])) refile(site, isMounted);
      changed.clear();
      for (const [key, site] of sites) if (site.suspects.size === 0) sites.delete(key);
    },
    excuseTimers(owner) {
      stoodInForRequest.add(owner.effect ?? owner);
      for (const [key, site] of sites) if (key.endsWith(' timeout')) changed.add(site);
    },
  };
}
