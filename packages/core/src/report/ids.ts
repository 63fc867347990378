import type { Finding, RuleName, Site } from '../types';

type Place = Site['place'];

/** FNV-1a, twice. */
export function hash(text: string): string {
  const half = (seed: number): string => {
    for (const char of text) seed = Math.imul(seed ^ (char.codePointAt(0) ?? 0), 0x01000193);
    return (seed >>> 0).toString(36).padStart(7, '0');
  };
  return (half(0x811c9dc5) + half(0x9e3779b9)).slice(0, 12);
}

export const idAt = (rule: RuleName, component: string, { file, kind, call }: Place): string =>
  `${rule}-${hash([file, component, kind, call].join())}`;

/** With those that earlier releases gave it, which baselines, mutes and reports may hold. */
export const idsOf = ({ id, evidence }: Finding): string[] => [id, ...(evidence.formerIds ?? [])];

/** The same for all components that come to one line. */
export const causeIdOf = ({ id, rule, evidence: { site } }: Finding): string =>
  site ? idAt(rule, '', site.place) : id;

/** A hook's own fault is the same whoever uses the hook. A helper's line may be the fault of each caller. */
export const isInHook = ({ call }: Place): boolean => /^use[A-Z]/.test(call ?? '');
