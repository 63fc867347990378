// Words for effects that set each other off.

import { codeOf, dependenciesAt } from '../../code';
import type { Effect, Link } from '../../ownership/model';
import type { Frames } from '../../source/frames';
import { placeOf, writtenState } from './places';
import { tag } from './words';

async function describeEffect(effect: Effect, frames: Frames): Promise<string> {
  const { at } = await placeOf(effect, frames);
  return `the effect of ${tag(effect.instance)}${at ? ` on line ${at.line}` : ''}`;
}

export const isOfOther = ({ state, effect }: Link): boolean => state.instance !== effect.instance && !state.isStore;

export async function stateName(link: Link, frames: Frames): Promise<string> {
  const { state } = link;
  const name = (await writtenState(state, frames)).value?.name;
  if (!name) return `a state of ${tag(state.instance)}`;
  return isOfOther(link) ? `\`${name}\` of ${tag(state.instance)}` : `\`${name}\``;
}

const WAYS = { request: 'sends a request, whose response sets', observer: 'triggers an observer, which sets' };

/** Effect, state, dependency, and so on to `last`. */
export async function stepsOf(links: Link[], last: Effect, frames: Frames): Promise<string[]> {
  const steps: string[] = [];
  for (const [index, link] of links.entries()) {
    const nodes = await dependenciesAt((await placeOf(links[index + 1]?.effect ?? last, frames)).at);
    const way = link.through ? WAYS[link.through] : 'sets';
    steps.push(await describeEffect(link.effect, frames), `${way} ${await stateName(link, frames)}`);
    if (nodes.length > 0) steps.push(`changes [${nodes.map((node) => (node ? codeOf(node) : '')).join(', ')}]`);
  }
  return [...steps, await describeEffect(last, frames)];
}
