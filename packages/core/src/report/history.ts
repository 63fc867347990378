import { now } from '../platform';

const MAX_SAMPLES = 600;
const SAMPLE_MS = 1000;

export interface History {
  note(count: number): void;
  samples(): { at: number; count: number }[];
}

/** The number of live resources over time. Within one second, the last count stands. */
export function createHistory(): History {
  const samples = [{ at: now(), count: 0 }];
  return {
    samples: () => samples.map((sample) => ({ ...sample })),
    note(count) {
      const last = samples.at(-1);
      if (last?.count === count) return;
      if (last && samples.length > 1 && now() - last.at < SAMPLE_MS) last.count = count;
      else if (samples.push({ at: now(), count }) > MAX_SAMPLES) samples.shift();
    },
  };
}
