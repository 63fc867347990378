import type { JSX } from 'preact';
import { useMemo, useRef } from 'preact/hooks';
import { usePanel } from '../context';
import { formatNumber } from '../format';
import { Empty } from '../parts/empty';
import { Paged } from '../parts/paged';
import { Search } from '../parts/search';
import { useTicks } from '../redraw';
import { Chart } from './chart';
import { Instance } from './instance';
import { filterInstances, takeSnapshot } from './snapshot';

export function LiveTab(): JSX.Element {
  const { shell, view, update } = usePanel();
  // A snapshot costs what exists, so it is taken by the clock, and less often on a crowded page.
  const crowded = useRef(false);
  const ticks = useTicks(crowded.current ? 2000 : 500);
  const snapshot = useMemo(() => takeSnapshot(shell.engine), [shell, ticks]);
  crowded.current = snapshot.total + snapshot.instances.length > 2000;
  const instances = useMemo(() => filterInstances(snapshot.instances, view.liveText), [snapshot, view.liveText]);

  return (
    <div class="live">
      <div class="overview" role="group" aria-label="Overview" tabIndex={0}>
        <p class="totals">
          <span>
            <b>{formatNumber(snapshot.total)}</b> alive
          </span>{' '}
          <span class={snapshot.leaked > 0 ? 'leaking' : undefined}>
            <b>{formatNumber(snapshot.leaked)}</b> leaked
          </span>
        </p>
        <Chart history={snapshot.history} now={snapshot.at} current={snapshot.total} />
        <p class="kinds">
          {snapshot.kinds.map(([kind, count]) => (
            <span key={kind}>
              {kind} <b>{formatNumber(count)}</b>
            </span>
          ))}
        </p>
      </div>

      <div class="instances-pane">
        <div class="toolbar">
          <Search label="Filter components" value={view.liveText} onChange={(liveText) => update({ liveText })} />
        </div>
        {instances.length > 0 ? (
          <div class="instances">
            <Paged items={instances} first={30}>
              {(instance) => <Instance key={instance.id} instance={instance} now={snapshot.at} />}
            </Paged>
          </div>
        ) : view.liveText ? (
          <Empty icon="search" title="Nothing matches" text="No component or resource passes this filter." />
        ) : (
          <Empty
            icon="pulse"
            title="Nothing is alive"
            text="Components show up here once they run an effect or start a resource."
          />
        )}
      </div>
    </div>
  );
}
