import type { Finding } from '@react-effect-monitor/core';
import type { JSX } from 'preact';
import type { Cause } from '../../causes';
import { usePanel } from '../context';
import { componentPath, shortPlace } from '../format';
import { Paged } from '../parts/paged';
import { Place } from '../parts/place';
import { Words } from '../parts/words';

/** How the app got there: the user's steps, the components above, the calls on the stack, and who else reaches the same line. */
export function Trail({ cause, finding }: { cause: Cause; finding: Finding }): JSX.Element {
  const { update } = usePanel();
  const { stack } = finding.evidence;
  const path = componentPath(finding);
  // A fault inside a library may have no frame of the app's at all.
  const appFrames = stack.filter((frame) => !frame.library);
  const frames = appFrames.length > 0 ? appFrames : stack;

  return (
    <dl class="trail">
      {finding.steps.length > 0 && (
        <>
          <dt>Steps</dt>
          <dd>
            <ol class="user-steps">
              {finding.steps.map((step) => (
                <li>
                  <Words text={step} />
                </li>
              ))}
            </ol>
          </dd>
        </>
      )}
      {path.length > 0 && (
        <>
          <dt>Path</dt>
          <dd>
            <ol class="path">
              {path.map((name) => (
                <li title={name}>{name}</li>
              ))}
            </ol>
          </dd>
        </>
      )}
      {frames.length > 0 && (
        <>
          <dt>Stack</dt>
          <dd class="stack">
            <Paged items={frames} first={5}>
              {(frame) => (
                <li>
                  {frame.name && (
                    <span>
                      <Words text={frame.name} />
                    </span>
                  )}{' '}
                  <Place location={frame} text={shortPlace(frame)} />
                </li>
              )}
            </Paged>
          </dd>
        </>
      )}
      {cause.findings.length > 1 && (
        <>
          <dt>Affects</dt>
          <dd class="affects">
            <Paged items={cause.findings} first={12}>
              {({ id, component }) => (
                <li key={id}>
                  <button class="chip" aria-pressed={id === finding.id} onClick={() => update({ selectedId: id })}>
                    {component}
                  </button>
                </li>
              )}
            </Paged>
          </dd>
        </>
      )}
    </dl>
  );
}
