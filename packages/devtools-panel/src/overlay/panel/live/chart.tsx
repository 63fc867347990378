import type { JSX } from 'preact';
import { formatDuration, formatNumber } from '../format';
import type { Snapshot } from './snapshot';

const MIN_SPAN_MS = 10_000;
const MAX_SPAN_MS = 300_000;

interface ChartProps {
  history: Snapshot['history'];
  now: number;
  current: number;
}

/** Drawn in steps, since a count holds until the next sample: a leak reads as a staircase. */
export function Chart({ history, now, current }: ChartProps): JSX.Element {
  const span = Math.min(Math.max((now - (history[0]?.at ?? now)) * 1.05, MIN_SPAN_MS), MAX_SPAN_MS);
  const from = now - span;
  const initial = history.findLast(({ at }) => at <= from)?.count ?? 0;
  const samples = [...history.filter(({ at }) => at > from), { at: now, count: current }];
  const peak = Math.max(initial, ...samples.map(({ count }) => count));
  const top = roundUp(peak);

  const y = (count: number): string => (100 - (count / top) * 100).toFixed(2);
  const steps = samples.map(({ at, count }) => `H${(((at - from) / span) * 100).toFixed(2)}V${y(count)}`);
  const line = `M0 ${y(initial)}${steps.join('')}`;
  const label = `Live resources over the last ${formatDuration(span)}: from ${initial} to ${current}, at most ${peak}`;

  return (
    <div class="chart" role="img" aria-label={label}>
      <p class="scale">
        <span>{formatNumber(top)}</span>
        <span>0</span>
      </p>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
        <path class="grid" d="M0 0H100M0 50H100M0 100H100" />
        <path class="area" d={`${line}V100H0z`} />
        <path class="steps-line" d={line} />
      </svg>
      <p class="times">
        <span>{formatDuration(span)} ago</span>
        <span>now</span>
      </p>
    </div>
  );
}

function roundUp(peak: number): number {
  const unit = Math.max(2, 10 ** Math.floor(Math.log10(peak || 1)) / 2);
  return Math.max(4, (Math.floor(peak / unit) + 1) * unit);
}
