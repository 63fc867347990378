import { kindOf } from '../../ownership/kinds';
import { isOneShot } from '../../ownership/owners';
import { now } from '../../platform';
import type { Severity } from '../../types';
import type { Draft } from '../draft';
import { explain } from './causes';
import { type Case, mayBeLibrarys, wasToldToEnd } from './policy';
import type { Suspect } from './suspect';

export const harmOf = ({ resource, isChain }: Suspect): number =>
  (resource.act && !resource.act.isIdle) || isChain || kindOf(resource).isNoticed
    ? 3
    : isOneShot(resource) || resource.kind === 'request'
      ? 1
      : 2;

function whenOf({ ended, byStrictMode, resource }: Suspect): string {
  if (ended === 'abandoned') return 'after its root left the page';
  if (ended === 'unmount') return 'after it unmounted';
  if (resource.owner.kind === 'render') return 'from each of its renders';
  return byStrictMode ? 'after StrictMode ran its effect again' : 'after its effect ran again';
}

function headlineOf(suspect: Suspect): string {
  const { resource, ended, firedAt, isChain } = suspect;
  const chain =
    resource.kind === 'timeout' ? `a timeout (${resource.detail}) re-arming itself` : 'a frame loop running';
  const what = isChain ? chain : kindOf(resource).words(resource.detail);
  if (ended === 'unmount' && resource.owner.instance.status === 'mounted') return `will leave ${what} when it unmounts`;
  return firedAt && !isChain && resource.kind === 'timeout'
    ? `had a timeout (${resource.detail}) fire ${whenOf(suspect)}`
    : `left ${what} ${whenOf(suspect)}`;
}

export function wordLeak(suspect: Case, component: string, severity: Severity): Draft {
  const { resource, ended, firedAt, tier, at, stack } = suspect;
  const { instance, endedAt } = resource.owner;
  const [cause, fix] = explain(suspect);
  const deed =
    resource.act &&
    (resource.kind === 'subscription'
      ? `The handler was still called, and ${resource.act.words}. `
      : `It ${resource.act.words}. `);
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
    resource: { kind: resource.kind, detail: resource.detail },
    evidence: {
      leak: {
        mountedAt: instance.mountedAt,
        startedAt: resource.startedAt,
        endedAt: (ended === 'rerun' ? endedAt : instance.unmountedAt) || (firedAt ?? now()),
        endedBy: ended,
        firedAt,
        goesOn: suspect.isChain || !isOneShot(resource),
      },
    },
  };
}
