import { guarded, logFault } from '../platform/guard';
import type { Finding, Options, Severity } from '../types';
import { matches } from './filters';
import { idsOf } from './ids';

/** The findings so far. Each has a key, which names its rule, its place and its component. */
export interface Store {
  get(key: string): Finding | undefined;
  put(key: string, finding: Finding, more?: Omit<Entry, 'finding'>): void;
  amend(key: string, change: Pick<Finding, 'count'> | Pick<Finding, 'patch'>): void;
  withdraw(applies: (finding: Finding, key: string) => boolean): void;
  /** Returns whether any went. */
  dismiss(applies: (finding: Finding) => boolean): boolean;
  /** As the options have them: graded, filtered, grouped, and worst first. */
  list(): Finding[];
  /** Logs and passes on those that are new. */
  announce(format: (finding: Finding) => string): void;
}

interface Entry {
  finding: Finding;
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
  const also = others.map(({ evidence: { headline }, location }) => ({ headline, ...(location && { location }) }));
  const formerIds = [lead, ...others].flatMap(idsOf).slice(1);
  return [{ ...lead, evidence: { ...lead.evidence, also, formerIds } }];
}

export interface StoreHost {
  options(): Options;
  changed(): void;
  dropped(what: string): void;
}

export function createStore({ options, changed, dropped }: StoreHost): Store {
  const entries = new Map<string, Entry>();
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
      .flatMap(([key, { finding: given, group = key }]) => {
        const finding = graded(given, options().rules?.[given.rule]);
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

  return {
    list,
    get: (key) => entries.get(key)?.finding,
    put(key, finding, more) {
      const id = entries.get(key)?.finding.id;
      if (!id && entries.size >= MAX_FINDINGS && !makeRoomFor(finding)) return;
      const isTaken = (candidate: string): boolean =>
        [...entries.values()].some((entry) => entry.finding.id === candidate);
      let unique = id ?? finding.id;
      for (let twin = 2; !id && isTaken(unique); twin++) unique = `${finding.id}-${twin}`;
      const suffix = unique.startsWith(finding.id) ? unique.slice(finding.id.length) : '';
      const { formerIds } = finding.evidence;
      const evidence = { ...finding.evidence, ...(formerIds && { formerIds: formerIds.map((old) => old + suffix) }) };
      entries.set(key, { finding: { ...finding, id: unique, evidence }, ...more });
      changed();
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
