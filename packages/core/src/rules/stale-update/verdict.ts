import type { Owner, Turn } from '../../ownership/model';
import { type Frame, type Frames, keyOf } from '../../source/frames';
import { authorOf, nodeAt } from '../../source/syntax';
import { namesOfState } from '../../source/value-origins';
import type { Stack } from '../../stack';
import type { RequestSpan } from '../../types';
import { valueAt } from '../../values/look';
import { findLoss } from '../../values/losses';
import { preview } from '../../values/preview';
import { type Decide, libraryFix, oneByOne, tag } from '../verdict';
import type { Facts } from '.';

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

/** A setter that is passed straight to `then` has no frame of its own, so the request stands for it. */
export async function framesOfWrite(stack: Stack, turn: Turn, { effect }: Owner, frames: Frames): Promise<Frame[]> {
  const own = (await frames.of(stack)) ?? [];
  if (own.length > 0) return own;
  const sent = (turn.request && (await frames.of(turn.request.stack))) ?? [];
  const outermost = sent.findLast(({ library }) => !library);
  return outermost ? [outermost] : effect ? frames.ofHook(effect.site.stack) : sent;
}

const decide: Decide<Facts> = async (facts, instance, { frames, excuseTimers }) => {
  const { write, before, after, at: wroteAt } = facts;
  const { work, state } = write;
  const { owner, turn } = work;
  const byEffect = facts.newer.some((newer) => Object(newer.turn).kind === 'effect');
  const candidates: typeof facts.newer = [];
  const changed = (key: string): boolean => valueAt(before, key) !== valueAt(after, key);
  for (const newer of facts.newer) {
    // componentDidMount and componentDidUpdate are one effect written twice, if their answers fill the same field.
    const isTwin =
      owner.kind === 'lifecycle' && newer.turn.source === 'componentDidUpdate' && newer.keys?.some(changed);
    if (byEffect || isTwin || (await isSameSite(turn, newer.turn, frames))) candidates.push(newer);
  }
  const newer = candidates.findLast(({ answered }) => answered) ?? candidates.at(-1);
  const loss = newer && findLoss(write, before, after, ownKeysOf(facts, newer.turn));
  if (!newer || !loss || facts.inputs?.areSame()) return undefined;

  const overwrote = newer.answered && (!newer.keys || write.mode === 'value' || newer.keys.some(changed));
  // A timer's own callback is a leak, and a race only once it has done harm.
  if (!work.awaited && !overwrote) return undefined;
  if (!turn.request) excuseTimers(owner);

  const stack = await framesOfWrite(facts.stack, turn, owner, frames);
  const library = stack[0]?.library;
  const name = state.stack ? (await namesOfState(await frames.ofHook(state.stack))).value : 'state';
  const what = name ? `\`${[name, ...loss.path].join('.')}\`` : 'state';
  const [older, later] = [spanOf(turn, instance.mountedAt), spanOf(newer.turn, wroteAt)];
  const sender = byEffect ? 'the effect had run again' : 'the same code had sent a newer one';
  const aborted = turn.request?.aborted;
  return {
    // Libraries await plenty that is no request.
    severity: !library ? (overwrote ? 'error' : 'warning') : turn.request || owner.lastTimer ? 'warning' : 'info',
    at: stack[0],
    stack,
    library,
    headline: overwrote
      ? `${tag(instance)} let an old answer overwrite a newer one in ${what}`
      : `${tag(instance)} set ${what} from a request that was already superseded`,
    cause:
      `${turn.request ? older.detail : 'The awaited work'} ${aborted ? 'was aborted, but its code went on' : 'finished'} after ${sender}` +
      `${newer.turn.request ? ` (${later.detail})` : ''}, and replaced ${preview(loss.before)} with ${preview(loss.after)}.`,
    fix: library
      ? libraryFix(library)
      : aborted
        ? 'check signal.aborted before setting state, also in catch and finally.'
        : byEffect
          ? 'abort the request in the cleanup with an AbortController, passing its signal to the request, or set an ignore flag there and check it before setting state.'
          : 'keep the latest request in a ref and ignore the answers of the others, or abort the previous one with an AbortController.',
    evidence: { race: { older: { ...older, answeredAt: older.answeredAt ?? wroteAt }, newer: later, wroteAt } },
  };
};

export const createJudge = oneByOne(decide);
