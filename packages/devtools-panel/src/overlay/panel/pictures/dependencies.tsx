import type { Evidence } from '@react-effect-monitor/core';
import type { JSX } from 'preact';
import { Words } from '../parts/words';

export function Dependencies({ dependencies }: { dependencies: NonNullable<Evidence['dependencies']> }): JSX.Element {
  return (
    <dl class="card dependencies">
      {dependencies.map(({ name, before, after, isUnstable }) => (
        <div class={isUnstable ? 'unstable' : undefined}>
          <dt>
            <Words text={name} /> {isUnstable && <span class="pill">the cause</span>}
          </dt>
          <Value when="Before" text={before} />
          <Value when="After" text={after} />
        </div>
      ))}
    </dl>
  );
}

function Value({ when, text }: { when: string; text: string }): JSX.Element {
  return (
    <dd>
      <span class="when">{when}</span>{' '}
      <span>
        <Words text={text} />
      </span>
    </dd>
  );
}
