import type { Chain, Instance, Resource, State, Turn, Work } from '../../ownership/model';
import { nextOrder } from '../../ownership/owners';
import { now } from '../../platform';
import { timeOf } from '../../values/look';
import { isWriteRequest } from '../shared/requests';
import { GRACE_MS, isBrief } from '../shared/timers';
import type { RuleHooks, WatchContext } from '../rule';

export interface CancelledSave {
  type: 'save cancelled';
  timer: Resource;
  /** What a timer of the same code did earlier. Without it, only the source can tell whether the timer saves. */
  words: string | undefined;
}

/** A timeout that was seen to write. */
interface Save {
  words: string;
  chain: Chain | undefined;
  order: number;
  /** A POST whose response became the screen's data is a search or a check. */
  mayBeRead: boolean;
  isRead: boolean;
  /** The states that it set before any response, such as a "saving" flag. */
  flags: WeakSet<State>;
}

const KEY_RESPONSE_MS = 500;
const MAX_SAVES = 200;

const keyOf = ({ owner: { instance, effect }, code }: Resource): string =>
  `${instance.path.name} ${effect?.site.code.text ?? ''} ${code}`;

const isStatus = (value: unknown): boolean =>
  typeof value === 'string' || value === null || value === undefined || timeOf(value) !== undefined;

/** An unmount clears a timeout that was about to save, and nothing saves in its place. */
export function watchSaves({ raise, wake, isUnmounted, runningWork }: WatchContext<CancelledSave>): RuleHooks {
  const saves = new Map<string, Save>();
  const byTurn = new WeakMap<Turn, Save>();
  const flagsByTurn = new WeakMap<Turn, WeakSet<State>>();
  const cancelled = new Map<Instance, { timer: Resource; save: Save | undefined; at: number }>();
  let lastWriteAt = 0;
  let typedAt = 0;

  // In Node, awaited work does not say which timer woke it.
  const timerOf = ({ via, awaited, owner }: Work): Resource | undefined => {
    const timer = via ?? (awaited ? owner.lastTimer : undefined);
    return timer?.kind === 'timeout' ? timer : undefined;
  };

  function noteWrite(work: Work, timer: Resource | undefined, words: string, mayBeRead: boolean): void {
    lastWriteAt = now();
    if (!timer || saves.size >= MAX_SAVES) return;
    const flags = flagsByTurn.get(work.turn) ?? new WeakSet();
    const save = { words, chain: timer.chain, order: nextOrder(), mayBeRead, isRead: false, flags };
    saves.set(keyOf(timer), save);
    byTurn.set(work.turn, save);
  }

  /** Something other than the last save has started it, so it is no heartbeat. */
  function holdsEdit({ chain, owner, work }: Resource, save: Save): boolean {
    if (chain === save.chain) return false;
    const { kind, effect, replay } = owner;
    if (kind !== 'effect' || !effect || work.via?.kind === 'listener') return true;
    return !replay && effect.runs > 1 && effect.inputsChangedAt > save.order;
  }

  const followsKey = ({ startedAt, owner: { kind, effect } }: Resource): boolean =>
    startedAt >= typedAt &&
    startedAt - typedAt < KEY_RESPONSE_MS &&
    (kind === 'handler' || effect?.site.writer === 'app');

  return {
    userActed: ({ type }) => void (type === 'input' && (typedAt = now())),
    started(request) {
      if (!isWriteRequest(request)) return;
      const { work, owner } = request;
      // A resource's work has lost its `via`. The timer that led to it has just fired.
      const timer = work.driven && owner.lastTimer?.chain === request.chain ? owner.lastTimer : undefined;
      noteWrite(
        work,
        timer && timerOf({ ...work, via: timer }),
        `sent ${request.detail}`,
        request.request?.method === 'POST',
      );
    },
    touched(work, what) {
      if (what === 'storage write') noteWrite(work, timerOf(work), 'wrote to storage', false);
      else if (what === 'message') lastWriteAt = now();
    },
    wrote({ work, state, payload, mode }) {
      if (!work.driven) return;
      if (!work.awaited) {
        if (timerOf(work)) flagsByTurn.set(work.turn, (flagsByTurn.get(work.turn) ?? new WeakSet()).add(state));
        return;
      }
      const save = byTurn.get(work.turn);
      const isFlag = typeof payload === 'boolean' && (save?.flags.has(state) || flagsByTurn.get(work.turn)?.has(state));
      if (save?.mayBeRead && !isFlag && !(mode === 'value' && isStatus(payload))) save.isRead = true;
    },
    released(timer) {
      if ((saves.size === 0 && typedAt === 0) || timer.kind !== 'timeout' || timer.status !== 'released') return;
      // A debounce may be waiting out the last of its time.
      if (isBrief(timer) && !timer.chain?.links) return;
      const save = saves.get(keyOf(timer));
      const maySave = save ? !save.isRead && holdsEdit(timer, save) : followsKey(timer);
      if (!maySave || runningWork()?.step !== 'cleanup') return;
      cancelled.set(timer.owner.instance, { timer, save, at: now() });
      wake();
    },
    sweep() {
      for (const [instance, { timer, save, at }] of cancelled) {
        if (now() - at < GRACE_MS) continue;
        cancelled.delete(instance);
        const leftAtOnce = isUnmounted(instance) && instance.status === 'unmounted' && isLatest(timer);
        // Another cleanup, or the handler that leaves, may save what is pending.
        if (leftAtOnce && lastWriteAt < timer.startedAt)
          raise(instance, { type: 'save cancelled', timer, words: save?.words });
      }
      return cancelled.size > 0 ? 'doubt' : undefined;
    },
  };
}

const isLatest = ({ owner }: Resource): boolean => owner.kind !== 'effect' || owner.effect?.latest === owner;
