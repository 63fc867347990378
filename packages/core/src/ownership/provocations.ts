import { now } from '../platform';
import type { RuleName } from '../types';

/** Something that the scan did to the app, to make more happen. */
export interface Provocation {
  /** A sentence for the findings that come of the provocation. */
  how: string;
  /** Set where the provocation bears on one rule alone. */
  rule?: RuleName;
}

const timeline: { from: number; provocation: Provocation | undefined }[] = [];

/** The provocation lasts until the next call. */
export function beginProvocation(provocation: Provocation | undefined): void {
  if (provocation || timeline.at(-1)?.provocation) timeline.push({ from: now(), provocation });
}

export function provocationAt(time: number, rule: RuleName): string | undefined {
  const provocation = timeline.findLast(({ from }) => from <= time)?.provocation;
  return (provocation?.rule ?? rule) === rule ? provocation?.how : undefined;
}
