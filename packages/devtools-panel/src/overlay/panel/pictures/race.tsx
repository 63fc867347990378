import type { Evidence, RequestSpan } from '@react-effect-monitor/core';
import type { JSX } from 'preact';
import { formatDuration } from '../format';
import { type Bar, type Lane, Timeline } from './timeline';

export function RacePicture({ race }: { race: NonNullable<Evidence['race']> }): JSX.Element {
  const { older, newer, wroteAt } = race;
  const last = Math.max(wroteAt, newer.respondedAt ?? 0);

  return (
    <Timeline
      caption="The two requests"
      from={older.startedAt}
      to={last + (last - older.startedAt) * (newer.respondedAt === undefined ? 0.3 : 0.05)}
      moment={{ at: wroteAt, label: 'the older one wrote' }}
      lanes={[
        lane('Older', { ...older, respondedAt: older.respondedAt ?? wroteAt }, 'bad'),
        lane('Newer', newer, 'good'),
      ]}
    />
  );
}

function lane(name: string, { detail, startedAt, respondedAt }: RequestSpan, tone: Bar['tone']): Lane {
  return {
    label: `${name}: ${detail}`,
    note: respondedAt === undefined ? 'no response yet' : `took ${formatDuration(respondedAt - startedAt)}`,
    bars: [{ from: startedAt, to: respondedAt, tone }],
  };
}
