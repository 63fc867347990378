import type { StateWrite, Owner, State, Turn, Work, Write } from '../../ownership/model';
import { effectOf } from '../../ownership/owners';
import { hasIdentity, isObject } from '../../platform';
import { changedKeys, sameContent } from '../../values/compare';
import { keysOf } from '../../values/look';

/** A turn that may have superseded another. `keys` is there if its response wrote to the same state. */
export interface Newer {
  turn: Turn;
  hasResponded: boolean;
  keys: string[] | undefined;
}

const MAX_RESPONSES = 4;

export function noteResponse(
  { state, work: { turn }, mode, payload }: Write,
  before: unknown,
  after: unknown,
  appended: unknown[] | undefined,
): void {
  const responses = (state.responses ??= []);
  const keys = mode === 'merge' && isObject(payload) ? keysOf(payload) : changedKeys(before, after);
  const earlier = responses.find((response) => response.turn === turn);
  if (earlier) earlier.keys = earlier.keys && keys && [...new Set([...earlier.keys, ...keys])];
  else if (responses.push({ turn, keys, appended }) > MAX_RESPONSES) responses.shift();
}

/** Each newer turn, with what its response wrote. For an effect, the response of any run since counts as the newer one. */
export function withResponses(
  turns: Turn[],
  { turn: own }: Work,
  { responses = [] }: State,
  run: Owner | undefined,
): Newer[] {
  return turns.map((turn) => {
    const response = responses.findLast(
      ({ turn: by }) => by === turn || (run && by.order > own.order && effectOf(by) === run.effect),
    );
    return { turn: response?.turn ?? turn, hasResponded: response !== undefined, keys: response?.keys };
  });
}

/** It is one of the two runs with which StrictMode mounts an effect of the app. */
export const mayBeReplayed = ({ owner: { kind, effect, instance }, owner, turn }: Work): boolean =>
  instance.strict &&
  turn === owner &&
  kind !== 'handler' &&
  effect?.site.writer === 'app' &&
  effect.runs === 2 &&
  !!effect.latest?.replay;

/**
 * The response of the other of those two runs, if both began by adding the same items. Later ones prove nothing: the runs
 * may take turns at one source, in which a value repeats.
 */
export function twinOf(owner: Owner, appended: unknown[], { responses = [] }: State): StateWrite | undefined {
  if (responses.some(({ turn }) => turn === owner)) return undefined;
  return responses.find(
    (response) =>
      effectOf(response.turn) === owner.effect && sameContent(response.appended?.slice(0, 3), appended.slice(0, 3)),
  );
}

/** The runs since this one only followed the effect's own writes, and have written nothing here. */
export const isOnlyEchoed = ({ effect, order }: Owner, { responses = [] }: State): boolean =>
  !!effect &&
  effect.inputsChangedAt < order &&
  !responses.some(({ turn }) => turn.order > order && !turn.replay && effectOf(turn) === effect);

/** The runs since this one came of new objects and functions, and did nothing, as after `if (loadingId.current === id) return`. */
export function isLeftToFinish({ effect, order, deps = [] }: Owner, latest: Owner, { writtenBy }: State): boolean {
  const isSameKind = (dep: unknown, other: unknown): boolean =>
    Object.is(dep, other) || (hasIdentity(dep) && hasIdentity(other));
  const hasOthersActed = !effect || Math.max(effect.waitedIn, writtenBy?.order ?? 0) > order;
  return !hasOthersActed && !latest.hasCleanup && deps.every((dep, index) => isSameKind(dep, latest.deps?.[index]));
}
