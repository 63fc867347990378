import { type Call, callAt, codeOf, componentAround, hookKindOf, isUnconditional, nodeAt } from '../../code';
import type { Resource } from '../../ownership/model';
import { type Frame, type Frames, keyOf } from '../../source/frames';
import type { AnalysisContext } from '../draft';
import { tag } from '../shared/words';
import type { Located, ReadFacts } from '../table';
import { type OutsideWrite, RENDERS, type Seen } from './watch';

export interface Facts extends Located {
  renders: number;
  /** What the body starts, or the call with which it updates another component. */
  deed: { resource: Resource } | { callee: string; target: string };
}

type Found = Omit<Facts, 'component'> | undefined;

async function runsEveryTime(stack: Frame[]): Promise<boolean> {
  const calls = await Promise.all(stack.filter(({ library }) => !library).map(callAt));
  return calls.every((call) => call && isUnconditional(call));
}

/** The line that the reader can move: not the timer in a helper, but the helper's call. */
async function callInBody(stack: Frame[]): Promise<Frame | undefined> {
  for (const frame of stack) {
    const node = frame.library ? undefined : await nodeAt(frame);
    if (node && componentAround(node)) return frame;
  }
  return undefined;
}

type WritingCall = { at: Frame; stack: Frame[]; call: Call; target: string };

/** The outermost call that is no hook's. What a library's hook does while it renders is the library's doing. */
async function locate({ stack: raw, target }: OutsideWrite, frames: Frames): Promise<WritingCall | undefined> {
  const stack = (await frames.of(raw)) ?? [];
  for (const at of stack.toReversed()) {
    const call = at.library ? undefined : await callAt(at);
    if (!hookKindOf(call)) return call && { at, stack, call, target };
  }
  return undefined;
}

async function repeatedWrite(writes: OutsideWrite[], frames: Frames): Promise<Found> {
  const located = await Promise.all(writes.map((write) => locate(write, frames)));
  const last = located.at(-1);
  const renders = located.filter((one) => one?.call === last?.call).length;
  if (!last || renders < RENDERS) return undefined;
  const { at, stack, call, target } = last;
  return { place: { at, hook: null, stack }, renders, deed: { callee: codeOf(call.callee), target } };
}

const rendersOf = (starts: { resource: Resource }[]): number =>
  new Set(starts.map(({ resource }) => resource.owner)).size;

async function repeatedStart(starts: Resource[], context: AnalysisContext): Promise<Found> {
  const located = await Promise.all(
    starts.map(async (resource) => ({ resource, stack: (await context.frames.of(resource.stack)) ?? [] })),
  );
  for (const { resource, stack } of located.reverse()) {
    const [{ kind, detail }, [top], site] = [resource, stack, stack.map(keyOf).join()];
    const same = located.filter((other) => other.stack.map(keyOf).join() === site);
    if (!top || rendersOf(same) < RENDERS) continue;
    // A cache that hands promises to use() sends a request for each new key.
    const repeats = rendersOf(same.filter((other) => other.resource.detail === detail)) >= RENDERS;
    if (kind === 'request' && !repeats && !(await runsEveryTime(stack))) continue;
    const { library } = top;
    if (!library) context.explains(['leak'], top);
    const at = (!library && (await callInBody(stack))) || top;
    return {
      place: { at, hook: null, stack, library, resource: { kind, detail } },
      renders: rendersOf(same),
      deed: { resource },
    };
  }
  return undefined;
}

export const readFacts: ReadFacts<Seen, Facts, 'not-repeated'> = async (seen, instance, context) => {
  const found = await ('starts' in seen
    ? repeatedStart(seen.starts, context)
    : repeatedWrite(seen.writes, context.frames));
  return found ? { ...found, component: tag(instance) } : 'not-repeated';
};
