import { awaitedCallGiven, callsGiven, codeOf, isOnlyTested } from '../../code';
import type { Resource } from '../../ownership/model';
import { differencesOf } from '../../values/differences';
import type { Change } from './changes';
import type { Load } from './watch';

const WORD = /[\p{L}\p{N}]/u;

function hasWhole(text: string, part: string): boolean {
  const continues = (outer = '', inner = ''): boolean => WORD.test(outer) && WORD.test(inner);
  for (let at = text.indexOf(part); at >= 0; at = text.indexOf(part, at + 1))
    if (!continues(text[at - 1], part[0]) && !continues(text[at + part.length], part.at(-1))) return true;
  return false;
}

function carries({ request, detail }: Resource, value: string): boolean {
  const url = request?.url ?? detail;
  // The digits of a host are no value of the app's.
  const address = value.includes('//') ? url : url.replace(/^\w+:\/\/[^/]*/, '');
  const inQuery = new URLSearchParams({ value }).toString().slice('value='.length);
  const spellings = [value, inQuery, inQuery.replaceAll('+', '%20'), value.replaceAll(' ', '%20')];
  return spellings.some((spelling) => hasWhole(`${address} ${request?.body ?? ''}`, spelling));
}

const segmentsOf = (value: unknown): string[] =>
  String(value)
    .split(/[/?&=#]/)
    .filter(Boolean);

/** What the old value went into: a request that was seen to carry it, or awaited work that it was passed to. */
export function loadedWith({ seen, current, node, inEffect }: Change, { sent }: Load): string | undefined {
  if (isOnlyTested(inEffect)) return undefined;
  if (sent.length === 0) {
    const work = awaitedCallGiven(inEffect);
    return work && `\`${codeOf(work)}\``;
  }
  const olds = differencesOf(seen, current).flatMap(({ before, after }) => {
    // Code may take a part out of the value, as an id out of a path.
    const parts = node === inEffect ? [] : segmentsOf(before).filter((part) => !segmentsOf(after).includes(part));
    return [String(before), ...parts];
  });
  return sent.find((request) => olds.some((old) => (old ? carries(request, old) : callsGiven(inEffect).length > 0)))
    ?.detail;
}
