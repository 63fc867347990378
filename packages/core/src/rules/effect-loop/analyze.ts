import type { Effect, Link } from '../../ownership/model';
import { type Frame, keyOf } from '../../source/frames';
import { codeOf } from '../../source/syntax';
import { namesOfState } from '../../source/value-origins';
import { dependencyNodes, explainUnstable } from '../every-render/dependencies';
import { type AnalysisContext, type Decide, IN_LIBRARY, libraryFix, oneByOne, placeOf, tag } from '../draft';
import { inputsOfState } from '../inputs';
import type { Facts } from './watch';

async function describeEffect(effect: Effect, context: AnalysisContext): Promise<string> {
  const { at } = await placeOf(effect, context);
  return `the effect of ${tag(effect.instance)}${at ? ` on line ${at.line}` : ''}`;
}

const isOfOther = ({ state, effect }: Link): boolean => state.instance !== effect.instance && !state.isStore;

export async function stateName(link: Link, { frames }: AnalysisContext): Promise<string> {
  const { state } = link;
  const name = state.stack && (await namesOfState(await frames.ofHook(state.stack))).value;
  if (!name) return `a state of ${tag(state.instance)}`;
  return isOfOther(link) ? `\`${name}\` of ${tag(state.instance)}` : `\`${name}\``;
}

/** Effect, state, dependency, and so on to `last`. */
export async function stepsOf(links: Link[], last: Effect, context: AnalysisContext): Promise<string[]> {
  const steps: string[] = [];
  for (const [index, link] of links.entries()) {
    const next = links[index + 1]?.effect ?? last;
    const nodes = await dependencyNodes((await placeOf(next, context)).stack);
    const way =
      link.through === 'request'
        ? 'sends a request, whose response sets'
        : link.through
          ? 'triggers an observer, which sets'
          : 'sets';
    steps.push(await describeEffect(link.effect, context), `${way} ${await stateName(link, context)}`);
    if (nodes.length > 0) steps.push(`changes [${nodes.map((node) => (node ? codeOf(node) : '')).join(', ')}]`);
  }
  return [...steps, await describeEffect(last, context)];
}

async function fixFor(
  link: Link,
  hasSeveralEffects: boolean,
  stack: Frame[],
  context: AnalysisContext,
): Promise<string> {
  const state = await stateName(link, context);
  if (hasSeveralEffects)
    return `keep one source of truth: compute ${state} during render, or set the states together in the handler that changes them.`;
  if (isOfOther(link) && link.effect.latest?.deps)
    return `set ${state} in the handler that makes the change, or see that setting it changes no dependency: wrap the functions and objects among them in useCallback or useMemo.`;
  return link.effect.latest?.deps || (await dependencyNodes(stack)).length > 0
    ? `take ${state}, and whatever is made from it, out of the dependencies, and use the updater form where the new value needs the old.`
    : `add a dependency array without ${state}, so that setting it does not run the effect again.`;
}

const decide: Decide<Facts> = async ({ cycle, runs, unstable, origins }, _, context) => {
  const places = await Promise.all(cycle.map(({ effect }) => placeOf(effect, context)));
  for (const { at } of places) if (at) context.explains(['every-render', 'effect-chain', 'derived-state'], at);

  // Wherever the loop was noticed, it is told from the same effect, and from one of the app's if there is one.
  const rank = (at: Frame | undefined): string => `${at?.library ? 1 : 0} ${at ? keyOf(at) : ''}`;
  const ranks = places.map(({ at }) => rank(at));
  const start = ranks.indexOf(
    ranks.toSorted((one, other) => one.localeCompare(other, 'en', { numeric: true }))[0] ?? '',
  );
  const links = [...cycle.slice(start), ...cycle.slice(0, start)];
  const [first, place] = [links[0], places[start]];
  if (!first || !place) return undefined;

  const steps = await stepsOf(links, first.effect, context);
  const change = links.length === 1 ? unstable() : undefined;
  const own = change && (await explainUnstable(change, place.stack, { ...context, origins }));
  return {
    ...place,
    severity: place.library ? 'warning' : 'error',
    cause: place.library ? IN_LIBRARY : { id: 'looped', reason: 'The loop was seen, and nothing outside drove it.' },
    harm: 3,
    inputs: await inputsOfState(first.state, context.frames),
    component: first.effect.instance.path.name,
    headline: `${tag(first.effect.instance)} has an effect in an infinite loop`,
    explanation: `${runs} runs in a row went round this cycle: ${steps.join(' → ')}.${own ? ` ${own.explanation}` : ''}`,
    fix: place.library
      ? libraryFix(place.library)
      : (own?.fix ?? (await fixFor(first, links.length > 1, place.stack, context))),
    evidence: { steps, dependencies: own?.dependencies },
  };
};

export const createAnalyze = oneByOne(decide);
