import type { Instance, Owner, State, Turn, Work, Write } from '../../ownership/model';
import { isForgotten } from '../../ownership/owners';
import { isObject, now } from '../../platform';
import type { Stack } from '../../stack';
import { changedKeys, sameContent } from '../../values/compare';
import { keysOf } from '../../values/look';
import { defineRule, type Rule, type Watch } from '../rule';

export interface Facts {
  write: Omit<Write, 'stack'>;
  stack: Stack;
  before: unknown;
  after: unknown;
  at: number;
  /** The turns that may have superseded it. `keys` is there for one whose answer wrote to the same state. */
  newer: { turn: Turn; answered: boolean; keys: string[] | undefined }[];
  inputs: { older: readonly unknown[]; newer: readonly unknown[]; areSame(): boolean } | undefined;
}

const MAX_ANSWERS = 4;

const isOtherRequest = ({ request }: Turn, newer: Turn): boolean =>
  !!request && !!newer.request && request.detail !== newer.request.detail;

const isWaiting = ({ effects }: Instance): boolean =>
  effects.some(({ latest, site, families }) => latest && !families && /\bawait\b|\.then\b/.test(site.code.text));

/** In a browser, the code after a shared promise runs as whoever made the promise. So this may be someone else's write. */
function mayBeAnothers({ owner, basis }: Work, state: State): boolean {
  if (basis === 'exact' || state.instance === owner.instance) return false;
  let above = owner.instance.path.parent;
  while (above && above !== state.instance.path) above = above.parent;
  return !above || isWaiting(state.instance);
}

const watch: Watch<Facts> = ({ raise, isUnmounted, originsFor }) => {
  function newerRun({ owner, basis }: Work): Owner | undefined {
    const latest = owner.kind === 'effect' ? owner.effect?.latest : undefined;
    if (!latest || latest === owner || owner.instance.status !== 'mounted') return undefined;
    // A guarded run that sent nothing may be waiting for the old run's promise, in which case the write is its own.
    const sentNothing = !latest.request && !owner.effect?.recent?.some((held) => held.owner === latest);
    if (basis === 'resolver' && latest.hasCleanup && sentNothing && !owner.request?.aborted) return undefined;
    // Whether new objects differ in content is left to the verdict, which looks only once something is lost.
    const otherInputs = owner.deps?.some((dep, index) => !Object.is(dep, latest.deps?.[index]));
    return isOtherRequest(owner, latest) || otherInputs ? latest : undefined;
  }

  function newerTurns({ owner, turn }: Work, state: State): Turn[] {
    if (owner.kind === 'effect' && turn === owner) return [];
    const answered = state.answers?.map((answer) => answer.turn) ?? [];
    const all = new Set([...(owner.instance.turns ?? []), ...answered]);
    return [...all].filter((other) => other.order > turn.order && !other.replay && other.source !== '');
  }

  return {
    wrote(write) {
      const { work, state } = write;
      const isAnswer = work.awaited || work.via?.kind === 'timeout';
      if (!isAnswer || isForgotten(work.owner) || isUnmounted(state.instance) || mayBeAnothers(work, state)) return;
      const run = newerRun(work);
      const turns = run ? [run] : newerTurns(work, state);
      const stack = turns.length > 0 ? write.stack() : undefined;
      const [older, newer] = [work.owner.deps, run?.deps];
      const inputs = run &&
        older &&
        newer && {
          older,
          newer,
          areSame: () => !isOtherRequest(work.owner, run) && sameContent(older, newer, originsFor(run.instance)),
        };
      const at = now();

      write.onApplied = (before, after) => {
        const answers = (state.answers ??= []);
        if (stack && !Object.is(before, after)) {
          // For an effect, the answer of any run since counts as the newer one.
          const isOf = (turn: Turn, { turn: by }: { turn: Turn }): boolean =>
            by === turn || (by.order > work.turn.order && run !== undefined && Object(by).effect === run.effect);
          const newer = turns.map((turn) => {
            const answer = answers.findLast((candidate) => isOf(turn, candidate));
            return { turn: answer?.turn ?? turn, answered: answer !== undefined, keys: answer?.keys };
          });
          raise(work.basis === 'guess' ? state.instance : work.owner.instance, {
            write,
            stack,
            before,
            after,
            at,
            newer,
            inputs,
          });
        }
        const keys =
          write.mode === 'merge' && isObject(write.payload) ? keysOf(write.payload) : changedKeys(before, after);
        const earlier = answers.find(({ turn }) => turn === work.turn);
        if (earlier) earlier.keys = earlier.keys && keys && [...new Set([...earlier.keys, ...keys])];
        else if (answers.push({ turn: work.turn, keys }) > MAX_ANSWERS) answers.shift();
      };
    },
  };
};

/** A superseded request sets state on a mounted component. */
export const staleUpdate: Rule<'stale-update'> = defineRule('stale-update', watch, () => import('./verdict'));
