import { causeIdOf, type Finding, idsOf } from '@react-effect-monitor/core';
import type { Saved, Settings } from './settings';

const idsIn = (saved: unknown): string[] => (Array.isArray(saved) ? saved.filter((id) => typeof id === 'string') : []);

export const mutedIds = ({ muted, mutedCauses }: Saved): Set<string> =>
  new Set([...idsIn(muted), ...idsIn(mutedCauses)]);

/** A mute that an earlier release saved holds the id that the finding had then. */
export const isMuted = (finding: Finding, muted: Set<string>): boolean =>
  [causeIdOf(finding), ...idsOf(finding)].some((id) => muted.has(id));

/** What to save once `chosen`, which are some of `all`, are muted or unmuted. */
export function changeMutes(saved: Saved, all: Finding[], chosen: Finding[], mute: boolean): Partial<Settings> {
  const [muted, causes] = [idsIn(saved.muted), idsIn(saved.mutedCauses)];
  const [own, ownCauses] = [chosen.map(({ id }) => id), chosen.map(causeIdOf)];
  if (mute) return { muted: [...new Set([...muted, ...own])], mutedCauses: [...new Set([...causes, ...ownCauses])] };

  const dropped = chosen.flatMap(idsOf);
  // Several findings may share one former id, and the others stay muted.
  const others = all.filter((one) => !own.includes(one.id) && isMuted(one, new Set(muted))).map(({ id }) => id);
  return {
    muted: [...new Set([...muted.filter((id) => !dropped.includes(id)), ...others])],
    mutedCauses: causes.filter((id) => !ownCauses.includes(id)),
  };
}
