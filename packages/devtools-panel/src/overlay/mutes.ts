import { causeIdOf, type Finding, idsIn, idsOf } from '@react-effect-monitor/core';
import type { Saved, Settings } from './settings';

const textsIn = (saved: unknown): string[] =>
  Array.isArray(saved) ? saved.filter((id) => typeof id === 'string') : [];

export const mutedIds = ({ muted, mutedCauses }: Saved): Set<string> =>
  new Set([...textsIn(muted), ...textsIn(mutedCauses)]);

const causeIdsOf = (finding: Finding): string[] => idsIn('', finding);

/** A mute that an earlier release saved holds the id that the finding had then. */
export const isMuted = (finding: Finding, muted: Set<string>): boolean =>
  [...causeIdsOf(finding), ...idsOf(finding)].some((id) => muted.has(id));

/** What to save once `chosen`, which are some of `all`, are muted or unmuted. */
export function changeMutes(saved: Saved, all: Finding[], chosen: Finding[], mute: boolean): Partial<Settings> {
  const [muted, causes] = [textsIn(saved.muted), textsIn(saved.mutedCauses)];
  const [own, ownCauses] = [chosen.map(({ id }) => id), chosen.map(causeIdOf)];
  if (mute) return { muted: [...new Set([...muted, ...own])], mutedCauses: [...new Set([...causes, ...ownCauses])] };

  const dropped = chosen.flatMap(idsOf);
  // Several findings may share one former id, and the others stay muted.
  const others = all.filter((one) => !own.includes(one.id) && isMuted(one, new Set(muted))).map(({ id }) => id);
  return {
    muted: [...new Set([...muted.filter((id) => !dropped.includes(id)), ...others])],
    mutedCauses: causes.filter((id) => !chosen.flatMap(causeIdsOf).includes(id)),
  };
}
