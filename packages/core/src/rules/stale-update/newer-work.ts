import type { Seen } from './watch';
import type { Turn } from '../../ownership/model';
import { keyOf, type Frames } from '../../source/frames';
import { authorOf, nodeAt } from '../../code';
import { valueAt } from '../../values/look';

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

export const isRun = (turn: Turn): boolean => Reflect.get(turn, 'kind') === 'effect';

export async function supersederOf(
  { newer: all, write: { work }, before, after }: Seen,
  frames: Frames,
): Promise<Seen['newer'][number] | undefined> {
  const candidates: Seen['newer'] = [];
  for (const newer of all) {
    // componentDidMount and componentDidUpdate are one effect written twice, if their responses fill the same field.
    const isTwin =
      work.owner.kind === 'lifecycle' &&
      newer.turn.source === 'componentDidUpdate' &&
      newer.keys?.some((key) => valueAt(before, key) !== valueAt(after, key));
    if (isRun(newer.turn) || isTwin || (await isSameSite(work.turn, newer.turn, frames))) candidates.push(newer);
  }
  return candidates.findLast(({ hasResponded }) => hasResponded) ?? candidates.at(-1);
}

export function ownKeysOf({ write, inputs }: Seen, newer: Turn): string[] {
  const partsOf = ({ request }: Turn): string[] => request?.url?.split(/[/?&=]/) ?? [];
  const keysOf = (values: readonly unknown[] = []): string[] =>
    values.filter((value) => Object(value) !== value).map(String);
  const others = [...partsOf(newer), ...keysOf(inputs?.newer)];
  const inAction =
    write.mode === 'action' ? ['id', 'key'].map((key) => valueAt(write.payload, key)).filter(Boolean) : [];
  return [...partsOf(write.work.turn), ...keysOf(inputs?.older), ...keysOf(inAction)].filter(
    (key) => !others.includes(key),
  );
}
