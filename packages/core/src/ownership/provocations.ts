import { now } from '../platform';
import type { RuleName } from '../types';
import type { Instance } from './model';

/** Something that the scan did to the app, to make more happen. */
export interface Provocation {
  /** A sentence for the findings that come of it. */
  how: string;
  /** Nothing shows that the app ever does the same by itself, so what comes of it is a hint at most. */
  isForced: boolean;
  /** Where it bears on one rule alone. */
  rule?: RuleName;
}

// A browser rounds its clock, so what a provocation did last may have the time at which it ended.
const CLOCK_STEP_MS = 1;

const aftermaths = new WeakMap<Instance, { from: number; until: number; provocation: Provocation }>();
const timeline: { from: number; provocation: Provocation | undefined }[] = [];

/** It lasts until the next call. */
export function beginProvocation(provocation: Provocation | undefined, from = now()): void {
  if (provocation || timeline.at(-1)?.provocation) timeline.push({ from, provocation });
}

export function duringProvocation(provocation: Provocation, act: () => void): void {
  const outer = timeline.at(-1)?.provocation;
  beginProvocation(provocation);
  try {
    act();
  } finally {
    beginProvocation(outer, now() + CLOCK_STEP_MS);
  }
}

/** What the scan has left running in a component may go wrong in any way, for that long. */
export function blameScanFor(instance: Instance, provocation: Provocation, ms: number): void {
  aftermaths.set(instance, { from: now(), until: now() + ms, provocation });
}

export function aftermathAt(time: number, instance: Instance): Provocation | undefined {
  const { from = 0, until = 0, provocation } = aftermaths.get(instance) ?? {};
  return time >= from && time <= until ? provocation : undefined;
}

export function provocationAt(time: number, rule: RuleName): Provocation | undefined {
  const provocation = timeline.findLast(({ from }) => from <= time)?.provocation;
  return (provocation?.rule ?? rule) === rule ? provocation : undefined;
}
