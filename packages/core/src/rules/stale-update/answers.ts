import type { Facts } from '.';
import type { Answer, Owner, State, Turn, Work, Write } from '../../ownership/model';
import { effectOf } from '../../ownership/owners';
import { isObject } from '../../platform';
import { changedKeys, sameContent } from '../../values/compare';
import { keysOf } from '../../values/look';

const MAX_ANSWERS = 4;

export function noteAnswer(
  { state, work: { turn }, mode, payload }: Write,
  before: unknown,
  after: unknown,
  appended: unknown[] | undefined,
): void {
  const answers = (state.answers ??= []);
  const keys = mode === 'merge' && isObject(payload) ? keysOf(payload) : changedKeys(before, after);
  const earlier = answers.find((answer) => answer.turn === turn);
  if (earlier) earlier.keys = earlier.keys && keys && [...new Set([...earlier.keys, ...keys])];
  else if (answers.push({ turn, keys, appended }) > MAX_ANSWERS) answers.shift();
}

/** Each newer turn, with what its answer wrote. For an effect, the answer of any run since counts as the newer one. */
export function withAnswers(
  turns: Turn[],
  { turn: own }: Work,
  { answers = [] }: State,
  run: Owner | undefined,
): Facts['newer'] {
  return turns.map((turn) => {
    const answer = answers.findLast(
      ({ turn: by }) => by === turn || (run && by.order > own.order && effectOf(by) === run.effect),
    );
    return { turn: answer?.turn ?? turn, answered: answer !== undefined, keys: answer?.keys };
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
 * The answer of the other of those two runs, if both began by adding the same items. Later ones prove nothing: the runs
 * may take turns at one source, in which a value repeats.
 */
export function twinOf(owner: Owner, appended: unknown[], { answers = [] }: State): Answer | undefined {
  if (answers.some(({ turn }) => turn === owner)) return undefined;
  return answers.find(
    (answer) =>
      effectOf(answer.turn) === owner.effect && sameContent(answer.appended?.slice(0, 3), appended.slice(0, 3)),
  );
}

/** The runs since this one only followed the effect's own writes, and have written nothing here. */
export const isOnlyEchoed = ({ effect, order }: Owner, { answers = [] }: State): boolean =>
  !!effect &&
  effect.inputsChangedAt < order &&
  !answers.some(({ turn }) => turn.order > order && !turn.replay && effectOf(turn) === effect);
