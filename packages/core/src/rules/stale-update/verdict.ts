import type { Facts } from '.';
import type { Instance, Turn, Work } from '../../ownership/model';
import { keyOf, type Frame, type Frames } from '../../source/frames';
import { authorOf, nodeAt } from '../../source/syntax';
import { namesOfState } from '../../source/value-origins';
import type { RequestSpan } from '../../types';
import { tagOf, timeOf, valueAt } from '../../values/look';
import { findLoss, narrowed, type Loss } from '../../values/losses';
import { preview } from '../../values/preview';
import { libraryFix, oneByOne, tag, type Bench, type Decide, type Verdict } from '../verdict';
import { framesOfStart, placeOfWrite } from './write-frames';

/** The line in a component or a hook from which a turn sent its request. */
async function siteOf({ request }: Turn, frames: Frames): Promise<string | undefined> {
  const stack = (request && (await frames.of(request.stack))) ?? [];
  for (const frame of stack) {
    const node = frame.library ? undefined : await nodeAt(frame);
    if (node && authorOf(node)) return keyOf(frame);
  }
  return undefined;
}

async function isSameSite(older: Turn, newer: Turn, frames: Frames): Promise<boolean> {
  const [one, other] = [await siteOf(older, frames), await siteOf(newer, frames)];
  return one && other ? one === other : older.source === newer.source;
}

const spanOf = ({ request, startedAt }: Turn, fallback: number): RequestSpan =>
  request
    ? { detail: request.detail, startedAt: request.startedAt, answeredAt: request.answeredAt }
    : { detail: 'awaited work', startedAt: startedAt || fallback };

function ownKeysOf({ write, inputs }: Facts, newer: Turn): string[] {
  const partsOf = ({ request }: Turn): string[] => request?.detail.split(/[/?&=]/) ?? [];
  const keysOf = (values: readonly unknown[] = []): string[] =>
    values.filter((value) => Object(value) !== value).map(String);
  const others = [...partsOf(newer), ...keysOf(inputs?.newer)];
  const inAction =
    write.mode === 'action' ? ['id', 'key'].map((key) => valueAt(write.payload, key)).filter(Boolean) : [];
  return [...partsOf(write.work.turn), ...keysOf(inputs?.older), ...keysOf(inAction)].filter(
    (key) => !others.includes(key),
  );
}

type Race = Pick<Verdict, 'severity' | 'headline' | 'cause' | 'fix' | 'evidence'>;

/** What the verdict knows before it tells the kinds of race apart. */
interface Scene {
  facts: Facts;
  component: string;
  /** The state, or the part of it along a path, as the code calls it. */
  nameOf(path?: string[]): string;
  /** A store's write, also one that reaches React as a reducer's empty action. */
  write: Facts['write'];
}

const IGNORE_FLAG = 'set an ignore flag in the cleanup and check it before setting state';

function replacing(loss: Loss): string {
  const [before, after] = [preview(loss.before), preview(loss.after)];
  return `replaced ${before} with ${after === before ? 'another' : after}`;
}

async function supersederOf(
  { newer: all, write: { work }, before, after }: Facts,
  frames: Frames,
): Promise<Facts['newer'][number] | undefined> {
  const candidates: Facts['newer'] = [];
  for (const newer of all) {
    // componentDidMount and componentDidUpdate are one effect written twice, if their answers fill the same field.
    const isTwin =
      work.owner.kind === 'lifecycle' &&
      newer.turn.source === 'componentDidUpdate' &&
      newer.keys?.some((key) => valueAt(before, key) !== valueAt(after, key));
    if (isRun(newer.turn) || isTwin || (await isSameSite(work.turn, newer.turn, frames))) candidates.push(newer);
  }
  return candidates.findLast(({ answered }) => answered) ?? candidates.at(-1);
}

const isRun = (turn: Turn): boolean => Reflect.get(turn, 'kind') === 'effect';

function fixOf({ write, facts }: Scene, byEffect: boolean): string {
  if (tagOf(facts.after) === 'MediaStream') {
    return 'set a flag in the cleanup, and if it is set when the stream arrives, stop it: stream.getTracks().forEach((track) => track.stop()). Ignoring it would leave the device on.';
  }
  const { request } = write.work.turn;
  if (request?.aborted) return 'check signal.aborted before setting state, also in catch and finally.';
  if (write.mode === 'store')
    return `keep the id of the latest request in the store and drop the answers of the others, or abort the previous one.${byEffect ? ` Where the effect itself writes to the store, ${IGNORE_FLAG}.` : ''}`;
  if (!byEffect)
    return 'keep the latest request in a ref and ignore the answers of the others, or abort the previous one with an AbortController.';
  return request
    ? `abort the request in the cleanup with an AbortController, passing its signal to the request, or ${IGNORE_FLAG}.`
    : `${IGNORE_FLAG}.`;
}

