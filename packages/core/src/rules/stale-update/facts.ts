import { effectAt, isInComponent, isInside, nodeAt, readUpdater } from '../../code';
import type { Turn } from '../../ownership/model';
import { ignoreFlagRepair } from '../../patches';
import type { Frames } from '../../source/frames';
import { tagOf, timeOf, valueAt } from '../../values/look';
import { findLoss, type Loss, narrowed } from '../../values/losses';
import { hookOf, writtenState } from '../shared/places';
import { isRestless } from '../shared/restless';
import { tag } from '../shared/words';
import { guardOf, lineToGuard, placeOfStoreWrite, placeOfWrite } from '../shared/writes';
import { isRun, ownKeysOf, supersederOf } from './newer-work';
import type { Located, ReadFacts } from '../table';
import type { Seen } from './watch';

/** What the late write did. */
interface Outcome {
  /** The part of the state that was replaced. A write that added the same twice has lost nothing. */
  loss: Loss;
  /** The work that had superseded the write's own. */
  newer?: Turn;
  hasNewerResponded?: boolean;
  overwrote?: boolean;
}

export interface Facts extends Located, Outcome {
  seen: Seen;
  /** The replaced part of the state, as the code calls it. */
  state: string;
  /** Also for a store's write that reaches React as a reducer's empty action. */
  isStore: boolean;
  isStream: boolean;
  /** The request whose response was written. */
  request: string | undefined;
  /** A variable of the effect is in scope at the line, or at least the component's refs are. */
  writtenIn: 'effect' | 'component' | undefined;
}

export type Silent = 'time-of-write' | 'lost-nothing' | 'other-work' | 'no-harm-yet' | 'lowered-flag' | 'librarys-own';

const FRESH_MS = 1000;

/** "Updated at": the time of the write is newer than whatever it replaces. */
function isTimeOfWrite({ after, at }: Seen): boolean {
  const time = typeof after === 'number' ? after : timeOf(after);
  return time !== undefined && Math.abs(at - time) < FRESH_MS;
}

const mayBeStore = ({ mode, payload }: Seen['write']): boolean => mode === 'action' && payload === undefined;

/** What the values alone can tell. The rest costs source maps. */
function mayHaveLost(seen: Seen, write: Parameters<typeof findLoss>[0]): boolean {
  const { how, before, after, newer, inputs } = seen;
  if (how !== 'superseded' || mayBeStore(seen.write)) return true;
  const mayHarm = newer.filter(
    ({ hasResponded }) => hasResponded || (seen.write.work.awaited && write.mode !== 'store'),
  );
  return mayHarm.some(({ turn }) => findLoss(write, before, after, ownKeysOf(seen, turn))) && !inputs?.areSame();
}

async function outcomeOf(seen: Seen, write: Parameters<typeof findLoss>[0], frames: Frames): Promise<Outcome | Silent> {
  const { how, before, after } = seen;
  if (how === 'replay') return { loss: { path: [], before, after } };
  if (how === 'orphan') {
    // An updater or a reducer works from the state as it is now.
    const loss = write.mode === 'value' || write.mode === 'merge' ? findLoss(write, before, after, []) : undefined;
    return !loss ? 'lost-nothing' : loss.after === false ? 'lowered-flag' : { loss: narrowed(loss) };
  }
  const newer = await supersederOf(seen, frames);
  if (!newer) return 'other-work';
  const whole = findLoss(write, before, after, ownKeysOf(seen, newer.turn));
  if (!whole || seen.inputs?.areSame()) return 'lost-nothing';

  const hasChanged = (key: string): boolean => valueAt(before, key) !== valueAt(after, key);
  const overwrote = newer.hasResponded && (!newer.keys || write.mode === 'value' || newer.keys.some(hasChanged));
  if (!overwrote && (!seen.write.work.awaited || write.mode === 'store')) return 'no-harm-yet';
  const loss = narrowed(whole);
  if (!overwrote && loss.after === false && isRun(newer.turn) && !newer.turn.request) return 'lowered-flag';
  return { loss, newer: newer.turn, hasNewerResponded: newer.hasResponded, overwrote };
}

export const readFacts: ReadFacts<Seen, Facts, Silent> = async (seen, instance, context) => {
  const { frames } = context;
  const { work, state, mode, payload } = seen.write;
  const { turn, owner } = work;
  if (isTimeOfWrite(seen)) return 'time-of-write';
  const updater = mode === 'updater' && seen.how === 'superseded' ? await readUpdater(payload) : undefined;
  if (!mayHaveLost(seen, { mode, payload, updater })) return 'lost-nothing';

  const written = await placeOfWrite(seen.stack, { state, turn, owner }, frames);
  const isStore = mode === 'store' || (mayBeStore(seen.write) && !!written[0]?.library);
  const stack = isStore ? await placeOfStoreWrite(written, work, frames) : written;
  const hook = await hookOf(owner, frames);
  const at = await lineToGuard(seen.stack, stack, owner, hook, frames);
  if (at?.library && (isStore || seen.how !== 'superseded')) return 'librarys-own';
  const outcome = await outcomeOf(seen, { mode: isStore ? 'store' : mode, payload, updater }, frames);
  if (typeof outcome === 'string') return outcome;
  if (!turn.request) context.noteRace(owner);

  const name = state.stack ? (await writtenState(state, frames)).value?.name : 'state';
  const path = [...(name ? [name] : []), ...outcome.loss.path].join('.');
  const isStream = tagOf(seen.after) === 'MediaStream';
  const [line, effect] = [await nodeAt(at), await effectAt(hook ?? undefined)];
  const needsOnlyFlag = turn === owner && seen.how !== 'orphan' && !isStream;
  const repair = needsOnlyFlag
    ? await ignoreFlagRepair(at, hook, isRestless(owner, seen.at - owner.startedAt))
    : undefined;
  return {
    ...outcome,
    place: { at, stack, library: at?.library, hook, repair, group: guardOf(work, hook) },
    component: tag(instance),
    seen,
    state: path ? `\`${path}\`` : isStore ? 'a store' : 'state',
    isStore,
    isStream,
    request: seen.request,
    writtenIn: line && (isInside(line, effect?.callback) ? 'effect' : isInComponent(line) ? 'component' : undefined),
  };
};
