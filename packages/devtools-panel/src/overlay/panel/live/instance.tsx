import { type LiveOwner, printable } from '@react-effect-monitor/core';
import type { JSX } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import { usePanel } from '../context';
import { formatDuration, formatNumber, plural, shortPlace } from '../format';
import { kindName } from '../kinds';
import { Paged } from '../parts/paged';
import { Place } from '../parts/place';
import type { CountedInstance } from './snapshot';

export function Instance({ instance, now }: { instance: CountedInstance; now: number }): JSX.Element {
  const { view, update } = usePanel();
  const { id, component } = instance;
  const point = (): void => update({ pointed: { id, component } });
  const unpoint = (): void => void (view.pointed?.id === id && update({ pointed: undefined }));
  // A row that is removed under the pointer gets no leave event.
  useLayoutEffect(() => unpoint, []);

  return (
    <li class="instance" onPointerEnter={point} onPointerLeave={unpoint}>
      <h2 tabIndex={0} onFocus={point} onBlur={unpoint}>
        <span class="name" title={component}>
          {instance.component}
        </span>{' '}
        {!instance.mounted && <span class="count">unmounted</span>}{' '}
        {instance.leaked > 0 && <span class="pill error">{formatNumber(instance.leaked)} leaked</span>}
      </h2>
      <Paged items={instance.owners} first={8}>
        {(owner) => <Owner owner={owner} now={now} />}
      </Paged>
    </li>
  );
}

function Owner({ owner, now }: { owner: LiveOwner; now: number }): JSX.Element {
  const { label, location, runs, resources } = owner;
  return (
    <li class="owner">
      <p>
        <span>{label}</span> {location && <Place location={location} text={shortPlace(location)} />}{' '}
        {runs !== undefined && <span class="runs">{plural(runs, 'run')}</span>}
      </p>
      {resources.length > 0 && (
        <Paged items={resources} first={4}>
          {({ id, kind, detail, startedAt, leaked }) => (
            <li key={id} class={leaked ? 'resource leaked' : 'resource'}>
              <span class="kind">{kindName(kind)}</span>{' '}
              <span class="what" title={detail}>
                {printable(detail)}
              </span>{' '}
              {leaked && <span class="unseen">leaked</span>} <span class="age">{formatDuration(now - startedAt)}</span>
            </li>
          )}
        </Paged>
      )}
    </li>
  );
}
