import type { Finding, RuleName, Site } from '../types';

type Place = Site['place'];

const ID_LENGTH = 10;
// The number of a call among those that look alike, and then that of a finding among those of one call.
const NUMBERS = /(?:_(\d+))?(-\d{1,4})?$/;

/** FNV-1a, twice. */
export function hash(text: string): string {
  const half = (seed: number): string => {
    for (const char of text) seed = Math.imul(seed ^ (char.codePointAt(0) ?? 0), 0x01000193);
    return (seed >>> 0).toString(36).padStart(7, '0');
  };
  return (half(0x811c9dc5) + half(0x9e3779b9)).slice(0, 12);
}

const numberOf = (index = 0): string => (index > 0 ? `_${index + 1}` : '');

/** The whole hash, which is also how earlier releases made an id from their places. */
export const longIdAt = (rule: RuleName, component: string, { file, kind, call }: Place): string =>
  `${rule}-${hash([file, component, kind, call].join())}`;

export const idAt = (rule: RuleName, component: string, place: Place): string =>
  longIdAt(rule, component, place).slice(0, rule.length + 1 + ID_LENGTH) + numberOf(place.index);

/** Whether an earlier release gave it. It matches only findings for which `wantFormerIds` has been called. */
export const isFormerId = (id: string): boolean => /-[\da-z]{12}(-\d+)?$/.test(id);

/** The same for all the calls that look alike. */
export const stemOf = (id: string): string => id.replace(NUMBERS, '');

export const codeAt = ({ alike, index = 0 }: Place = {}): string | undefined => alike?.[index];

/** A stored id, after calls that look like its own have come or gone. `code` tells which of them was meant. */
export function renumbered(id: string, code: string | undefined, { alike = [] }: Place = {}): string {
  const [, number = 1, rest = ''] = NUMBERS.exec(id) ?? [];
  const index = code && alike[Number(number) - 1] !== code ? alike.indexOf(code) : -1;
  return index < 0 ? id : stemOf(id) + numberOf(index) + rest;
}

/** All that a baseline, a mute or a report may know it by. */
export const idsOf = ({ id, evidence: { also = [], formerIds = [] } }: Finding): string[] => [
  id,
  ...also.flatMap((other) => other.id ?? []),
  ...formerIds,
];

/** The ids by which a finding of earlier code would be known at this place. */
export const idsAt = (place: Place | undefined, earlier: Finding): string[] =>
  idsOf({ ...earlier, id: renumbered(earlier.id, codeAt(earlier.evidence.site?.place), place) });

/** The ids of the same fault in another component. */
export const idsIn = (component: string, { id, rule, evidence: { site } }: Finding): string[] =>
  site ? [idAt(rule, component, site.place), longIdAt(rule, component, site.formerPlace ?? site.place)] : [id];

/** The same for all components that come to one line. */
export const causeIdOf = ({ id, rule, evidence: { site } }: Finding): string =>
  site ? idAt(rule, '', site.place) : id;

/** A hook's own fault is the same whoever uses the hook. A helper's line may be the fault of each caller. */
export const isInHook = ({ call }: Place = {}): boolean => /^use[A-Z]/.test(call ?? '');
