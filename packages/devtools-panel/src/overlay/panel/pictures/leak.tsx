import type { Evidence, Finding } from '@react-effect-monitor/core';
import type { JSX } from 'preact';
import { usePanel } from '../context';
import { formatDuration } from '../format';
import { kindName, kindState } from '../kinds';
import { useTicks } from '../redraw';
import { type Bar, Timeline } from './timeline';

type Leak = NonNullable<Evidence['leak']>;

const ENDINGS: Record<Leak['endedBy'], string> = {
  unmount: 'unmounted',
  rerun: 'ran again',
  abandoned: 'found off the page',
};

export function LeakPicture({ leak, finding }: { leak: Leak; finding: Finding }): JSX.Element | null {
  useTicks(1000);
  const { history, engine } = usePanel().shell;
  const now = history.entries().find((entry) => entry.finding.id === finding.id)?.seenUntil ?? engine.now();
  const { resource, component } = finding;
  if (!resource) return null;

  const { mountedAt, startedAt, endedAt, endedBy, firedAt, goesOn } = leak;
  const from = Math.min(endedBy === 'rerun' ? endedAt : mountedAt, startedAt);
  const leakedAt = Math.max(startedAt, endedAt);
  const overAt = goesOn ? undefined : firedAt;
  // The axis stops short of the present, or the owner's life would soon shrink to nothing.
  const to = overAt === undefined ? leakedAt + Math.max(leakedAt - from, 1) : overAt + (overAt - from) * 0.05;

  const owned: Bar[] = startedAt < endedAt ? [{ from: startedAt, to: endedAt, tone: 'calm' }] : [];
  const after = formatDuration((overAt ?? now) - endedAt);

  return (
    <Timeline
      caption="Lifetimes"
      from={from}
      to={to}
      moment={{ at: endedAt, label: ENDINGS[endedBy] }}
      lanes={[
        {
          label: endedBy === 'rerun' ? `The effect's run in <${component}>` : `<${component}>`,
          note: `lived ${formatDuration(endedAt - from)}`,
          bars: [{ from, to: endedAt, tone: 'good' }],
        },
        {
          label: kindName(resource.kind),
          note: `${overAt === undefined ? `still ${kindState(resource.kind)}` : 'fired'} ${after} later`,
          bars: [...owned, { from: leakedAt, to: overAt, tone: 'bad' }],
        },
      ]}
    />
  );
}
