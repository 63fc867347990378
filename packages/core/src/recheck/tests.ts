// What has to be seen of a place before its silence counts.

import type { Events } from '../ownership/events';
import type { Effect, Instance, Owner, Resource, Turn } from '../ownership/model';
import { effectOf, isOneShot } from '../ownership/owners';
import { now } from '../platform';
import type { Stack } from '../stack';
import type { Finding, RuleName } from '../types';

/** Something that may prove a fix, if it happened at the finding's place. */
export interface Observation {
  owner: Owner;
  /** Where it was started, if that is what tells the place. Otherwise the owner's effect does. */
  stacks?: Stack[];
  /** It shows the fix itself. Any other observation counts only once the code has changed. */
  isDirect?: boolean;
  /** Asked once the page has settled. */
  holds?(): boolean;
}

export type Test = (finding: Finding, observe: (observation: Observation) => void) => Partial<Events>;

// A class's or a handler's resource is released a moment before the unmount is seen.
const UNMOUNT_LAG_MS = 50;
const LOOP_PAUSE_MS = 500;

const unmountedAt = ({ status, unmountedAt: at }: Instance): number => (status === 'unmounted' ? at : 0);
const hasEnded = (owner: Owner): boolean => owner.endedAt > 0 || owner.instance.status !== 'mounted';

/** It was still there when its owner ended in the same way, and it is gone. */
const isReleased: Test = ({ resource: leaked, evidence: { leak } }, observe) => ({
  released({ owner, kind, chain, status, stack, origin }) {
    const isLoop = !!leak?.goesOn && !!chain && isOneShot({ kind: leaked?.kind ?? kind });
    const mayEndByItself = isLoop || kind === 'request';
    if ((kind !== leaked?.kind && !isLoop) || (status === 'fired' && !(mayEndByItself && hasEnded(owner)))) return;
    const at = now();
    const endedAt = (): number => (leak?.endedBy === 'rerun' && owner.endedAt) || unmountedAt(owner.instance);
    observe({
      owner,
      stacks: [stack, origin, ...(isLoop && owner.lastTimer ? [owner.lastTimer.stack] : [])],
      isDirect: status === 'released',
      holds: () => endedAt() > 0 && at >= endedAt() - UNMOUNT_LAG_MS && !(isLoop && chain.pending > 0),
    });
  },
});

const afterUnmount =
  (needsCleanup: boolean): Test =>
  (_, observe) => ({
    unmounted({ effects, status }) {
      for (const { latest } of status === 'unmounted' ? effects.flatMap((effect) => effect ?? []) : [])
        if (latest && (latest.hasCleanup || !needsCleanup)) observe({ owner: latest });
    },
  });

/** A request was out when a newer one was sent, or when its component left, and nothing of its response was written. */
const isDropped: Test = ({ rule, cause, evidence }, observe) => {
  const isAboutUnmount = rule === 'update-after-unmount' || cause === 'stale-update/after-unmount';
  const [wroteLate, answered] = [new WeakSet<Turn>(), new Set<Turn>()];
  const isNewer = (other: Turn, turn: Turn): boolean =>
    other.order > turn.order &&
    other.replay === (cause === 'stale-update/appended-twice') &&
    (effectOf(turn) ? effectOf(other)?.site === effectOf(turn)?.site : other.source === turn.source);
  const isLate = (turn: Turn, owner: Owner): boolean =>
    hasEnded(owner) || !!owner.instance.turns?.some((other) => isNewer(other, turn));
  const isOver = (turn: Turn, { resources = new Set<Resource>() }: Instance): boolean =>
    ![...resources].some(({ work }) => work.turn === turn);

  return {
    wrote({ work: { turn, owner, awaited, via }, payload }) {
      // A flag that goes down again holds nothing of the response.
      if (!(awaited || via) || typeof payload === 'boolean') return;
      if (isLate(turn, owner)) wroteLate.add(turn);
      else answered.add(turn);
    },
    released({ kind, status, owner, work: { turn } }) {
      const isResponse = kind === 'request' || (kind === 'timeout' && !evidence.race);
      if (!isResponse || !(status === 'released' || isLate(turn, owner))) return;
      const wasTested = (): boolean =>
        isAboutUnmount ? unmountedAt(owner.instance) > 0 : [...answered].some((other) => isNewer(other, turn));
      observe({
        owner,
        isDirect: true,
        holds: () => wasTested() && !wroteLate.has(turn) && isOver(turn, owner.instance),
      });
    },
  };
};

