import type { Resource } from '../../ownership/model';
import { type Frame, keyOf } from '../../source/frames';
import { isUnconditional } from '../../source/reads';
import { callAt, componentAround, nodeAt } from '../../source/syntax';
import { type Decide, IN_LIBRARY, libraryFix, oneByOne, tag, withArticle } from '../draft';
import { type Facts, RENDERS } from './watch';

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

const decide: Decide<Facts> = async ({ starts }, instance, context) => {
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
};

export const createAnalyze = oneByOne(decide);
