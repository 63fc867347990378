// Advice for what a cleanup could not know of, because it began later or elsewhere.

import { stopTracks } from '../../patches';
import { keepsRearming } from '../shared/timers';
import { nounOf } from '../shared/words';
import type { Leak } from './investigate';
import { isStartedLate } from './remedies';

export type Advice = [explanation: string, fix: string];

// A state or a variable for the stream is still empty in a cleanup that runs before it arrives.
export const STOP_STREAM = `keep the promise that the call returns in a variable, \`request\`. In the cleanup, stop the stream whenever it arrives: \`request.then((granted) => ${stopTracks('granted')}, () => {})\`.`;

/** How to make a flag that the late callback can see, and the test that stops the callback. */
function flagFor({ resource: { owner }, remedy: { late } }: Leak): [declare: string, test: string] {
  const inCleanup = owner.hasCleanup ? 'in the cleanup' : 'in a cleanup that the effect returns';
  if (owner.kind === 'lifecycle')
    return ['Set `this.active` to true in componentDidMount, and to false in componentWillUnmount.', '!this.active'];
  if (!owner.effect)
    return [
      'Add `const mounted = useRef(false)`. Set `mounted.current` to true in an effect, and to false in its cleanup.',
      '!mounted.current',
    ];
  return late?.isInEffect
    ? [`Declare \`let active = true\` in the effect, and set \`active\` to false ${inCleanup}.`, '!active']
    : [
        `Declare \`const run = { active: true }\` in the effect, pass \`run\` to that code, and set \`run.active\` to false ${inCleanup}.`,
        '!run.active',
      ];
}

function adviceOnLateStart(leak: Leak, stale: string): Advice {
  const { resource, remedy } = leak;
  const { owner, work } = resource;
  const { callback = work.awaited ? 'code that was still waiting' : 'a callback', isOutdated } = remedy.late ?? {};
  const ended = !owner.effect ? 'the component had unmounted' : 'the effect had ended';
  const explanation = `The ${nounOf(resource)} was started after ${ended}, because ${callback} still ran. No cleanup can stop what starts later.${stale}`;
  const start = remedy.helper ? `the call on line ${remedy.helper.at.line}` : 'this call';
  const where = work.awaited || !remedy.late ? `before ${start}` : `at the start of ${callback}`;
  const [declare, test] = isOutdated && !work.awaited ? ['', isOutdated] : flagFor(leak);
  const what = owner.effect ? 'the run is still current' : 'the component is still mounted';
  return [explanation, `check ${where} that ${what}: \`if (${test}) return\`. ${declare}`.trim()];
}

export function adviceOnTiming(leak: Leak, release: string, stale: string): Advice | undefined {
  const { resource, isSleep, isGuarded, returnsCleanupTooLate, remedy } = leak;
  const { owner, work, kind, status } = resource;
  const [noun, isLate, isChain] = [nounOf(resource), isStartedLate(resource), keepsRearming(resource)];
  if (kind === 'media-stream' && isLate && owner.effect)
    return [
      'The stream arrived after the cleanup had run.',
      `${STOP_STREAM} Ignoring the stream leaves the device on.`,
    ];
  if (kind === 'request')
    return status === 'fired'
      ? [
          'Nothing stopped the code that handles the response.',
          'abort the request in the cleanup, or set an `ignore` flag there and check the flag after the response.',
        ]
      : [
          'That does no harm if your code ignores the response.',
          'to save the traffic too, give the request the signal of an AbortController, and abort it in the cleanup.',
        ];
  if (isSleep && !isChain)
    return [
      status === 'fired'
        ? 'Code was waiting for the timeout, and continued.'
        : 'Code is waiting for the timeout, and will continue when it fires.',
      isGuarded
        ? 'if the code after the `await` checks a flag that the cleanup sets, change nothing. Otherwise add that check.'
        : 'set a flag in a cleanup, and check the flag after the `await`.',
    ];
  if (returnsCleanupTooLate)
    return [
      'An inner async function returns the cleanup, so React never gets it.',
      `return the cleanup from the effect itself. Keep the ${noun} in a variable at the top of the effect, where both functions can see it.`,
    ];
  if (!isLate || kind === 'media-stream') return undefined;
  if (isChain && !work.awaited && !remedy.written)
    return [
      `Each callback starts the next ${noun}, and ${owner.hasCleanup ? 'the cleanup did not stop the latest one' : 'there is no cleanup to stop them'}.${stale}`,
      `store the id of every new ${noun} in the same ${owner.effect ? 'variable' : 'ref'}, and call \`${release}\` with that id in the cleanup.`,
    ];
  const timer = owner.lastTimer;
  if (timer?.kind === 'timeout' && !isStartedLate(timer) && !work.awaited && !resource.parent)
    return [
      `An earlier timeout (${timer.detail}) was not cleared, and started this ${noun} after ${owner.effect ? 'the effect had ended' : 'the unmount'}.${stale}`,
      'keep the id of that earlier timeout, and call `clearTimeout` with it in the cleanup.',
    ];
  return adviceOnLateStart(leak, remedy.written ? '' : stale);
}
