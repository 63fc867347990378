import type { AnyFunction } from '../platform';
import { isRunning } from '../stack';
import type { Work } from './model';
import { nextOrder } from './owners';

/** A handler or an owned listener that an event may reach. */
export interface Callee {
  callback: AnyFunction;
  /** It listens for this very event, as far as names tell. */
  likely: boolean;
  work(order: number): Work | undefined;
}

/** The owned listeners that are next in line at a target. Usually that is one. */
interface Lineup {
  target: unknown;
  phase: number;
  count: number;
  at(index: number): Callee | undefined;
  cursor: number;
}

/**
 * One event on its way. The app's handlers and listeners are never wrapped, so that they keep their identity and order
 * whatever happens to the monitor. Which of them is running is found out when it starts something.
 */
export interface Dispatch {
  event: Event;
  order: number;
  handlers: Callee[];
  lineup: Lineup | undefined;
  /** How many owned listeners it has reached, and the first of them. */
  reached: number;
  firstReached: Callee | undefined;
  /** The work that was last seen running for it. Its component may have unmounted since. */
  found: Work | undefined;
  /** The work of its likeliest callee, once that has been asked for. */
  guessed: Work | undefined;
  /** Set when the target is itself an owned resource: its `onmessage` and the like are that resource's work. */
  source: Work | undefined;
}

// Listeners run in order, so the one that is running is at or a little after the last one found.
const LOOK_AHEAD = 32;

export const createDispatch = (event: Event, handlers: Callee[]): Dispatch => ({
  event,
  order: nextOrder(),
  handlers,
  lineup: undefined,
  reached: 0,
  firstReached: undefined,
  found: undefined,
  guessed: undefined,
  source: undefined,
});

export function lineUp(dispatch: Dispatch, count: number, at: Lineup['at']): void {
  const { currentTarget: target, eventPhase: phase } = dispatch.event;
  dispatch.lineup = { target, phase, count, at, cursor: 0 };
  dispatch.reached += count;
  if (count > 0) dispatch.firstReached ??= at(0);
}

function runningListener({ lineup, event }: Dispatch): Callee | undefined {
  if (!lineup || lineup.target !== event.currentTarget || lineup.phase !== event.eventPhase) return undefined;
  if (lineup.count === 1) return lineup.at(0);
  for (let step = 0; step < LOOK_AHEAD && lineup.cursor + step < lineup.count; step++) {
    const callee = lineup.at(lineup.cursor + step);
    if (!callee || !isRunning(callee.callback)) continue;
    lineup.cursor += step;
    return callee;
  }
  return undefined;
}

export function runningWork(dispatch: Dispatch): Work | undefined {
  const callee = dispatch.handlers.find(({ callback }) => isRunning(callback)) ?? runningListener(dispatch);
  const work = callee?.work(dispatch.order);
  if (work) dispatch.found = work;
  return work;
}

/** For work that the event led to, but whose callee is no longer on the stack. */
export function likelyWork(dispatch: Dispatch): Work | undefined {
  const { handlers, reached, firstReached, found, order } = dispatch;
  const likely = handlers.filter((callee) => callee.likely);
  // Listeners on the document hear every event, so a component's own handler is the better guess.
  const callee = likely.length === 1 ? likely[0] : likely.length === 0 && reached === 1 ? firstReached : undefined;
  const work =
    found && (found.owner.kind === 'handler' || likely.length === 0)
      ? found
      : callee && (dispatch.guessed ??= callee.work(order));
  return work && { ...work, basis: 'guess' };
}
