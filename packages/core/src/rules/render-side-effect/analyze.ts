import type { Instance, Resource } from '../../ownership/model';
import { type Frame, type Frames, keyOf } from '../../source/frames';
import { isUnconditional } from '../../source/reads';
import { type Call, callAt, codeOf, componentAround, isHookCall, nodeAt } from '../../source/syntax';
import {
  type AnalysisContext,
  type Decide,
  type Draft,
  IN_LIBRARY,
  libraryFix,
  oneByOne,
  tag,
  withArticle,
} from '../draft';
import { type Facts, type OutsideWrite, RENDERS } from './watch';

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

type Located = { at: Frame; stack: Frame[]; call: Call; target: string };

/** The outermost call that is no hook's. What a library's hook does while it renders is the library's doing. */
async function locate({ stack: raw, target }: OutsideWrite, frames: Frames): Promise<Located | undefined> {
  const stack = (await frames.of(raw)) ?? [];
  for (const at of stack.toReversed()) {
    const call = at.library ? undefined : await callAt(at);
    if (!call || !isHookCall(call)) return call && { at, stack, call, target };
  }
  return undefined;
}

async function onWrites(
  writes: OutsideWrite[],
  instance: Instance,
  { frames }: AnalysisContext,
): Promise<Draft | undefined> {
  const located = await Promise.all(writes.map((write) => locate(write, frames)));
  const last = located.at(-1);
  const repeats = located.filter((one) => one?.call === last?.call).length;
  if (!last || repeats < RENDERS) return undefined;
  const { at, stack, call, target } = last;
  return {
    at,
    hook: null,
    stack,
    severity: 'error',
    cause: { id: 'repeated', reason: 'Each render was seen to do it again.' },
    harm: 3,
    headline: `${tag(instance)} calls \`${codeOf(call.callee)}\` on every render, which updates <${target}>`,
    explanation: `The call is in the component's body, and changed the state of another component in ${repeats} renders. React may render at any time, and never undoes what a render did.`,
    fix: 'move the call into the handler that causes it, or into an effect.',
    evidence: {
      steps: [`${tag(instance)} renders`, `it calls \`${codeOf(call.callee)}\``, `the state of <${target}> changes`],
    },
  };
}

async function onStarts(starts: Resource[], instance: Instance, context: AnalysisContext): Promise<Draft | undefined> {
  const located = await Promise.all(
    starts.map(async (resource) => ({ resource, stack: (await context.frames.of(resource.stack)) ?? [] })),
  );
  const renders = (some: { resource: Resource }[]): number => new Set(some.map(({ resource }) => resource.owner)).size;

  for (const { resource, stack } of located.reverse()) {
    const site = stack.map(keyOf).join();
    const same = located.filter((other) => other.stack.map(keyOf).join() === site);
    const [at] = stack;
    if (!at || renders(same) < RENDERS) continue;
    // A cache that hands promises to use() sends a request for each new key.
    const repeats = renders(same.filter((other) => other.resource.detail === resource.detail)) >= RENDERS;
    if (resource.kind === 'request' && !repeats && !(await runsEveryTime(stack))) continue;

    const { library } = at;
    if (!library) context.explains(['leak'], at);
    return {
      severity: library ? 'info' : 'error',
      cause: library ? IN_LIBRARY : { id: 'repeated', reason: 'Each render was seen to start another.' },
      harm: 3,
      at: (!library && (await callInBody(stack))) || at,
      formerAt: at,
      hook: null,
      stack,
      library,
      resource: { kind: resource.kind, detail: resource.detail },
      headline: `${tag(instance)} starts ${withArticle(resource.kind)} (${resource.detail}) on every render`,
      explanation: `The call is in the component's body, and ran in ${renders(same)} renders. React may render at any time, and never cleans up after a render.`,
      fix: library
        ? libraryFix(library)
        : resource.api === 'Audio'
          ? 'make it once, in an effect or in a lazy initializer such as useState(() => new Audio(url)).'
          : resource.kind === 'request'
            ? 'move the request into an effect or a handler, or cache its promise and read it with use().'
            : 'move the call into an effect, and release it in the cleanup.',
    };
  }
  return undefined;
}

const decide: Decide<Facts> = (facts, instance, context) =>
  'starts' in facts ? onStarts(facts.starts, instance, context) : onWrites(facts.writes, instance, context);

export const createAnalyze = oneByOne(decide);