/** Observes an effect's latest run once it has been counted so many times. */
function counting(times: number, observe: (observation: Observation) => void): (effect: Effect | undefined) => void {
  const counts = new WeakMap<Effect, number>();
  return (effect) => {
    if (!effect?.latest) return;
    counts.set(effect, (counts.get(effect) ?? 0) + 1);
    if (counts.get(effect) === times) observe({ owner: effect.latest });
  };
}

const hasRun =
  (applies: (run: Owner, previous: Owner | undefined) => boolean): Test =>
  (_, observe) => ({ ran: (run, previous) => void (applies(run, previous) && observe({ owner: run })) });

const comesToRest: Test = (_, observe) => ({
  ran(run) {
    const at = now();
    const isAtRest = (): boolean => run.effect?.latest === run && isIdle(run) && now() - at > LOOP_PAUSE_MS;
    observe({ owner: run, holds: isAtRest });
  },
});

const isIdle = (run: Owner): boolean =>
  ![...(run.instance.resources ?? [])].some(({ owner, kind }) => owner === run && kind === 'request');

/** A prop is new only when the parent renders. */
const isPassedOver: Test = ({ evidence: { site } }, observe) => {
  const count = counting(2, observe);
  const props = new WeakMap<Effect, unknown>();
  return {
    passedOver(effect) {
      const before = props.get(effect) ?? effect.latest?.props;
      props.set(effect, effect.instance.props);
      if (!site?.isFromParent || before !== effect.instance.props) count(effect);
    },
  };
};

const rendersAgain: Test = (_, observe) => {
  const count = counting(3, observe);
  return { passedOver: count, ran: ({ effect }) => count(effect) };
};

const fires =
  (times: number): Test =>
  (_, observe) => {
    const counts = new WeakMap<Resource, number>();
    return {
      fired(resource) {
        counts.set(resource, (counts.get(resource) ?? 0) + 1);
        if (counts.get(resource) === times) observe({ owner: resource.owner });
      },
    };
  };

const firesAfterChange: Test = (_, observe) => {
  const changed = new WeakSet<Effect>();
  return {
    passedOver: (effect) => void changed.add(effect),
    ran: ({ effect, replay }, previous) => void (effect && previous && !replay && changed.add(effect)),
    fired: ({ owner }) => void (owner.effect && changed.delete(owner.effect) && observe({ owner })),
  };
};

/** A parent's render is what brings a saved value back into a field. */
const survivesTyping: Test = (finding, observe) => {
  let hasTyped = false;
  const once = (observation: Observation): void => void (hasTyped && observe(observation));
  const test =
    finding.cause === 'lost-input/save-cancelled'
      ? afterUnmount(false)
      : hasRun((run, previous) => !!previous && !run.replay);
  return { ...test(finding, once), userActed: ({ type }) => void (hasTyped ||= type === 'input') };
};

const TESTS: Partial<Record<RuleName, Test>> = {
  'stale-update': isDropped,
  'update-after-unmount': isDropped,
  'effect-loop': comesToRest,
  'every-render': isPassedOver,
  'render-side-effect': rendersAgain,
  'async-effect': hasRun(() => true),
  'stale-closure': firesAfterChange,
  'missing-dependency': hasRun((run, previous) => !!previous && !run.replay),
  'lost-input': survivesTyping,
  'restarted-interval': fires(1),
  'second-run': hasRun((run) => run.replay),
  'cleanup-navigation': afterUnmount(false),
  // It has opened, and had two messages.
  'reconnect-loop': fires(3),
};

/** No probe sees these end. The cleanup runs, and the source or a late call would show that it misses. */
const isUnprobed = ({ resource }: Finding): boolean =>
  resource?.kind === 'subscription' || resource?.kind === 'instance';

/** Undefined for the rules that only give hints, whose fix removes the effect. */
export const testFor = (finding: Finding): Test | undefined =>
  finding.rule === 'leak' ? (isUnprobed(finding) ? afterUnmount(true) : isReleased) : TESTS[finding.rule];
