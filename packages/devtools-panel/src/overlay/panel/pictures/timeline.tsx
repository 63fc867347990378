import type { JSX } from 'preact';
import { formatDuration } from '../format';

export interface Bar {
  from: number;
  /** Without an end, it runs off the axis. */
  to?: number;
  tone: 'calm' | 'good' | 'bad';
}

export interface Lane {
  label: string;
  note: string;
  bars: Bar[];
}

interface TimelineProps {
  caption: string;
  from: number;
  to: number;
  lanes: Lane[];
  moment: { at: number; label: string };
}

export function Timeline({ caption, from, to, lanes, moment }: TimelineProps): JSX.Element {
  const percent = (at: number): number => Math.min(100, Math.max(0, ((at - from) / (to - from || 1)) * 100));
  const momentAt = percent(moment.at);

  return (
    <figure class="card timeline">
      <figcaption>{caption}</figcaption>
      {lanes.map(({ label, note, bars }) => (
        <div class="lane">
          <p>
            <span title={label}>{label}</span> <span>{note}</span>
          </p>
          <div class="track">
            {bars.map((bar) => (
              <i
                class={`bar ${bar.tone}${bar.to === undefined ? ' endless' : ''}`}
                style={{ left: `${percent(bar.from)}%`, width: `${percent(bar.to ?? to) - percent(bar.from)}%` }}
              />
            ))}
            <i class="moment" style={{ left: `${momentAt}%` }} />
          </div>
        </div>
      ))}
      <p class="axis">
        {/* Slides along itself as it nears an end, so that it never leaves the picture. */}
        <span style={{ left: `${momentAt}%`, translate: `-${momentAt}%` }}>
          {moment.label} at {formatDuration(moment.at - from)}
        </span>
      </p>
    </figure>
  );
}
