import type { Finding } from '@react-effect-monitor/core';
import type { Saved } from './settings';

export function mutedIds(saved: Saved): Set<unknown> {
  return new Set(Array.isArray(saved.muted) ? saved.muted : []);
}

/** A mute that an earlier release saved holds the id that the finding had then. */
const idsOf = ({ id, evidence }: Finding): string[] => [id, ...(evidence.formerIds ?? [])];

export const isMuted = (finding: Finding, muted: Set<unknown>): boolean => idsOf(finding).some((id) => muted.has(id));

/** The ids to save once `chosen`, which are some of `all`, are muted or unmuted. */
export function changeMutes(muted: Set<unknown>, all: Finding[], chosen: Finding[], mute: boolean): string[] {
  const saved = [...muted].filter((id) => typeof id === 'string');
  const own = chosen.map(({ id }) => id);
  if (mute) return [...new Set([...saved, ...own])];

  const dropped = chosen.flatMap(idsOf);
  // Several findings may share one former id, and the others stay muted.
  const others = all.filter((finding) => !own.includes(finding.id) && isMuted(finding, muted)).map(({ id }) => id);
  return [...new Set([...saved.filter((id) => !dropped.includes(id)), ...others])];
}