async function superseded(scene: Scene, instance: Instance, { frames }: Bench): Promise<Race | undefined> {
  const { facts, write, component } = scene;
  const { before, after, at: wroteAt } = facts;
  const { turn, awaited } = write.work;
  const newer = await supersederOf(facts, frames);
  const loss = newer && findLoss(write, before, after, ownKeysOf(facts, newer.turn));
  if (!newer || !loss || facts.inputs?.areSame()) return undefined;

  const changed = (key: string): boolean => valueAt(before, key) !== valueAt(after, key);
  const overwrote = newer.answered && (!newer.keys || write.mode === 'value' || newer.keys.some(changed));
  // A timer's own callback is a leak, and filling a store is no fault: these are races only once they have done harm.
  if (!overwrote && (!awaited || write.mode === 'store')) return undefined;

  const part = narrowed(loss);
  const [older, later] = [spanOf(turn, instance.mountedAt), spanOf(newer.turn, wroteAt)];
  const sender = isRun(newer.turn) ? 'the effect had run again' : 'the same code had sent a newer one';
  return {
    severity: overwrote ? 'error' : 'warning',
    headline: overwrote
      ? `${component} let an old answer overwrite a newer one in ${scene.nameOf(part.path)}`
      : `${component} set ${scene.nameOf(part.path)} from a request that was already superseded`,
    cause:
      `${turn.request ? older.detail : 'The awaited work'} ${turn.request?.aborted ? 'was aborted, but its code went on' : 'finished'} after ${sender}` +
      `${newer.turn.request ? ` (${later.detail})` : ''}, and ${replacing(part)}.`,
    fix: fixOf(scene, isRun(newer.turn)),
    // Only requests are timed, so other work gets its order shown and no more.
    evidence:
      turn.request && newer.turn.request
        ? { race: { older: { ...older, answeredAt: older.answeredAt ?? wroteAt }, newer: later, wroteAt } }
        : {
            steps: [
              `The older work began${turn.request ? ` (${older.detail})` : ''}`,
              newer.answered ? 'Newer work began, and wrote its answer' : 'Newer work began',
              `The older work finished, and ${replacing(part)}`,
            ],
          },
  };
}

function orphan({ facts, write, component, nameOf }: Scene): Race | undefined {
  const { turn } = write.work;
  // An updater or a reducer works from the state as it is now.
  const loss =
    write.mode === 'value' || write.mode === 'merge' ? findLoss(write, facts.before, facts.after, []) : undefined;
  // A flag that goes down again is what the user waits for.
  if (!loss || loss.after === false) return undefined;
  return {
    severity: 'warning',
    headline: `${component} had unmounted, and still overwrote ${nameOf(narrowed(loss).path)} of ${tag(write.state.instance)}`,
    cause: `${turn.request?.detail ?? 'The awaited work'} finished late, and ${replacing(narrowed(loss))}, though that was written after it began.`,
    fix: 'check that the component is still mounted before this call, with a ref that a cleanup lowers, or abort the request there.',
    evidence: {
      steps: [
        `${component} began ${turn.request?.detail ?? 'the awaited work'}`,
        `It unmounted, and other code set ${nameOf(narrowed(loss).path)}`,
        `The answer came, and ${replacing(narrowed(loss))}`,
      ],
    },
  };
}

const replay = ({ write, component, nameOf }: Scene): Race => ({
  severity: 'warning',
  headline: `${component} added the same answer to ${nameOf()} twice`,
  cause: `StrictMode ran the effect again, and both runs appended what ${write.work.turn.request?.detail ?? 'the awaited work'} gave. A remount does the same in production, where the list outlives the component.`,
  fix: `${IGNORE_FLAG}, or abort the request there.`,
  evidence: {
    steps: [
      'The effect ran, and StrictMode ran it again',
      `One run's answer was added to ${nameOf()}`,
      "The other run's answer added the same again",
    ],
  },
});

/** A store's listeners are a library's, so the line to show is the first of the app's. */
async function placeOfStoreWrite(stack: Frame[], { turn, owner }: Work, frames: Frames): Promise<Frame[]> {
  const first = stack.findIndex(({ library }) => !library);
  // In a store that the app wrote itself, that is the loop over its listeners. The component's call is the one to guard.
  for (const [index, frame] of first === 0 ? stack.entries() : []) {
    const node = frame.library ? undefined : await nodeAt(frame);
    if (node && authorOf(node)) return stack.slice(index);
  }
  return first >= 0 ? stack.slice(first) : framesOfStart(turn, owner, frames);
}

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
  const mayHarm = ({ answered }: Facts['newer'][number]): boolean =>
    answered || (write.work.awaited && write.mode !== 'store');
  return (
    newer.filter(mayHarm).some(({ turn }) => findLoss(write, before, after, ownKeysOf(facts, turn))) &&
    !inputs?.areSame()
  );
}

/** Libraries await plenty that is no request. One that the app's effect calls may be working through a queue, in order. */
function isRequestLike({ turn, owner }: Work, race: Race): boolean {
  const mayBeQueue = owner.effect?.site.writer === 'app' && race.severity !== 'error';
  return !!turn.request || (!!owner.lastTimer && !mayBeQueue);
}

// One guard mends all the writes of a late answer. So after its first, only those that overwrote are told.
const blamed = new WeakSet<Turn>();

const decide: Decide<Facts> = async (facts, instance, bench) => {
  if (!mayBeRace(facts)) return undefined;
  const { frames } = bench;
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
        : await superseded(scene, instance, bench);
  if (!race) return undefined;
  if (!turn.request) bench.excuseTimers(owner);
  if (!library && race.severity === 'warning' && blamed.has(turn)) return undefined;
  if (!library) blamed.add(turn);
  const inLibrary = library && {
    severity: isRequestLike(work, race) ? ('warning' as const) : ('info' as const),
    fix: libraryFix(library),
  };
  return { ...race, ...inLibrary, harm: 3, at: stack[0], formerAt, stack, library };
};

export const createJudge = oneByOne(decide);
