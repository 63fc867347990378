import type { Evidence, Finding } from '@react-effect-monitor/core';
import type { JSX } from 'preact';
import { usePanel } from '../context';
import { formatDuration } from '../format';
import { useTicks } from '../redraw';
import { type Bar, Timeline } from './timeline';

export function LeakPicture({ leak, finding }: { leak: NonNullable<Evidence['leak']>; finding: Finding }): JSX.Element {
  useTicks(1000);
  const now = usePanel().shell.engine.now();
  const { mountedAt, startedAt, endedAt, firedAt } = leak;
  const unmounted = leak.endedBy === 'unmount';
  const from = Math.min(unmounted ? mountedAt : endedAt, startedAt);
  const leakedAt = Math.max(startedAt, endedAt);
  // The axis stops short of the present, or the owner's life would soon shrink to nothing.
  const to = firedAt === undefined ? leakedAt + Math.max(leakedAt - from, 1) : firedAt + (firedAt - from) * 0.05;

  const owned: Bar[] = startedAt < endedAt ? [{ from: startedAt, to: endedAt, tone: 'calm' }] : [];
  const after = formatDuration((firedAt ?? now) - endedAt);

  return (
    <Timeline
      caption="Lifetimes"
      from={from}
      to={to}
      moment={{ at: endedAt, label: unmounted ? 'unmounted' : 'ran again' }}
      lanes={[
        {
          label: unmounted ? `<${finding.component}>` : `The effect's run in <${finding.component}>`,
          note: `lived ${formatDuration(endedAt - from)}`,
          bars: [{ from, to: endedAt, tone: 'good' }],
        },
        {
          label: finding.resource?.kind ?? 'resource',
          note: firedAt === undefined ? `still alive ${after} later` : `fired ${after} later`,
          bars: [...owned, { from: leakedAt, to: firedAt, tone: 'bad' }],
        },
      ]}
    />
  );
}
