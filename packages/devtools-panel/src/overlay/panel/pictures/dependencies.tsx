import type { Evidence } from '@react-effect-monitor/core';
import type { JSX } from 'preact';

export function Dependencies({ dependencies }: { dependencies: NonNullable<Evidence['dependencies']> }): JSX.Element {
  return (
    <div class="card">
      <table class="dependencies" aria-label="Dependencies">
        <thead>
          <tr>
            <th scope="col">Dependency</th>
            <th scope="col">Before</th>
            <th scope="col">After</th>
          </tr>
        </thead>
        <tbody>
          {dependencies.map(({ name, before, after, guilty }) => (
            <tr class={guilty ? 'guilty' : undefined}>
              <th scope="row">
                {name} {guilty && <span class="pill">the cause</span>}
              </th>
              <td>{before}</td>
              <td>{after}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
