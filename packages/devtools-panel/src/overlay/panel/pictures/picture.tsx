import type { Finding } from '@react-effect-monitor/core';
import type { JSX } from 'preact';
import { Prose } from '../parts/prose';
import { Dependencies } from './dependencies';
import { LeakPicture } from './leak';
import { RacePicture } from './race';

export function Picture({ finding }: { finding: Finding }): JSX.Element {
  const { leak, race, dependencies, steps } = finding.evidence;
  return (
    <>
      {leak && <LeakPicture leak={leak} finding={finding} />}
      {race && <RacePicture race={race} />}
      {dependencies && dependencies.length > 0 && <Dependencies dependencies={dependencies} />}
      {steps && steps.length > 0 && <Steps steps={steps} loops={finding.rule === 'effect-loop'} />}
    </>
  );
}

function Steps({ steps, loops }: { steps: string[]; loops: boolean }): JSX.Element {
  // The arrow shows the way back, so the first step need not come twice.
  const shown = loops && steps.length > 1 && steps.at(-1) === steps[0] ? steps.slice(0, -1) : steps;
  return (
    <figure class="card">
      <figcaption>{loops ? 'The cycle' : 'Step by step'}</figcaption>
      <ol class={loops ? 'steps loops' : 'steps'}>
        {shown.map((step) => (
          <li>
            <Prose text={step} />
          </li>
        ))}
      </ol>
    </figure>
  );
}
