import { guarded, logFault } from '../platform/guard';
import type { Finding, Options, Severity, Site } from '../types';
import { matches } from './filters';
import { idsOf } from './ids';

/** The findings so far. Each has a key, which names its rule, its place and its component. */
export interface Store {
  get(key: string): Finding | undefined;
  /** A new finding is listed only once `identify` has run. */
  put(key: string, finding: Finding, more: Omit<Entry, 'finding' | 'identity'>): void;
  /** Gives their ids to the findings that have been put since the last call, or to all. */
  identify(all?: boolean): Promise<void>;
  amend(key: string, change: Pick<Finding, 'count'> | Pick<Finding, 'patch'>): void;
  withdraw(applies: (finding: Finding, key: string) => boolean): void;
  /** Returns whether any went. */
  dismiss(applies: (finding: Finding) => boolean): boolean;
  /** As the options have them: graded, filtered, grouped, and worst first. */
  list(): Finding[];
  /** Logs and passes on those that are new. */
  announce(format: (finding: Finding) => string): void;
}

export interface Identity extends Pick<Site, 'place' | 'formerPlace'> {
  id: string;
  formerIds?: string[];
}

interface Entry {
  finding: Finding;
  identity?: Identity;
  identityOf(): Promise<Identity>;
  /** The findings of one group are listed as one, which is the worst of them. */
  group?: string;
  /** Called when the finding is cleared or used up. */
  onDismiss?: () => void;
}

const MAX_FINDINGS = 1000;
export const RANK: Record<Severity, number> = { error: 0, warning: 1, info: 2 };

export function graded(finding: Finding, wanted: Severity | 'off' | undefined): Finding | undefined {
  if (wanted === 'off') return undefined;
  if (!wanted || wanted === finding.severity) return finding;
  // Raising a rule does not turn library code or a request in flight into a fault.
  const mayRise = !finding.library && (finding.severity !== 'info' || finding.evidence.isHint);
  const reason = `The "rules" option sets it. ${finding.reason}`;
  return mayRise || RANK[wanted] > RANK[finding.severity] ? { ...finding, severity: wanted, reason } : finding;
}

/** The ids of the others still match in baselines and mutes. */
function asOne([lead, ...others]: Finding[]): Finding[] {
  if (!lead || others.length === 0) return lead ? [lead] : [];
  const also = others.map(({ id, evidence: { headline }, location }) => ({
    id,
    headline,
    ...(location && { location }),
  }));
  const formerIds = [lead, ...others].flatMap(({ evidence }) => evidence.formerIds ?? []);
  return [{ ...lead, evidence: { ...lead.evidence, also, ...(formerIds.length > 0 && { formerIds }) } }];
}

function identified(finding: Finding, { id, formerIds, ...places }: Identity): Finding {
  const { site } = finding.evidence;
  const more = { ...(formerIds && { formerIds }), ...(site && { site: { ...site, ...places } }) };
  return { ...finding, id, evidence: { ...finding.evidence, ...more } };
}

export interface StoreHost {
  options(): Options;
  changed(): void;
  dropped(what: string): void;
}

export function createStore({ options, changed, dropped }: StoreHost): Store {
  const entries = new Map<string, Entry>();
  const unidentified = new Set<string>();
  const passedOn = new Set<string>();
  const logged = new Set<string>();
  const isIgnored = guarded(
    (finding: Finding) => options().ignore?.some((filter) => matches(filter, finding)),
    'An "ignore" filter',
  );
  const passOn = guarded((finding: Finding) => {
    const result: unknown = options().onFinding?.(finding);
    if (result instanceof Promise) result.catch((error) => logFault(error, '"onFinding"'));
  }, '"onFinding"');

  function list(): Finding[] {
    const shown = [...entries]
      .flatMap(([key, { finding: given, identity, group = key }]) => {
        const finding = identity && graded(given, options().rules?.[given.rule]);
        return finding && !isIgnored(finding) ? { finding, group } : [];
      })
      .sort(
        ({ finding: one }, { finding: other }) =>
          RANK[one.severity] - RANK[other.severity] || other.evidence.harm - one.evidence.harm,
      );
    const groups = new Map<string, Finding[]>();
    for (const { finding, group } of shown) groups.set(group, [...(groups.get(group) ?? []), finding]);
    return [...groups.values()].flatMap(asOne);
  }

  function makeRoomFor({ severity }: Finding): boolean {
    dropped(`There are more than ${MAX_FINDINGS} findings, so the mildest are dropped.`);
    const [milder] = [...entries].findLast(([, { finding }]) => RANK[finding.severity] > RANK[severity]) ?? [];
    return milder !== undefined && entries.delete(milder);
  }

  /** A finding keeps its id. Of several at one call, the later ones get a number. */
  function unique(identity: Identity, kept: string | undefined): Identity {
    const isTaken = (candidate: string): boolean =>
      [...entries.values()].some(({ finding }) => finding.id === candidate);
    let id = kept ?? identity.id;
    for (let twin = 2; !kept && isTaken(id); twin++) id = `${identity.id}-${twin}`;
    const suffix = id.startsWith(identity.id) ? id.slice(identity.id.length) : '';
    return { ...identity, id, formerIds: identity.formerIds?.map((old) => old + suffix) };
  }

  return {
    list,
    get: (key) => entries.get(key)?.finding,
    put(key, finding, more) {
      const identity = entries.get(key)?.identity;
      if (!entries.has(key) && entries.size >= MAX_FINDINGS && !makeRoomFor(finding)) return;
      entries.set(key, { finding: identity ? identified(finding, identity) : finding, identity, ...more });
      unidentified.add(key);
    },
    async identify(all) {
      for (const key of all ? [...entries.keys()] : unidentified) {
        unidentified.delete(key);
        const found = await entries.get(key)?.identityOf();
        const entry = entries.get(key);
        if (!found || !entry) continue;
        entry.identity = unique(found, entry.identity?.id);
        entry.finding = identified(entry.finding, entry.identity);
        changed();
      }
    },
    amend(key, change) {
      const entry = entries.get(key);
      if (!entry) return;
      entry.finding = { ...entry.finding, ...change };
      changed();
    },
    withdraw(applies) {
      for (const [key, { finding }] of entries) if (applies(finding, key) && entries.delete(key)) changed();
    },
    dismiss(applies) {
      const before = entries.size;
      const groups = [...entries.values()].flatMap(({ finding, group }) => (group && applies(finding) ? group : []));
      for (const [key, { finding, group = '', onDismiss }] of entries) {
        if (!applies(finding) && !groups.includes(group)) continue;
        entries.delete(key);
        passedOn.delete(finding.id);
        logged.delete(finding.id);
        onDismiss?.();
        changed();
      }
      return entries.size < before;
    },
    announce(format) {
      for (const finding of list()) {
        const { id, severity, evidence } = finding;
        // Another of its group may have been the worst before.
        const isAmong = (ids: Set<string>): boolean =>
          (evidence.also ? idsOf(finding) : [id]).some((one) => ids.has(one));
        if (severity !== 'info' && options().console !== false && !isAmong(logged)) {
          logged.add(id);
          // As an argument, so that a % in the app's text stays text.
          console[severity === 'error' ? 'error' : 'warn']('%s', `[react-effect-monitor] ${format(finding)}`);
        }
        if (isAmong(passedOn)) continue;
        passedOn.add(id);
        passOn(finding);
      }
    },
  };
}
