import type { Facts } from './watch';
import type { Work } from '../../ownership/model';
import { ignoreFlagRepair } from '../../patches';
import { isRestless } from '../restless';
import { namesOfState } from '../../source/value-origins';
import { tagOf, timeOf } from '../../values/look';
import { findLoss } from '../../values/losses';
import { hookOf, IN_LIBRARY, libraryFix, oneByOne, tag, type Decide } from '../draft';
import { ownKeysOf } from './newer-work';
import { orphan, replay, superseded, type Race, type Scene } from './races';
import { guardOf, placeOfStoreWrite, placeOfWrite } from './write-frames';

const FRESH_MS = 1000;

/** "Updated at": the time of the write is newer than whatever it replaces. */
function isTimeOfWrite({ after, at }: Facts): boolean {
  const time = typeof after === 'number' ? after : timeOf(after);
  return time !== undefined && Math.abs(at - time) < FRESH_MS;
}

/** What the values alone can tell. The rest costs source maps. */
function mayBeRace(facts: Facts): boolean {
  const { how, write, before, after, newer, inputs } = facts;
  if (isTimeOfWrite(facts)) return false;
  const mayBeStore = write.mode === 'action' && write.payload === undefined;
  if (how !== 'superseded' || mayBeStore) return true;
  const mayHarm = ({ hasResponded }: Facts['newer'][number]): boolean =>
    hasResponded || (write.work.awaited && write.mode !== 'store');
  return (
    newer.filter(mayHarm).some(({ turn }) => findLoss(write, before, after, ownKeysOf(facts, turn))) &&
    !inputs?.areSame()
  );
}

/** Libraries await plenty that is no request, as for a layout or a queue. That counts only once it has done harm. */
const isWorthWarning = ({ turn, owner }: Work, race: Race): boolean =>
  !!turn.request || (!!owner.lastTimer && race.severity === 'error');

const decide: Decide<Facts> = async (facts, instance, context) => {
  if (!mayBeRace(facts)) return undefined;
  const { frames } = context;
  const { work, state, mode, payload } = facts.write;
  const { turn, owner } = work;
  const { stack: written, formerAt } = await placeOfWrite(facts.stack, { state, turn, owner }, frames);
  const isStore = mode === 'store' || (mode === 'action' && payload === undefined && !!written[0]?.library);
  const stack = isStore ? await placeOfStoreWrite(written, work, frames) : written;
  const library = stack[0]?.library;
  if (library && (isStore || facts.how !== 'superseded')) return undefined;

  const name = state.stack ? (await namesOfState(await frames.ofHook(state.stack))).value : 'state';
  const scene: Scene = {
    facts,
    component: tag(instance),
    write: isStore ? { ...facts.write, mode: 'store' } : facts.write,
    nameOf: (path = []) =>
      name
        ? `\`${[name, ...path].join('.')}\``
        : path.length > 0
          ? `\`${path.join('.')}\``
          : isStore
            ? 'a store'
            : 'state',
  };
  const race =
    facts.how === 'replay'
      ? replay(scene)
      : facts.how === 'orphan'
        ? orphan(scene)
        : await superseded(scene, instance, context);
  if (!race) return undefined;
  if (!turn.request) context.noteRace(owner);
  const inLibrary = library && {
    severity: isWorthWarning(work, race) ? ('warning' as const) : ('info' as const),
    cause: IN_LIBRARY,
    fix: libraryFix(library),
  };
  const [at, hook] = [stack[0], await hookOf(owner, frames)];
  const needsOnlyFlag = turn === owner && facts.how !== 'orphan' && tagOf(facts.after) !== 'MediaStream';
  const repair = needsOnlyFlag
    ? await ignoreFlagRepair(at, hook, isRestless(owner, facts.at - owner.startedAt))
    : undefined;
  return { ...race, ...inLibrary, group: guardOf(work), harm: 3, at, hook, formerAt, stack, library, repair };
};

// The latest race is the one whose response is still on screen.
export const createAnalyze = oneByOne(decide, { keepsLatest: true });
