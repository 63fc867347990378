import type { Instance, Owner, Resource, State, Turn } from '../../ownership/model';
import { effectOf } from '../../ownership/owners';
import { hasEnded, hasFailed, type Proof, unmountedAt } from './observation';

/** The states that one turn has written. */
interface Writes {
  beforeResponse: Set<State>;
  inTime: Set<State>;
  late: Set<State>;
  /** A late write was more than the lowering of a flag that the turn had raised itself, such as `isLoading`. */
  usedLateResponse: boolean;
}

const isOver = (turn: Turn, { resources = new Set<Resource>() }: Instance): boolean =>
  ![...resources].some(({ work }) => work.turn === turn);

/** A request was out when a newer one was sent, or when its component left, and nothing of its response was written. */
export const isDropped: Proof = ({ rule, cause, evidence }, observe) => {
  const isAboutUnmount = rule === 'update-after-unmount' || cause === 'stale-update/after-unmount';
  const byTurn = new WeakMap<Turn, Writes>();
  const answered = new Set<Turn>();
  const isNewer = (other: Turn, turn: Turn): boolean =>
    other.order > turn.order &&
    other.replay === (cause === 'stale-update/appended-twice') &&
    (effectOf(turn) ? effectOf(other)?.site === effectOf(turn)?.site : other.source === turn.source);
  const isLate = (turn: Turn, owner: Owner): boolean =>
    hasEnded(owner) || !!owner.instance.turns?.some((other) => isNewer(other, turn));

  function writesOf(turn: Turn): Writes {
    const writes = byTurn.get(turn) ?? {
      beforeResponse: new Set(),
      inTime: new Set(),
      late: new Set(),
      usedLateResponse: false,
    };
    byTurn.set(turn, writes);
    return writes;
  }

  /** A newer response went into a state that this turn's response left alone. */
  const wasOvertaken = (turn: Turn): boolean =>
    [...answered].some(
      (other) => isNewer(other, turn) && [...writesOf(other).inTime].some((state) => !writesOf(turn).late.has(state)),
    );

  return {
    wrote({ work: { turn, owner, awaited, via }, state, payload }) {
      const writes = writesOf(turn);
      if (!awaited && !via) writes.beforeResponse.add(state);
      else if (isLate(turn, owner)) {
        writes.late.add(state);
        writes.usedLateResponse ||= typeof payload !== 'boolean' || !writes.beforeResponse.has(state);
      } else {
        writes.inTime.add(state);
        answered.add(turn);
      }
    },
    released(resource) {
      const { kind, status, owner, work } = resource;
      const { turn } = work;
      const isResponse = kind === 'request' || (kind === 'timeout' && !evidence.race);
      if (!isResponse || hasFailed(resource) || !(status === 'released' || isLate(turn, owner))) return;
      const wasTested = (): boolean => (isAboutUnmount ? unmountedAt(owner.instance) > 0 : wasOvertaken(turn));
      observe({
        owner,
        isDirect: true,
        holds: () => wasTested() && !writesOf(turn).usedLateResponse && isOver(turn, owner.instance),
      });
    },
  };
};
