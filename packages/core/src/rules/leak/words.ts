import { kindOf } from '../../ownership/kinds';
import { isOneShot } from '../../ownership/owners';
import { now } from '../../platform';
import type { Severity } from '../../types';
import type { Verdict } from '../verdict';
import { explain } from './causes';
import { type Case, mayBeLibrarys, wasToldToEnd } from './policy';
import type { Suspect } from './suspect';

export const harmOf = ({ held, isChain }: Suspect): number =>
  (held.act && !held.act.isIdle) || isChain || kindOf(held).isNoticed
    ? 3
    : isOneShot(held) || held.kind === 'request'
      ? 1
      : 2;

function whenOf({ ended, byStrictMode, held }: Suspect): string {
  if (ended === 'abandoned') return 'after its root left the page';
  if (ended === 'unmount') return 'after it unmounted';
  if (held.owner.kind === 'render') return 'from each of its renders';
  return byStrictMode ? 'after StrictMode ran its effect again' : 'after its effect ran again';
}

function headlineOf(suspect: Suspect): string {
  const { held, ended, firedAt, isChain } = suspect;
  const chain = held.kind === 'timeout' ? `a timeout (${held.detail}) re-arming itself` : 'a frame loop running';
  const what = isChain ? chain : kindOf(held).words(held.detail);
  if (ended === 'unmount' && held.owner.instance.status === 'mounted') return `will leave ${what} when it unmounts`;
  return firedAt && !isChain && held.kind === 'timeout'
    ? `had a timeout (${held.detail}) fire ${whenOf(suspect)}`
    : `left ${what} ${whenOf(suspect)}`;
}

export function wordLeak(suspect: Case, component: string, severity: Severity): Verdict {
  const { held, ended, firedAt, tier, at, stack } = suspect;
  const { instance, endedAt } = held.owner;
  const [cause, fix] = explain(suspect);
  const deed =
    held.act &&
    (held.kind === 'subscription' ? `The handler was still called, and ${held.act.words}. ` : `It ${held.act.words}. `);
  return {
    severity,
    harm: harmOf(suspect),
    at,
    stack,
    component,
    headline: `<${component}> ${headlineOf(suspect)}`,
    cause: `${deed ?? ''}${cause}`,
    fix,
    library: tier === 'library' || mayBeLibrarys(suspect) || wasToldToEnd(suspect) ? suspect.library : undefined,
    resource: { kind: held.kind, detail: held.detail },
    evidence: {
      leak: {
        mountedAt: instance.mountedAt,
        startedAt: held.startedAt,
        endedAt: (ended === 'rerun' ? endedAt : instance.unmountedAt) || (firedAt ?? now()),
        endedBy: ended,
        firedAt,
        goesOn: suspect.isChain || !isOneShot(held),
      },
    },
  };
}
