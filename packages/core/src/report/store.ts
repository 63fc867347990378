import { guarded, logFault } from '../platform/guard';
import type { Finding, Options, Severity } from '../types';
import { matches } from './filters';

/** The findings so far. Each has a key, which names its rule, its place and its component. */
export interface Store {
  get(key: string): Finding | undefined;
  /** `onDismiss` is called when the finding is cleared or used up. */
  put(key: string, finding: Finding, onDismiss?: () => void): void;
  recount(key: string, count: number): void;
  withdraw(applies: (finding: Finding, key: string) => boolean): void;
  dismiss(applies: (finding: Finding) => boolean): void;
  /** As the options have them: graded, filtered, and worst first. */
  list(): Finding[];
  /** Logs and passes on those that are new. */
  announce(format: (finding: Finding) => string): void;
}

const MAX_FINDINGS = 1000;
export const RANK: Record<Severity, number> = { error: 0, warning: 1, info: 2 };

export function graded(finding: Finding, wanted: Severity | 'off' | undefined): Finding | undefined {
  if (wanted === 'off') return undefined;
  if (!wanted) return finding;
  // Raising a rule does not turn library code or a request in flight into a fault.
  const mayRise = !finding.library && (finding.severity !== 'info' || finding.evidence.isHint);
  return mayRise || RANK[wanted] > RANK[finding.severity] ? { ...finding, severity: wanted } : finding;
}

export interface StoreHost {
  options(): Options;
  changed(): void;
  dropped(what: string): void;
}

export function createStore({ options, changed, dropped }: StoreHost): Store {
  const entries = new Map<string, { finding: Finding; onDismiss: (() => void) | undefined }>();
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

  const list = (): Finding[] =>
    [...entries.values()]
      .flatMap(({ finding }) => graded(finding, options().rules?.[finding.rule]) ?? [])
      .filter((finding) => !isIgnored(finding))
      .sort((one, other) => RANK[one.severity] - RANK[other.severity] || other.evidence.harm - one.evidence.harm);

  function makeRoomFor({ severity }: Finding): boolean {
    dropped(`There are more than ${MAX_FINDINGS} findings, so the mildest are dropped.`);
    const [milder] = [...entries].findLast(([, { finding }]) => RANK[finding.severity] > RANK[severity]) ?? [];
    return milder !== undefined && entries.delete(milder);
  }

  return {
    list,
    get: (key) => entries.get(key)?.finding,
    put(key, finding, onDismiss) {
      const id = entries.get(key)?.finding.id;
      if (!id && entries.size >= MAX_FINDINGS && !makeRoomFor(finding)) return;
      const isTaken = (candidate: string): boolean =>
        [...entries.values()].some((entry) => entry.finding.id === candidate);
      let unique = id ?? finding.id;
      for (let twin = 2; !id && isTaken(unique); twin++) unique = `${finding.id}-${twin}`;
      const suffix = unique.startsWith(finding.id) ? unique.slice(finding.id.length) : '';
      const { formerIds } = finding.evidence;
      const evidence = { ...finding.evidence, ...(formerIds && { formerIds: formerIds.map((old) => old + suffix) }) };
      entries.set(key, { finding: { ...finding, id: unique, evidence }, onDismiss });
      changed();
    },
    recount(key, count) {
      const entry = entries.get(key);
      if (!entry) return;
      entry.finding = { ...entry.finding, count };
      changed();
    },
    withdraw(applies) {
      for (const [key, { finding }] of entries) if (applies(finding, key) && entries.delete(key)) changed();
    },
    dismiss(applies) {
      for (const [key, { finding, onDismiss }] of entries) {
        if (!applies(finding)) continue;
        entries.delete(key);
        passedOn.delete(finding.id);
        logged.delete(finding.id);
        onDismiss?.();
        changed();
      }
    },
    announce(format) {
      for (const finding of list()) {
        const { id, severity } = finding;
        if (severity !== 'info' && options().console !== false && !logged.has(id)) {
          logged.add(id);
          // As an argument, so that a % in the app's text stays text.
          console[severity === 'error' ? 'error' : 'warn']('%s', `[react-effect-monitor] ${format(finding)}`);
        }
        if (passedOn.has(id)) continue;
        passedOn.add(id);
        passOn(finding);
      }
    },
  };
}
