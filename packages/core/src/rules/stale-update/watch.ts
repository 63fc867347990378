import type { Instance, Owner, State, Turn, Work, Write } from '../../ownership/model';
import { effectOf, isForgotten, requestBehind } from '../../ownership/owners';
import { now } from '../../platform';
import type { Stack } from '../../stack';
import { appFramesOf } from '../../stack';
import { sameContent } from '../../values/compare';
import { appendedItems } from '../../values/losses';
import type { Watch } from '../rule';
import {
  isLeftToFinish,
  isOnlyEchoed,
  mayBeReplayed,
  type Newer,
  noteResponse,
  twinOf,
  withResponses,
} from './responses';

export interface Seen {
  /** `superseded`: a newer turn had begun. `orphan`: its component had left. `replay`: StrictMode's other run added the same. */
  how: 'superseded' | 'orphan' | 'replay';
  write: Omit<Write, 'stack'>;
  stack: Stack;
  before: unknown;
  after: unknown;
  at: number;
  request: string | undefined;
  newer: Newer[];
  inputs: { older: readonly unknown[]; newer: readonly unknown[]; areSame(): boolean } | undefined;
}

// An unmount that no cleanup tells of is noticed a little late.
const UNMOUNT_LAG_MS = 20;

const isOtherRequest = ({ request }: Turn, newer: Turn): boolean =>
  !!request && !!newer.request && request.detail !== newer.request.detail;

const isWaiting = ({ effects }: Instance): boolean =>
  effects.some((effect) => effect?.latest && !effect.families && effect.site.code.mayQueueMicrotasks);

/** In a browser, the code after a shared promise runs as whoever made the promise. So this may be someone else's write. */
function mayBeAnothers({ owner, basis }: Work, state: State): boolean {
  if (basis === 'exact' || state.instance === owner.instance) return false;
  let above = owner.instance.path.parent;
  while (above && above !== state.instance.path) above = above.parent;
  return !above || isWaiting(state.instance);
}

/** Libraries await plenty that is no request. */
const isOnlyHint = ({ turn, owner }: Work, stack: Stack): boolean =>
  owner.effect?.site.writer === 'library' && !turn.request && !owner.lastTimer && !appFramesOf(stack).includes(true);

/** A superseded request sets state on a mounted component. */
export const watchStaleUpdate: Watch<Seen> = ({ raise, mention, isUnmounted, originsFor }) => {
  function newerRun({ owner, basis }: Work, state: State): Owner | undefined {
    const latest = owner.kind === 'effect' ? owner.effect?.latest : undefined;
    if (!latest || latest === owner || owner.instance.status !== 'mounted') return undefined;
    // A guarded run that sent nothing may be waiting for the old run's promise, in which case the write is its own.
    const sentNothing = !latest.request && !owner.effect?.recent?.some((resource) => resource.owner === latest);
    if (basis === 'resolver' && latest.hasCleanup && sentNothing && !owner.request?.aborted) return undefined;
    if (sentNothing && (isOnlyEchoed(owner, state) || isLeftToFinish(owner, latest, state))) return undefined;
    // Whether new objects differ in content is left to the analysis, which looks only once something is lost.
    const otherInputs = owner.deps?.some((dep, index) => !Object.is(dep, latest.deps?.[index]));
    return isOtherRequest(owner, latest) || otherInputs ? latest : undefined;
  }

  /** A new instance has taken this one's place, as for another id in the route, and asked for something else. */
  const tookOver = (turn: Turn, owner: Owner): boolean =>
    turn.order > owner.order &&
    effectOf(turn)?.site === owner.effect?.site &&
    isOtherRequest(owner, turn) &&
    isUnmounted(owner.instance) &&
    owner.instance.unmountedAt <= (turn.request?.startedAt ?? 0) + UNMOUNT_LAG_MS;

  function newerTurns({ owner, turn }: Work, state: State): Turn[] {
    const hasResponded = state.responses?.map((response) => response.turn) ?? [];
    if (owner.kind === 'effect' && turn === owner) return hasResponded.filter((other) => tookOver(other, owner));
    const all = new Set([...(owner.instance.turns ?? []), ...hasResponded]);
    return [...all].filter((other) => other.order > turn.order && !other.replay && other.source !== '');
  }

  /** Its component unmounted while the request was out, and someone else has written to the state since it was sent. */
  function isOrphan({ owner, turn }: Work, state: State): boolean {
    const { startedAt, respondedAt = now() } = turn.request ?? { startedAt: turn.startedAt };
    const isWrittenSince =
      startedAt > 0 && state.writtenAt > startedAt && state.writtenAt < respondedAt && state.writtenBy !== turn;
    const isItsOwnDoing = state.responses?.some((response) => response.turn === turn);
    return (
      isWrittenSince &&
      !isItsOwnDoing &&
      !state.isStore &&
      isUnmounted(owner.instance) &&
      owner.instance.unmountedAt <= respondedAt + UNMOUNT_LAG_MS
    );
  }

  return {
    wrote(write) {
      const { work, state } = write;
      const { owner } = work;
      const isResponse = work.awaited || work.via?.kind === 'timeout';
      // A library that keeps its own store has its own rules for which response counts.
      if (!isResponse || (write.mode === 'store' && owner.effect && owner.effect.site.writer !== 'app')) return;
      if (isForgotten(owner) || isUnmounted(state.instance) || mayBeAnothers(work, state)) return;
      const run = newerRun(work, state);
      const turns = run ? [run] : newerTurns(work, state);
      const orphaned = work.awaited && work.basis !== 'resolver' && isOrphan(work, state);
      const replayed = mayBeReplayed(work);
      const stack = turns.length > 0 || orphaned || (replayed && state.responses) ? write.stack() : undefined;
      const [older, later] = [owner.deps, run?.deps];
      const inputs = run &&
        older &&
        later && {
          older,
          newer: later,
          areSame: () => !isOtherRequest(owner, run) && sameContent(older, later, originsFor(run.instance)),
        };
      const [at, request] = [now(), requestBehind(work)];

      write.onApplied = (before, after) => {
        const appended = replayed ? appendedItems(before, after) : undefined;
        if (stack && !Object.is(before, after)) {
          const facts = { write, stack, before, after, at, request, inputs };
          const blamed = work.basis === 'guess' ? state.instance : owner.instance;
          const twin = appended && twinOf(owner, appended, state);
          if (twin) raise(blamed, { ...facts, how: 'replay', newer: [{ ...twin, hasResponded: true }] });
          else if (turns.length > 0)
            (isOnlyHint(work, stack) ? mention : raise)(blamed, {
              ...facts,
              how: 'superseded',
              newer: withResponses(turns, work, state, run),
            });
          else if (orphaned) raise(owner.instance, { ...facts, how: 'orphan', newer: [] });
        }
        noteResponse(write, before, after, appended);
      };
    },
  };
};
