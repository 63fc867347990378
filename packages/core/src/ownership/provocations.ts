import { now } from '../platform';
import type { RuleName } from '../types';

/** Something that the scan did to the app, to make more happen. */
export interface Provocation {
  /** A sentence for the findings that come of it. */
  how: string;
  /** Nothing shows that the app ever does the same by itself, so what comes of it is a hint at most. */
  isForced: boolean;
  /** Where it bears on one rule alone. */
  rule?: RuleName;
}

const timeline: { from: number; provocation: Provocation | undefined }[] = [];

/** It lasts until the next call. */
export function beginProvocation(provocation: Provocation | undefined): void {
  if (provocation || timeline.at(-1)?.provocation) timeline.push({ from: now(), provocation });
}

export function provocationAt(time: number, rule: RuleName): Provocation | undefined {
  const provocation = timeline.findLast(({ from }) => from <= time)?.provocation;
  return (provocation?.rule ?? rule) === rule ? provocation : undefined;
}
