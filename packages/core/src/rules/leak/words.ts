import { kindOf } from '../../ownership/kinds';
import { isOneShot } from '../../ownership/owners';
import { releaseRepair } from '../../patches';
import { keyOf } from '../../source/frames';
import type { Severity } from '../../types';
import type { Cause, Draft } from '../draft';
import { isRestless } from '../shared/restless';
import { nounOf } from '../shared/words';
import { adviceFor } from './advice';
import { endOf, harmfulAct } from './facts';
import type { Leak } from './investigate';
import type { LeakFacts } from './causes';
import { isLasting, keepsRearming } from '../shared/timers';

const CONNECTING_TAKES = 1000;

export interface GradedLeak {
  leak: Leak;
  facts: LeakFacts;
  grade: Severity;
  cause: Cause;
}

export const harmOf = ({ facts, leak }: GradedLeak): number =>
  facts.didHarm || keepsRearming(leak.resource) ? 3 : facts.state === 'stays' ? 2 : 1;

function whenOf({ ended, byStrictMode, resource }: Leak): string {
  if (ended === 'abandoned') return 'after its root left the page';
  if (ended === 'unmount') return 'after it unmounted';
  if (resource.owner.kind === 'render') return 'from each of its renders';
  return byStrictMode ? 'after StrictMode ran its effect again' : 'after its effect ran again';
}

function headlineOf(leak: Leak): string {
  const { resource, ended } = leak;
  const { kind, detail, status, owner } = resource;
  const chain = kind === 'timeout' ? `a timeout (${detail}) restarting itself` : 'a frame loop running';
  const what = keepsRearming(resource) ? chain : kindOf(resource).words(resource);
  if (ended === 'unmount' && owner.instance.status === 'mounted') return `will leave ${what} when it unmounts`;
  if (status !== 'fired' || keepsRearming(resource)) return `left ${what} ${whenOf(leak)}`;
  return `${kind === 'request' ? `let the request ${detail} finish` : `let a timeout (${detail}) fire`} ${whenOf(leak)}`;
}

function deedOf(
  { resource, ended }: Leak,
  { words, callee, writtenTo }: Leak['acts'][number],
  component: string,
): string {
  const isOwnState = writtenTo === resource.owner.instance;
  const deed = !callee ? words : `called \`${callee}\`${isOwnState ? '' : ` and ${words}`}`;
  const when = {
    unmount: `<${component}> had unmounted`,
    rerun: 'its effect had run again',
    abandoned: 'its root had left the page',
  };
  return resource.kind === 'subscription'
    ? `The handler was still called after ${when[ended]}, and ${deed}.`
    : `The ${nounOf(resource)} ${deed} after ${when[ended]}.`;
}

/** All that one call into a library leaves has one fix, and so has all that one effect of a library leaves. */
function groupOf({ code, at, library, instance, resource: { owner } }: Leak): string | undefined {
  if (instance) return keyOf(instance.at);
  if (code === 'library-call') return at && keyOf(at);
  return library && `${library} ${owner.effect?.site.code.text ?? owner.kind}`;
}

/** A cleanup must not end what is meant to stay, or what another component shares. */
const mayPatch = ({ leak, facts }: GradedLeak): boolean =>
  !!leak.resource.owner.effect && leak.ended !== 'abandoned' && !leak.startsOnce && !leak.isSleep && !facts.isGuess;

export function wordLeak(graded: GradedLeak, component: string): Draft {
  const { leak, facts, grade, cause } = graded;
  const { resource, ended, firedAt, at, stack } = leak;
  const { instance } = resource.owner;
  const [explanation, fix] = adviceFor(leak, facts, component);
  const workTakes = resource.delay || CONNECTING_TAKES;
  const act = harmfulAct(leak) ?? leak.acts[0];
  return {
    severity: grade,
    cause: { ...cause, reason: cause.reason.replace(/(?<=this )resource/i, nounOf(resource)) },
    harm: harmOf(graded),
    at,
    stack: [...stack, ...leak.beginning],
    component,
    group: groupOf(leak),
    headline: `<${component}> ${headlineOf(leak)}`,
    explanation: act ? `${deedOf(leak, act, component)} ${explanation}` : explanation,
    fix,
    hook: leak.hook,
    repair: mayPatch(graded)
      ? releaseRepair(leak.instance?.at ?? at, leak.started, isRestless(resource.owner, workTakes))
      : undefined,
    library: grade === 'error' || leak.instance ? undefined : leak.library,
    resource: { kind: resource.kind, detail: resource.detail },
    evidence: {
      facts,
      leak: {
        mountedAt: instance.mountedAt,
        startedAt: resource.startedAt,
        endedAt: endOf(leak),
        endedBy: ended,
        firedAt: isOneShot(resource) || act ? firedAt : undefined,
        goesOn: isLasting(resource),
      },
    },
  };
}
